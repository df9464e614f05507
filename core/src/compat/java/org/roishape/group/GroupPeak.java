package org.roishape.group;

import org.roishape.group.internal.PeakRow;
import org.roishape.peaks.Peak;
import org.roishape.table.Columns;

/**
 * A peak of a group t-map. One that lies in no cluster has NaN as its mass and its cluster's p.
 *
 * @param peak its place, with t as its value
 */
public record GroupPeak(Peak peak, double effect, double p, double pFwer, double clusterMass, double pCluster) {
    public static final Columns<GroupPeak> COLUMNS = Columns.<GroupPeak>of().include(PeakRow.COLUMNS, GroupPeak::toRow);

    private PeakRow toRow() {
        return new PeakRow(
                peak,
                effect,
                p,
                pFwer,
                clusterMass,
                pCluster,
                Double.NaN,
                Double.NaN,
                Double.NaN,
                PeakRow.OnCortex.NOWHERE);
    }
}
