package org.roishape.wavelet.internal;

import java.util.List;
import org.roishape.table.Table;

/** One run's results as tables. */
public record XwtTables(Table network, Table rois, Table votes, Table pairs, Table series) {
    public static XwtTables of(XwtNetwork network) {
        return new XwtTables(
                XwtNetwork.COLUMNS.table(List.of(network)),
                XwtRoi.COLUMNS.table(network.rois()),
                XwtNetwork.Vote.COLUMNS.table(network.votes()),
                XwtNetwork.Pair.COLUMNS.table(network.pairs()),
                XwtNetwork.Sample.COLUMNS.table(network.series()));
    }
}
