package org.roishape.cmrep.internal.fitting;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import org.roishape.mesh.internal.Mesh;
import org.roishape.mesh.internal.Vec;

/** A mask's surface as the fit sees it: a signed distance map, and evenly spread points. */
public final class Target {
    private static final double FINEST = 0.5;
    private static final double MARGIN = 3;
    private static final double MAX_CELLS = 600_000;

    private final Mesh surface;
    private final Vec origin;
    private final double step;
    private final int nx;
    private final int ny;
    private final int nz;
    private final float[] distance;

    /** Takes the surface in the structure's own frame. */
    public Target(Mesh surface) {
        this.surface = surface;
        Vec margin = new Vec(MARGIN, MARGIN, MARGIN);
        origin = surface.low().minus(margin);
        Vec extent = surface.high().plus(margin).minus(origin);
        step = Math.max(FINEST, StrictMath.cbrt(extent.x() * extent.y() * extent.z() / MAX_CELLS));
        nx = (int) (extent.x() / step) + 2;
        ny = (int) (extent.y() / step) + 2;
        nz = (int) (extent.z() / step) + 2;
        distance = new float[nx * ny * nz];
        Arrays.fill(distance, Float.POSITIVE_INFINITY);
        Mesh lattice = surface.mapped(p -> p.minus(origin).times(1 / step));
        float[] nearest = new float[3 * distance.length];
        seed(lattice, nearest);
        for (int direction : new int[] {1, -1, 1, -1}) {
            sweep(nearest, direction);
        }
        boolean[] inside = lattice.inside(nx, ny, nz);
        for (int i = 0; i < distance.length; i++) {
            distance[i] = (float) (Math.sqrt(distance[i]) * (inside[i] ? -step : step));
        }
    }

    /** Gives the cells next to the surface their nearest point and squared distance. */
    private void seed(Mesh lattice, float[] nearest) {
        for (int t = 0; t < lattice.triangles(); t++) {
            Vec low = lattice.low(t);
            Vec high = lattice.high(t);
            for (int k = (int) low.z(); k < Math.min(nz, high.z() + 1); k++) {
                for (int j = (int) low.y(); j < Math.min(ny, high.y() + 1); j++) {
                    for (int i = (int) low.x(); i < Math.min(nx, high.x() + 1); i++) {
                        Vec p = lattice.nearest(t, new Vec(i, j, k));
                        offer(nearest, i, j, k, (float) p.x(), (float) p.y(), (float) p.z());
                    }
                }
            }
        }
    }

    /** Hands nearest points on from neighbour to neighbour, forwards or backwards. */
    private void sweep(float[] nearest, int direction) {
        int[] strides = {direction, direction * nx, direction * nx * ny};
        for (int k = direction > 0 ? 0 : nz - 1; k >= 0 && k < nz; k += direction) {
            for (int j = direction > 0 ? 0 : ny - 1; j >= 0 && j < ny; j += direction) {
                for (int i = direction > 0 ? 0 : nx - 1; i >= 0 && i < nx; i += direction) {
                    for (int stride : strides) {
                        int from = i + nx * (j + ny * k) - stride;
                        if (from >= 0 && from < distance.length && distance[from] < Float.MAX_VALUE) {
                            offer(nearest, i, j, k, nearest[3 * from], nearest[3 * from + 1], nearest[3 * from + 2]);
                        }
                    }
                }
            }
        }
    }

    private void offer(float[] nearest, int i, int j, int k, float x, float y, float z) {
        int at = i + nx * (j + ny * k);
        float squared = (x - i) * (x - i) + (y - j) * (y - j) + (z - k) * (z - k);
        if (squared < distance[at]) {
            distance[at] = squared;
            nearest[3 * at] = x;
            nearest[3 * at + 1] = y;
            nearest[3 * at + 2] = z;
        }
    }

    /** About half the structure's typical thickness. */
    double volumePerArea() {
        return surface.volume() / surface.area();
    }

    /** Surface points about {@code spacing} apart, as x, y, z and share of the area. */
    double[][] points(double spacing) {
        Map<Vec, double[]> boxes = new LinkedHashMap<>();
        double total = 0;
        for (int t = 0; t < surface.triangles(); t++) {
            Vec p = surface.centre(t);
            Vec box = p.minus(origin).times(1 / spacing);
            double[] sum =
                    boxes.computeIfAbsent(new Vec((int) box.x(), (int) box.y(), (int) box.z()), key -> new double[4]);
            double area = surface.areaVector(t).length();
            Vec.of(sum, 0).plus(area, p).store(sum, 0);
            sum[3] += area;
            total += area;
        }
        for (double[] sum : boxes.values()) {
            Vec.of(sum, 0).times(1 / sum[3]).store(sum, 0);
            sum[3] /= total;
        }
        return boxes.values().toArray(double[][]::new);
    }

    /** The distance to the surface, negative inside, and its gradient. */
    public double distance(double x, double y, double z, double[] gradient) {
        double px = (x - origin.x()) / step;
        double py = (y - origin.y()) / step;
        double pz = (z - origin.z()) / step;
        double cx = clamp(px, nx);
        double cy = clamp(py, ny);
        double cz = clamp(pz, nz);
        double fx = cx - (int) cx;
        double fy = cy - (int) cy;
        double fz = cz - (int) cz;
        int at = (int) cx + nx * ((int) cy + ny * (int) cz);
        int up = at + nx * ny;
        double d00 = (double) distance[at + 1] - distance[at];
        double d10 = (double) distance[at + nx + 1] - distance[at + nx];
        double d01 = (double) distance[up + 1] - distance[up];
        double d11 = (double) distance[up + nx + 1] - distance[up + nx];
        double v00 = distance[at] + fx * d00;
        double v10 = distance[at + nx] + fx * d10;
        double v01 = distance[up] + fx * d01;
        double v11 = distance[up + nx] + fx * d11;
        double below = mix(v00, v10, fy);
        double above = mix(v01, v11, fy);
        gradient[0] = px == cx ? mix(mix(d00, d10, fy), mix(d01, d11, fy), fz) / step : sign(px);
        gradient[1] = py == cy ? mix(v10 - v00, v11 - v01, fz) / step : sign(py);
        gradient[2] = pz == cz ? (above - below) / step : sign(pz);
        double beyond = Math.abs(px - cx) + Math.abs(py - cy) + Math.abs(pz - cz);
        return mix(below, above, fz) + beyond * step;
    }

    private static double clamp(double position, int size) {
        double last = size - 1.000001;
        return position > last ? last : position > 0 ? position : 0;
    }

    private static double sign(double position) {
        return position < 0 ? -1 : 1;
    }

    private static double mix(double a, double b, double fraction) {
        return a + fraction * (b - a);
    }
}
