package org.roishape.cpsm.internal;

/** What figures and flags need of a comparison that has a CPSM. */
record Score(
        int row,
        int referenceRow,
        String reference,
        double cpsm,
        double dcm,
        double spr,
        double dice,
        double meanDistance) {
    static Score of(MapComparison comparison) {
        return new Score(
                comparison.row(),
                comparison.pairing().referenceRow(),
                comparison.reference(),
                comparison.cpsm(),
                comparison.dcmMillimetres(),
                comparison.spr(),
                comparison.dice(),
                comparison.meanDistance());
    }
}
