"""A whole permutation of `group --tfce` on a 32k hemisphere against one further map of `wb_command -metric-tfce`.

Both costs are differences between a long and a short run, so neither counts starting and reading the mesh. The maps are
smooth simulated noise, and both programs enhance both signs. It also checks that they give the same enhanced t-map.
"""

from pathlib import Path
from typing import Any

import nibabel as nib
import numpy as np

import harness

SUBJECTS = 24
VERTICES = 32492
PERMUTATIONS = (1000, 5000)
MAPS = (10, 210)


def save(maps: Any, file: Path) -> Path:
    arrays = [nib.gifti.GiftiDataArray(np.asarray(each, np.float32), encoding="B64BIN") for each in maps]
    meta = nib.gifti.GiftiMetaData({"AnatomicalStructurePrimary": "CortexLeft"})
    nib.save(nib.gifti.GiftiImage(darrays=arrays, meta=meta), file)
    return file


def load(file: Path) -> Any:
    return np.stack([array.data for array in nib.gifti.GiftiImage.from_filename(file).darrays])


def main() -> None:
    args = harness.arguments()
    mesh = args.shared / "data/surface/fs_LR_32k/fs_LR.32k.L.midthickness.surf.gii"
    work = args.work / "surface_group"
    (work / "maps").mkdir(parents=True, exist_ok=True)
    random = np.random.default_rng(1)
    white = save(random.standard_normal((SUBJECTS, VERTICES)), work / "white.func.gii")
    harness.process(["wb_command", "-metric-smoothing", mesh, white, 2.5, work / "smooth.func.gii"])
    subjects = load(work / "smooth.func.gii")
    for n, values in enumerate(subjects):
        save([values], work / "maps" / f"sub-{n:02}.func.gii")

    flipped = (subjects * random.choice([-1, 1], (SUBJECTS, 1)) for _ in range(MAPS[1]))
    t_maps = [each.mean(0) / each.std(0, ddof=1) * SUBJECTS**0.5 for each in flipped]
    enhance: list[object] = ["env", "OMP_NUM_THREADS=1", "wb_command", "-metric-tfce", mesh]
    theirs, copying = [], []
    for count in MAPS:
        file = save(t_maps[:count], work / "t.func.gii")
        theirs.append(harness.process([*enhance, file, work / "enhanced.func.gii"], args.repeats))
        harness.show(f"wb_command -metric-tfce, {count} maps", theirs[-1])
        copy: list[object] = ["wb_command", "-metric-merge", work / "copy.func.gii", "-metric", file]
        copying.append(harness.process(copy, args.repeats))
    ours = []
    for count in PERMUTATIONS:
        call = ["group", work / "maps", "--surface", mesh, "--tfce", "--tail", "both", "--permutations", count]
        ours.append(harness.roishape(*call, "--out", work / "out", repeats=args.repeats))
        harness.show(f"group --tfce, {count} permutations", ours[-1])

    per_map = 1000 * (theirs[1].cpu - theirs[0].cpu) / (MAPS[1] - MAPS[0])
    per_copy = 1000 * (copying[1].cpu - copying[0].cpu) / (MAPS[1] - MAPS[0])
    per_permutation = 1000 * (ours[1].cpu - ours[0].cpu) / (PERMUTATIONS[1] - PERMUTATIONS[0])
    harness.ratio("Workbench: ms of CPU for a further map", per_map)
    harness.ratio("  of which merely reading and writing it takes", per_copy)
    harness.ratio("RoiShape: ms of CPU for a further permutation", per_permutation)
    harness.ratio("times as fast, by CPU time", per_map / per_permutation, at_least=5)
    harness.ratio("the same without Workbench's reading and writing", (per_map - per_copy) / per_permutation)

    harness.process([*enhance, work / "out/t.func.gii", work / "enhanced.func.gii"])
    expected = load(work / "enhanced.func.gii")
    error = np.abs(load(work / "out/tfce.func.gii") - expected) / np.maximum(np.abs(expected), 1)
    harness.ratio("greatest relative difference in TFCE, in millionths", 1e6 * float(error.max()), at_most=100)


if __name__ == "__main__":
    main()
