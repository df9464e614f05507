package org.roishape.compare.internal;

import org.roishape.inference.internal.design.DesignModel;
import org.roishape.table.Columns;
import org.roishape.table.Table;

/** All that was found, for the tables and the report. */
public record CompareResult(
        DesignModel model, StudyFeatures features, Patterns patterns, StudyTests tests, Findings findings) {
    /** A row for each region. */
    public Table findingTable() {
        return FindingColumns.OF_REGIONS.table(findings.regions());
    }

    /** After an F, a row for each pair of levels in each region that has a finding. */
    public Table contrastTable() {
        return FindingColumns.OF_CONTRASTS.table(findings.contrasts());
    }

    /** A row for each region and aspect. */
    public Table testTable() {
        return Answer.COLUMNS.table(tests.answers());
    }

    /** A row for each region, measure and contrast. */
    public Table effectTable(Columns<Answer.Effect> columns) {
        return columns.table(tests.answers().stream()
                .flatMap(answer -> answer.allEffects().stream())
                .toList());
    }
}
