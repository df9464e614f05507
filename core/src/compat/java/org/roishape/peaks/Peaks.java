package org.roishape.peaks;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.roishape.figure.Figure;
import org.roishape.image.Image;
import org.roishape.peaks.internal.PeakSearch;
import org.roishape.roi.Atlas;
import org.roishape.table.Table;
import org.roishape.task.Progress;

/**
 * The peaks and clusters of a map. Clusters are 26-connected, and voxels that are not finite belong to none. Ties are
 * settled in RAS order, so nothing depends on how the file stored its axes. Shape coordinates have no millimetres, so
 * there the distance between peaks is counted in grid steps.
 */
public final class Peaks {
    final PeakSearch inner;

    Peaks(PeakSearch inner) {
        this.inner = inner;
    }

    /** Finds the peaks of a single volume, and names them from the atlas if there is one. */
    public static Peaks find(Image map, PeakSettings settings, @Nullable Atlas atlas, Progress progress) {
        return new Peaks(PeakSearch.search(map, settings.toValues(), atlas, false, progress));
    }

    /** Like {@link #find}, but each cluster keeps its strongest peak, however near a stronger cluster is. */
    public static Peaks ofEveryCluster(Image map, PeakSettings settings, @Nullable Atlas atlas, Progress progress) {
        return new Peaks(PeakSearch.search(map, settings.toValues(), atlas, true, progress));
    }

    /** The strongest first. */
    public List<Peak> list() {
        return inner.list();
    }

    /** With {@link Peak#COLUMNS}. */
    public Table table() {
        return inner.table();
    }

    /** Each cluster's number on the map's own grid, and 0 elsewhere. */
    public Image clusterImage() {
        return inner.clusterImage();
    }

    public List<String> warnings() {
        return inner.warnings();
    }

    /** The map with its clusters outlined, in three planes through the tops of the strongest clusters. */
    public Figure figure() {
        return inner.figure();
    }

    /** A paragraph for a paper's methods section. */
    public String methods() {
        return inner.methods();
    }
}
