package org.roishape.compare.internal;

import java.util.ArrayList;
import java.util.List;
import org.roishape.table.Columns;

/** The tables of findings. */
public final class FindingColumns {
    /** A row for each region. */
    public static final Columns<Finding> OF_REGIONS = sizes(tests(region())
                    .text("contrast", "What the sizes compare; of several, the clearest", Finding::contrast))
            .number(
                    "detectable_difference",
                    "Where no amplitude was found, the difference that would be, about 3 times in 4",
                    row -> row.context().detectableDifference())
            .number(
                    "detectable_shift_mm",
                    "Likewise, the shift of the centroid that the test of position would find",
                    row -> row.context().detectableShift())
            .text(
                    "unconfirmed",
                    "Position or shape, where it differs but the pattern test does not confirm that",
                    row -> Aspect.titles(row.unconfirmed(), ","))
            .number(
                    "p_peak_strength",
                    "Of the effect on the ROI's peak strength, beside an unconfirmed result",
                    row -> row.context().peakStrengthP())
            .number(
                    "p_noise",
                    "Likewise, of the effect on the whole maps' median absolute deviation",
                    row -> row.context().noiseP())
            .text("note", "Why a test is missing, or what to know about it", FindingColumns::note);

    /** A row for each pair of levels in each region that has a finding. */
    public static final Columns<Finding> OF_CONTRASTS = sizes(
                    tests(region().text("contrast", "What is compared", Finding::contrast)))
            .text("note", "Why a test is missing, or what to know about it", FindingColumns::note);

    private FindingColumns() {}

    private static Columns<Finding> region() {
        return Columns.<Finding>of()
                .text("roi", "The region's name", row -> row.roi().name())
                .integer("roi_label", "The region's number", row -> row.roi().label());
    }

    private static Columns<Finding> tests(Columns<Finding> start) {
        Columns<Finding> columns = start.integer(
                        "n",
                        "The subjects in the test of amplitude",
                        row -> row.answer(Aspect.AMPLITUDE).result().subjects())
                .text(
                        "finding",
                        "The aspects that differ after correction, or none",
                        row -> row.found().isEmpty() ? "none" : Aspect.titles(row.found(), ","));
        for (Aspect aspect : Aspect.values()) {
            String confirmed = aspect.needsPattern() ? "; the larger of its own p and the pattern's" : "";
            columns = columns.number(
                            "p_" + aspect.title(),
                            "Uncorrected" + confirmed,
                            row -> row.p(aspect).uncorrected())
                    .number(
                            "p_" + aspect.title() + "_fwer",
                            "Corrected over all rows and aspects" + confirmed,
                            row -> row.p(aspect).corrected());
        }
        return columns;
    }

    private static Columns<Finding> sizes(Columns<Finding> start) {
        return start.include(Answer.SHIFT, row -> row.answer(Aspect.POSITION))
                .number(
                        "shift_of_means_mm",
                        "Between the centres of two active conditions' mean maps, if p_pattern is at most 0.05",
                        row -> row.pattern().shiftOfMeans())
                .include(Answer.DIFFERENCE, row -> row.answer(Aspect.AMPLITUDE))
                .include(
                        Answer.sizeColumns("standardised", "The difference in standard deviations (Cohen's d)"),
                        Finding::standardised)
                .include(
                        Answer.sizeColumns(
                                "pattern_size", "What the gains leave, as a root mean square d over the voxels"),
                        row -> row.pattern().size())
                .number(
                        "pattern_statistic",
                        "What the gains leave, in standard deviations of its null distribution",
                        row -> row.pattern().statistic())
                .include(Answer.SHAPE_CHANGE, row -> row.answer(Aspect.SHAPE))
                .text(
                        "active",
                        "The conditions whose mean is above 0 in the ROI or at any of its voxels",
                        row -> String.join("; ", row.pattern().active()))
                .text(
                        "inactive",
                        "The other conditions",
                        row -> String.join("; ", row.pattern().inactive()));
    }

    private static String note(Finding row) {
        List<String> notes =
                new ArrayList<>(List.of(row.answer(Aspect.AMPLITUDE).note()));
        if (!row.pattern().isTested() && row.isTested()) {
            notes.add("pattern not tested: " + row.pattern().note());
        }
        for (Aspect aspect : List.of(Aspect.POSITION, Aspect.SHAPE)) {
            Answer answer = row.answer(aspect);
            if (row.pattern().isTested()
                    && !answer.result().isTested()
                    && !answer.note().isEmpty()) {
                notes.add(aspect.title() + " " + answer.note());
            }
        }
        notes.removeIf(String::isEmpty);
        return String.join("; ", notes);
    }
}
