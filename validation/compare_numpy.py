"""Recomputes the features and t values of `roishape compare` on the pain study with nibabel, NumPy and SciPy.

Usage: python3 validation/compare_numpy.py RESULTS, where RESULTS holds the output of the command in
docs/validation/error-rates.md.
"""

import csv
import sys
from pathlib import Path

import nibabel as nib
import numpy as np
import numpy.typing as npt
from scipy import stats

ATLAS = Path(__file__).resolve().parents[2] / "shared/data/atlas/aal.nii.gz"
Array = npt.NDArray[np.float64]


def rows_of(file: Path) -> list[dict[str, str]]:
    with file.open(encoding="utf-8") as lines:
        return list(csv.DictReader(lines, delimiter="\t"))


def features(values: Array, points: Array, volume: float, deviation: float) -> dict[str, float]:
    """The tensors are built whole, which the product never does."""
    by_rank = np.exp(-np.arange(len(values)) * min(volume / 250, 1 / 4))
    falling = np.sort(values)[::-1]
    weights = np.array([by_rank[falling == value].mean() for value in values])
    shares = weights / weights.sum()
    centre = shares @ points
    offsets = points - centre
    scaled = offsets / np.cbrt(weights.sum() * volume)
    second = (scaled.T * shares) @ scaled
    found = dict(zip(("x_mm", "y_mm", "z_mm"), centre - points.mean(axis=0)))
    found |= {"mean": values.mean(), "spread_mm": np.sqrt(shares @ (offsets**2).sum(axis=1))}
    found |= {"J1": np.trace(second), "J2": np.poly(second)[2], "J3": np.linalg.det(second)}
    found["peak_strength"] = np.log((falling[min(4, len(values) // 2) - 1] - np.median(values)) / deviation)
    products = shares[:, None]
    for order in range(1, 7):
        products = (products[:, :, None] * scaled[:, None, :]).reshape(len(values), -1)
        if order > 2:
            found[f"B{order}"] = (products.sum(axis=0) ** 2).sum()
    return {name: float(value) for name, value in found.items()}


def main(results: Path) -> None:
    rows = rows_of(results / "features.tsv")
    images = {path: nib.load(results / path) for path in {row["path"] for row in rows}}
    maps = {path: image.get_fdata().ravel() for path, image in images.items()}
    deviations = {path: stats.median_abs_deviation(values[values != 0]) for path, values in maps.items()}
    first, atlas = next(iter(images.values())), nib.load(ATLAS)
    points = nib.affines.apply_affine(first.affine, np.indices(first.shape).reshape(3, -1).T)
    within = np.rint(nib.affines.apply_affine(np.linalg.inv(atlas.affine), points)).astype(int)
    labels = np.asarray(atlas.dataobj)[tuple(np.clip(within, 0, np.array(atlas.shape) - 1).T)]
    volume = abs(float(np.linalg.det(first.affine)))
    errors: dict[str, list[float]] = {"t": []}
    for test in rows_of(results / "tests.tsv")[::3]:
        kept = [row for row in rows if row["roi"] == test["roi"] and row["mean"] != "n/a"]
        common = (labels == int(test["roi_label"])) & np.all([maps[row["path"]] != 0 for row in kept], axis=0)
        contrasts: dict[str, float] = {}
        for row in kept:
            sign = 1 if (row["domain"] == "physical") == (row["aversive"] == "no") else -1
            contrasts[row["subject"]] = contrasts.get(row["subject"], 0) + sign * maps[row["path"]][common].mean()
        errors["t"].append(abs(stats.ttest_1samp(list(contrasts.values()), 0).statistic - float(test["statistic"])))
        for row in kept[::19]:
            own = features(maps[row["path"]][common], points[common], volume, deviations[row["path"]])
            for name, value in own.items():
                size = max(abs(value), 1e-3) if name[0] in "JB" else 1
                errors.setdefault(name, []).append(abs(value - float(row[name])) / size)
    for name, found in errors.items():
        print(f"{name}\t{len(found)} values\tlargest difference {max(found):.1e}")


if __name__ == "__main__":
    main(Path(sys.argv[1]))
