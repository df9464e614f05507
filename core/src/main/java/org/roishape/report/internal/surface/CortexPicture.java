package org.roishape.report.internal.surface;

import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.List;
import org.roishape.figure.internal.Scale;
import org.roishape.mesh.internal.Mesh;
import org.roishape.mesh.internal.Vec;

/**
 * Paints a map on a hemisphere for print and for image outputs, as {@code cortex-maps.js} does on screen.
 *
 * @param values by cell, as are the labels of the outlines and the regions
 * @param tested whether what has no outline is faded
 */
@SuppressWarnings("ArrayRecordComponent")
record CortexPicture(Scale scale, float[] values, List<float[]> outlines, boolean tested, float[] regions) {
    static final int WIDTH = 480;
    static final int HEIGHT = 336;

    private static final double FADED = 0.35;
    private static final int REGION_BORDER = 0x3c6e66;
    private static final int[] OUTLINES = {0x000000, 0xc2188f};

    BufferedImage of(InflatedSide side, boolean lateral) {
        double zoom = 0.48 * WIDTH;
        double mirror = side.left == lateral ? zoom : -zoom;
        Vec[] points = new Vec[side.size()];
        float[] at = side.vertices;
        Arrays.setAll(
                points,
                v -> new Vec(
                        WIDTH / 2.0 + mirror * at[3 * v], HEIGHT / 2.0 - zoom * at[3 * v + 1], mirror * at[3 * v + 2]));
        Mesh seen = new Mesh(points, side.measured.corners);
        int[] cells = new int[WIDTH * HEIGHT];
        Arrays.fill(cells, -1);
        double[] light = new double[cells.length];
        double[] nearest = new double[cells.length];
        Arrays.fill(nearest, Double.NEGATIVE_INFINITY);
        for (int t = 0; t < seen.triangles(); t++) {
            cover(seen, t, side.first, cells, light, nearest);
        }
        int[] pixels = new int[cells.length];
        Arrays.setAll(
                pixels, n -> cells[n] < 0 ? 0xffffff : colour(cells, n, light[n], side.greys[cells[n] - side.first]));
        BufferedImage image = new BufferedImage(WIDTH, HEIGHT, BufferedImage.TYPE_INT_RGB);
        image.setRGB(0, 0, WIDTH, HEIGHT, pixels, 0, WIDTH);
        return image;
    }

    /** Gives the pixels in which a triangle is the nearest so far to its nearest corner. */
    private static void cover(Mesh seen, int t, int first, int[] cells, double[] light, double[] nearest) {
        Vec a = seen.corner(t, 0);
        Vec ab = seen.corner(t, 1).minus(a);
        Vec ac = seen.corner(t, 2).minus(a);
        Vec normal = ab.cross(ac);
        double lit = 0.45 + 0.55 * Math.abs(normal.dot(new Vec(-0.25, -0.3, 0.92))) / normal.length();
        Vec low = seen.low(t);
        Vec high = seen.high(t);
        for (int y = (int) Math.max(0, Math.ceil(low.y())); y <= high.y() && y < HEIGHT; y++) {
            for (int x = (int) Math.max(0, Math.ceil(low.x())); x <= high.x() && x < WIDTH; x++) {
                double v = ((x - a.x()) * ac.y() - (y - a.y()) * ac.x()) / normal.z();
                double w = ((y - a.y()) * ab.x() - (x - a.x()) * ab.y()) / normal.z();
                double u = 1 - v - w;
                double z = a.z() + v * ab.z() + w * ac.z();
                int pixel = y * WIDTH + x;
                if (Math.min(u, Math.min(v, w)) >= -1e-6 && z > nearest[pixel]) {
                    nearest[pixel] = z;
                    light[pixel] = lit;
                    cells[pixel] = first + seen.corners[3 * t + (w > Math.max(u, v) ? 2 : v > u ? 1 : 0)];
                }
            }
        }
    }

    private int colour(int[] cells, int n, double light, double grey) {
        int cell = cells[n];
        boolean outlined = false;
        for (int k = 0; k < outlines.size(); k++) {
            if (isBorder(outlines.get(k), cells, n)) {
                return OUTLINES[k % OUTLINES.length];
            }
            outlined |= outlines.get(k)[cell] > 0;
        }
        if (isBorder(regions, cells, n)) {
            return REGION_BORDER;
        }
        double share = !scale.shows(values[cell]) ? 0 : tested && !outlined ? FADED : 1;
        int own = share == 0 ? 0 : scale.palette().rgb(scale.share(values[cell]));
        int rgb = 0;
        for (int shift = 0; shift <= 16; shift += 8) {
            rgb |= (int) Math.min(255, light * (share * (own >> shift & 0xff) + (1 - share) * grey)) << shift;
        }
        return rgb;
    }

    private static boolean isBorder(float[] labels, int[] cells, int n) {
        return differs(labels, cells, n, n + 1) || differs(labels, cells, n, n + WIDTH);
    }

    private static boolean differs(float[] labels, int[] cells, int n, int other) {
        return other < cells.length && cells[other] >= 0 && labels[cells[other]] != labels[cells[n]];
    }
}
