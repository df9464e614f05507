package org.roishape.froi.internal;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.roishape.image.internal.MapValues;
import org.roishape.imageinput.internal.ImageInput;
import org.roishape.roi.Roi;
import org.roishape.roi.internal.Domain;
import org.roishape.roi.internal.Region;

/** Parcels on the points of some maps. A map is held only at their points, one parcel after another, by place. */
final class Parcels {
    final Domain domain;
    final List<Roi> rois;
    /** The domain's point at each place. */
    final int[] points;

    private final int[] starts;
    private final boolean distinctLabels;
    private final Map<Integer, Shape> shapes = new ConcurrentHashMap<>();

    @SuppressWarnings("ArrayRecordComponent")
    private record Shape(Region region, double[] sizes) {}

    Parcels(Domain domain, List<Roi> rois) {
        this.domain = domain;
        this.rois = rois;
        starts = new int[rois.size() + 1];
        for (int p = 0; p < rois.size(); p++) {
            starts[p + 1] = starts[p] + rois.get(p).size();
        }
        points = new int[starts[rois.size()]];
        for (int p = 0; p < rois.size(); p++) {
            System.arraycopy(
                    rois.get(p).voxels(), 0, points, starts[p], rois.get(p).size());
        }
        distinctLabels = rois.stream()
                        .mapToInt(Roi::label)
                        .filter(label -> label > 0)
                        .distinct()
                        .count()
                == rois.size();
    }

    int count() {
        return rois.size();
    }

    /** A parcel's first place; that of the next one is its end. */
    int start(int parcel) {
        return starts[parcel];
    }

    /** A parcel's value in label images: its own number, unless the hemispheres' atlases share numbers. */
    int label(int parcel) {
        return distinctLabels ? rois.get(parcel).label() : parcel + 1;
    }

    /** All places of each parcel. */
    int[][] whole() {
        return IntStream.range(0, count())
                .mapToObj(p -> IntStream.range(starts[p], starts[p + 1]).toArray())
                .toArray(int[][]::new);
    }

    /** A map by place, with NaN where it has no data. */
    double[] read(ImageInput map, MapValues.Memory memory, boolean zerosAreData) {
        int[] sources = domain.lookUp(map);
        MapValues stored = map.flat().readValues(memory);
        double[] values = new double[points.length];
        for (int place = 0; place < values.length; place++) {
            int source = sources[points[place]];
            double value = source < 0 ? Double.NaN : stored.at(source);
            values[place] = Double.isInfinite(value) || (value == 0 && !zerosAreData) ? Double.NaN : value;
        }
        return values;
    }

    private Shape shape(int parcel) {
        return shapes.computeIfAbsent(parcel, first -> {
            Region region = domain.region(rois.get(parcel).voxels());
            return new Shape(region, region.sizes());
        });
    }

    Region region(int parcel) {
        return shape(parcel).region;
    }

    /** The volume or area of some of a parcel's places. */
    double size(int parcel, int[] places) {
        double[] sizes = shape(parcel).sizes;
        double total = 0;
        for (int place : places) {
            total += sizes[place - starts[parcel]];
        }
        return total;
    }

    /** The centroid of some of a parcel's places, in its region's coordinates; empty if there are none. */
    double[] centre(int parcel, int[] places) {
        if (places.length == 0) {
            return new double[0];
        }
        Shape shape = shape(parcel);
        double[][] axes = shape.region.coordinates();
        double total = size(parcel, places);
        double[] centre = new double[axes.length];
        for (int axis = 0; axis < axes.length; axis++) {
            for (int place : places) {
                centre[axis] += shape.sizes[place - starts[parcel]] * axes[axis][place - starts[parcel]];
            }
            centre[axis] /= total;
        }
        return centre;
    }

    /** Where a centre lies in the world; empty for none. */
    double[] world(int parcel, double[] centre) {
        return centre.length == 0 ? centre : region(parcel).world(centre);
    }

    /** Between two centres, through space or along the surface; NaN if one is empty. */
    double distance(int parcel, double[] from, double[] to) {
        return from.length == 0 || to.length == 0 ? Double.NaN : region(parcel).distance(from, to);
    }
}
