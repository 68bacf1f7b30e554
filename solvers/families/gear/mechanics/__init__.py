"""The mechanics of the gear coupling."""
