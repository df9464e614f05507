"""Checks `roishape froi` against NumPy and scikit-image on real maps, and measures its error rate and power.

Usage: python3 validation/froi.py [CHECK...] [--shared DIR] [--work DIR] [--roishape FILE]
Needs NumPy, SciPy, nibabel and scikit-image.
"""

import argparse
import csv
import subprocess
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import nibabel as nib
import numpy as np
from numpy.typing import NDArray
from scipy import ndimage, stats
from skimage.segmentation import watershed

Array = NDArray[Any]
ROOT = Path(__file__).resolve().parent.parent
FWHM = np.sqrt(8 * np.log(2))
SUBJECTS = 20
SIDE = 8
BLOCKS = (20, 10, 10)


@dataclass(frozen=True)
class Setting:
    data: Path
    work: Path
    program: Path

    def run(self, command: str, source: Path, out: str, *flags: object) -> Path:
        words = [self.program, command, source, *flags, "--out", self.work / out]
        done = subprocess.run([str(word) for word in words], capture_output=True, text=True)
        assert done.returncode == 0, done.stderr
        return self.work / out

    def table(self, name: str, header: str, rows: Iterable[Sequence[object]]) -> Path:
        lines = [header.split(), *rows]
        (self.work / name).write_text("".join("\t".join(map(str, line)) + "\n" for line in lines))
        return self.work / name


def column(table: Path, name: str) -> Array:
    with table.open() as file:
        return np.array([float(row[name].replace("n/a", "nan")) for row in csv.DictReader(file, delimiter="\t")])


def load(path: Path) -> Any:
    return nib.loadsave.load(path)


def top_tenth(values: Array, parcel: Array) -> Array:
    present = np.flatnonzero(parcel & np.isfinite(values))
    return np.asarray(present[np.argsort(-values[present])[: (len(present) + 9) // 10]])


def responses(maps: Array, localiser: int, parcel: Array) -> Array:
    """By condition, from maps by run, condition and point."""
    folds = [top_tenth(np.delete(maps[:, localiser], run, 0).mean(0), parcel) for run in range(len(maps))]
    if not len(folds[0]):
        return np.full(maps.shape[1], np.nan)
    return np.asarray(np.mean([maps[run][:, chosen].mean(1) for run, chosen in enumerate(folds)], 0))


def labels_at(atlas: Any, world: Array) -> Array:
    at = np.floor(nib.affines.apply_affine(np.linalg.inv(atlas.affine), world) + 0.5).astype(int)
    inside = ((at >= 0) & (at < atlas.shape)).all(1)
    return np.asarray(np.where(inside, np.asarray(atlas.dataobj)[tuple((at * inside[:, None]).T)], 0))


def cerebellum(setting: Setting) -> None:
    folder = setting.data / "cerebellum"
    files = sorted(folder.glob("sub-*.nii"))
    names, voxels = (load(files[0]).header.get_axis(axis) for axis in (0, 1))
    rows = [(file.name[:6], *name.split("-"), name, file) for file in files for name in names.name]
    study = setting.table("cerebellum.tsv", "subject condition half map path", rows)
    atlas = folder / "atl-Anatom_space-MNISym_dseg.nii"
    flags = ["--atlas", atlas, "--labels", folder / "atl-Anatom.tsv", "--volume-column", "map", "--runs", "half"]
    out = setting.run("froi", study, "cerebellum", *flags, "--localiser", "condition=ToM")
    labels = labels_at(load(atlas), nib.affines.apply_affine(voxels.affine, voxels.voxel))
    maps = np.array([load(file).get_fdata().reshape(2, -1, len(labels)) for file in files])
    mind = list(names.name).index("ToM-half1")
    parcels = column(out / "labels.tsv", "index")
    wanted = np.array([[responses(own, mind, labels == label) for label in parcels] for own in maps])
    found = column(out / "responses.tsv", "response")
    np.testing.assert_allclose(found, wanted.ravel(), rtol=0, atol=1e-12)
    print(f"cerebellum: {np.isfinite(found).sum()} responses, within {np.nanmax(abs(found - wanted.ravel())):.1e}")
    crus = list(parcels).index(8)
    circular = np.mean([half[top_tenth(half, labels == 8)].mean() for own in maps for half in own[:, mind]])
    whole = column(out / "responses.tsv", "parcel_response").reshape(wanted.shape)[:, crus, mind].mean()
    print(f"  ToM in left Crus I: whole {whole:.3f}, held out {wanted[:, crus, mind].mean():.3f}, same {circular:.3f}")
    rest = list(names.name).index("rest-half1")
    for name in ("response", "parcel_response"):
        pair = column(out / "responses.tsv", name).reshape(wanted.shape)[:, crus, [mind, rest]]
        print(f"  ToM against rest, by {name}: t = {stats.ttest_rel(*pair.T).statistic:.1f}")
    for name in ("overlap", "subject_overlap", "chance_overlap", "position_reliability", "response_reliability"):
        print(f"  {name}: {column(out / 'parcels.tsv', name)[crus]:.2f}")


def language(setting: Setting) -> None:
    out = setting.run("froi", setting.data / "language", "language")
    images = [load(file) for file in (setting.data / "language").glob("*.nii.gz")]
    maps = np.array([image.get_fdata() for image in images])
    active = maps > 3.09
    sigma = 8 / FWHM / np.array(images[0].header.get_zooms(), float)
    weights = ndimage.gaussian_filter(np.ones(maps.shape[1:]), sigma, mode="constant")
    overlap = ndimage.gaussian_filter(100 * active.mean(0), sigma, mode="constant") / weights
    mask = (overlap >= 10) & (maps != 0).any(0)
    hills = watershed(-np.where(mask, overlap, 0), connectivity=3, mask=mask)
    kept = [hill for hill in range(1, hills.max() + 1) if active[:, hills == hill].any(1).mean() >= 0.6]
    wanted = np.zeros_like(hills)
    for label, hill in enumerate(sorted(kept, key=lambda hill: -float(overlap[hills == hill].max())), 1):
        wanted[hills == hill] = label
    np.testing.assert_allclose(load(out / "overlap.nii.gz").get_fdata(), overlap, atol=1e-9)
    np.testing.assert_array_equal(load(out / "parcels.nii.gz").get_fdata(), wanted)
    print(f"language: {len(kept)} of {hills.max()} hills are parcels, equal at all {np.count_nonzero(wanted)} voxels")
    atlas = load(setting.data / "atlas" / "aal.nii.gz")
    lines = (setting.data / "atlas" / "aal.nii.txt").read_text().splitlines()
    names = {int(line.split()[0]): line.split()[1] for line in lines if line.strip()}
    largest = []
    for label, share in enumerate(column(out / "parcels.tsv", "percent_subjects"), 1):
        under = labels_at(atlas, nib.affines.apply_affine(images[0].affine, np.argwhere(wanted == label)))
        largest.append(names[int(np.bincount(under[under > 0].astype(int)).argmax())])
        print(f"  parcel {label}: {len(under)} voxels, {share:.0f}% of subjects, mostly in {largest[-1]}")
    assert largest[0] in ("Temporal_Mid_L", "Temporal_Sup_L")


def surface(setting: Setting) -> None:
    """Simulated blobs on fsaverage5, with Desikan's parcels and with parcels from the group."""
    folder = setting.data / "surface" / "fsaverage5"
    meshes = [folder / f"white_{side}.gii.gz" for side in ("left", "right")]
    atlases = [folder / f"fsa5_{side}_aparc.annot" for side in ("lh", "rh")]
    points = np.vstack([load(mesh).darrays[0].data for mesh in meshes])
    random = np.random.default_rng(1)
    maps = random.normal(size=(8, 3, 2, len(points))).astype(np.float32)
    for own in maps:
        for site in ([-55, -30, 0], [55, -30, 0]):
            own[:, 0] += 6 * np.exp(-((points - random.normal(site, 3)) ** 2).sum(1) / 200)
    rows: list[tuple[object, ...]] = []
    for key in np.ndindex(maps.shape[:3]):
        for side, half in zip("LR", np.split(maps[key], 2)):
            rows.append((*key, "{}-{}-{}.{}.func.gii".format(*key, side)))
            nib.GiftiImage(darrays=[nib.gifti.GiftiDataArray(half)]).to_filename(setting.work / str(rows[-1][-1]))
    study = setting.table("surface.tsv", "subject run condition path", rows)
    flags = ["--surface", ",".join(map(str, meshes)), "--localiser", "condition=0"]
    out = setting.run("froi", study, "surface", *flags, "--atlas", ",".join(map(str, atlases)))
    parcels = []
    for number, atlas in enumerate(atlases):
        labels, _, names = nib.freesurfer.read_annot(atlas)
        for label in np.unique(labels[labels >= 0]):
            if names[label] not in (b"unknown", b"corpuscallosum"):
                parcels.append(np.concatenate([(labels == label) & (number == each) for each in (0, 1)]))
    wanted = np.array([[responses(own.astype(float), 0, parcel) for parcel in parcels] for own in maps])
    np.testing.assert_allclose(column(out / "responses.tsv", "response"), wanted.ravel(), rtol=0, atol=1e-12)
    made = setting.run("froi", study, "surface-parcels", *flags) / "parcels.tsv"
    print(f"surface: {wanted.size} responses equal NumPy's; parcels from the group at x = {column(made, 'x').round()}")


def blocks(setting: Setting, name: str, height: float) -> tuple[Path, Path]:
    """Each cube of a grid is a parcel, and a study of its own. Only condition a has a blob, at each subject's place."""
    shape = tuple(SIDE * count for count in BLOCKS)
    ijk = np.indices(shape)
    cubes = np.ravel_multi_index(tuple(ijk // SIDE), BLOCKS)
    affine = np.diag([3.0, 3, 3, 1])
    nib.Nifti1Image((cubes + 1).astype(np.int16), affine).to_filename(setting.work / "cubes.nii")
    random = np.random.default_rng([2, int(100 * height)])
    rows: list[tuple[object, ...]] = []
    for subject in range(SUBJECTS):
        centres = random.uniform(1, SIDE - 2, (3, cubes.max() + 1))[:, cubes]
        blob = height * np.exp(-((ijk % SIDE - centres) ** 2).sum(0) / (2 * 1.5**2))
        for run, condition in np.ndindex(2, 2):
            noise = ndimage.gaussian_filter(random.standard_normal(shape, np.float32), 2 / FWHM, mode="wrap")
            values = noise / noise.std() + (0 if condition else blob)
            rows.append((f"s{subject}", run, "ab"[condition], f"cubes-{len(rows)}.nii"))
            nib.Nifti1Image(values.astype(np.float32), affine).to_filename(setting.work / str(rows[-1][-1]))
    return setting.table(f"{name}.tsv", "subject run condition path", rows), setting.work / "cubes.nii"


def rates(setting: Setting) -> None:
    for name, height in (("noise", 0.0), ("blobs", 1.0)):
        study, atlas = blocks(setting, name, height)
        out = setting.run("froi", study, name, "--atlas", atlas, "--localiser", "condition=a")
        own, whole = (
            column(out / "responses.tsv", each).reshape(SUBJECTS, -1, 2) for each in ("response", "parcel_response")
        )
        design = ["--effect", "condition", "--pair", "subject", "--permutations", 999]
        p = column(setting.run("test", out / "responses.tsv", f"{name}-test", *design) / "tests.tsv", "p")
        print(f"{name}: {len(p)} studies, mean {own[..., 0].mean():.4f} ± {stats.sem(own[..., 0], None):.4f}")
        print(f"  a against 0, by t: {np.mean(stats.ttest_1samp(own[..., 0], 0).pvalue <= 0.05):.1%}")
        print(f"  a against b, by test: {np.mean(p <= 0.05):.1%}")
        print(f"  the same by t in whole parcels: {np.mean(stats.ttest_rel(*whole.T, axis=1).pvalue <= 0.05):.1%}")
        for each in ("overlap", "subject_overlap", "chance_overlap", "position_reliability"):
            print(f"  {each}: {column(out / 'parcels.tsv', each).mean():.3f}")
        print(
            f"  reliability of a and b: {column(out / 'profiles.tsv', 'reliability').reshape(-1, 2).mean(0).round(2)}"
        )
        if height == 0:
            for runs in ("first", "all"):
                flags = ["--localiser", "condition=a", "--parcel-percent", 10, "--parcel-overlap", 13]
                made = setting.run("froi", study, f"parcels-{runs}", *flags, "--parcel-runs", runs)
                a = column(made / "responses.tsv", "response").reshape(SUBJECTS, -1, 2)[..., 0]
                rate = np.mean(stats.ttest_1samp(a, 0).pvalue <= 0.05)
                print(f"  {a.shape[1]} parcels from {runs}: mean {a.mean():.3f}, a against 0 {rate:.1%}")


def main() -> None:
    checks = {check.__name__: check for check in (cerebellum, language, surface, rates)}
    parser = argparse.ArgumentParser()
    parser.add_argument("checks", nargs="*", default=list(checks), help=", ".join(checks))
    parser.add_argument("--shared", type=Path, default=ROOT.parent / "shared")
    parser.add_argument("--work", type=Path, default=ROOT / "target" / "validation" / "froi")
    parser.add_argument("--roishape", type=Path, default=ROOT / "roishape")
    args = parser.parse_args()
    args.work.mkdir(parents=True, exist_ok=True)
    for name in args.checks:
        checks[name](Setting(args.shared.resolve() / "data", args.work.resolve(), args.roishape))


if __name__ == "__main__":
    main()
