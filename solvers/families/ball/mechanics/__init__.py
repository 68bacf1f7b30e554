"""The mechanics of the ball clutch."""
