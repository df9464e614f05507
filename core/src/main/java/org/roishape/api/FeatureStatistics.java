// EntryPointsTest writes this file from the declarations of the options. Do not edit it.
package org.roishape.api;

import java.nio.file.Path;
import java.util.List;
import org.roishape.job.internal.TestJob;
import org.roishape.table.Table;

/**
 * Tests whether features differ between groups or follow a score, as {@code test} does.
 *
 * @since 1.2
 */
public final class FeatureStatistics extends TableAnalysis<FeatureStatistics> {
    private static final Runner<Row> RUNNER = new Runner<>(Row::new, false, List.of("tests"));

    private FeatureStatistics(Request request) {
        super(request, FeatureStatistics::new);
    }

    /** The analysis with the defaults of its command. */
    public static FeatureStatistics withDefaults() {
        return new FeatureStatistics(Request.of(TestJob::new));
    }

    /** Runs it on any table of features, such as moments.tsv. */
    public Results<Row> run(Path table) {
        return RUNNER.run(request.on(table));
    }

    /**
     * The column to test: a slope if it holds numbers, else any difference between its levels. A:B is the
     * interaction of two columns.
     */
    public FeatureStatistics effect(String value) {
        return with("--effect", value);
    }

    /** The column that names the subject, where each has several rows. Without it, rows are independent. */
    public FeatureStatistics pair(String value) {
        return with("--pair", value);
    }

    /** Columns to adjust for, not to test: numbers, or text for categories. */
    public FeatureStatistics covariates(String... values) {
        return with("--covariates", values);
    }

    /**
     * With unequal, the spread may differ between groups and subjects. With equal, the statistic is the t or F of
     * ordinary least squares. The default is UNEQUAL.
     */
    public FeatureStatistics variance(Variance value) {
        return with("--variance", value);
    }

    /** Columns whose numbers only name categories, such as sites 1, 2 and 3. */
    public FeatureStatistics levels(String... values) {
        return with("--levels", values);
    }

    /** Columns of a few whole numbers that are amounts, such as doses. This silences the warning on them. */
    public FeatureStatistics slopes(String... values) {
        return with("--slopes", values);
    }

    /** The level of the effect that is subtracted from the others; by default the one that sorts last. */
    public FeatureStatistics baseline(String... values) {
        return with("--baseline", values);
    }

    /**
     * Two groups or conditions, in place of an effect. Unless the variance is set to unequal or there are
     * covariates, they get the papers' test, which permutes labels.
     */
    public FeatureStatistics group(String value) {
        return with("--group", value);
    }

    /** The column that splits the table; by default roi, if present. With none, the whole table is one test. */
    public FeatureStatistics by(String value) {
        return with("--by", value);
    }

    /** Identifies subjects across ROIs, so that they are relabelled jointly; by default subject or the like. */
    public FeatureStatistics subject(String value) {
        return with("--subject", value);
    }

    /**
     * If none is chosen: the moment invariants, else the CPSM measures, else all numeric columns outside the
     * design.
     */
    public FeatureStatistics features(String... values) {
        return with("--features", values);
    }

    /**
     * Use the logarithm of a feature that is positive throughout. The papers' test always does. The default is
     * true.
     */
    public FeatureStatistics log(boolean on) {
        return with("--no-log", on);
    }

    /** How the difference between the groups is measured: lda, or the paper's distance. The default is LDA. */
    public FeatureStatistics statistic(Statistic value) {
        return with("--statistic", value);
    }

    /**
     * The number of random relabellings or sign flips; if no more than that exist, all are tried. It must be from
     * 1 to 10000000. The default is 10000.
     */
    public FeatureStatistics permutations(int value) {
        return with("--permutations", value);
    }

    /**
     * From 0, plain LDA, to 1, uncorrelated features. A little keeps small samples defined. It must be from 0 to
     * 1. The default is 0.01.
     */
    public FeatureStatistics shrinkage(double value) {
        return with("--shrinkage", value);
    }

    /** The same seed gives the same p-values, on any number of cores. The default is 1. */
    public FeatureStatistics seed(long value) {
        return with("--seed", value);
    }

    /**
     * How an effect's p_fwer is found: max-statistic, or min-p as in release 1.1, which can miss large effects.
     * The papers' test always uses min-p. The default is MAX_STATISTIC.
     */
    public FeatureStatistics correction(Correction value) {
        return with("--correction", value);
    }

    /**
     * For tables and lists that are not Unicode, such as cp1251 or shift_jis. If not set, windows-1252 or Windows'
     * own, with a warning.
     */
    public FeatureStatistics encoding(String value) {
        return with("--encoding", value);
    }

    /** The choices of {@link #variance}. */
    public enum Variance {
        UNEQUAL,
        EQUAL
    }

    /** The choices of {@link #statistic}. */
    public enum Statistic {
        LDA,
        DISTANCE
    }

    /** The choices of {@link #correction}. */
    public enum Correction {
        MAX_STATISTIC,
        MIN_P
    }

    /** The test of one region. */
    public static final class Row extends ResultRow {
        private Row(Table table, int row) {
            super(table, row);
        }

        /** The column {@code roi}. */
        public String roi() {
            return text("roi");
        }

        /** The column {@code statistic}. */
        public double statistic() {
            return number("statistic");
        }

        /** The column {@code p}. */
        public double p() {
            return number("p");
        }

        /** The column {@code p_fwer}. */
        public double pFwer() {
            return number("p_fwer");
        }

        /** The column {@code p_fdr}. */
        public double pFdr() {
            return number("p_fdr");
        }

        /** The column {@code note}. */
        public String note() {
            return text("note");
        }
    }
}
