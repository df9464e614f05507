"""`froi` on 160 subjects with two runs of two conditions, in AAL's 116 parcels, against NumPy."""

from pathlib import Path

import harness
import nibabel as nib
import numpy as np

BASELINE = Path(__file__).parent / "baselines" / "froi_numpy.py"
SUBJECTS = 160
# Subjects past these have the files of earlier ones, which are read again.
DISTINCT = 16
CONDITIONS = "abcdefghijklmnopqrst"


def study(shared: Path, folder: Path, subjects: int, conditions: int) -> Path:
    """Each of the 16 real maps is a subject's truth, and each run adds simulated noise to it."""
    folder.mkdir(exist_ok=True)
    originals = sorted((shared / "data" / "food").glob("sub-*.nii.gz"))
    rows = ["subject\trun\tcondition\tpath\n"]
    for subject, condition, run in np.ndindex(subjects, conditions, 2):
        # The third and later conditions repeat the second.
        key = (subject % DISTINCT, min(condition, 1), run)
        file = folder / "{}-{}-{}.nii.gz".format(*key)
        if not file.exists():
            image = nib.Nifti1Image.from_filename(originals[key[0]])
            truth = np.nan_to_num(image.get_fdata())
            noise = np.random.default_rng(key).normal(0, truth[truth != 0].std(), truth.shape)
            nib.Nifti1Image(np.where(truth != 0, truth + noise, 0).astype(np.float32), image.affine).to_filename(file)
        rows.append(f"s{subject}\t{run + 1}\t{CONDITIONS[condition]}\t{file.name}\n")
    table = folder / f"study-{subjects}-{conditions}.tsv"
    table.write_text("".join(rows))
    return table


def main() -> None:
    args = harness.arguments()
    work = args.work / "froi"
    table = study(args.shared, work, SUBJECTS, 2)
    atlas = args.shared / "data" / "atlas" / "aal.nii.gz"
    flags = ["--atlas", atlas, "--localiser", "condition=a", "--runs", "run", "--out"]
    print(f"froi: {SUBJECTS} subjects with 4 maps each, in 116 parcels")
    ours = harness.roishape("froi", table, *flags, work / "out", repeats=args.repeats)
    numpy = harness.python(BASELINE, table, atlas, work / "numpy", repeats=args.repeats)
    for file, name in (("responses.tsv", "response"), ("rois.tsv", "x"), ("rois.tsv", "overlap")):
        found, wanted = (harness.column(work / folder / file, name) for folder in ("out", "numpy"))
        # The two break ties differently, which single precision makes at a few ROIs' edges.
        assert np.isclose(found, wanted, rtol=1e-9, atol=1e-9, equal_nan=True).mean() > 0.998, name
    harness.show("roishape, report included, 512 MB heap", ours)
    harness.show("NumPy with nibabel", numpy)
    harness.ratio("speed against NumPy", numpy.wall / ours.wall, at_least=1.5)
    harness.ratio("the same in CPU time", numpy.cpu / ours.cpu)
    if args.scale:
        small = harness.roishape("froi", table, *flags, work / "small", heap="192m")
        assert (work / "out/responses.tsv").read_bytes() == (work / "small/responses.tsv").read_bytes()
        many = study(args.shared, work, SUBJECTS, len(CONDITIONS))
        large = harness.roishape("froi", many, *flags, work / "large", heap="192m")
        harness.show("roishape in a 192 MB heap", small)
        harness.show("the same with ten times the maps", large)
        harness.ratio("time at ten times the maps", large.wall / small.wall, at_most=10)
        harness.ratio("peak memory at ten times the maps", large.peak_mb / small.peak_mb, at_most=1.2)


if __name__ == "__main__":
    main()
