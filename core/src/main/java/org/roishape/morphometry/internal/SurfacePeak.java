package org.roishape.morphometry.internal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.roishape.group.internal.pointwise.Correction;
import org.roishape.mesh.internal.Vec;
import org.roishape.table.Columns;

/** The strongest vertex of a patch, whose area is in square millimetres. */
record SurfacePeak(TestedMap map, int vertex, double area) {
    static final Columns<SurfacePeak> COLUMNS = Columns.<SurfacePeak>of()
            .include(TestedMap.PLACE, SurfacePeak::map)
            .text("face", "The face that is displaced; thickness has none", SurfacePeak::face)
            .text("region", "The part of the structure at the peak", SurfacePeak::region)
            .number("effect", "The difference or slope in mm; positive is thicker, or outward", SurfacePeak::effect)
            .number("area_mm2", "The patch's area on the mean surface", SurfacePeak::area)
            .number("t", "For one contrast", row -> row.isF() ? Double.NaN : row.statistic())
            .number("f", "For more than two levels", row -> row.isF() ? row.statistic() : Double.NaN)
            .number("p", "Uncorrected", row -> row.map.result().reference().p(row.statistic()))
            .number(
                    "p_fwer",
                    "Family-wise p by maximum t or F",
                    row -> row.map.result().statistic().p()[row.vertex])
            .number(
                    "p_cluster",
                    "Family-wise p by cluster mass",
                    row -> row.map.result().mass().p()[row.vertex])
            .number("p_tfce", "Family-wise p by TFCE, if that was asked for", SurfacePeak::pTfce)
            .number("x", "u1", row -> row.place().x())
            .number("y", "u2", row -> row.place().y())
            .number(
                    "z",
                    "xi; 0 for thickness",
                    row -> row.face().isEmpty() ? 0 : row.place().z())
            .integer("vertex", "On the mean surface, counted from 0", SurfacePeak::vertex)
            .text("map", "The map's name in the report", row -> row.map.name());

    /** The strongest point of each patch that forms a cluster or is significant. */
    static List<SurfacePeak> of(TestedMap map) {
        IntPredicate stands = v -> Math.abs(map.statistic(v)) > map.result().threshold() || map.isSignificant(v);
        BitSet seen = new BitSet();
        List<SurfacePeak> peaks = new ArrayList<>();
        IntStream.range(0, SurfaceGrid.SIZE)
                .filter(stands)
                .boxed()
                .sorted(Comparator.comparingDouble(v -> -Math.abs(map.statistic(v))))
                .forEach(top -> {
                    if (!seen.get(top)) {
                        BitSet patch = map.patch(top, stands);
                        seen.or(patch);
                        peaks.add(new SurfacePeak(map, top, map.area(patch)));
                    }
                });
        return peaks;
    }

    private Vec place() {
        return SurfaceGrid.coordinates(vertex);
    }

    String face() {
        return map.measure() == Measure.THICKNESS ? "" : map.part().parts().face(place().z());
    }

    String region() {
        return map.part().parts().region(place().x(), place().y());
    }

    double effect() {
        return map.result().effect()[vertex];
    }

    double statistic() {
        return map.statistic(vertex);
    }

    boolean isF() {
        return map.result().reference().isF();
    }

    double corrected() {
        return map.corrected()[vertex];
    }

    private double pTfce() {
        Correction tfce = map.result().tfce();
        return tfce == null ? Double.NaN : tfce.p()[vertex];
    }
}
