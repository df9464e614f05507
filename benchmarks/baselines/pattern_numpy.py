"""The pattern test of two groups with covariates, in NumPy. Filtering, products and resamples are matrix products."""

import numpy as np
import numpy.typing as npt

Array = npt.NDArray[np.float64]
Singles = npt.NDArray[np.float32]

SIGMA = 6.0


def whitened(values: Singles, points: Array, step: float) -> Singles:
    """Maps by voxels, less their mean and 0.9 times their local mean. The grid's axes are the world's."""
    places = np.rint((points - points.min(axis=1, keepdims=True)) / step).astype(int)
    values = values - values.mean(axis=1, keepdims=True)
    box = np.zeros((*(places.max(axis=1) + 1), len(values) + 1), dtype=np.float32)
    box[tuple(places)] = np.vstack([values, np.ones_like(values[0])]).T
    for axis in range(3):
        gaps = step * np.subtract.outer(*[np.arange(box.shape[axis])] * 2)
        kernel = (np.exp(-(gaps**2) / (2 * SIGMA**2)) * (abs(gaps) <= 3 * SIGMA + 1e-3)).astype(np.float32)
        box = (kernel @ box.reshape(int(np.prod(box.shape[:axis])), box.shape[axis], -1)).reshape(box.shape)
    local = box[tuple(places)].T
    return np.asarray(values - np.float32(0.9) * local[:-1] / local[-1])


def best_contrast(means: Singles, residuals: Singles, adjusted: Array, weights: Singles) -> Array:
    """The contrast of the two groups that the best gains make 0."""
    noise = (adjusted * (residuals**2 @ weights)) @ adjusted.T
    products = (means * weights) @ means.T - noise
    noise += 1e-4 * np.trace(noise) / 2 * np.eye(2)
    tried = np.vstack([np.linalg.eig(np.linalg.solve(noise, products))[1].T, np.eye(2)])
    tried = tried[tried.prod(axis=1) <= 0]
    return np.asarray(
        tried[np.argmin(((tried @ products) * tried).sum(axis=1) / ((tried @ noise) * tried).sum(axis=1))]
    )


def scores(maps: Singles, design: Array, signs: Singles) -> Array:
    """The statistic under every pattern of signs, for a design whose first two columns are the groups."""
    inverse = np.linalg.pinv(design)
    rest = np.eye(len(design)) - design @ inverse
    adjusted = inverse[:2] / np.sqrt(np.diag(rest))
    fitted = inverse.astype(np.float32) @ maps
    residuals = maps - design.astype(np.float32) @ fitted
    first = best_contrast(fitted[:2], residuals, adjusted, np.ones_like(maps[0]))
    variance = (residuals**2).sum(axis=0) + (first @ fitted[:2]) ** 2 / ((first @ inverse[:2]) ** 2).sum()
    weights = (1 / (variance + variance.mean() / 10)).astype(np.float32)
    contrast = best_contrast(fitted[:2], residuals, adjusted, weights)
    maps = maps * np.sqrt(weights)
    gram = (maps @ maps.T).astype(float)

    own = np.einsum("ij,ij->i", rest @ gram, rest) / np.maximum(0.1, np.diag(rest))
    precision = 1 / np.maximum(own, 0.05 * own.mean())
    null = np.column_stack([design[:, :2] @ [contrast[1], -contrast[0]], design[:, 2:]])
    left = np.eye(len(design)) - null @ np.linalg.solve((null.T * precision) @ null, null.T * precision)
    gram = left @ gram @ left.T
    noise = np.diag(gram)
    for _ in range(4):
        noise = noise + np.diag(gram) - left**2 @ noise
    estimator = contrast @ inverse[:2]
    form = np.outer(estimator, estimator) - (rest * (contrast @ adjusted) ** 2) @ rest
    terms = np.tril(form * (gram - (left * noise) @ left.T), -1)
    terms /= np.linalg.norm(terms)
    sums = np.einsum("ir,ir->r", terms.astype(np.float32) @ signs, signs).astype(float)
    sums[0] /= max(1, estimator**2 @ noise / (estimator**2 @ np.diag(gram)))
    return np.asarray(sums)
