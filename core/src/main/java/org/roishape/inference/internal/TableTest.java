package org.roishape.inference.internal;

import java.util.List;
import java.util.Map;
import org.roishape.table.Table;
import org.roishape.task.Progress;

/** The finished tests of a feature table, whichever scheme resampled them. */
public interface TableTest {
    /**
     * A row's place in the design, with its discriminant score.
     *
     * @param level empty if the effect has none
     * @param slope NaN if the effect has none
     * @param subject joins a subject's points by lines; negative for no lines
     */
    record Point(String level, double slope, int subject, double score) {}

    /** A result per ROI, in the order of the table. */
    List<TestRow> tests();

    Table testTable();

    Table weightTable();

    /** Each feature by table row, as the table has it. */
    Map<String, double[]> features();

    /** The discriminant score of each table row; NaN for one that was left out. */
    double[] scores();

    /** The table rows that a test used. */
    int[] rows(int test);

    Point point(int row);

    /** The statistics from which a test's p was counted, the observed one first. */
    double[] nullDistribution(int test, Progress progress);

    String effect();

    /** Empty if the effect has no slope. */
    String slopeName();

    /** What was tested, in a sentence or two. */
    String question();

    /** A paragraph for a paper's methods section. */
    String methods();

    List<String> warnings();
}
