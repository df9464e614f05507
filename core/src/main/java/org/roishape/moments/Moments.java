package org.roishape.moments;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import org.roishape.image.Image;
import org.roishape.image.internal.MapValues;
import org.roishape.moments.internal.MomentOptions;
import org.roishape.roi.Roi;
import org.roishape.table.Columns;

/** The shape and amplitude of one map's activation in one region. What cannot be measured is NaN, with a note. */
public final class Moments {
    /** A map that covers less of a region than this has cut its shape. */
    static final double WELL_COVERED = 0.9;

    private final Roi roi;
    private final int voxels;
    private final int active;
    private final double activeSum;
    private final Invariants invariants;
    private final Invariants negative;
    private final List<String> notes = new ArrayList<>();

    private Moments(MapValues map, Roi roi, MomentSettings settings, IntConsumer zeros) {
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
        invariants = Invariants.of(points);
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
            negative = Invariants.of(below);
            noteTooFew(below, "negative voxels");
        } else {
            negative = Invariants.MISSING;
        }
        if (voxels > 0 && coverage() < WELL_COVERED) {
            notes.add("the map covers only " + (int) (100 * coverage()) + "% of the ROI");
        }
    }

    /** Measures a single-volume map. A region on another grid is looked up at the map's voxel centres. */
    public static Moments of(Image map, Roi roi, MomentSettings settings) {
        return of(MapValues.of(map), roi.on(map.grid()), settings, zeros -> {});
    }

    /** For RoiShape's own use: the same of a region on the map's grid. The observer is told how many voxels are 0. */
    public static Moments of(MapValues map, Roi here, MomentSettings settings, IntConsumer zeros) {
        return new Moments(map, here, settings, zeros);
    }

    /** The result columns; they depend on whether negative values are measured. */
    public static Columns<Moments> columns(MomentSettings settings) {
        Columns<Moments> columns = Columns.<Moments>of()
                .integer("voxels", "The ROI's voxels that have a finite value", Moments::voxels)
                .integer("active_voxels", "Those above the threshold", Moments::activeVoxels)
                .number("percent_active", "Active voxels as a percentage of voxels", Moments::percentActive)
                .number("mean_active", "Their mean value, if there are at least 4", Moments::meanActive)
                .include(Invariants.columns("", ""), Moments::invariants);
        if (settings.get(MomentOptions.NEGATIVES)) {
            columns = columns.include(Invariants.columns("neg_", " of the negated map"), Moments::negativeInvariants);
        }
        return columns.number("coverage", "The share of the ROI where the map has a finite value", Moments::coverage)
                .integer(
                        "non_finite_voxels", "The ROI's NaN or infinite voxels, left out", m -> m.roi.size() - m.voxels)
                .text("note", "Why values are missing, or what to know about them", Moments::note);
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
    static double[] valuesIn(MapValues map, Roi roi, MomentSettings settings) {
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
}
