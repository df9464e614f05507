"""Holds the surface readers and writers to nibabel, and areas and geodesic distances to Connectome Workbench.

Usage: /usr/bin/python3 validation/surfaces/peers.py DATA, after ./roishape has been built.
"""

import gzip
import os
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import Any

import nibabel as nib
import numpy as np
import numpy.typing as npt
from numpy.testing import assert_allclose, assert_array_equal

HERE = Path(__file__).resolve().parent
LIBRARY = os.environ.get("ROISHAPE_CLASSPATH", str(HERE.parent.parent / "cli/target/roishape.jar"))
SOURCE_VERTEX = 5000


def ours(folder: Path, name: str) -> npt.NDArray[np.float64]:
    return np.fromfile(folder / name, ">f8")


def load(file: Path) -> Any:
    if file.name.endswith(".gii.gz"):
        return nib.gifti.GiftiImage.from_bytes(gzip.decompress(file.read_bytes()))
    return nib.load(file)


def workbench(*words: object) -> None:
    subprocess.run(["wb_command", *map(str, words)], check=True, capture_output=True)


def check_mesh(image: Any, folder: Path) -> str:
    assert_array_equal(ours(folder, "vertices"), image.agg_data("pointset").ravel())
    assert_array_equal(ours(folder, "corners"), image.agg_data("triangle").ravel())
    mesh, result = folder / "mesh.surf.gii", folder / "result.func.gii"
    nib.save(image, mesh)
    workbench("-surface-vertex-areas", mesh, result)
    areas = np.abs(ours(folder, "areas") - load(result).agg_data()).max()
    workbench("-surface-geodesic-distance", mesh, SOURCE_VERTEX, result)
    distances = np.abs(ours(folder, "distances") - load(result).agg_data()).max()
    assert areas < 1e-3 and distances < 1e-2, (areas, distances)
    return f"equal; areas within {areas:.1e} mm2 and distances within {distances:.1e} mm of Workbench's"


def check_labels(folder: Path, names: dict[int, str]) -> None:
    assert (folder / "labels").read_text().splitlines() == [f"{key}={names[key]}" for key in sorted(names)]


def check_cifti(image: Any, folder: Path) -> npt.NDArray[np.float64]:
    maps, points = image.header.get_axis(0), image.header.get_axis(1)
    indices = points.vertex.copy()
    if points.volume_shape is not None:
        voxels = points.voxel[points.volume_mask].T
        indices[points.volume_mask] = np.ravel_multi_index(voxels, points.volume_shape, order="F")
        assert_allclose(ours(folder, "affine"), points.affine[:3].ravel())
    assert_array_equal(ours(folder, "indices"), indices)
    assert (folder / "names").read_text().splitlines() == list(getattr(maps, "name", []))
    if hasattr(maps, "label"):
        check_labels(folder, {key: name for key, (name, _) in maps.label[0].items() if key != 0})
    assert load(next(folder.glob("copy.*"))).header.get_axis(1) == points
    return np.asarray(image.get_fdata())


def check(file: Path, folder: Path) -> str:
    if (folder / "refused").exists():
        return "refused" + (folder / "refused").read_text().removeprefix(str(file))
    if file.suffix == ".annot":
        labels, _, names = nib.freesurfer.read_annot(file)
        check_labels(folder, {key: name.decode() for key, name in enumerate(names)})
        values = labels[None]
    elif (folder / "vertices").exists():
        return check_mesh(load(file), folder)
    elif isinstance(image := load(file), nib.Cifti2Image):
        values = check_cifti(image, folder)
    elif isinstance(image, nib.gifti.GiftiImage):
        check_labels(folder, {key: name for key, name in image.labeltable.get_labels_as_dict().items() if key != 0})
        values = np.array([array.data for array in image.darrays])
    else:
        values = image.get_fdata().ravel(order="F")[None]
    assert_array_equal(ours(folder, "values"), values.ravel())
    for copy in folder.glob("copy.*"):
        again = load(copy).get_fdata()[0] if copy.suffix == ".nii" else load(copy).darrays[0].data
        assert_array_equal(again, values[0].astype("f4"))
        workbench("-file-information", copy)
    return "equal"


def main() -> None:
    data = Path(sys.argv[1])
    patterns = ("cerebellum/*.nii", "surface/*/*", "formats/cifti/*", "formats/*/lh.*", "fingers/001/*.mgz")
    files = [file for pattern in patterns for file in sorted(data.glob(pattern))]
    with tempfile.TemporaryDirectory() as work:
        subprocess.run(["java", "-cp", LIBRARY, str(HERE / "DumpSurfaces.java"), work, *map(str, files)], check=True)
        for number, file in enumerate(files):
            print(f"{file.name}: {check(file, Path(work, str(number)))}", flush=True)


if __name__ == "__main__":
    main()
