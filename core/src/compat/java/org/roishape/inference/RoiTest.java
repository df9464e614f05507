package org.roishape.inference;

/**
 * The result for one ROI, or for the whole table. Numbers that could not be computed are NaN, and the note says why.
 *
 * @param permutations the labellings tried, 0 if there was no test
 * @param exact whether those were all that exist
 */
public record RoiTest(
        String name,
        String groupA,
        String groupB,
        int sizeA,
        int sizeB,
        int leftOut,
        double statistic,
        double p,
        double familyWiseP,
        double falseDiscoveryP,
        double meanActiveP,
        double percentActiveP,
        int permutations,
        boolean exact,
        String note) {}
