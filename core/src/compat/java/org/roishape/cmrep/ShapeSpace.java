package org.roishape.cmrep;

import org.roishape.cmrep.internal.ModelMaps;
import org.roishape.figure.Figure;
import org.roishape.image.Grid;
import org.roishape.image.Image;
import org.roishape.image.VolumeSource;
import org.roishape.shapespace.internal.FlatMap;
import org.roishape.shapespace.internal.Parts;
import org.roishape.shapespace.internal.ShapeGrid;
import org.roishape.shapespace.internal.ShapeTag;

/** The regular grid of shape coordinates that all models share, and the names of its parts. */
public final class ShapeSpace {
    /** Its "world" is (u1, u2, ξ): cells fill the cube from −1 to 1, and those centred outside the disc hold NaN. */
    public static final Grid GRID = ShapeGrid.GRID;

    /** The NIfTI intent name of an image in shape coordinates. */
    public static final String INTENT = ShapeTag.INTENT;

    private ShapeSpace() {}

    /** Whether an image is in shape coordinates. The grid tells if another tool has dropped the intent name. */
    public static boolean holds(VolumeSource image) {
        return ShapeGrid.holds(image);
    }

    /** The same image, saying that it is in shape coordinates. It keeps what it says about its structure. */
    public static Image mark(Image image) {
        return ShapeGrid.mark(image);
    }

    /** The part of a hippocampus at a point of the sheet, such as "head, lateral". */
    public static String region(double u1, double u2) {
        return Parts.HIPPOCAMPUS.region(u1, u2);
    }

    /** The structure laid flat, with the values on its upper face, its medial sheet and its lower face. */
    public static Figure flatMap(Image image, String title, String unit) {
        return FlatMap.draw(image, title, unit);
    }

    /** A model's thickness 2R in millimetres, which is the same all along ξ. */
    public static Image thickness(CmRepModel model) {
        return ModelMaps.thickness(model);
    }

    /** Each point's distance to the model's boundary, in millimetres. */
    public static Image depth(CmRepModel model) {
        return ModelMaps.depth(model);
    }

    /** The volume in cubic millimetres that each point stands for. The values add up to the model's volume. */
    public static Image volumeElement(CmRepModel model) {
        return ModelMaps.volumeElement(model);
    }
}
