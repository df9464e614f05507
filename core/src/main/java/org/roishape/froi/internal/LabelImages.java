package org.roishape.froi.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.roishape.image.Grid;
import org.roishape.image.Image;
import org.roishape.image.Metadata;
import org.roishape.image.VolumeSource;
import org.roishape.image.internal.SurfaceImage;
import org.roishape.imagefile.internal.SparseMask;
import org.roishape.mask.internal.ChosenBy;
import org.roishape.report.internal.Host;

/** Stores ROIs as label images, marked with the maps that chose them. Any thread may use it. */
final class LabelImages {
    private static final int HIGHEST_BYTE = 255;

    private final Host host;
    private final Parcels parcels;
    private final Metadata space;

    LabelImages(Host host, Parcels parcels, Metadata space) {
        this.host = host;
        this.parcels = parcels;
        this.space = space.spaceOnly();
    }

    /** Takes the places of each parcel. Where they overlap, the later parcel shows. */
    Object store(String name, int[][] places, List<Localisers.Source> choosers) {
        // A point, and below it the place, which rises with the parcel.
        long[] keys = new long[Arrays.stream(places).mapToInt(own -> own.length).sum()];
        int[] labelOfPlace = new int[parcels.points.length];
        int count = 0;
        for (int p = 0; p < places.length; p++) {
            for (int place : places[p]) {
                keys[count++] = ((long) parcels.points[place] << Integer.SIZE) | place;
                labelOfPlace[place] = parcels.label(p);
            }
        }
        Arrays.sort(keys);
        int[] kept = new int[count];
        int size = 0;
        for (int n = 0; n < count; n++) {
            kept[size] = (int) keys[n];
            size += n + 1 < count && keys[n + 1] >> Integer.SIZE == keys[n] >> Integer.SIZE ? 0 : 1;
        }
        int labelled = size;
        int[] points = new int[size];
        int[] labels = new int[size];
        Arrays.setAll(points, n -> parcels.points[kept[n]]);
        Arrays.setAll(labels, n -> labelOfPlace[kept[n]]);
        String mark = choosers.isEmpty()
                ? ""
                : ChosenBy.mark(choosers.stream()
                        .map(source -> ChosenBy.print(labelled, n -> source.map()[kept[n]]))
                        .toList());
        return host.store(name, image(points, labels, space.withIntent(space.intentName(), mark)));
    }

    private VolumeSource image(int[] points, int[] labels, Metadata metadata) {
        Grid grid = parcels.domain.grid();
        if (parcels.domain.layout().isEmpty()
                && IntStream.range(0, parcels.count()).allMatch(p -> parcels.label(p) <= HIGHEST_BYTE)) {
            return new SparseMask(grid, metadata, points, n -> labels[n]);
        }
        double[] values = new double[grid.size()];
        for (int n = 0; n < points.length; n++) {
            values[points[n]] = labels[n];
        }
        return SurfaceImage.of(
                parcels.domain.layout().orElse(null), Image.of(grid, values).with(metadata));
    }
}
