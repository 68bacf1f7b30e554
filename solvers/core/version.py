"""The release, and the version of what it stores."""

from .errors import InputError, refuse

VERSION = "0.2.0"
FORMAT = 2  # of design files and of the coupling object in a document


def require_format(stated: object, holder: str) -> int:
    """As a file, a cell or a command line gives it. Raises InputError for a format that we would misread."""
    if isinstance(stated, str) and stated.isdecimal() and len(stated) < 9:
        stated = int(stated)
    if type(stated) is not int or stated < 1:
        raise refuse("format", stated, "", f"give {FORMAT}, or 1 for an older design.")
    if stated > FORMAT:
        raise InputError(
            f"{holder} has format {stated}, and this release reads up to format {FORMAT}. "
            "Update the Coupling Workbench.",
            "format",
        )
    return stated
