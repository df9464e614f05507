package org.roishape.compare.internal;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.roishape.mesh.internal.Vec;
import org.roishape.moments.Invariants;
import org.roishape.moments.internal.MomentTensor;
import org.roishape.moments.internal.RankWeights;
import org.roishape.moments.internal.Ranking;
import org.roishape.roi.internal.SurfaceRegion;

/** Vertices, each of which counts by its area, in their region's flat chart. The moments are those of a plane. */
final class FlatPoints implements Geometry {
    private final SurfaceRegion region;
    private final double[] areas;
    private final double area;

    FlatPoints(SurfaceRegion region) {
        this.region = region;
        areas = region.sizes();
        area = Arrays.stream(areas).sum();
    }

    @Override
    public int size() {
        return areas.length;
    }

    @Override
    public double area() {
        return area;
    }

    @Override
    public double mean(float[] values) {
        double sum = 0;
        for (int n = 0; n < values.length; n++) {
            sum += areas[n] * values[n];
        }
        return sum / area;
    }

    @Override
    public double median(Ranking ranking) {
        int rank = 0;
        for (double above = areas[ranking.position(0)]; above < area / 2 && rank + 1 < areas.length; ) {
            above += areas[ranking.position(++rank)];
        }
        return ranking.at(rank);
    }

    @Override
    public double[] weights(RankWeights weighing, Ranking ranking) {
        return weighing.ofVertices(ranking, areas, area / areas.length);
    }

    @Override
    public double[] weights(RankWeights weighing, Ranking ranking, int[] places) {
        return weighing.ofVertices(
                ranking, IntStream.of(places).mapToDouble(n -> areas[n]).toArray(), area / areas.length);
    }

    @Override
    public void describe(double[] weights, PatchReading into) {
        double[] u = region.coordinates()[0];
        double[] v = region.coordinates()[1];
        double total = 0;
        double centreU = 0;
        double centreV = 0;
        for (int n = 0; n < weights.length; n++) {
            double mass = weights[n] * areas[n];
            total += mass;
            centreU += mass * u[n];
            centreV += mass * v[n];
        }
        centreU /= total;
        centreV /= total;
        Vec offset = region.chart().inWorld(centreU, centreV);
        for (int axis = 0; axis < 3; axis++) {
            into.set(Aspect.POSITION.measures().get(axis), offset.get(axis));
        }
        double length = Math.sqrt(total);
        double[][] plane = new double[MomentTensor.ORDERS][MomentTensor.ORDERS];
        for (int n = 0; n < weights.length; n++) {
            if (weights[n] > 0) {
                add(weights[n] * areas[n] / total, (u[n] - centreU) / length, (v[n] - centreV) / length, plane);
            }
        }
        MomentTensor tensor = new MomentTensor();
        tensor.takePlane(plane, 0);
        Invariants invariants = tensor.invariants();
        into.set(invariants, length);
        // A vertex's own extent keeps the ratio finite for a patch that is one vertex wide.
        double middle = invariants.j1() / 2 + area / areas.length / total / 12;
        double lean = Math.sqrt(Math.max(0, invariants.j1() * invariants.j1() / 4 - invariants.j2()));
        into.set(Feature.ELONGATION, Math.sqrt((middle + lean) / (middle - lean)));
    }

    private static void add(double share, double x, double y, double[][] plane) {
        double factor = share;
        for (int q = 0; q < MomentTensor.ORDERS; q++, factor *= y) {
            double term = factor;
            for (int p = 0; p + q < MomentTensor.ORDERS; p++, term *= x) {
                plane[q][p] += term;
            }
        }
    }
}
