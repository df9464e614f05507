"""Prints where activation differs, and how.

Usage: python3 compare_groups.py STUDY ATLAS EFFECT OUT
It needs only the roishape command, on the PATH or named by the variable ROISHAPE.
"""

import csv
import math
import os
import subprocess
import sys
from pathlib import Path


def compare(study: str, out: str, **options: object) -> list[dict[str, str]]:
    """Runs compare and returns the rows of findings.tsv.

    Options are named like the flags: covariates=["age", "sex"], permutations=9999, skip_unreadable=True.
    Warnings go to standard error, and a failure raises CalledProcessError.
    """
    call = [os.environ.get("ROISHAPE") or "roishape", "compare", str(study), "--out", str(out)]
    for name, value in options.items():
        flag = "--" + name.replace("_", "-")
        if value is True:
            call.append(flag)
        elif value is not False:
            call += [f"{flag}={item}" for item in (value if isinstance(value, (list, tuple)) else [value])]
    subprocess.run(call, check=True)
    # With pandas: read_csv(file, sep="\t", na_values="n/a", keep_default_na=False)
    with open(Path(out, "findings.tsv"), encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file, delimiter="\t"))


def number(cell: str) -> float:
    return math.nan if cell == "n/a" else float(cell)


def main(study: str, atlas: str, effect: str, out: str) -> None:
    for region in compare(study, out, atlas=atlas, effect=effect):
        print(region["roi"], region["finding"], number(region["p_pattern_fwer"]), sep="\t")


if __name__ == "__main__":
    if len(sys.argv) != 5:
        sys.exit(__doc__)
    main(*sys.argv[1:])
