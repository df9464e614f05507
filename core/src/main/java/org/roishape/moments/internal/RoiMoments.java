package org.roishape.moments.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import org.roishape.image.internal.MapValues;
import org.roishape.moments.Invariants;
import org.roishape.roi.Roi;
import org.roishape.table.Columns;

/**
 * The 3D moment invariants and the amplitude of one map's activation in one region (Ng, Abugharbieh, Huang and McKeown
 * 2006, CVPR Workshops). What cannot be measured is NaN, with a note.
 */
public final class RoiMoments {
    /** A map that covers less of a region than this has cut its shape. */
    static final double WELL_COVERED = 0.9;

    /** Of too few voxels to have a shape. */
    private static final Invariants MISSING =
            new Invariants(Double.NaN, Double.NaN, Double.NaN, Double.NaN, Double.NaN, Double.NaN, Double.NaN);

    private final Roi roi;
    private final int voxels;
    private final int active;
    private final double activeSum;
    private final Invariants invariants;
    private final Invariants negative;
    private final List<String> notes = new ArrayList<>();

    private RoiMoments(MapValues map, Roi roi, VoxelWeighting settings, IntConsumer zeros) {
        this.roi = roi;
        Tally tally = new Tally(map, roi.voxels(), settings.get(MomentOptions.THRESHOLD), settings.zerosAreMissing());
        zeros.accept(tally.zeros);
        voxels = tally.present;
        active = tally.active.length;
        activeSum = tally.sum;
        boolean activeSuffice =
                settings.byRank().isEmpty() && settings.topPercent() == 0 && !settings.get(MomentOptions.NEGATIVES);
        int[] among = activeSuffice ? tally.active : roi.voxels();
        double[] values = activeSuffice ? tally.values : valuesIn(map, roi, settings);
        PointMasses points = PointMasses.of(roi.grid(), among, values, settings);
        invariants = invariantsOf(points);
        if (voxels == 0) {
            notes.add(roi.size() > 0 && settings.zerosAreMissing() ? "the map has no data in the ROI" : whyEmpty(roi));
        } else if (points.size() == 0 && tally.zeros + tally.nonFinite == roi.size()) {
            notes.add("the map is 0 throughout the ROI");
        } else if (settings.byRank().isPresent()) {
            noteTooFew(points, "voxels with data");
        } else {
            noteTooFew(points, settings.topPercent() > 0 ? "voxels above the top-percent cut" : "active voxels");
        }
        if (settings.get(MomentOptions.NEGATIVES) && voxels > 0) {
            double[] negated = Arrays.stream(values).map(value -> -value).toArray();
            PointMasses below = PointMasses.of(roi.grid(), among, negated, settings);
            negative = invariantsOf(below);
            noteTooFew(below, "negative voxels");
        } else {
            negative = MISSING;
        }
        if (voxels > 0 && coverage() < WELL_COVERED) {
            notes.add("the map covers only " + (int) (100 * coverage()) + "% of the ROI");
        }
    }

    /** Measures a region on the map's grid. The observer is told how many voxels are 0. */
    public static RoiMoments of(MapValues map, Roi here, VoxelWeighting settings, IntConsumer zeros) {
        return new RoiMoments(map, here, settings, zeros);
    }

    /** The result columns; they depend on whether negative values are measured. */
    public static Columns<RoiMoments> columns(VoxelWeighting settings) {
        Columns<RoiMoments> columns = Columns.<RoiMoments>of()
                .integer("voxels", "The ROI's voxels that have a finite value", RoiMoments::voxels)
                .integer("active_voxels", "Those above the threshold", RoiMoments::activeVoxels)
                .number("percent_active", "Active voxels as a percentage of voxels", RoiMoments::percentActive)
                .number("mean_active", "Their mean value, if there are at least 4", RoiMoments::meanActive)
                .include(invariantColumns("", ""), RoiMoments::invariants);
        if (settings.get(MomentOptions.NEGATIVES)) {
            columns = columns.include(invariantColumns("neg_", " of the negated map"), RoiMoments::negativeInvariants);
        }
        return columns.number("coverage", "The share of the ROI where the map has a finite value", RoiMoments::coverage)
                .integer(
                        "non_finite_voxels", "The ROI's NaN or infinite voxels, left out", m -> m.roi.size() - m.voxels)
                .text("note", "Why values are missing, or what to know about them", RoiMoments::note);
    }

    public int voxels() {
        return voxels;
    }

    public int activeVoxels() {
        return active;
    }

    public double percentActive() {
        return 100.0 * active / voxels;
    }

    /** NaN with fewer than four active voxels, so that shape and amplitude are tested on the same rows. */
    public double meanActive() {
        return active < PointMasses.FEWEST ? Double.NaN : activeSum / active;
    }

    public Invariants invariants() {
        return invariants;
    }

    /** Those of the negated map; NaN unless the settings asked for them. */
    public Invariants negativeInvariants() {
        return negative;
    }

    /** The share of the region where the map has a finite value. */
    public double coverage() {
        return roi.size() == 0 ? roi.coverage() : roi.coverage() * voxels / roi.size();
    }

    public String note() {
        return String.join("; ", notes);
    }

    /** The values at a region's voxels, with NaN for every one that is no data. */
    static double[] valuesIn(MapValues map, Roi roi, VoxelWeighting settings) {
        double[] values = map.at(roi.voxels());
        boolean zerosAreMissing = settings.zerosAreMissing();
        for (int n = 0; n < values.length; n++) {
            if (Math.abs(values[n]) > Double.MAX_VALUE || (zerosAreMissing && values[n] == 0)) {
                values[n] = Double.NaN;
            }
        }
        return values;
    }

    private void noteTooFew(PointMasses points, String what) {
        if (points.size() < PointMasses.FEWEST) {
            notes.add("fewer than " + PointMasses.FEWEST + " " + what);
        }
    }

    private static String whyEmpty(Roi roi) {
        if (roi.size() > 0) {
            return "the map has no finite value in the ROI";
        }
        if (Double.isNaN(roi.coverage())) {
            return "the ROI is empty: its label has no voxel in the atlas";
        }
        return roi.coverage() == 0 ? "the ROI lies outside the map" : "the ROI is too small for the map's grid";
    }

    /** Lengths in units of the cube root of the mass, and masses as shares, give the scale-free moments directly. */
    private static Invariants invariantsOf(PointMasses points) {
        if (points.size() < PointMasses.FEWEST) {
            return MISSING;
        }
        double mass = Arrays.stream(points.masses()).sum();
        double perLength = 1 / Math.cbrt(mass);
        return MomentTensor.of(divided(points.masses(), mass), times(points.offsets(), perLength))
                .invariants();
    }

    private static double[] divided(double[] values, double divisor) {
        double[] result = new double[values.length];
        for (int n = 0; n < result.length; n++) {
            result[n] = values[n] / divisor;
        }
        return result;
    }

    private static double[] times(double[] values, double factor) {
        double[] result = new double[values.length];
        for (int n = 0; n < result.length; n++) {
            result[n] = values[n] * factor;
        }
        return result;
    }

    private static Columns<Invariants> invariantColumns(String prefix, String of) {
        return Columns.<Invariants>of()
                .number(prefix + "J1", "Spread" + of + ": trace of the second-order moments", Invariants::j1)
                .number(prefix + "J2", "Sum of their principal minors" + of + "; 0 for a line", Invariants::j2)
                .number(prefix + "J3", "Their determinant" + of + "; 0 for a flat shape", Invariants::j3)
                .number(prefix + "B3", "Squared size of the third-order moments" + of, Invariants::b3)
                .number(prefix + "B4", "Squared size of the fourth-order moments" + of, Invariants::b4)
                .number(prefix + "B5", "Squared size of the fifth-order moments" + of, Invariants::b5)
                .number(prefix + "B6", "Squared size of the sixth-order moments" + of, Invariants::b6);
    }
}
