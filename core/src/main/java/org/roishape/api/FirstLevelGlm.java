// EntryPointsTest writes this file from the declarations of the options. Do not edit it.
package org.roishape.api;

import java.nio.file.Path;
import java.util.List;
import org.roishape.job.internal.GlmJob;
import org.roishape.table.Table;

/**
 * Fits a general linear model to BOLD runs and makes t, z and effect maps, as {@code glm} does. It needs a
 * folder, given by {@link #into}.
 *
 * @since 1.2
 */
public final class FirstLevelGlm extends TableAnalysis<FirstLevelGlm> {
    private static final Runner<Row> RUNNER = new Runner<>(Row::new, true, List.of("maps", "model"));

    private FirstLevelGlm(Request request) {
        super(request, FirstLevelGlm::new);
    }

    /** The analysis with the defaults of its command. */
    public static FirstLevelGlm withDefaults() {
        return new FirstLevelGlm(Request.of(GlmJob::new));
    }

    /** Runs it on one BOLD run with its events, or a study of runs, such as fMRIPrep's folder. */
    public Results<Row> run(Path bold) {
        return RUNNER.run(request.on(bold));
    }

    /**
     * A BIDS events table, a folder of FSL or AFNI timing files, or one such file (repeat the flag). A study may
     * have its own.
     */
    public FirstLevelGlm events(Path... values) {
        return with("--events", values);
    }

    /** The column of the events that names their conditions. If not given, trial_type or condition. */
    public FirstLevelGlm conditionColumn(String value) {
        return with("--condition-column", value);
    }

    /**
     * Seconds between volumes. If not given, from the run's BIDS sidecar, then its header. The unit is s. It must
     * be from 0.02 to 30.
     */
    public FirstLevelGlm tr(double value) {
        return with("--tr", value);
    }

    /** Seconds to add to every onset. The unit is s. It must be from -60 to 60. The default is 0. */
    public FirstLevelGlm lag(double value) {
        return with("--lag", value);
    }

    /**
     * Allow for the time to which slices were aligned, which fMRIPrep states as StartTime. Turn it off if the
     * onsets allow for it already. The default is true.
     */
    public FirstLevelGlm startTime(boolean on) {
        return with("--no-start-time", on);
    }

    /**
     * How long the events last in AFNI timing files that do not say. If not given, they are impulses. The unit is
     * s. It must be from 0 to 3600.
     */
    public FirstLevelGlm duration(double value) {
        return with("--duration", value);
    }

    /** Which row holds this run's onsets, counted from 1, where the files have several runs. It must be 1 or more. */
    public FirstLevelGlm timingRow(int value) {
        return with("--timing-row", value);
    }

    /**
     * What to test, such as face - house or (face + cat)/2 - house. There may be several, and in a study each may
     * be named, as in faces = face - house. It is required.
     */
    public FirstLevelGlm contrast(String... values) {
        return with("--contrast", values);
    }

    /** A single run's nuisance regressors, a row per volume: fMRIPrep's table or a motion file. */
    public FirstLevelGlm confounds(Path value) {
        return with("--confounds", value);
    }

    /**
     * Their names, separated by commas; a name may end in *. If not given, all of them, or the six motion
     * parameters of fMRIPrep's table.
     */
    public FirstLevelGlm confoundColumns(String... values) {
        return with("--confound-columns", values);
    }

    /** Use the confounds that a study's column or BIDS gives each run. The default is true. */
    public FirstLevelGlm confounds(boolean on) {
        return with("--no-confounds", on);
    }

    /**
     * Give each volume that the confounds flag as non_steady_state_outlier a regressor of its own, whichever other
     * confounds are used. The default is true.
     */
    public FirstLevelGlm steadyOnly(boolean on) {
        return with("--no-steady-only", on);
    }

    /**
     * Give effects in percent of each run's mean signal, so that runs and subjects share a unit. The default is
     * false.
     */
    public FirstLevelGlm percent(boolean on) {
        return with("--percent", on);
    }

    /**
     * Also write each run's own maps, and list them in runs.tsv, which is a study for functional ROIs. The default
     * is false.
     */
    public FirstLevelGlm keepRuns(boolean on) {
        return with("--keep-runs", on);
    }

    /** Fit only within this mask or label image. */
    public FirstLevelGlm mask(Path value) {
        return with("--mask", value);
    }

    /**
     * Drifts slower than this are modelled. Give 10 or more, or 0 for none. The unit is s. It must be 0 or more.
     * The default is 128.
     */
    public FirstLevelGlm highPass(double value) {
        return with("--high-pass", value);
    }

    /**
     * The full width at half maximum of Gaussian smoothing; 0 for none. The unit is mm. It must be from 0 to 100.
     * The default is 0.
     */
    public FirstLevelGlm smooth(double value) {
        return with("--smooth", value);
    }

    /**
     * How noise depends on that of the volume before: ar1, or for comparisons ar1-uncorrected (as nipy) or white,
     * whose p-values are too small. It is one of ar1, ar1-uncorrected, white. The default is ar1.
     */
    public FirstLevelGlm noise(String value) {
        return with("--noise", value);
    }

    /** An optional anatomical image in the maps' space, to show under them in the report. */
    public FirstLevelGlm underlay(Path value) {
        return with("--underlay", value);
    }

    /**
     * For surface maps, each hemisphere's midthickness, white or pial mesh, as GIfTI or from FreeSurfer. Areas and
     * distances are measured on it.
     */
    public FirstLevelGlm surface(Path... values) {
        return with("--surface", values);
    }

    /**
     * Take maps and atlases on a finer fsaverage mesh at the vertices of the given one, which are its first. The
     * default is false.
     */
    public FirstLevelGlm coarsen(boolean on) {
        return with("--coarsen", on);
    }

    /**
     * Look for the files of a study's runs by their BIDS names, where no column or setting gives them. The default
     * is true.
     */
    public FirstLevelGlm bids(boolean on) {
        return with("--no-bids", on);
    }

    /** The BIDS folder that holds the events. If not given, the runs' own and the one that they derive from. */
    public FirstLevelGlm raw(Path value) {
        return with("--raw", value);
    }

    /** Columns, besides the session and the task, in which a subject's runs must agree to be taken together. */
    public FirstLevelGlm separate(String... values) {
        return with("--separate", values);
    }

    /** Take a subject's runs together over all sessions. The default is false. */
    public FirstLevelGlm joinSessions(boolean on) {
        return with("--join-sessions", on);
    }

    /** The column of the study table that names the images. The default is path. */
    public FirstLevelGlm imageColumn(String value) {
        return with("--image-column", value);
    }

    /** Note an unreadable file and go on, instead of stopping. The default is false. */
    public FirstLevelGlm skipUnreadable(boolean on) {
        return with("--skip-unreadable", on);
    }

    /**
     * For tables and lists that are not Unicode, such as cp1251 or shift_jis. If not set, windows-1252 or Windows'
     * own, with a warning.
     */
    public FirstLevelGlm encoding(String value) {
        return with("--encoding", value);
    }

    /** One contrast of one run or subject. */
    public static final class Row extends ResultRow {
        private Row(Table table, int row) {
            super(table, row);
        }

        /** The column {@code contrast}. */
        public String contrast() {
            return text("contrast");
        }

        /** The column {@code effective_dof}. */
        public double effectiveDof() {
            return number("effective_dof");
        }

        /** The column {@code max_z}. */
        public double maxZ() {
            return number("max_z");
        }
    }
}
