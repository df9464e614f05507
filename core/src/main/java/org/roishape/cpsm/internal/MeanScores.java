package org.roishape.cpsm.internal;

/** A map's scores, averaged over its references; NaN where it has none. */
record MeanScores(String name, double cpsm, double dcm, double spr) {}
