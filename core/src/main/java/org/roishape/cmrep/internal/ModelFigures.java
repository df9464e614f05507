package org.roishape.cmrep.internal;

import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.List;
import org.roishape.cmrep.CmRepModel;
import org.roishape.cmrep.internal.drawing.ModelSlices;
import org.roishape.cmrep.internal.drawing.ShapeMaps;
import org.roishape.cmrep.internal.drawing.SurfaceView;
import org.roishape.cmrep.internal.model.Boundary;
import org.roishape.cmrep.internal.model.PlacedSheet;
import org.roishape.figure.Canvas;
import org.roishape.figure.Figure;
import org.roishape.figure.internal.ColourScale;
import org.roishape.image.Image;
import org.roishape.image.VoxelLookup;
import org.roishape.report.internal.Shared;
import org.roishape.shapespace.internal.Parts;
import org.roishape.shapespace.internal.ShapeGrid;
import org.roishape.shapespace.internal.ShapeTag;
import org.roishape.shapespace.internal.Site;
import org.roishape.shapespace.internal.Structure;

/** Pictures of a model. A fit draws its own outline, and {@code FlatMap} draws flat maps. */
public final class ModelFigures {
    private static final int WIDTH = 380;
    private static final int HEIGHT = 230;
    private static final int HEADING = 24;
    private static final double TILT = 0.35;

    private ModelFigures() {}

    /** The shaded boundary from both faces, coloured by thickness. */
    public static Figure boundary(CmRepModel model, String name) {
        Boundary boundary = new Boundary(model.placed().sheet());
        return new Figure(
                "Boundary of " + name,
                "The model's boundary, coloured by thickness. " + parts(model).endOnTheRight(),
                bothFaces(model, boundary, thickness(model, boundary), "mm"));
    }

    /** The shaded boundary from both faces, coloured by the outermost layers of an image in shape coordinates. */
    public static Figure onBoundary(CmRepModel model, Image image, String title, String unit) {
        Boundary boundary = new Boundary(model.placed().sheet());
        double[] source = ShapeGrid.onGrid(image).values();
        VoxelLookup lookup = VoxelLookup.fromWorld(ShapeGrid.GRID);
        double[] values = Arrays.stream(boundary.coordinates)
                .map(ShapeGrid::inward)
                .mapToDouble(u -> lookup.trilinear(source, u.x(), u.y(), u.z()))
                .toArray();
        return new Figure(
                title,
                "The values just inside the model's boundary. " + parts(model).endOnTheRight(),
                bothFaces(model, boundary, values, unit));
    }

    /**
     * A projected image in slices through its largest value.
     *
     * @param background shown in grey outside the model, such as the subject's anatomy or mask
     */
    public static Figure projected(CmRepModel model, Image projected, Image background, String title, String unit) {
        return new Figure(
                title,
                "Slices through the largest value, in the subject's own space, with the model's boundary in orange.",
                ModelSlices.overlay(model.placed(), projected, background, unit));
    }

    /** A small square picture of the boundary, without text. */
    public static BufferedImage thumbnail(CmRepModel model, int pixels) {
        Boundary boundary = new Boundary(model.placed().sheet());
        double[] values = thickness(model, boundary);
        int[] colours =
                Arrays.stream(values).mapToInt(ColourScale.of(values)::rgb).toArray();
        return SurfaceView.draw(boundary.mesh, model.placed().frame().isLeft(), colours, TILT, pixels, pixels);
    }

    /** The built-in shape of a structure. */
    public static PlacedSheet typical(Structure structure) {
        return BuiltInTemplate.SUBCORTEX.meanShape(structure).placed();
    }

    /** The mean of models' boundaries, on the side of the first. */
    public static Shared surface(List<CmRepModel> models) {
        CmRepModel first = models.get(0);
        return ShapeMaps.surface(
                models.stream().map(CmRepModel::placed).toList(),
                first.site().map(Site::left).orElse(first.placed().frame().isLeft()));
    }

    private static Parts parts(CmRepModel model) {
        return ShapeTag.parts(model.site().map(Site::structure).orElse(null));
    }

    private static double[] thickness(CmRepModel model, Boundary boundary) {
        return Arrays.stream(boundary.radii)
                .map(r -> 2 * r * model.placed().frame().scale())
                .toArray();
    }

    private static BufferedImage bothFaces(CmRepModel model, Boundary boundary, double[] values, String unit) {
        ColourScale scale = ColourScale.of(values);
        int[] colours = Arrays.stream(values).mapToInt(scale::rgb).toArray();
        Canvas canvas = new Canvas(2 * WIDTH + 90, HEADING + HEIGHT);
        for (int face = 0; face < 2; face++) {
            BufferedImage view = SurfaceView.draw(
                    boundary.mesh, model.placed().frame().isLeft(), colours, TILT + face * Math.PI, WIDTH, HEIGHT);
            canvas.graphics().drawImage(view, face * WIDTH, HEADING, null);
            canvas.text(parts(model).face(1 - 2 * face), (face + 0.5) * WIDTH, HEADING / 2.0, 0.5);
        }
        scale.drawBar(canvas, unit);
        return canvas.image();
    }
}
