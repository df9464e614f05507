package org.roishape.group.internal;

import org.roishape.inference.internal.design.DesignModel;
import org.roishape.peaks.Peak;
import org.roishape.roi.internal.SurfaceOptions;
import org.roishape.table.Columns;
import org.roishape.task.internal.Values;

/**
 * A row of the table of peaks. What the test does not have is NaN, as are the mass and p of a peak in no cluster.
 *
 * @param peak its place, with t as its value
 */
public record PeakRow(
        Peak peak,
        double effect,
        double p,
        double pFwer,
        double clusterMass,
        double pCluster,
        double f,
        double tfce,
        double pTfce,
        OnCortex where) {
    /**
     * What only the peaks of surface maps have.
     *
     * @param part the hemisphere, or the structure of a voxel
     * @param vertex −1 for a voxel
     * @param area its cluster's, in square millimetres
     */
    public record OnCortex(String part, int vertex, double area) {
        public static final OnCortex NOWHERE = new OnCortex("", -1, Double.NaN);

        /** To follow "the peak". */
        String phrase() {
            if (vertex >= 0) {
                return " on " + part + " vertex " + vertex;
            }
            return part.isEmpty() ? "" : " in the " + part;
        }
    }

    /** Those of every test. */
    public static final Columns<PeakRow> COLUMNS = Columns.<PeakRow>of()
            .number("x", "Millimetres to the right; u1 in shape coordinates", row -> row.peak.x())
            .number("y", "Millimetres to the front; u2 in shape coordinates", row -> row.peak.y())
            .number("z", "Millimetres upwards; xi in shape coordinates", row -> row.peak.z())
            .text("region", "The atlas region, or the part of the structure, at the peak", row -> row.peak.region())
            .number("t", "Student's t", row -> row.peak.value())
            .number("effect", "The mean, slope or difference, adjusted for covariates", PeakRow::effect)
            .number("p", "Uncorrected, from the distribution of t or F", PeakRow::p)
            .number("p_fwer", "Family-wise p by maximum t or F", PeakRow::pFwer)
            .integer(
                    "cluster",
                    "The cluster's number, from the strongest",
                    row -> row.inCluster() ? row.peak.cluster() : null)
            .integer("cluster_voxels", "The cluster's size", row -> row.inCluster() ? row.peak.clusterVoxels() : null)
            .number(
                    "cluster_mass",
                    "The cluster's sum of |t| or F above the cluster-forming threshold",
                    PeakRow::clusterMass)
            .number("p_cluster", "The cluster's family-wise p by mass", PeakRow::pCluster);

    private boolean inCluster() {
        return !Double.isNaN(clusterMass);
    }

    /** The columns follow from the options alone, because a node must declare them before it sees any row. */
    public static Columns<PeakRow> columns(Values values) {
        Columns<PeakRow> columns = COLUMNS;
        if (DesignModel.hasEffect(values)) {
            columns = columns.number("f", "F, which takes the place of t for more than two levels", PeakRow::f);
        }
        if (!values.get(SurfaceOptions.SURFACE).isEmpty()) {
            columns = columns.text("part", "The hemisphere, or the structure of a CIFTI voxel", row -> row.where.part)
                    .integer(
                            "vertex",
                            "The vertex's number, from 0",
                            row -> row.where.vertex < 0 ? null : row.where.vertex)
                    .number(
                            "cluster_area",
                            "The cluster's area in square millimetres",
                            row -> row.inCluster() ? row.where.area : Double.NaN);
        }
        return values.get(GroupOptions.TFCE)
                ? columns.number("tfce", "The threshold-free cluster enhancement at the peak", PeakRow::tfce)
                        .number("p_tfce", "Family-wise p by maximum TFCE", PeakRow::pTfce)
                : columns;
    }
}
