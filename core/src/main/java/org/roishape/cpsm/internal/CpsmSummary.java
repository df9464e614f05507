package org.roishape.cpsm.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.roishape.figure.Canvas;
import org.roishape.figure.Figure;
import org.roishape.roi.Roi;
import org.roishape.roi.RoiSource;
import org.roishape.table.Columns;
import org.roishape.table.Table;
import org.roishape.task.internal.Values;
import org.roishape.task.internal.WarningKind;

/** What a run of comparisons shows as a whole: warnings, rows where CPSM misleads, figures and a methods paragraph. */
public final class CpsmSummary {
    private final ComparedMaps maps;
    private final Values settings;
    private final Map<Integer, RegionScores> regions = new TreeMap<>();
    private final List<String> readingWarnings = new ArrayList<>();
    private final Set<String> cutOff = new LinkedHashSet<>();
    private int comparisons;
    private int unmeasured;
    private int partlyCovered;
    private String firstLack = "";
    private @Nullable Table disagreements;

    private record Flagged(String name, String roi, Score score) {}

    CpsmSummary(ComparedMaps maps, Values settings) {
        this.maps = maps;
        this.settings = settings;
    }

    void add(MapComparison comparison) {
        comparisons++;
        Match match = comparison.pairing().match();
        if (match != null && (match.mapFallsShort() || match.referenceFallsShort())) {
            partlyCovered++;
        }
        Roi roi = comparison.pairing().roi();
        if (roi != null && roi.coverage() < 0.5) {
            cutOff.add(roi.name());
        }
        if (!Double.isNaN(comparison.cpsm())) {
            regions.computeIfAbsent(comparison.pairing().region(), region -> new RegionScores(comparison))
                    .add(comparison);
        } else if (unmeasured++ == 0) {
            firstLack = maps.name(comparison.row()) + ": " + comparison.note();
        }
    }

    void warn(List<String> messages) {
        readingWarnings.addAll(messages);
    }

    public List<String> warnings() {
        List<String> warnings = new ArrayList<>(readingWarnings);
        RoiSource rois = maps.rois();
        warnings.addAll(rois == null ? List.of() : rois.warnings());
        if (!cutOff.isEmpty()) {
            warnings.add(WarningKind.DOUBT.of(
                    cutOff.size() + " of the ROIs, such as " + cutOff.iterator().next()
                            + ", lie mostly outside the maps. Check that they are in the same space."));
        }
        if (partlyCovered > 0) {
            warnings.add(
                    WarningKind.LOSS.of(
                            "In " + partlyCovered + " of " + comparisons
                                    + " comparisons, one image has no value in a tenth or more of the other's cluster, so the measures reflect coverage too. Their notes give the counts."));
        }
        if (unmeasured > 0) {
            warnings.add(WarningKind.LOSS.of(
                    unmeasured + " of " + comparisons + " comparisons have no CPSM; their notes say why. The first is "
                            + firstLack + (firstLack.endsWith(".") ? "" : ".")));
        }
        if (disagreements().size() > 0) {
            warnings.add(
                    WarningKind.CAUTION.of("CPSM ranks " + disagreements().size() + " of " + (comparisons - unmeasured)
                            + " comparisons very differently from Dice or surface distance. Do not read it alone."));
        }
        if (maps.isGrouped() && settings.get(CpsmOptions.REFERENCE) != ReferenceKind.IMAGE) {
            warnings.add(
                    WarningKind.DOUBT.of(
                            "Each group has its own reference, so these rows describe spread within groups. Relabelling them is not a valid test between those groups."));
        }
        return warnings;
    }

    /** The comparisons whose rank by CPSM is half the list or more from their rank by Dice or by surface distance. */
    public Table disagreements() {
        if (disagreements == null) {
            List<Flagged> flagged = new ArrayList<>();
            for (RegionScores region : regions.values()) {
                region.disagreeing().stream()
                        .mapToObj(region.scores()::get)
                        .forEach(score -> flagged.add(new Flagged(maps.name(score.row()), region.name(), score)));
            }
            Columns<Flagged> keys = Columns.<Flagged>of().text("map", "The observed map", Flagged::name);
            disagreements = (maps.rois() == null ? keys : keys.text("roi", "The region's name", Flagged::roi))
                    .text(
                            "reference",
                            "What it was compared with",
                            row -> row.score().reference())
                    .number("cpsm", "CPSM", row -> row.score().cpsm())
                    .number("dice", "Dice overlap", row -> row.score().dice())
                    .number(
                            "mean_distance_mm",
                            "Mean surface distance",
                            row -> row.score().meanDistance())
                    .table(flagged);
        }
        return disagreements;
    }

    /**
     * The orbital graph, CPSM and SPR by map, the overlaid slices, and CPSM against Dice. For pairs, a heat map follows,
     * and stacked bars if the cohort is small. They show the region with most results; without any, one figure says so.
     */
    public List<Figure> figures() {
        return regions.values().stream()
                .max(Comparator.comparingInt(region -> region.scores().size()))
                .map(region ->
                        new CpsmFigures(maps, region, settings.get(CpsmOptions.REFERENCE) == ReferenceKind.PAIRS).all())
                .orElseGet(() -> List.of(new Figure("CPSM", firstLack, Canvas.message("No comparison has a CPSM."))));
    }

    /** A paragraph for a paper's methods section. */
    public String methods() {
        String reference =
                switch (settings.get(CpsmOptions.REFERENCE)) {
                    case MEAN -> "the mean of all maps";
                    case LEAVE_ONE_OUT -> "the mean of the other maps";
                    case IMAGE -> "the image " + maps.template().name();
                    case PAIRS -> "every other map";
                };
        boolean grouped = maps.isGrouped() && settings.get(CpsmOptions.REFERENCE) != ReferenceKind.IMAGE;
        return CpsmMethods.of(maps.size(), reference + (grouped ? " of its group" : ""), maps.rois() != null, settings);
    }
}
