package org.roishape.compare.internal;

import java.util.List;
import java.util.function.ObjIntConsumer;
import org.roishape.roi.Roi;

/** Every map's values in the shared regions. They arrive map by map, and the pattern test reads them region by region. */
interface RegionValues extends AutoCloseable {
    /** Called once, before any values. */
    void start(int rows, List<Roi> rois);

    /** Takes a map's values by region; none where it was left out. */
    void put(int row, float[][] values);

    /** Called once, after all values. */
    default void finish() {}

    /** Gives each row's values in turn, on any thread. They last only for the call, and mean nothing if none were put. */
    void read(int roi, ObjIntConsumer<float[]> sink);

    @Override
    void close();
}
