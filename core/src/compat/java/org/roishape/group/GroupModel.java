package org.roishape.group;

import java.util.List;
import org.roishape.group.internal.permutation.TTestModel;
import org.roishape.table.Table;

/** What is tested at each point: a mean, a difference within pairs or one between two groups, with any covariates. */
public final class GroupModel {
    final TTestModel model;

    private GroupModel(TTestModel model) {
        this.model = model;
    }

    /**
     * Reads the design from a table with a row per image.
     *
     * @param groupColumn two groups or conditions, or empty to test the mean against zero
     * @param pairColumn the id that a pair's rows share, or empty
     * @param covariates columns of numbers, or of text for categories
     */
    public static GroupModel of(Table table, String groupColumn, String pairColumn, List<String> covariates) {
        return new GroupModel(TTestModel.of(table, groupColumn, pairColumn, covariates));
    }
}
