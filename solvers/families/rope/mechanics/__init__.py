"""The mechanics of the rope coupling."""
