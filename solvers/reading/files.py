"""Reading text as people save it, and writing files whole or not at all."""

import codecs
import re
import secrets
import sys
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from ..core.errors import InputError

MOST_BYTES = 20_000_000

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
# A whole word beyond ASCII, as the öß of Größe is not.
_CYRILLIC = re.compile(rb"(?<![A-Za-z\xc0-\xff])[\xc0-\xff]\xb7?[\xc0-\xff]+(?![A-Za-z\xc0-\xff])")


def read_text(path: Path) -> str:
    """A file's text, with plain line ends, from UTF-8, UTF-16, UTF-32, Windows-1251 or Windows-1252."""
    try:
        with path.open("rb") as file:
            data = file.read(MOST_BYTES + 1)
    except OSError as error:
        raise InputError(f"Cannot read {path}: {error.strerror}.") from None
    if len(data) > MOST_BYTES:
        raise InputError(f"{path} is larger than the limit of {MOST_BYTES // 10**6} MB. Split it.")
    try:
        text = data.decode(_encoding(data))
    except UnicodeDecodeError:
        text = "\0"
    if "\0" in text:
        raise InputError(f"{path} is not a text file. Save it as UTF-8 text (for a table, as CSV).")
    return re.sub("\r+\n?", "\n", text).lstrip("\ufeff").rstrip("\x1a")


def _encoding(data: bytes) -> str:
    for mark, name in _MARKS:
        if data.startswith(mark):
            return name
    even, odd = data[0::2].count(0), data[1::2].count(0)
    if max(even, odd) > len(data) / 8:
        return "utf-16-be" if even > odd else "utf-16-le"
    try:
        data.decode("utf-8")
    except UnicodeDecodeError:
        # °, µ and · are the same bytes in both code pages, so a wrong guess cannot change a number.
        return "cp1251" if _CYRILLIC.search(data) else "cp1252"
    return "utf-8"


def toml_reader(path: Path) -> Any:
    """The module that reads TOML. Python 3.10 has none of its own."""
    if sys.version_info >= (3, 11):
        import tomllib

        return tomllib
    else:  # noqa: RET505 - mypy follows the version only so
        try:
            import tomli
        except ImportError:
            raise InputError(
                f"Reading {path.name} on Python 3.10 needs tomli. Install it with: pip install tomli"
            ) from None
        return tomli


def suffix_of(path: Path, allowed: Sequence[str]) -> str:
    kind = path.suffix.lower().lstrip(".")
    if kind not in allowed:
        raise InputError(f"Cannot tell what to write from {path.name!r}. End it in .{', .'.join(allowed)}.")
    return kind


@contextmanager
def replacing(path: Path, *inputs: Path) -> Iterator[Path]:
    """A scratch path that takes the place of `path` only if the block succeeds. Never one of `inputs`."""
    if any(path.exists() and source.exists() and path.samefile(source) for source in inputs):
        raise InputError(f"{path} is the input, and would be overwritten. Give another output name.")
    if path.is_dir():
        raise InputError(f"{path} is a folder. Give a file name.")
    target = path.resolve()
    scratch = target.with_name(f"{target.stem}.{secrets.token_hex(4)}.part{target.suffix}")
    try:
        scratch.touch()
        scratch.unlink()
        yield scratch
        scratch.replace(target)
    except OSError as error:
        raise InputError(f"Cannot write {path}: {error.strerror or error}.") from None
    finally:
        if scratch.exists():
            scratch.unlink()


def write_text(path: Path, text: str, *inputs: Path) -> None:
    with replacing(path, *inputs) as scratch:
        scratch.write_text(text, encoding="utf-8", newline="")
