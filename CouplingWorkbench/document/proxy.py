"""What every Proxy of ours shares."""


class Stateless:
    """Saves nothing: the properties hold everything. FreeCAD's versions ask by different names."""

    def dumps(self) -> None:
        return None

    def loads(self, state: object) -> None:
        return None

    __getstate__, __setstate__ = dumps, loads


def without_traceback(error: Exception) -> None:
    """Call before a bare `raise` in `execute`: FreeCAD then marks the object and prints the message alone."""
    error.__traceback__ = None
