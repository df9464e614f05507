"""Reads the tables that the tutorials' commands write."""

import csv
from pathlib import Path

import numpy as np
import numpy.typing as npt

Array = npt.NDArray[np.float64]
Row = dict[str, str]

MISSING = "n/a"


def rows(file: Path, **where: str) -> list[Row]:
    with file.open(encoding="utf-8") as lines:
        every = list(csv.DictReader(lines, delimiter="\t"))
    return [each for each in every if all(each[column] == value for column, value in where.items())]


def row(file: Path, **where: str) -> Row:
    (only,) = rows(file, **where)
    return only


def numbers(file: Path, column: str, **where: str) -> Array:
    return np.array([np.nan if each[column] == MISSING else float(each[column]) for each in rows(file, **where)])
