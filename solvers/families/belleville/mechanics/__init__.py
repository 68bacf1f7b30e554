"""The mechanics of the Belleville clutch."""
