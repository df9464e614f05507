package org.roishape.cmrep.internal.analysis;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.roishape.cmrep.CmRepModel;
import org.roishape.cmrep.CmRepTemplate;
import org.roishape.cmrep.internal.ModelFigures;
import org.roishape.cmrep.internal.ModelMaps;
import org.roishape.cmrep.internal.drawing.ShapeMaps;
import org.roishape.image.Image;
import org.roishape.report.internal.Shared;
import org.roishape.report.internal.surface.ShapeMap;
import org.roishape.shapespace.internal.ShapeTag;
import org.roishape.shapespace.internal.Site;
import org.roishape.shapespace.internal.Structure;
import org.roishape.shapespace.internal.TypicalSurface;

/** Puts maps on the surfaces of models and templates, for a report's surface viewer. */
public final class ShapeViews {
    /** What a caption says of {@link #onTypical}. */
    public static final String TYPICAL = TypicalSurface.CAPTION;

    /** Kept so that a page with many maps of one structure holds its surface once. */
    private static final Map<Site, Shared> TEMPLATES = new ConcurrentHashMap<>();

    private ShapeViews() {}

    /** An image without a model of its own, such as a t-map. */
    public static ShapeMap onTypical(String name, String quantity, Image image) {
        Structure structure = ShapeTag.of(image).map(ShapeTag::structure).orElse(Structure.HIPPOCAMPUS);
        boolean left =
                ShapeTag.of(image).filter(tag -> tag.side().equals("left")).isPresent();
        return ShapeMaps.flat(name, quantity, image)
                .on(TEMPLATES.computeIfAbsent(
                        new Site(structure, left),
                        site -> ShapeMaps.surface(List.of(ModelFigures.typical(structure)), left)));
    }

    /** A model in the colours of its thickness. */
    public static ShapeMap thickness(String name, CmRepModel model) {
        return ShapeMaps.flat(name, "thickness (mm)", ModelMaps.thickness(model))
                .on(surface(List.of(model)));
    }

    /** A template's one mean shape, or that of each of its structures. */
    public static List<CmRepModel> meanShapes(CmRepTemplate template) {
        return template.parts().isEmpty()
                ? List.of(template.meanShape())
                : template.parts().keySet().stream().map(template::meanShape).toList();
    }

    /** The mean of models' boundaries, on the side of the first. */
    public static Shared surface(List<CmRepModel> models) {
        return ModelFigures.surface(models);
    }
}
