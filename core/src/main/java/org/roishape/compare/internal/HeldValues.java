package org.roishape.compare.internal;

import java.util.Arrays;
import java.util.List;
import java.util.function.ObjIntConsumer;
import org.roishape.roi.Roi;

/**
 * Region values in memory. A map has one array, with room for every point of each region. The points that are measured
 * later take the place of those, so the collector has few objects to move, and moves none twice.
 */
final class HeldValues implements RegionValues {
    /** The points before each whole region, and then all. */
    private final int[] before;

    private float[][] byRow;
    private List<Roi> regions;

    /** Takes the whole regions, and is ready for their values. */
    HeldValues(int rows, List<Roi> whole) {
        regions = whole;
        byRow = new float[rows][0];
        before = new int[whole.size() + 1];
        for (int roi = 0; roi < whole.size(); roi++) {
            before[roi + 1] = before[roi] + whole.get(roi).size();
        }
    }

    /** Takes parts of the whole regions. A row's earlier values last until it is put again. */
    @Override
    public void start(int rows, List<Roi> rois) {
        regions = rois;
    }

    @Override
    public void put(int row, float[][] values) {
        byRow[row] = byRow[row].length == 0 ? new float[before[values.length]] : byRow[row];
        for (int roi = 0; roi < values.length; roi++) {
            System.arraycopy(values[roi], 0, byRow[row], before[roi], values[roi].length);
        }
    }

    /** A copy of a row's values in the whole regions. */
    float[][] whole(int row) {
        float[][] values = new float[before.length - 1][];
        Arrays.setAll(values, roi -> Arrays.copyOfRange(byRow[row], before[roi], before[roi + 1]));
        return values;
    }

    @Override
    public void read(int roi, ObjIntConsumer<float[]> sink) {
        float[] values = new float[regions.get(roi).size()];
        for (int row = 0; row < byRow.length; row++) {
            if (byRow[row].length > 0) {
                System.arraycopy(byRow[row], before[roi], values, 0, values.length);
                sink.accept(values, row);
            }
        }
    }

    @Override
    public void close() {
        byRow = new float[0][];
    }
}
