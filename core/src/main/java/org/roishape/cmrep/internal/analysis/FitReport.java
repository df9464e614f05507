package org.roishape.cmrep.internal.analysis;

import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import javax.imageio.ImageIO;
import org.roishape.cmrep.CmRepModel;
import org.roishape.cmrep.internal.CohortMeans;
import org.roishape.cmrep.internal.ModelFigures;
import org.roishape.cmrep.internal.ModelFit;
import org.roishape.cmrep.internal.drawing.ModelSlices;
import org.roishape.figure.Canvas;
import org.roishape.figure.Figure;
import org.roishape.report.internal.Host;
import org.roishape.report.internal.Verdict;
import org.roishape.report.internal.surface.ShapeMap;
import org.roishape.table.Columns;
import org.roishape.table.Numbers;
import org.roishape.table.Table;
import org.roishape.task.InputException;
import org.roishape.task.internal.Option;
import org.roishape.task.internal.WarningKind;

/** The report on a study's fits: their overall quality, examples, the mean thickness and a list. */
public final class FitReport {
    private static final Columns<Line> LISTED = Columns.<Line>of()
            .text("subject", "", Line::name)
            .number("dice", "", Line::dice)
            .number("boundary_error_mm", "", Line::distance)
            .number("volume_error_percent", "", Line::volumeError)
            .text("fitted_side", "", Line::side)
            .text("note", "", Line::note);

    private static final int WORST_KEPT = 24;

    private final Host host;
    private final CohortMeans cohort = new CohortMeans();
    private final List<Line> lines = new ArrayList<>();
    private final List<Example> examples = new ArrayList<>();
    private final FitCards cards = new FitCards();
    private boolean saved;

    private record Line(String name, double dice, double distance, double volumeError, String side, String note) {}

    private record Example(int number, Line line, Supplier<CmRepModel> model, Supplier<BufferedImage> outline) {}

    public FitReport(Host host) {
        this.host = host;
    }

    /** Where the picture of a model's outline is saved: beside the model. */
    public static String outlineName(String modelName) {
        return modelName.substring(0, modelName.length() - CmRepModel.SUFFIX.length()) + "_outline.png";
    }

    /** Takes the next fit. Only the worst are kept for the figures, so that a large study fits in memory. */
    public void add(String name, ModelFit fit) {
        String side = fit.model().map(model -> Option.spell(model.side())).orElse("");
        Line line = count(new Line(name, fit.dice(), fit.boundaryError(), 100 * fit.volumeError(), side, fit.note()));
        int number = cards.add(name, fit.model().orElse(null), line.dice, line.distance, line.note);
        fit.model().ifPresent(model -> {
            cohort.addModel(name, model);
            examples.add(new Example(
                    number, line, () -> model, () -> fit.outline(name).image()));
            if (examples.size() > WORST_KEPT) {
                examples.remove(Collections.max(examples, Comparator.comparingDouble(example -> example.line.dice)));
            }
        });
    }

    /** Takes the next rows of a table of fits. Their files can be read again, so the median fit is shown too. */
    public void addSaved(Table fits) {
        saved = true;
        int models = fits.require(FitAnalysis.MODEL.name());
        for (int row = 0; row < fits.size(); row++) {
            Line line = count(new Line(
                    Sources.rowName(fits, row, "row " + (lines.size() + 1)),
                    fits.number(row, fits.require("dice")),
                    fits.number(row, fits.require("boundary_error_mm")),
                    fits.number(row, fits.require("volume_error_percent")),
                    fits.text(row, fits.require("fitted_side")),
                    fits.text(row, fits.require("note"))));
            if (fits.text(row, models).isEmpty()) {
                cards.add(line.name, null, line.dice, line.distance, line.note);
                continue;
            }
            Path file = fits.path(row, models);
            CmRepModel model = Sources.checkedModel(file);
            cohort.addModel(line.name, model);
            int number = cards.add(line.name, model, line.dice, line.distance, line.note);
            examples.add(new Example(number, line, () -> Sources.checkedModel(file), () -> savedOutline(file)));
        }
    }

    /** Throws {@link InputException} if no image was made of labels, unless the user skips what cannot be used. */
    public void finish(String methods, boolean skipUnreadable) {
        if (!skipUnreadable
                && !lines.isEmpty()
                && lines.stream().allMatch(line -> line.note.startsWith(FitAnalysis.NOT_LABELS))) {
            throw new InputException(lines.get(0).note.substring(FitAnalysis.NOT_LABELS.length()));
        }
        host.report().warn(cohort.warnings());
        if (examples.isEmpty() && !lines.isEmpty()) {
            host.report()
                    .warn(List.of(WarningKind.LOSS.of(
                            "No model was fitted. " + lines.get(0).name + ": " + lines.get(0).note)));
        }
        lines.sort(Comparator.comparingDouble(line -> Double.isNaN(line.dice) ? -1 : line.dice));
        examples.sort(Comparator.comparingDouble(example -> example.line.dice));
        if (!examples.isEmpty()) {
            show();
        }
        host.report().table("Fits, worst first", LISTED.table(lines));
        host.report().add(cards);
        host.report().methods(methods);
    }

    private void show() {
        Example worst = examples.get(0);
        host.report().verdict(verdict().note(saved ? "The models folder has an outline picture of every fit." : ""));
        List<ShapeMap> own =
                new ArrayList<>(List.of(ShapeViews.thickness("Worst fit: " + worst.line.name, worst.model.get())));
        if (saved && examples.size() > 1) {
            Example median = examples.get(examples.size() / 2);
            own.add(ShapeViews.thickness("Median fit: " + median.line.name, median.model.get()));
        }
        host.report().add(cohort.viewer(own));
        Figure outline = outline("Worst fit", worst);
        host.report().figure(outline);
        examples.forEach(example -> cards.outline(example.number, () -> thumbnail(example.outline.get())));
        host.portFigures(() -> {
            List<Figure> figures =
                    new ArrayList<>(List.of(outline, ModelFigures.boundary(worst.model.get(), worst.line.name)));
            figures.addAll(cohort.figures());
            return figures;
        });
    }

    /** The picture at half its size, as a PNG. */
    private static byte[] thumbnail(BufferedImage picture) {
        Canvas half = new Canvas(picture.getWidth() / 2, picture.getHeight() / 2);
        half.graphics().setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
        half.graphics().drawImage(picture, 0, 0, picture.getWidth() / 2, picture.getHeight() / 2, null);
        return new Figure("", "", half.image()).png();
    }

    private Line count(Line line) {
        lines.add(line);
        cohort.addRow(line.note);
        return line;
    }

    private Verdict verdict() {
        List<Line> fitted =
                lines.stream().filter(line -> !Double.isNaN(line.dice)).toList();
        return Verdict.summary(fitted.size() + " of " + lines.size() + " masks have a valid model.")
                .note("Mean Dice is "
                        + mean(fitted, Line::dice, 3) + ", mean surface distance " + mean(fitted, Line::distance, 2)
                        + " mm and mean volume error " + mean(fitted, Line::volumeError, 2) + "%.");
    }

    private static String mean(List<Line> lines, ToDoubleFunction<Line> value, int digits) {
        return Numbers.format(lines.stream().mapToDouble(value).average().orElseThrow(), digits);
    }

    private static Figure outline(String title, Example example) {
        Line line = example.line;
        return new Figure(
                title + ": " + line.name, ModelSlices.outlineCaption(line.dice, line.distance), example.outline.get());
    }

    private static BufferedImage savedOutline(Path model) {
        Path file = Path.of(outlineName(model.toString()));
        try {
            return ImageIO.read(file.toFile());
        } catch (IOException e) {
            throw InputException.reading(file, e);
        }
    }
}
