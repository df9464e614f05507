package org.roishape.cmrep.internal.fitting;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.roishape.cmrep.internal.model.StructureFrame;
import org.roishape.mesh.internal.Vec;

/** The principal frame of a solid, its spread along the axes, and its skew and bend. */
public final class ShapeMoments {
    /** The powers of x, y and z in each moment of order 3 and 4, in the order that files store. */
    public static final List<int[]> POWERS = powers();

    public final StructureFrame frame;

    /** Standard deviations along the axes, in the frame's units. */
    public final Vec spread;

    /** Moments of the coordinates divided by their standard deviations. */
    final double[] standardised = new double[POWERS.size()];

    /** Takes evenly spaced points of the solid, in the world. */
    ShapeMoments(StructureFrame frame, List<Vec> points) {
        this.frame = frame;
        Vec squares = Vec.ZERO;
        for (Vec point : points) {
            Vec p = frame.toLocal(point);
            squares = squares.plus(1.0 / points.size(), new Vec(sq(p.x()), sq(p.y()), sq(p.z())));
        }
        spread = new Vec(Math.sqrt(squares.x()), Math.sqrt(squares.y()), Math.sqrt(squares.z()));
        double[][] power = new double[3][5];
        for (Vec point : points) {
            Vec p = frame.toLocal(point);
            for (int axis = 0; axis < 3; axis++) {
                power[axis][0] = 1;
                for (int n = 1; n < 5; n++) {
                    power[axis][n] = power[axis][n - 1] * p.get(axis) / spread.get(axis);
                }
            }
            for (int i = 0; i < standardised.length; i++) {
                int[] n = POWERS.get(i);
                standardised[i] += power[0][n[0]] * power[1][n[1]] * power[2][n[2]] / points.size();
            }
        }
    }

    /** The moments in the principal frame, longest axis first; the axes' signs are arbitrary. */
    public static ShapeMoments principal(List<Vec> points, double volume) {
        Vec centre = points.stream().reduce(Vec.ZERO, Vec::plus).times(1.0 / points.size());
        double[][] covariance = new double[3][3];
        for (Vec point : points) {
            Vec p = point.minus(centre);
            for (int i = 0; i < 9; i++) {
                covariance[i / 3][i % 3] += p.get(i / 3) * p.get(i % 3);
            }
        }
        EigenDecomposition eigen = new EigenDecomposition(MatrixUtils.createRealMatrix(covariance));
        Vec first = Vec.of(eigen.getEigenvector(0).toArray(), 0);
        Vec second = Vec.of(eigen.getEigenvector(1).toArray(), 0);
        double scale = StrictMath.cbrt(volume / StructureFrame.VOLUME);
        return new ShapeMoments(new StructureFrame(centre, first, second, first.cross(second), scale), points);
    }

    /** Moment i as it is in {@code frame.flipped(bits)}. */
    public double flipped(int i, int bits) {
        int[] n = POWERS.get(i);
        int reversals = (bits & 1) * n[0] + (bits >> 1 & 1) * n[1] + (bits >> 2) * n[2];
        return reversals % 2 == 0 ? standardised[i] : -standardised[i];
    }

    private static double sq(double value) {
        return value * value;
    }

    private static List<int[]> powers() {
        List<int[]> powers = new ArrayList<>();
        for (int order = 3; order <= 4; order++) {
            for (int x = order; x >= 0; x--) {
                for (int y = order - x; y >= 0; y--) {
                    powers.add(new int[] {x, y, order - x - y});
                }
            }
        }
        return List.copyOf(powers);
    }
}
