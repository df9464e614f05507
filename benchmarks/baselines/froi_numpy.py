"""Cross-validated functional ROIs in vectorised NumPy: no loop over parcels or voxels. Usage: STUDY ATLAS OUT

The localiser is the condition `a`. Like the command, it writes each subject's label images; it makes no report.
"""

import csv
import sys
from pathlib import Path

import nibabel as nib
import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]
Ints = NDArray[np.int64]


def parcels(atlas: nib.Nifti1Image, like: nib.Nifti1Image) -> tuple[Ints, Ints, Floats]:
    """The map's voxels that have a label, sorted by it, with their labels and world positions."""
    ijk = np.array(np.unravel_index(np.arange(np.prod(like.shape)), like.shape, order="F"))
    world = like.affine[:3, :3] @ ijk + like.affine[:3, 3:]
    inverse = np.linalg.inv(atlas.affine)
    at = np.floor(inverse[:3, :3] @ world + inverse[:3, 3:] + 0.5 + 1e-6).astype(int)
    inside = np.flatnonzero(((at >= 0) & (at < np.array(atlas.shape)[:, None])).all(0))
    labels = np.asanyarray(atlas.dataobj)[tuple(at[:, inside])].astype(int)
    order = np.argsort(labels, kind="stable")[np.count_nonzero(labels == 0) :]
    return inside[order], labels[order], world[:, inside[order]]


def top_tenth(values: Floats, labels: Ints) -> Ints:
    """One sort serves all parcels, since the key rises with the label and falls with the value."""
    present = np.flatnonzero(~np.isnan(values))
    own = labels[present]
    order = present[np.argsort(own * (2 * np.abs(values[present]).max() + 1) - values[present])]
    counts = np.bincount(own)
    rank = np.arange(len(order)) - (np.cumsum(counts) - counts)[own]
    return np.asarray(order[rank < (counts[own] + 9) // 10], dtype=np.int64)


def means(values: Floats, labels: Ints, size: int) -> Floats:
    present = ~np.isnan(values)
    totals = np.bincount(labels[present], values[present], size)
    return np.asarray(totals / np.bincount(labels[present], minlength=size), dtype=np.float64)[1:]


def main(study: Path, atlas: Path, out: Path) -> None:
    subjects: dict[str, dict[str, list[Path]]] = {}
    with study.open() as table:
        for row in csv.DictReader(table, delimiter="\t"):
            subjects.setdefault(row["subject"], {}).setdefault(row["condition"], []).append(study.parent / row["path"])
    like = nib.Nifti1Image.from_filename(next(iter(subjects.values()))["a"][0])
    voxels, labels, world = parcels(nib.Nifti1Image.from_filename(atlas), like)
    size = int(labels[-1]) + 1
    out.mkdir(exist_ok=True)

    def read(path: Path) -> Floats:
        values = np.asanyarray(nib.Nifti1Image.from_filename(path).dataobj).ravel(order="F")[voxels].astype(float)
        return np.where(values == 0, np.nan, values)

    def save(name: str, chosen: Ints) -> None:
        image = np.zeros(np.prod(like.shape), np.uint8)
        image[voxels[chosen]] = labels[chosen]
        nib.Nifti1Image(image.reshape(like.shape, order="F"), like.affine).to_filename(out / f"{name}.nii.gz")

    responses, places = [], []
    for subject, files in subjects.items():
        maps = {condition: np.array([read(path) for path in paths]) for condition, paths in files.items()}
        runs = range(len(maps["a"]))
        folds = [top_tenth(np.delete(maps["a"], run, 0).mean(0), labels) for run in runs]
        whole = top_tenth(maps["a"].mean(0), labels)
        for name, chosen in enumerate([whole, *folds]):
            save(f"{subject}_{name}", chosen)
        measured = [[means(m[r, folds[r]], labels[folds[r]], size) for r in runs] for m in maps.values()]
        responses.append(np.mean(measured, 1).T.ravel())
        overlap = means(np.isin(folds[0], folds[1]).astype(float), labels[folds[0]], size)
        places.append(np.array([*(means(axis[whole], labels[whole], size) for axis in world), overlap]).T)
    np.savetxt(out / "responses.tsv", np.concatenate(responses), fmt="%.17g", header="response", comments="")
    np.savetxt(out / "rois.tsv", np.vstack(places), fmt="%.17g", delimiter="\t", header="x\ty\tz\toverlap", comments="")


if __name__ == "__main__":
    np.seterr(invalid="ignore")
    main(Path(sys.argv[1]), Path(sys.argv[2]), Path(sys.argv[3]))
