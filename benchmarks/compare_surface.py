"""`compare` on 1,000 simulated subjects of 91,282 grayordinates in 400 regions, in a heap of 1 GB.

The regions are Glasser's 360 and the 40 largest subcortical parcels of Cole and Anticevic. The maps take 1 GB of disk.
"""

from pathlib import Path
from typing import Any

import harness
import nibabel as nib
import numpy as np
import numpy.typing as npt

SUBJECTS = 1000
REGIONS = 400
TEMPLATE = "formats/cifti/CortexSubcortex_ColeAnticevic_NetPartition_wSubcorGSR_parcels_LR.dlabel.nii"


def write_atlas(data: Path, template: Any, file: Path) -> npt.NDArray[np.int64]:
    points = template.header.get_axis(1)
    labels = np.zeros(len(points), dtype=np.int64)
    for first, side in ((0, "LEFT"), (180, "RIGHT")):
        inside = points.name == f"CIFTI_STRUCTURE_CORTEX_{side}"
        own = nib.load(data / f"surface/fs_LR_32k/Glasser_2016.32k.{side[0]}.label.gii").agg_data()
        labels[inside] = np.where(own > 0, own + first, 0)[points.vertex[inside]]
    parcels = np.where(points.volume_mask, template.get_fdata()[0], 0).astype(int)
    for label, parcel in enumerate(np.argsort(-np.bincount(parcels)[1:])[: REGIONS - 360] + 1, start=361):
        labels[parcels == parcel] = label
    names = {label: (f"region {label}", (0.5, 0.5, 0.5, 1)) for label in range(REGIONS + 1)}
    nib.save(nib.Cifti2Image(labels[None].astype("f4"), (nib.cifti2.LabelAxis(["atlas"], [names]), points)), file)
    return labels


def write_study(template: Any, labels: npt.NDArray[np.int64], work: Path) -> Path:
    """White noise, with a pattern in region 1 of one group. All files have one header, which is slow to make."""
    random = np.random.default_rng(1)
    axes = (nib.cifti2.ScalarAxis(["z"]), template.header.get_axis(1))
    header = nib.Cifti2Image(np.zeros((1, labels.size), "f4"), axes).to_bytes()[: -4 * labels.size]
    shared, planted = random.normal(size=labels.size), (labels == 1) * random.normal(size=labels.size)
    lines = ["subject\tgroup\tage\tpath\n"]
    for n in range(SUBJECTS):
        values = shared + 0.3 * (n % 2) * planted + random.normal(size=labels.size)
        (work / f"s{n}.dscalar.nii").write_bytes(header + values.astype("f4").tobytes())
        lines.append(f"s{n}\t{'AB'[n % 2]}\t{random.uniform(20, 80):.1f}\ts{n}.dscalar.nii\n")
    (work / "study.tsv").write_text("".join(lines))
    return work / "study.tsv"


def main() -> None:
    args = harness.arguments()
    data, work = args.shared / "data", args.work / "compare_surface"
    work.mkdir(exist_ok=True)
    template = nib.load(data / TEMPLATE)
    study = write_study(template, write_atlas(data, template, work / "atlas.dlabel.nii"), work)
    meshes = ",".join(str(data / f"surface/fs_LR_32k/fs_LR.32k.{side}.midthickness.surf.gii") for side in "LR")
    print(f"compare: {SUBJECTS:,} maps of 91,282 grayordinates in {REGIONS} regions, a covariate, 10,000 resamples")
    regions = ("--atlas", work / "atlas.dlabel.nii", "--surface", meshes)
    design = ("--effect", "group", "--covariates", "age")
    cost = harness.roishape("compare", study, *regions, *design, "--out", work / "out", heap="1g")
    harness.show("roishape, report included, 1 GB heap", cost)
    p, corrected = (np.array(harness.column(work / "out/findings.tsv", c)) for c in ("p_pattern", "p_pattern_fwer"))
    assert p.size == REGIONS and np.isfinite(p).all(), "a pattern test is missing"
    assert corrected.min() <= 0.05, "the planted pattern was not found"
    harness.ratio("percent of the other pattern tests with p <= 0.05", 100 * float(np.mean(np.sort(p)[1:] <= 0.05)))
    harness.ratio("MB of its report", (work / "out/report.html").stat().st_size / 1e6)


if __name__ == "__main__":
    main()
