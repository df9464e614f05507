package org.roishape.cmrep.internal.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.roishape.cmrep.CmRepModel;
import org.roishape.cmrep.internal.ModelMaps;
import org.roishape.cmrep.internal.drawing.ShapeMaps;
import org.roishape.figure.internal.Raster;
import org.roishape.report.internal.Block;
import org.roishape.report.internal.Html;
import org.roishape.report.internal.Page;
import org.roishape.report.internal.quality.Cards;
import org.roishape.report.internal.quality.Norm;
import org.roishape.table.Numbers;
import org.roishape.task.internal.Warnings;

/** Quality control of fits: a card for each, worst first, set against the other fits of its structure. */
final class FitCards implements Block {
    /** Outlines are shown until they take so many letters. */
    private static final int MOST_LETTERS = 6_000_000;

    private static final double LEAST_DICE_GAP = 0.04;

    private final List<Fit> fits = new ArrayList<>();
    private final Map<Integer, Supplier<byte[]>> outlines = new HashMap<>();

    private record Fit(
            int number, String name, String structure, double dice, String facts, String note, String thickness) {}

    /** How far a fit's Dice falls short, in tolerances. */
    private record Judged(Fit fit, double shortfall) {}

    /** Takes the next fit, and returns its number. */
    int add(String name, @Nullable CmRepModel model, double dice, double distance, String note) {
        fits.add(
                model == null
                        ? new Fit(fits.size(), name, "", Double.NaN, "no model", note, "")
                        : new Fit(
                                fits.size(),
                                name,
                                model.site()
                                        .map(site -> site.structure().label())
                                        .orElse(""),
                                dice,
                                "Dice " + Numbers.format(dice, 3) + ", surface distance " + Numbers.format(distance, 2)
                                        + " mm",
                                note,
                                ShapeMaps.flat("", "", ModelMaps.thickness(model))
                                        .thumbnail()));
        return fits.size() - 1;
    }

    /** Offers the PNG of a fit's outline. */
    void outline(int number, Supplier<byte[]> png) {
        outlines.put(number, png);
    }

    private List<Judged> judged() {
        Map<String, Norm> norms = new HashMap<>();
        List<Judged> all = new ArrayList<>();
        for (Fit fit : fits) {
            Norm norm = norms.computeIfAbsent(
                    fit.structure,
                    structure -> Norm.of(
                            fits.stream()
                                    .filter(other -> other.structure.equals(structure))
                                    .mapToDouble(Fit::dice),
                            LEAST_DICE_GAP));
            all.add(new Judged(fit, Double.isNaN(fit.dice) ? Double.POSITIVE_INFINITY : -norm.excess(fit.dice)));
        }
        all.sort(
                Comparator.<Judged>comparingDouble(each -> -each.shortfall).thenComparingDouble(each -> each.fit.dice));
        return all;
    }

    @Override
    public List<String> doubts() {
        List<String> poor = judged().stream()
                .filter(each -> each.shortfall > 1 && Double.isFinite(each.shortfall))
                .map(each -> each.fit.name)
                .toList();
        return poor.isEmpty()
                ? List.of()
                : List.of("These fit much worse than the others of their structure: " + Warnings.some(poor) + ".");
    }

    @Override
    public void writeTo(Page page) {
        List<Cards.Card> cards = new ArrayList<>();
        int letters = 0;
        for (Judged each : judged()) {
            Fit fit = each.fit;
            Supplier<byte[]> outline = outlines.get(fit.number);
            String picture = outline == null || letters > MOST_LETTERS ? fit.thickness : Raster.address(outline.get());
            letters += picture.length();
            boolean poor = each.shortfall > 1 && !Double.isNaN(fit.dice);
            cards.add(new Cards.Card(
                    fit.name,
                    picture,
                    fit.facts,
                    (poor ? "low Dice" : "") + (poor && !fit.note.isEmpty() ? "; " : "") + fit.note));
        }
        if (!cards.isEmpty()) {
            page.markup(Html.element("h2", "Quality control"));
            Cards.write(page, cards, true);
            page.markup(
                    Html.small(
                            "The worst fits for their structure come first. A picture is the model's outline on its mask or, where the page has no room for that, its thickness laid flat."));
        }
    }
}
