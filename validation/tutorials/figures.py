"""Each tutorial's figure, drawn from the data and results in its folder."""

import gzip
from pathlib import Path

import nibabel as nib
import numpy as np
import numpy.typing as npt
from matplotlib import colormaps
from matplotlib.axes import Axes
from matplotlib.cm import ScalarMappable
from matplotlib.collections import PolyCollection
from matplotlib.colors import Normalize, to_rgb
from matplotlib.figure import Figure
from nibabel.processing import resample_from_to

from quotes import FINGERS
from tables import Array, numbers

# Okabe and Ito's, as in the reports.
COLOURS = ["#D55E00", "#0072B2", "#009E73", "#E69F00", "#CC79A7"]


def panels(count: int, height: float = 3.2) -> tuple[Figure, list[Axes]]:
    figure = Figure(figsize=(8.6, height), layout="constrained")
    axes = list(figure.subplots(1, count))
    for each in axes:
        each.spines[["top", "right"]].set_visible(False)
    return figure, axes


def draw_mesh(axes: Axes, points: Array, triangles: npt.NDArray[np.int32], colours: Array) -> None:
    """Points are given as right, up and towards the viewer, and colours as RGB for each of them."""
    corners = points[triangles]
    normals = np.cross(corners[:, 1] - corners[:, 0], corners[:, 2] - corners[:, 0])
    light = 0.55 + 0.45 * np.abs(normals[:, 2]) / np.linalg.norm(normals, axis=1)
    order = np.argsort(corners[:, :, 2].mean(axis=1))
    shaded = (colours[triangles].mean(axis=1) * light[:, None])[order]
    axes.add_collection(PolyCollection(corners[order, :, :2], facecolors=shaded, edgecolors=shaded, linewidths=0.3))
    axes.autoscale()
    axes.set_aspect("equal")
    axes.set_axis_off()


def conditions(folder: Path) -> Figure:
    figure, axes = panels(3)
    data = folder / "khbm2019_RSA_tutorial/tutorial"
    names = ["heat", "rejection"]
    for panel, name in zip(axes, names):
        files = sorted((data / "data/contrast_images").glob(f"{name}_*.nii"))
        maps = [nib.as_closest_canonical(nib.load(file)) for file in files]
        inside = resample_from_to(nib.load(data / "masks/dACC_smooth_mirror.nii"), maps[0], order=0).get_fdata() > 0
        mean = np.nanmean([each.get_fdata(caching="unchanged")[inside] for each in maps], axis=0)
        volume = np.zeros(inside.shape)
        volume[inside] = mean
        y, z = (maps[0].affine[n, 3] + maps[0].affine[n, n] * np.arange(inside.shape[n]) for n in (1, 2))
        side = volume.sum(axis=0) / np.where(inside.any(axis=0), inside.sum(axis=0), np.nan)
        shown = panel.pcolormesh(y, z, side.T, vmin=-0.1, vmax=0.5)
        ys, zs = y[inside.any(axis=(0, 2))], z[inside.any(axis=(0, 1))]
        panel.set(xlim=(ys[0] - 3, ys[-1] + 3), ylim=(zs[0] - 3, zs[-1] + 3), aspect="equal")
        panel.set(title=f"{name.capitalize()}, from the side", xlabel="y (mm)", ylabel="z (mm)")
    figure.colorbar(shown, ax=axes[:2], label="mean contrast", location="bottom", shrink=0.5)
    for name, colour in zip(names, COLOURS):
        y, z = (numbers(folder / "pain/features.tsv", f"{a}_mm", roi="dACC_smooth_mirror", map=name) for a in "yz")
        axes[2].scatter(y, z, s=10, color=colour, alpha=0.5, label=name)
        axes[2].scatter(y.mean(), z.mean(), s=130, color=colour, marker="P", edgecolors="black", zorder=3)
    axes[2].set(title="Each person's centre", xlabel="forward (mm)", ylabel="up (mm)")
    axes[2].legend(fontsize=8)
    return figure


def fingers(folder: Path) -> Figure:
    figure, (brain, centres) = panels(2)
    mesh = nib.GiftiImage.from_bytes(gzip.decompress((folder / "white_left.gii.gz").read_bytes()))
    points, triangles = mesh.agg_data(("pointset", "triangle"))
    shares = []
    for n, (name, colour) in enumerate(zip(FINGERS, COLOURS), start=1):
        files = sorted(folder.glob(f"digitAtlas/subjects/*/surf/RD{n}_manual.mgz"))
        shares.append(np.mean([nib.load(file).get_fdata().ravel()[: len(points)] for file in files], axis=0))
        y, z = (numbers(folder / "fingers/features.tsv", f"{a}_mm", map=f"RD{n}_manual") for a in "yz")
        centres.scatter(y, z, s=10, color=colour, alpha=0.6)
        centres.scatter(np.nanmean(y), np.nanmean(z), 130, colour, "P", edgecolors="black", zorder=3, label=name)
    colours = np.array([to_rgb(colour) for colour in COLOURS])[np.argmax(shares, axis=0)]
    colours[np.max(shares, axis=0) < 0.15] = 0.92
    x, y, z = points.T
    draw_mesh(brain, np.column_stack([-y, 0.87 * z + 0.5 * x, 0.5 * z - 0.87 * x]), triangles, colours)
    brain.set_title("The most common finger")
    centres.set(title="Each person's centres", xlabel="forward (mm)", ylabel="up (mm)", aspect="equal")
    centres.invert_xaxis()
    centres.legend(fontsize=8, loc="center left", bbox_to_anchor=(1, 0.5), frameon=False, labelspacing=1)
    return figure


def functional_rois(folder: Path) -> Figure:
    figure, axes = panels(2)
    tasks = {"ToM": "theory of mind", "WordRead": "reading words", "Math": "arithmetic"}
    kinds = {"parcel_response": "whole lobule", "response": "own ROI"}
    for panel, side in zip(axes, ["Left", "Right"]):
        for n, (column, label) in enumerate(kinds.items()):
            rest, *responses = (
                numbers(folder / "own/responses.tsv", column, roi=f"{side}_CrusI", condition=condition)
                for condition in ["rest", *tasks]
            )
            above = np.array(responses) - rest
            places = np.arange(len(tasks)) + 0.36 * n - 0.18
            panel.bar(places, above.mean(axis=1), 0.34, color=COLOURS[1 - n], alpha=0.6, label=label)
            panel.plot(places[:, None] + np.linspace(-0.1, 0.1, len(rest)), above, ".", color="0.25", markersize=3)
        panel.axhline(0, color="black", linewidth=0.8)
        panel.set_xticks(range(len(tasks)), tasks.values())
        panel.set_title(f"{side} Crus I")
    axes[1].sharey(axes[0])
    axes[0].set_ylabel("response minus rest")
    axes[0].legend(frameon=False)
    return figure


def hippocampus(folder: Path) -> Figure:
    figure, axes = panels(2, height=2.8)
    stem = folder / "asymmetry/surfaces/hippocampus_left-right"
    points, triangles = nib.load(f"{stem}_mean.surf.gii").agg_data(("pointset", "triangle"))
    overlays = {each.meta["Name"]: each.data for each in nib.load(f"{stem}_displacement.func.gii").darrays}
    scale = ScalarMappable(Normalize(-1, 1), colormaps["RdBu_r"])
    colours = scale.to_rgba(np.nan_to_num(overlays["effect"]))[:, :3]
    faded = ~(overlays["p_cluster"] <= 0.05)
    colours[faded] = 0.7 + 0.3 * colours[faded]
    centred = points - points.mean(axis=0)
    along, _, through = np.linalg.svd(centred, full_matrices=False)[2]
    along, through = along * np.sign(along[1]), through * np.sign(through[2])
    for panel, title, towards in zip(axes, ["From above", "From below"], [through, -through]):
        draw_mesh(panel, centred @ np.array([along, np.cross(towards, along), towards]).T, triangles, colours)
        panel.set_title(f"{title}, with the head on the right")
    label = "left minus right (mm); pale where not significant"
    figure.colorbar(scale, ax=axes, label=label, location="bottom", shrink=0.5)
    return figure
