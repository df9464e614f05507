package org.roishape.roi;

import java.util.List;
import org.roishape.image.Grid;
import org.roishape.roi.internal.Domain;
import org.roishape.task.InputException;
import org.roishape.task.internal.Choice;

/** Regions defined in world space, which can be cut on any image's grid. Safe to use from several threads. */
public interface RoiSource {
    /** Every region on this grid, always in the same order; one that is lost there is empty, not absent. */
    List<Roi> cut(Grid grid);

    /** For RoiShape's own use: likewise on the points of a volume or of surface maps. */
    default List<Roi> on(Domain domain) {
        return domain.ofVoxels(
                cut(
                        domain.volume()
                                .orElseThrow(
                                        () -> new InputException(
                                                "The regions lie in a volume, but the maps on a surface. Give a surface atlas (--atlas), such as a .dlabel.nii, .label.gii or .annot file."))));
    }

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
