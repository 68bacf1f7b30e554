"""Tables, kept as CSV in `data` beside the modules that read them."""

import csv
from pathlib import Path


def rows(name: str, package: str = "standards") -> list[dict[str, str]]:
    path = Path(__file__).parents[1] / package / "data" / f"{name}.csv"
    with path.open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))


def figures(row: dict[str, str], *texts: str) -> dict[str, float]:
    """A row's cells as numbers, without the columns named in `texts`."""
    return {name: float(cell) for name, cell in row.items() if name not in texts}
