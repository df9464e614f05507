"""`compare --effect group --covariates age` in NumPy, vectorised over maps and resamples. Usage: STUDY ATLAS OUT

Moments and resamples are matrix products on BLAS. It writes no effect sizes, checksums or report.
"""

import csv
import sys
from math import comb
from pathlib import Path

import nibabel
import numpy as np
import numpy.typing as npt
import pattern_numpy
from moments_numpy import ORDER, WAYS, P, Q, R, regions

Array = npt.NDArray[np.float64]
Singles = npt.NDArray[np.float32]

RESAMPLES = 10_000
SHRINKAGE = 0.01
FEATURES = "mean x_mm y_mm z_mm spread_mm elongation flatness skew J1 J2 J3 B3 B4 B5 B6 peak_strength".split()
MONOMIALS = np.nonzero(np.indices((7, 7, 7)).sum(axis=0) < 7)
BINOMIALS = np.array([[comb(n, k) for k in range(7)] for n in range(7)])
GAPS = np.maximum(0, np.subtract.outer(np.arange(7), np.arange(7)))


def traits(volume: Singles, steps: Array) -> tuple[float, float]:
    """A whole map's median absolute deviation and smoothness, from the box that holds its data."""
    inside = ~np.isnan(volume)
    spans = [np.flatnonzero(inside.any(axis=others)) for others in ((1, 2), (0, 2), (0, 1))]
    volume = np.ascontiguousarray(volume[tuple(slice(span[0], span[-1] + 1) for span in spans)].T)
    present = volume[~np.isnan(volume)]
    widths = []
    for axis in range(3):
        lines = np.moveaxis(volume, axis, 0)
        single = np.abs(np.diff(lines, axis=0))
        near = single[1:] + single[:-1]
        known = ~np.isnan(near)
        ratio = 2 * np.abs(lines[2:] - lines[:-2])[known].sum(dtype=float) / near[known].sum(dtype=float)
        correlation = np.roots([1, 1, 1, 1 - ratio**2]).real.max()
        widths.append(np.sqrt(-2 * np.log(2) / np.log(correlation)) * steps[2 - axis])
    return float(np.median(np.abs(present - np.median(present)))), float(np.cbrt(np.prod(widths)))


def common(values: Singles) -> tuple[npt.NDArray[np.bool_], npt.NDArray[np.bool_]]:
    """The maps and the voxels of a region that are measured."""
    lacking = np.isnan(values)
    counts = values.shape[1] - lacking.sum(axis=1)
    obstacles = np.where(lacking, counts[:, None], 0).max(axis=0)
    rising = np.sort(counts[counts > 0])
    shared = np.searchsorted(np.sort(obstacles), rising)
    median = rising[len(rising) // 2]
    last = int(np.argmax(np.append((rising >= 0.9 * median) & (shared >= 0.5 * median), True)))
    least = rising[np.argmax((np.arange(len(rising), 0, -1.0) ** 3 * shared)[: last + 1])]
    return counts >= least, obstacles < least


def measure(values: Singles, points: Array, volume: float, deviations: Array) -> Array:
    """The features of every map in one region."""
    maps, size = values.shape
    order = np.argsort(-values, axis=1)
    falling = np.take_along_axis(values, order, axis=1)
    starts = np.flatnonzero(np.diff(falling, axis=1, prepend=np.float32(np.inf)))
    ties = np.diff(starts, append=falling.size)
    by_rank = np.exp(-np.minimum(np.arange(size) * min(volume / 250, 1 / 4), 100))
    total = by_rank.sum()
    shares = np.empty((maps, size))
    shared = np.repeat(np.add.reduceat(np.tile(by_rank / total, maps), starts) / ties, ties)
    np.put_along_axis(shares, order, shared.reshape(maps, size), axis=1)

    length = np.cbrt(total * volume)
    offsets = (points - points.mean(axis=1, keepdims=True)) / length
    powers = [np.vander(axis, 7, increasing=True).T for axis in offsets]
    raw = np.zeros((maps, 7, 7, 7))
    raw[(slice(None), *MONOMIALS)] = shares @ np.prod([own[n] for own, n in zip(powers, MONOMIALS)], axis=0).T
    centre = raw[:, [1, 0, 0], [0, 1, 0], [0, 0, 1]]
    for axis in range(3):
        shift = BINOMIALS * (-centre[:, axis, None, None]) ** GAPS
        raw = (shift @ raw.reshape(maps, 7, 49)).reshape(raw.shape).transpose(0, 2, 3, 1)
    eta = raw[:, P, Q, R].T
    axes = np.linalg.eigvalsh(eta[[5, 4, 3, 4, 2, 1, 3, 1, 0]].T.reshape(maps, 3, 3)).T
    j1, j2, j3 = axes.sum(axis=0), (axes * np.roll(axes, 1, axis=0)).sum(axis=0), axes.prod(axis=0)
    higher = [WAYS[ORDER == n] @ eta[ORDER == n] ** 2 for n in range(3, 7)]
    axes = axes + total ** (-2 / 3) / 12
    plain = [length * np.sqrt(j1), np.sqrt(axes[2] / axes[1]), np.sqrt(axes[1] / axes[0]), np.sqrt(higher[0] / j1**3)]
    median = falling[:, [(size - 1) // 2, size // 2]].mean(axis=1, dtype=float)
    peak = np.log((falling[:, min(4, size // 2) - 1] - median) / deviations)
    return np.array([values.mean(axis=1, dtype=float), *(length * centre.T), *plain, j1, j2, j3, *higher, peak]).T


def bootstrap(features: Array, design: Array, signs: Array) -> Array:
    """The sandwich F of the design's last column under every pattern of signs, the first being all 1."""
    used = np.isfinite(features.sum(axis=1) + design.sum(axis=1))
    features, signs = features[used], signs if used.all() else signs[used]
    basis = np.linalg.qr(design[used])[0]
    null = basis[:, :-1]
    residuals = features - null @ (null.T @ features)
    for _ in range(3):
        squares = (residuals**2 / (residuals**2).mean(axis=0)).mean(axis=1)
        spread = np.sqrt(np.maximum(basis @ (basis.T @ squares), 0.2))[:, None]
        residuals = residuals - null @ np.linalg.lstsq(null / spread, residuals / spread, rcond=None)[0]
    weights = (basis[:, -1] ** 2 / (1 - (basis**2).sum(axis=1)))[:, None]
    width, size = features.shape[1], basis.shape[1]
    products = (residuals[:, :, None] * basis[:, None, :]).reshape(len(basis), -1)
    fitted, cross = (np.hstack([products, weights * products]).T @ signs).reshape(2, width, size, -1)
    cross -= (basis.T @ (weights * basis) / 2) @ fitted
    half = np.einsum("fkr,gkr->fgr", cross, fitted)
    covariance = (residuals.T @ (weights * residuals))[:, :, None] - half - half.transpose(1, 0, 2)
    covariance *= (1 - SHRINKAGE * (1 - np.eye(width)))[:, :, None]
    effect, wald = fitted[:, -1], np.zeros(signs.shape[1])
    for _ in range(width):
        wald += effect[0] ** 2 / covariance[0, 0]
        factors = covariance[1:, 0] / covariance[0, 0]
        effect, covariance = effect[1:] - factors * effect[0], covariance[1:, 1:] - factors[:, None] * covariance[0, 1:]
    return wald / width


def family_wise(scores: Array) -> Array:
    """Step-down maximum statistic. The regions have nearly the same degrees of freedom, and so one scale."""
    order = np.argsort(scores[:, 0])
    counts = (np.maximum.accumulate(scores[order]) >= scores[order, :1]).mean(axis=1)
    corrected = np.empty(len(scores))
    corrected[order] = np.maximum.accumulate(counts[::-1])[::-1]
    return corrected


def test(found: Array, smoothness: Array, design: Array, signs: Array) -> Array:
    """F, p, corrected p, unadjusted p and the p of smoothness, by region and aspect."""
    logs = np.log(found[:, :, 8:15])
    *families, unadjusted = (
        np.array([bootstrap(roi[:, :1], design, signs) for roi in found]),
        np.array([bootstrap(roi[:, 1:4], design, signs) for roi in found]),
        np.array([bootstrap(own, np.hstack([roi[:, 15:], design]), signs) for roi, own in zip(found, logs)]),
        np.array([bootstrap(own, design, signs) for own in logs]),
    )
    controls = [p_of(unadjusted), p_of(bootstrap(smoothness[:, None], design, signs)[None]).repeat(len(found))]
    results = np.array([[scores[:, 0], p_of(scores), family_wise(scores), *controls] for scores in families])
    return results.transpose(2, 0, 1).reshape(-1, 5)


def p_of(scores: Array) -> Array:
    return np.asarray((scores >= scores[:, :1]).mean(axis=1))


def main(study: Path, atlas: Path, out: Path) -> None:
    with study.open() as table:
        rows = list(csv.DictReader(table, delimiter="\t"))
    first = nibabel.load(study.parent / rows[0]["path"])
    voxels, labels, world = regions(nibabel.load(atlas), first)
    steps = np.linalg.norm(first.affine[:3, :3], axis=0)
    values = np.empty((len(rows), len(voxels)), dtype=np.float32)
    whole = np.empty((len(rows), 2))
    for n, row in enumerate(rows):
        volume = np.asanyarray(nibabel.load(study.parent / row["path"]).dataobj)
        volume[volume == 0] = np.nan
        values[n], whole[n] = volume.ravel(order="F")[voxels], traits(volume, steps)
    design = np.array([[1, float(row["age"]), row["group"] == "A"] for row in rows])
    groups = np.column_stack([design[:, 2], 1 - design[:, 2], design[:, 1] - design[:, 1].mean()])
    signs = np.random.default_rng(1).choice([-1.0, 1.0], (len(design), RESAMPLES + 1))
    signs[:, 0] = 1
    singles, patterns = signs.astype(np.float32), []
    starts = np.unique(labels, return_index=True)[1]
    found = np.full((len(starts), len(rows), len(FEATURES)), np.nan)
    for roi, own, points in zip(found, np.split(values, starts[1:], axis=1), np.split(world, starts[1:], axis=1)):
        maps, kept = common(own)
        own = own[maps][:, kept]
        roi[maps] = measure(own, points[:, kept], float(steps.prod()), whole[maps, 0])
        white = pattern_numpy.whitened(own, points[:, kept], steps[0])
        patterns.append(pattern_numpy.scores(white, groups[maps], singles if maps.all() else singles[maps]))
    tests = test(found, whole[:, 1], design, signs)
    resampled = np.array(patterns)
    findings = np.column_stack([resampled[:, 0], p_of(resampled), np.minimum(1, 4 * family_wise(resampled))])
    out.mkdir(exist_ok=True)
    features = np.column_stack([found.transpose(1, 0, 2).reshape(-1, len(FEATURES)), whole[:, 1].repeat(len(found))])
    for name, numbers, columns in (
        ("features.tsv", features, [*FEATURES, "smoothness_mm"]),
        ("tests.tsv", tests, ["F", "p", "p_fwer", "p_unadjusted", "p_smoothness"]),
        ("findings.tsv", findings, ["pattern_statistic", "p_pattern", "p_pattern_fwer"]),
    ):
        np.savetxt(out / name, numbers, fmt="%.17g", delimiter="\t", header="\t".join(columns), comments="")


if __name__ == "__main__":
    main(*map(Path, sys.argv[1:]))
