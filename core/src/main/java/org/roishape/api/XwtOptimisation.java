// EntryPointsTest writes this file from the declarations of the options. Do not edit it.
package org.roishape.api;

import java.nio.file.Path;
import java.util.List;
import org.roishape.job.internal.XwtJob;
import org.roishape.table.Table;

/**
 * Moves and reshapes ROIs for their cross-wavelet coherence with a paradigm, as {@code xwt} does. It needs a
 * folder, given by {@link #into}.
 *
 * @since 1.2
 */
public final class XwtOptimisation extends TableAnalysis<XwtOptimisation> {
    private static final Runner<Row> RUNNER = new Runner<>(Row::new, true, List.of("networks", "network"));

    private XwtOptimisation(Request request) {
        super(request, XwtOptimisation::new);
    }

    /** The analysis with the defaults of its command. */
    public static XwtOptimisation withDefaults() {
        return new XwtOptimisation(Request.of(XwtJob::new));
    }

    /** Runs it on one BOLD run with its events, or a study of runs, such as fMRIPrep's folder. */
    public Results<Row> run(Path bold) {
        return RUNNER.run(request.on(bold));
    }

    /**
     * A BIDS events table, a folder of FSL or AFNI timing files, or one such file (repeat the flag). A study may
     * have its own.
     */
    public XwtOptimisation events(Path... values) {
        return with("--events", values);
    }

    /** The column of the events that names their conditions. If not given, trial_type or condition. */
    public XwtOptimisation conditionColumn(String value) {
        return with("--condition-column", value);
    }

    /**
     * Seconds between volumes. If not given, from the run's BIDS sidecar, then its header. The unit is s. It must
     * be from 0.02 to 30.
     */
    public XwtOptimisation tr(double value) {
        return with("--tr", value);
    }

    /** Seconds to add to every onset. The unit is s. It must be from -60 to 60. The default is 0. */
    public XwtOptimisation lag(double value) {
        return with("--lag", value);
    }

    /**
     * Allow for the time to which slices were aligned, which fMRIPrep states as StartTime. Turn it off if the
     * onsets allow for it already. The default is true.
     */
    public XwtOptimisation startTime(boolean on) {
        return with("--no-start-time", on);
    }

    /**
     * How long the events last in AFNI timing files that do not say. If not given, they are impulses. The unit is
     * s. It must be from 0 to 3600.
     */
    public XwtOptimisation duration(double value) {
        return with("--duration", value);
    }

    /** Which row holds this run's onsets, counted from 1, where the files have several runs. It must be 1 or more. */
    public XwtOptimisation timingRow(int value) {
        return with("--timing-row", value);
    }

    /** Start at these x, y and z, in world mm. */
    public XwtOptimisation peaks(Path value) {
        return with("--peaks", value);
    }

    /** Or start from the regions of this label image. */
    public XwtOptimisation rois(Path value) {
        return with("--rois", value);
    }

    /** Optional names for a label image's regions. */
    public XwtOptimisation labels(Path value) {
        return with("--labels", value);
    }

    /**
     * The label list's column of voxel values, or one for each side, and its column of names. Without a header,
     * count the columns from 1.
     */
    public XwtOptimisation labelColumns(String... values) {
        return with("--label-columns", values);
    }

    /**
     * The voxel value of the label list's lowest entry; the others move with it. Give 1 for a list that counts its
     * regions from 0.
     */
    public XwtOptimisation firstLabel(int value) {
        return with("--first-label", value);
    }

    /** Use only so many of each run's peaks or regions; 0 for all. It must be 0 or more. The default is 0. */
    public XwtOptimisation first(int value) {
        return with("--first", value);
    }

    /**
     * The ball around each peak from which its ROI starts. The unit is voxels. It must be from 0 to 10. The
     * default is 3.
     */
    public XwtOptimisation radius(double value) {
        return with("--radius", value);
    }

    /** A mask or probability map within which ROIs stay. */
    public XwtOptimisation greyMatter(Path value) {
        return with("--grey-matter", value);
    }

    /**
     * Grey matter is where its image is at least this share of its highest value. It must be from 0 to 1. The
     * default is 0.5.
     */
    public XwtOptimisation greyThreshold(double value) {
        return with("--grey-threshold", value);
    }

    /** A second run in the same space, for the held-out gain. */
    public XwtOptimisation validate(Path value) {
        return with("--validate", value);
    }

    /** The second run's events. */
    public XwtOptimisation validateEvents(Path... values) {
        return with("--validate-events", values);
    }

    /**
     * How many time-shifted paradigms give the chance gain; 0 skips it. It must be from 0 to 10000. The default is
     * 19.
     */
    public XwtOptimisation shifts(int value) {
        return with("--shifts", value);
    }

    /** Seeds the shifts. The default is 1. */
    public XwtOptimisation seed(long value) {
        return with("--seed", value);
    }

    /** For the check of mean z, such as face - house. If empty, all conditions against rest. */
    public XwtOptimisation contrast(String value) {
        return with("--contrast", value);
    }

    /**
     * Trials of one condition that are at most this far apart form one block. The unit is s. It must be from 0 to
     * 60. The default is 0.
     */
    public XwtOptimisation mergeGap(double value) {
        return with("--merge-gap", value);
    }

    /**
     * The raw series, as in the paper, or the residual of a GLM, which is our variant, keeps ROIs on the
     * activation and has a band of 37 scales. It is one of raw, residual. The default is raw.
     */
    public XwtOptimisation noise(String value) {
        return with("--noise", value);
    }

    /**
     * In standard deviations of the votes. Smaller keeps only voxels with higher votes. It must be from 0.1 to
     * 100. The default is 1.
     */
    public XwtOptimisation voteWidth(double value) {
        return with("--vote-width", value);
    }

    /** Smaller keeps ROIs smaller. The unit is voxels. It must be from 1 to 30. The default is 6. */
    public XwtOptimisation sizeWidth(double value) {
        return with("--size-width", value);
    }

    /** Smaller keeps ROIs nearer their starts. The unit is voxels. It must be from 1 to 30. The default is 8. */
    public XwtOptimisation movementWidth(double value) {
        return with("--movement-width", value);
    }

    /**
     * How many of the finest scales, at 12 to the octave, make up the high-frequency band. It must be from 1 to
     * 61. The default is 13.
     */
    public XwtOptimisation bandScales(int value) {
        return with("--band-scales", value);
    }

    /** Remove each series' linear trend. The default is true. */
    public XwtOptimisation detrend(boolean on) {
        return with("--no-detrend", on);
    }

    /** Of growing and trimming; 0 only measures the starting ROIs. It must be from 0 to 1000. The default is 100. */
    public XwtOptimisation maxRounds(int value) {
        return with("--max-rounds", value);
    }

    /** An optional anatomical image in the maps' space, to show under them in the report. */
    public XwtOptimisation underlay(Path value) {
        return with("--underlay", value);
    }

    /**
     * Look for the files of a study's runs by their BIDS names, where no column or setting gives them. The default
     * is true.
     */
    public XwtOptimisation bids(boolean on) {
        return with("--no-bids", on);
    }

    /** The BIDS folder that holds the events. If not given, the runs' own and the one that they derive from. */
    public XwtOptimisation raw(Path value) {
        return with("--raw", value);
    }

    /** Columns, besides the session and the task, in which a subject's runs must agree to be taken together. */
    public XwtOptimisation separate(String... values) {
        return with("--separate", values);
    }

    /** Take a subject's runs together over all sessions. The default is false. */
    public XwtOptimisation joinSessions(boolean on) {
        return with("--join-sessions", on);
    }

    /** The column of the study table that names the images. The default is path. */
    public XwtOptimisation imageColumn(String value) {
        return with("--image-column", value);
    }

    /** Note an unreadable file and go on, instead of stopping. The default is false. */
    public XwtOptimisation skipUnreadable(boolean on) {
        return with("--skip-unreadable", on);
    }

    /**
     * For tables and lists that are not Unicode, such as cp1251 or shift_jis. If not set, windows-1252 or Windows'
     * own, with a warning.
     */
    public XwtOptimisation encoding(String value) {
        return with("--encoding", value);
    }

    /** The network of one run or subject. */
    public static final class Row extends ResultRow {
        private Row(Table table, int row) {
            super(table, row);
        }

        /** The column {@code coherence_before}. */
        public double coherenceBefore() {
            return number("coherence_before");
        }

        /** The column {@code coherence_after}. */
        public double coherenceAfter() {
            return number("coherence_after");
        }

        /** The column {@code gain}. */
        public double gain() {
            return number("gain");
        }

        /** The column {@code chance_p}. */
        public double chanceP() {
            return number("chance_p");
        }

        /** The column {@code held_out_gain}. */
        public double heldOutGain() {
            return number("held_out_gain");
        }
    }
}
