package org.roishape.compare.internal;

import java.util.Arrays;
import org.roishape.image.Grid;
import org.roishape.image.internal.MapValues;
import org.roishape.imageinput.internal.ImageInput;
import org.roishape.moments.internal.Ranking;
import org.roishape.report.internal.quality.SurfaceCheck;

/** Unpacks one map after another into the same memory. For one thread. */
final class MapReader {
    private final MapTraits.Meter meter = new MapTraits.Meter();
    private final MapValues.Memory stored = new MapValues.Memory();
    private final Zeros zeros;
    private float[] data = new float[0];
    private float[] volume = new float[0];

    MapReader(Zeros zeros) {
        this.zeros = zeros;
    }

    /** A map's values by voxel or by point, with NaN where it has no data. The next call overwrites them. */
    float[] read(ImageInput map) {
        ImageInput image = map.isOnSurface() ? map.flat() : map;
        MapValues all = image.readValues(stored);
        int size = image.grid().size();
        data = data.length == size ? data : new float[size];
        int line = image.grid().nx();
        for (int start = 0; start < size; start += line) {
            convert(all, start, start + line);
        }
        return zeros == Zeros.DATA ? withZeros(all) : data;
    }

    /** A call for each line gets compiled early, where one long loop would run slowly for many maps. */
    private void convert(MapValues all, int from, int to) {
        int first = all.firstNonZero(from, to);
        Arrays.fill(data, from, first, Float.NaN);
        for (int v = first; v < to; v++) {
            data[v] = Ranking.datum(all.at(v));
        }
    }

    private float[] withZeros(MapValues all) {
        float[] whole = data.clone();
        for (int v = 0; v < whole.length; v++) {
            whole[v] = (float) all.at(v) == 0 ? 0 : whole[v];
        }
        return whole;
    }

    /** Of the map that was read last, without its zeros. */
    MapScales scales(Grid grid) {
        MapTraits traits = meter.measure(grid, data);
        return new MapScales(traits, traits);
    }

    /** Of the voxels among a surface map's values, without their zeros. */
    MapTraits traits(Grid grid, int[] voxelOfPoint, float[] values) {
        volume = volume.length == grid.size() ? volume : new float[grid.size()];
        Arrays.fill(volume, Float.NaN);
        for (int point = 0; point < values.length; point++) {
            if (voxelOfPoint[point] >= 0) {
                volume[voxelOfPoint[point]] = Ranking.datum(values[point]);
            }
        }
        return meter.measure(grid, volume);
    }

    /** Likewise, of its vertices. */
    MapTraits traits(SurfaceCheck check, float[] values) {
        float[] vertices = check.vertices(values);
        for (int n = 0; n < vertices.length; n++) {
            vertices[n] = Ranking.datum(vertices[n]);
        }
        return meter.measure(vertices, check.of(values));
    }
}
