package org.roishape.shapespace.internal;

import org.roishape.image.Image;
import org.roishape.report.internal.surface.ShapeMap;

/** Shows an image in shape coordinates that has no model of its own, such as a t-map, on its structure's surface. */
@FunctionalInterface
public interface TypicalSurface {
    String CAPTION =
            "The shape is RoiShape's template of the structure, or of a hippocampus if the models were not fitted by name.";

    ShapeMap show(String name, String quantity, Image image);
}
