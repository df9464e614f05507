package org.roishape.cmrep;

import java.awt.image.BufferedImage;
import org.roishape.cmrep.internal.ModelFigures;
import org.roishape.figure.Figure;
import org.roishape.image.Image;

/** Pictures of a model. A fit draws its own outline, and {@link ShapeSpace#flatMap} draws flat maps. */
public final class CmRepFigures {
    private CmRepFigures() {}

    /** The shaded boundary from both faces, coloured by thickness. */
    public static Figure boundary(CmRepModel model, String name) {
        return ModelFigures.boundary(model, name);
    }

    /** The shaded boundary from both faces, coloured by the outermost layers of an image in shape coordinates. */
    public static Figure onBoundary(CmRepModel model, Image image, String title, String unit) {
        return ModelFigures.onBoundary(model, image, title, unit);
    }

    /**
     * A projected image in slices through its largest value.
     *
     * @param background shown in grey outside the model, such as the subject's anatomy or mask
     */
    public static Figure projected(CmRepModel model, Image projected, Image background, String title, String unit) {
        return ModelFigures.projected(model, projected, background, title, unit);
    }

    /** A small square picture of the boundary, without text. */
    public static BufferedImage thumbnail(CmRepModel model, int pixels) {
        return ModelFigures.thumbnail(model, pixels);
    }
}
