package org.roishape.cpsm;

import java.util.List;
import java.util.function.IntFunction;
import org.roishape.cpsm.internal.ComparedMaps;
import org.roishape.image.Image;
import org.roishape.roi.RoiSource;
import org.roishape.task.InputException;

/** The maps to compare, by row. A map may be asked for more than once, and from several threads at a time. */
public final class CpsmMaps {
    final ComparedMaps inner;

    CpsmMaps(ComparedMaps inner) {
        this.inner = inner;
    }

    /** Takes a name per row; names that repeat get their row's number. */
    public static CpsmMaps of(List<String> names, IntFunction<Image> maps) {
        return new CpsmMaps(ComparedMaps.of(names, maps));
    }

    /** Takes means and pairs within groups: one name per row, empty for a row without a group. */
    public CpsmMaps within(List<String> rowGroups) {
        return new CpsmMaps(inner.within(rowGroups));
    }

    /** Compares within each of these regions in turn. */
    public CpsmMaps withRois(RoiSource regions) {
        return new CpsmMaps(inner.withRois(regions));
    }

    /** The image for {@link CpsmSettings.Reference#IMAGE}, and what the {@code reference} column calls it. */
    public CpsmMaps withReference(String name, Image image) {
        return new CpsmMaps(inner.withReference(name, image));
    }

    /** Whether an {@link InputException} from reading a map becomes its row's note, instead of ending the run. */
    public CpsmMaps skippingUnreadable(boolean skip) {
        return new CpsmMaps(inner.skippingUnreadable(skip));
    }
}
