package org.roishape.cmrep.internal.fitting;

import org.roishape.cmrep.internal.model.Atom;
import org.roishape.cmrep.internal.model.PolarGrid;

/**
 * The cost of the distance from the mask's surface to the model.
 *
 * <p>A medial model is the union of its balls, so a point's signed distance to it is the least |p −
 * m| − R. Each point remembers its ball and walks from there when the model moves.
 */
final class BallDistance {
    private final double[][] points;
    private final int[] owner;
    private final int[] kept;
    private final int[] neighbours;

    /** Centre and radius by node. */
    private final double[] balls;

    BallDistance(PolarGrid grid, double[][][] jets, double[][] points) {
        this.points = points;
        owner = new int[points.length];
        balls = new double[4 * grid.nodes];
        neighbours = new int[4 * grid.nodes];
        for (int node = 0; node < grid.nodes; node++) {
            int ray = node % grid.rays;
            neighbours[4 * node] = node - ray + (ray + 1) % grid.rays;
            neighbours[4 * node + 1] = node - ray + (ray + grid.rays - 1) % grid.rays;
            neighbours[4 * node + 2] = node >= grid.rays ? node - grid.rays : (ray + grid.rays / 2) % grid.rays;
            neighbours[4 * node + 3] = node + grid.rays < grid.nodes ? node + grid.rays : node;
        }
        load(jets);
        int stride = grid.nodes / 1000 * 2 + 1;
        for (int i = 0; i < points.length; i++) {
            double best = Double.POSITIVE_INFINITY;
            for (int node = 0; node < grid.nodes; node += stride) {
                double distance = distance(points[i], node);
                if (distance < best) {
                    best = distance;
                    owner[i] = node;
                }
            }
        }
        kept = owner.clone();
    }

    /** Starts later walks from the balls last found. A rejected trial must leave no trace. */
    void keep() {
        System.arraycopy(owner, 0, kept, 0, owner.length);
    }

    private void load(double[][][] jets) {
        for (int node = 0; 4 * node < balls.length; node++) {
            for (int axis = 0; axis < 3; axis++) {
                balls[4 * node + axis] = jets[axis][PolarGrid.VALUE][node];
            }
            double phi = jets[Atom.PHI][PolarGrid.VALUE][node];
            balls[4 * node + 3] = phi > 0 ? Math.sqrt(phi) : 0;
        }
    }

    private double distance(double[] p, int node) {
        double x = p[0] - balls[4 * node];
        double y = p[1] - balls[4 * node + 1];
        double z = p[2] - balls[4 * node + 2];
        return Math.sqrt(x * x + y * y + z * z) - balls[4 * node + 3];
    }

    /** Returns the cost and adds its gradient by the jets. */
    double cost(double[][][] jets, double offset, double[][][] gradient) {
        load(jets);
        double cost = 0;
        for (int i = 0; i < points.length; i++) {
            double[] p = points[i];
            double best = walk(i);
            int node = owner[i];
            double radius = balls[4 * node + 3];
            double damping = RobustLoss.damping(best + offset);
            cost += p[3] * RobustLoss.fromDamping(damping);
            double pull = 2 * p[3] * (best + offset) / damping;
            double direction = pull / (best + radius + 1e-12);
            for (int axis = 0; axis < 3; axis++) {
                gradient[axis][PolarGrid.VALUE][node] += direction * (balls[4 * node + axis] - p[axis]);
            }
            gradient[Atom.PHI][PolarGrid.VALUE][node] -= radius > 0 ? pull / (2 * radius) : 0;
        }
        return cost;
    }

    private double walk(int i) {
        owner[i] = kept[i];
        double best = distance(points[i], owner[i]);
        int from = -1;
        while (owner[i] != from) {
            from = owner[i];
            for (int at = 4 * from; at < 4 * from + 4; at++) {
                double distance = distance(points[i], neighbours[at]);
                if (distance < best) {
                    best = distance;
                    owner[i] = neighbours[at];
                }
            }
        }
        return best;
    }
}
