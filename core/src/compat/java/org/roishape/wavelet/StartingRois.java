package org.roishape.wavelet;

import java.util.List;
import org.roishape.roi.Roi;
import org.roishape.roi.RoiSource;
import org.roishape.roi.Spheres;
import org.roishape.wavelet.internal.XwtStarts;

/** Where the optimiser starts: at peaks, or from given regions. Both are in world space, so they suit any run. */
public final class StartingRois {
    final XwtStarts inner;

    StartingRois(XwtStarts inner) {
        this.inner = inner;
    }

    /** A ball around each coordinate, of the start radius in the settings; the spheres' own radii are not used. */
    public static StartingRois atPeaks(Spheres peaks) {
        return new StartingRois(XwtStarts.atPeaks(peaks));
    }

    /** The regions of a label image, for instance. */
    public static StartingRois of(RoiSource source) {
        return new StartingRois(XwtStarts.of(source));
    }

    /** Regions on any grids. Unless their labels are all different, they are numbered anew. */
    public static StartingRois of(List<Roi> rois) {
        return new StartingRois(XwtStarts.of(rois));
    }

    /** Only the first so many, such as the highest peaks; 0 keeps all. */
    public StartingRois first(int count) {
        return new StartingRois(inner.first(count));
    }
}
