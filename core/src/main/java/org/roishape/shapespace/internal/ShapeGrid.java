package org.roishape.shapespace.internal;

import java.util.Arrays;
import org.roishape.image.Affine;
import org.roishape.image.Grid;
import org.roishape.image.Image;
import org.roishape.image.Metadata;
import org.roishape.image.Resampling;
import org.roishape.image.VolumeSource;
import org.roishape.mesh.internal.Vec;
import org.roishape.task.InputException;

/** The cells at which shape coordinates are sampled, and which of them lie in the domain: the unit disc. */
public final class ShapeGrid {
    public static final Grid GRID = cube(48, 20, 5);

    /** The cells in one layer of constant ξ. */
    public static final int LAYER = GRID.nx() * GRID.ny();

    private static final Metadata METADATA = Metadata.NONE.withIntent(
            ShapeTag.INTENT, "cm-rep coordinates 1: u1 tail-head, u2 medial-lateral, xi lower-upper");

    private ShapeGrid() {}

    private static Grid cube(int nx, int ny, int nz) {
        return new Grid(
                nx, ny, nz, Affine.scaling(2.0 / nx, 2.0 / ny, 2.0 / nz, 1.0 / nx - 1, 1.0 / ny - 1, 1.0 / nz - 1));
    }

    public static boolean inDomain(int cell) {
        double u1 = (2.0 * GRID.i(cell) + 1) / GRID.nx() - 1;
        double u2 = (2.0 * GRID.j(cell) + 1) / GRID.ny() - 1;
        return u1 * u1 + u2 * u2 < 1;
    }

    /** Shape coordinates, moved just far enough inward to lie in a cell of the domain. */
    public static Vec inward(Vec u) {
        double xi = Math.max(-0.999, Math.min(0.999, u.z()));
        for (double shrink = 0.999; shrink > 0; shrink -= 0.01) {
            int i = (int) ((shrink * u.x() + 1) * GRID.nx() / 2 + 1e-6);
            int j = (int) ((shrink * u.y() + 1) * GRID.ny() / 2 + 1e-6);
            if (GRID.contains(i, j, 0) && inDomain(GRID.index(i, j, 0))) {
                return new Vec(shrink * u.x(), shrink * u.y(), xi);
            }
        }
        return new Vec(0, 0, xi);
    }

    public static double[] blank() {
        double[] values = new double[GRID.size()];
        Arrays.fill(values, Double.NaN);
        return values;
    }

    /** The image in the grid's own axis order. */
    public static Image onGrid(Image image) {
        if (!GRID.hasSameVoxels(image.grid())) {
            throw new InputException("is not an image in shape coordinates. Give a sample made through a cm-rep"
                    + " model, or a group map of such samples.");
        }
        return Resampling.nearest(image, GRID);
    }

    /** Shares a point of the disc among the surrounding cells that are in the domain. */
    public static double[] shares(double u1, double u2, int[] cells) {
        double x = (u1 + 1) * GRID.nx() / 2 - 0.5;
        double y = (u2 + 1) * GRID.ny() / 2 - 0.5;
        double[] shares = new double[4];
        double sum = 0;
        for (int corner = 0; corner < 4; corner++) {
            int i = (int) Math.floor(x) + (corner & 1);
            int j = (int) Math.floor(y) + (corner >> 1);
            if (GRID.contains(i, j, 0) && inDomain(GRID.index(i, j, 0))) {
                cells[corner] = GRID.index(i, j, 0);
                shares[corner] = (1 - Math.abs(x - i)) * (1 - Math.abs(y - j)) + 1e-9;
                sum += shares[corner];
            }
        }
        for (int corner = 0; corner < 4; corner++) {
            shares[corner] /= sum;
        }
        return shares;
    }

    /** Whether an image is in shape coordinates. The grid tells if another tool has dropped the intent name. */
    public static boolean holds(VolumeSource image) {
        return image.metadata().intentName().equals(ShapeTag.INTENT) || GRID.hasSameVoxels(image.grid());
    }

    /** The same image, saying that it is in shape coordinates. It keeps what it says about its structure. */
    public static Image mark(Image image) {
        return ShapeTag.of(image)
                .map(tag -> tag.mark(image))
                .orElseGet(() ->
                        image.with(METADATA.withRepetitionTime(image.metadata().repetitionTime())));
    }
}
