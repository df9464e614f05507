package org.roishape.peaks.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.util.MathArrays;

/** Admits points that keep a distance from those admitted before. */
final class Spacing {
    /** Points exactly the distance apart stay so, whatever the rounding of the affine. */
    private static final double SLACK = 1e-4;

    private final double distance;
    private final Map<Cell, List<double[]>> admitted = new HashMap<>();

    private record Cell(long x, long y, long z) {}

    Spacing(double distance) {
        this.distance = distance - SLACK;
    }

    boolean isFree(double[] point) {
        if (distance <= 0) {
            return true;
        }
        Cell home = cell(point);
        for (int n = 0; n < 27; n++) {
            Cell near = new Cell(home.x() + n % 3 - 1, home.y() + n / 3 % 3 - 1, home.z() + n / 9 - 1);
            for (double[] other : admitted.getOrDefault(near, List.of())) {
                if (MathArrays.distance(point, other) < distance) {
                    return false;
                }
            }
        }
        return true;
    }

    void admit(double[] point) {
        if (distance > 0) {
            admitted.computeIfAbsent(cell(point), empty -> new ArrayList<>()).add(point);
        }
    }

    private Cell cell(double[] point) {
        return new Cell((long) Math.floor(point[0] / distance), (long) Math.floor(point[1] / distance), (long)
                Math.floor(point[2] / distance));
    }
}
