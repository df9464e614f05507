package org.roishape.cmrep.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import org.roishape.cmrep.CmRepModel;
import org.roishape.cmrep.Side;
import org.roishape.cmrep.internal.drawing.ShapeMaps;
import org.roishape.figure.Figure;
import org.roishape.image.Image;
import org.roishape.report.internal.Shared;
import org.roishape.report.internal.surface.ShapeMap;
import org.roishape.report.internal.surface.SurfaceViewer;
import org.roishape.shapespace.internal.Correspondence;
import org.roishape.shapespace.internal.FlatMap;
import org.roishape.shapespace.internal.ShapeGrid;
import org.roishape.shapespace.internal.ShapeTag;
import org.roishape.shapespace.internal.Site;
import org.roishape.task.internal.WarningKind;

/**
 * Gathers the rows of a fit or a sampling, one at a time, for the warnings and mean flat maps of a whole study. Named
 * structures are kept apart, by structure and side.
 */
public final class CohortMeans {
    private static final int SHAPES_AVERAGED = 12;

    private final Map<Optional<Site>, List<CmRepModel>> shapes = new HashMap<>();
    private final Means thickness = new Means();
    private final Means samples = new Means();
    private final Correspondence correspondence = new Correspondence();
    private final Map<Side, Integer> guessedSides = new TreeMap<>();
    private int rows;
    private int models;
    private int noted;

    /** Counts a row of the study, with or without a model. */
    public void addRow(String note) {
        rows++;
        noted += note.isEmpty() ? 0 : 1;
    }

    public void addModel(CmRepModel model) {
        addModel("model " + (models + 1), model);
    }

    /** Takes a model that warnings may call by this name. */
    public void addModel(String name, CmRepModel model) {
        models++;
        thickness.add(ModelMaps.thickness(model));
        List<CmRepModel> alike = shapes.computeIfAbsent(model.site(), site -> new ArrayList<>());
        if (alike.size() < SHAPES_AVERAGED) {
            alike.add(model);
        }
        correspondence.add(name, model.tag());
        if (model.site().isEmpty()) {
            guessedSides.merge(model.side(), 1, Integer::sum);
        }
    }

    public void addSample(Image sample) {
        samples.add(ShapeGrid.onGrid(sample).with(sample.metadata()));
    }

    public List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        if (models < rows) {
            warnings.add(WarningKind.LOSS.of(
                    rows - models + " of " + rows + " rows have no model. The note column says why."));
        }
        if (noted > rows - models) {
            warnings.add(WarningKind.CAUTION.of(noted - (rows - models) + " of " + rows
                    + " rows have a model and a note. Read it before using them."));
        }
        warnings.addAll(correspondence.warnings());
        if (guessedSides.size() > 1) {
            warnings.add(
                    WarningKind.CAUTION.of(
                            guessedSides.get(Side.LEFT) + " models were taken as left and "
                                    + guessedSides.get(Side.RIGHT)
                                    + " as right, and are mirrored into one frame. If all are on one side, fit them with that side given."));
        }
        return warnings;
    }

    /** Flat maps of the mean sample, if there are samples, and of the mean thickness, if there are models. */
    public List<Figure> figures() {
        List<Figure> figures = new ArrayList<>();
        samples.forEach("Mean sample", (title, mean) -> figures.add(FlatMap.draw(mean, title, "mean")));
        thickness.forEach("Mean thickness", (title, mean) -> figures.add(FlatMap.draw(mean, title, "mm")));
        return figures;
    }

    /** The same means on the mean shape of their first models, followed by further maps. */
    public SurfaceViewer viewer(List<ShapeMap> more) {
        Map<Optional<Site>, Shared> surfaces = new HashMap<>();
        shapes.forEach((site, alike) -> surfaces.put(site, ModelFigures.surface(alike)));
        List<ShapeMap> maps = new ArrayList<>();
        samples.forEach(
                "Mean sample",
                (title, mean) -> maps.add(ShapeMaps.flat(title, "mean", mean)
                        .on(surfaces.get(ShapeTag.of(mean).flatMap(ShapeTag::site)))));
        thickness.forEach(
                "Mean thickness",
                (title, mean) -> maps.add(ShapeMaps.flat(title, "thickness (mm)", mean)
                        .on(surfaces.get(ShapeTag.of(mean).flatMap(ShapeTag::site)))));
        maps.addAll(more);
        return new SurfaceViewer(
                "Surface and flat map",
                "Means are shown on the mean shape of up to " + SHAPES_AVERAGED + " of the models.",
                maps);
    }

    private static final class Means {
        private final Mean unnamed = new Mean();
        private final Map<Site, Mean> named = new TreeMap<>();

        void add(Image image) {
            Optional<Site> site = ShapeTag.of(image).flatMap(ShapeTag::site);
            site.map(known -> named.computeIfAbsent(known, key -> new Mean()))
                    .orElse(unnamed)
                    .add(image);
        }

        /** Gives each mean's title and image. */
        void forEach(String title, BiConsumer<String, Image> visitor) {
            if (unnamed.images > 0) {
                visitor.accept(title + " (n = " + unnamed.images + ")", unnamed.image());
            }
            named.forEach((site, mean) -> visitor.accept(
                    title + ", " + site + " (n = " + mean.images + ")",
                    ShapeTag.of(site, ShapeTag.MIXED).mark(mean.image())));
        }
    }

    private static final class Mean {
        private final double[] sums = new double[ShapeGrid.GRID.size()];
        private final int[] counts = new int[sums.length];
        private int images;

        void add(Image image) {
            images++;
            double[] values = image.values();
            for (int cell = 0; cell < sums.length; cell++) {
                if (Double.isFinite(values[cell])) {
                    sums[cell] += values[cell];
                    counts[cell]++;
                }
            }
        }

        Image image() {
            double[] means = sums.clone();
            for (int cell = 0; cell < means.length; cell++) {
                means[cell] /= counts[cell];
            }
            return Image.of(ShapeGrid.GRID, means);
        }
    }
}
