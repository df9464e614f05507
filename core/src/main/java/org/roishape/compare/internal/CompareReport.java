package org.roishape.compare.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.roishape.report.Report;
import org.roishape.report.internal.Block;
import org.roishape.report.internal.Host;
import org.roishape.report.internal.ResultTable;
import org.roishape.report.internal.Verdict;
import org.roishape.report.internal.slices.Underlay;
import org.roishape.table.Columns;
import org.roishape.table.Numbers;
import org.roishape.task.internal.Ahead;

/** A comparison in words: the verdict, the tables of what was and was not found, and the methods. */
final class CompareReport {
    private static final String[] CORRECTED = Stream.of(Aspect.values())
            .map(aspect -> "p_" + aspect.title() + "_fwer")
            .toArray(String[]::new);

    private final CompareResult result;
    private final Findings findings;
    private final Weighing weighing;

    /** The regions that were tested, the strongest first. */
    private final List<Finding> ranked;

    private final List<Finding> found;
    private final List<Finding> unconfirmed;

    CompareReport(CompareResult result, Weighing weighing) {
        this.result = result;
        this.weighing = weighing;
        findings = result.findings();
        ranked = findings.regions().stream()
                .filter(Finding::isTested)
                .sorted(Finding.STRONGEST_FIRST)
                .toList();
        found = ranked.stream().filter(region -> !region.found().isEmpty()).toList();
        unconfirmed = ranked.stream()
                .filter(region -> !region.unconfirmed().isEmpty())
                .toList();
    }

    void writeTo(Host host, @Nullable Underlay underlay) {
        Report report = host.report();
        report.verdict(verdict());
        host.portFigures(() -> CompareFigures.of(result, ranked.stream().findFirst()));
        CompareViews views = new CompareViews(result, ranked);
        Ahead<Block> changes =
                Ahead.of(() -> views.changes(region -> words(region).all()));
        report.add(views.brain(underlay));
        report.add(changes.get());
        if (!found.isEmpty()) {
            report.add(table(
                            "Findings",
                            FindingColumns.OF_REGIONS,
                            found,
                            "difference",
                            "standardised",
                            "pattern_size",
                            "shift_mm",
                            "direction",
                            "inactive")
                    .caption(sizes()));
        }
        if (!findings.contrasts().isEmpty()) {
            report.add(table(
                            "Pairs of levels",
                            FindingColumns.OF_CONTRASTS,
                            findings.contrasts(),
                            "difference",
                            "standardised",
                            "pattern_size",
                            "shift_mm",
                            "direction")
                    .caption("Corrected over all pairs and regions, and shown for the regions that have a finding."));
        }
        if (!unconfirmed.isEmpty()) {
            report.add(unconfirmedTable());
        }
        if (found.size() < ranked.size()) {
            report.add(table(
                            "Regions without a finding",
                            FindingColumns.OF_REGIONS,
                            ranked.subList(found.size(), ranked.size()),
                            "difference",
                            "difference_low",
                            "difference_high",
                            "detectable_difference",
                            "detectable_shift_mm",
                            "inactive")
                    .showing(Aspect.AMPLITUDE.title())
                    .caption(sizes() + " The study would find the detectable sizes about 3 times in 4."));
        }
        report.add(views.quality());
        report.methods(measuring());
        if (result.features().hasSurface()) {
            report.methods(onSurface());
        }
        report.methods(result.tests().methods() + " The maps' smoothness was"
                + " estimated from the differences between voxels one and two steps apart, and tested by the same model"
                + (result.features().hasOwnRegions() ? ", as were each region's coverage and measured volume." : "."));
        report.methods(findings.methods());
    }

    private FindingWords words(Finding region) {
        return new FindingWords(region, findings.contrasts());
    }

    private Verdict verdict() {
        if (ranked.isEmpty()) {
            return Verdict.summary("No region could be tested.").note("The notes of the tests say why.");
        }
        String effect = "'" + result.model().effect() + "'";
        String asked = findings.hasPatterns() ? "amplitude or pattern" : "amplitude";
        Verdict verdict = found.isEmpty()
                ? Verdict.nothing("No effect of " + effect + " was found on " + asked + " in "
                        + (ranked.size() == 1 ? "the region." : "any of the " + ranked.size() + " regions."))
                : Verdict.found(headline(effect));
        found.forEach(region -> verdict.finding(words(region).bullet()));
        verdict.note(result.model().question());
        verdict.note(
                findings.hasPatterns()
                        ? "P-values are corrected over the regions and the aspects together."
                        : "P-values are corrected over the regions. There is no pattern test, since "
                                + ranked.get(0).pattern().note() + ", so position and shape cannot be confirmed.");
        if (!unconfirmed.isEmpty()) {
            verdict.note(
                    "In " + Verdict.count(unconfirmed.size(), "region") + ", the highest voxels differ in a way that"
                            + " strength or noise alone can cause; see 'Not confirmed'.");
        }
        verdict.note(
                found.isEmpty()
                        ? "This does not show that there is no effect." + detectable()
                        : "Sizes picked for being significant tend to be too large.");
        if (weighing.zeros() == Zeros.DATA
                && found.stream().anyMatch(region -> region.p(Aspect.PATTERN).isFound())) {
            verdict.doubt("A threshold turns a stronger activation into a wider one. If these maps were thresholded, a"
                    + " difference in pattern or shape may be one of strength.");
        }
        return verdict;
    }

    private String headline(String effect) {
        List<String> counts = new ArrayList<>();
        for (Aspect aspect : Aspect.values()) {
            long count =
                    found.stream().filter(region -> region.p(aspect).isFound()).count();
            if (count > 0) {
                counts.add(aspect.title() + " in " + count);
            }
        }
        return "An effect of " + effect + " was found in " + found.size() + " of "
                + Verdict.count(ranked.size(), "region") + ": " + String.join(", ", counts) + ".";
    }

    private String detectable() {
        double[] sizes = ranked.stream()
                .mapToDouble(region -> region.context().detectableDifference())
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        return sizes.length == 0
                ? ""
                : " In " + (ranked.size() == 1 ? "this" : "a typical")
                        + " region, the study could have found a difference of "
                        + Numbers.format(sizes[sizes.length / 2], 2) + " in the mean.";
    }

    private String sizes() {
        List<String> contrasts = result.model().contrasts();
        return contrasts.size() > 1 ? "Sizes are those of the clearest contrast." : "Sizes: " + contrasts.get(0) + ".";
    }

    private ResultTable table(String heading, Columns<Finding> all, List<Finding> rows, String... sizes) {
        List<String> columns = new ArrayList<>(List.of("roi", "n"));
        if (result.model().contrasts().size() > 1) {
            columns.add("contrast");
        }
        columns.addAll(List.of(CORRECTED));
        columns.addAll(List.of(sizes));
        return ResultTable.of(heading, all.table(rows).select(columns)).corrected(CORRECTED);
    }

    private ResultTable unconfirmedTable() {
        Columns<Finding> columns = Columns.<Finding>of()
                .text("roi", "The region's name", row -> row.roi().name())
                .text("unconfirmed", "What differs", row -> Aspect.titles(row.unconfirmed(), ", "))
                .number("p_pattern", "Uncorrected", row -> row.p(Aspect.PATTERN).uncorrected())
                .number(
                        "shift_mm",
                        "How far apart the highest voxels lie",
                        row -> row.answer(Aspect.POSITION).shift())
                .text(
                        "inactive",
                        "The conditions that are not active",
                        row -> String.join("; ", row.pattern().inactive()))
                .text(
                        "strength and noise",
                        "By uncorrected tests",
                        row -> words(row).alongside());
        return ResultTable.of("Not confirmed", columns.table(unconfirmed))
                .caption(
                        "Here position or shape differs after correction, but no difference in pattern was found. The"
                                + " highest voxels of a weaker or noisier map lie elsewhere even if its pattern is the same, so these"
                                + " are no findings. A real change that takes another direction in each person also ends up here.");
    }

    private String onSurface() {
        return "On the cortical surface, vertices stood for voxels, and each counted by its area, a third of its triangles."
                + " Distances, those of the pattern test's Gaussian too, were shortest paths along the mesh. Each region was laid"
                + " flat by multidimensional scaling of those distances, and position and moments were measured in that plane,"
                + " where J3 is zero and was not used. A vertex weighed "
                + weighing.weights().describedForVertices() + ".";
    }

    private String measuring() {
        boolean zeros = weighing.zeros() == Zeros.DATA;
        return "Regions were looked up at the maps' voxel centres by nearest neighbour. "
                + (zeros ? "Non-finite" : "Zero and non-finite") + " voxels were taken as no data. "
                + (result.features().hasOwnRegions()
                        ? "Each map was measured in its own regions, if it covered at least half of them."
                        : "Each region was measured on the voxels that the maps had in common, after leaving out any"
                                + " map that would have cost too many of them.")
                + " Amplitude was the region's mean. "
                + (zeros
                        ? "Voxels at or below zero weighed nothing, and each other voxel "
                        : "No threshold was applied: each voxel weighed ")
                + weighing.weights().described()
                + ". Position was the weighted centroid, from the region's own centroid. Shape was described by the"
                + " logarithms of the 3D moment invariants J1 to J3 and B3 to B6 of these weights (Ng, Abugharbieh, Huang"
                + " and McKeown 2006, Characterizing fMRI activations within regions of interest using 3D moment"
                + " invariants, CVPR Workshops), and adjusted for peak strength: the logarithm of the region's"
                + (zeros
                        ? " fourth-highest value over the typical size of the whole map's non-zero values."
                        : " fourth-highest value less its median, over the whole map's median absolute deviation.");
    }
}
