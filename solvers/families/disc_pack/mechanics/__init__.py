"""The mechanics of the disc-pack coupling."""
