package org.roishape.morphometry.internal;

import org.roishape.group.internal.pointwise.Correction;
import org.roishape.mesh.internal.Vec;
import org.roishape.table.Columns;

/** The strongest vertex of a patch, whose area is in square millimetres. */
record SurfacePeak(TestedMap map, int vertex, double area) {
    static final Columns<TestedMap> PLACE = Columns.<TestedMap>of()
            .text(
                    "structure",
                    "Missing for models that were not fitted by name",
                    row -> row.part().structure())
            .text(
                    "side",
                    "left, right, or left-right for their difference",
                    row -> row.part().side())
            .text("measure", "thickness or displacement", row -> row.measure().label());

    static final Columns<SurfacePeak> COLUMNS = Columns.<SurfacePeak>of()
            .include(PLACE, SurfacePeak::map)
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
