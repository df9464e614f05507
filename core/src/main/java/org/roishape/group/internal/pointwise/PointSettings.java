package org.roishape.group.internal.pointwise;

/**
 * How to test points.
 *
 * @param resamples all arrangements are used if there are no more than this
 * @param clusterP the uncorrected p below which points form clusters
 */
public record PointSettings(int resamples, long seed, Alternative tail, double clusterP, boolean tfce) {}
