package org.roishape.roi;

import java.util.List;
import org.roishape.image.Grid;
import org.roishape.task.internal.Choice;

/** Regions defined in world space, which can be cut on any image's grid. Safe to use from several threads. */
public interface RoiSource {
    /** Every region on this grid, always in the same order; one that is lost there is empty, not absent. */
    List<Roi> cut(Grid grid);

    /** What the user should know about how the regions were read. */
    List<String> warnings();

    /**
     * For RoiShape's own use: how the regions were read.
     *
     * @hidden
     */
    default List<Choice> choices() {
        return List.of();
    }
}
