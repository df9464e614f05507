package org.roishape.group.internal.pointwise;

/**
 * A map or surface to be tested. No cluster reaches from one stratum into another.
 *
 * @param rows the design's table row for each row of the data; strata may have different subjects
 * @param clusters which points join in a cluster
 * @param tfce the same points, and which are neighbours in TFCE
 */
@SuppressWarnings("ArrayRecordComponent")
public record Stratum(int[] rows, PointData data, Neighbourhood clusters, Neighbourhood tfce) {
    /** With one neighbourhood for both, as on a surface. */
    public Stratum(int[] rows, PointData data, Neighbourhood neighbourhood) {
        this(rows, data, neighbourhood, neighbourhood);
    }

    public int size() {
        return clusters.size();
    }
}
