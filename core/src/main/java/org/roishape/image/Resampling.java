package org.roishape.image;

/**
 * Brings an image onto another grid through world space. Voxels that the image does not cover become NaN. Where both
 * grids hold the same voxels, in any axis order, values are only moved.
 */
public final class Resampling {
    private Resampling() {}

    public static Image nearest(Image image, Grid onto) {
        return image.resampled(onto, false);
    }

    public static Image trilinear(Image image, Grid onto) {
        return image.resampled(onto, !image.grid().hasSameVoxels(onto));
    }
}
