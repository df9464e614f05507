package org.roishape.glm.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.roishape.image.Image;
import org.roishape.image.internal.PointLayout;
import org.roishape.report.internal.Host;
import org.roishape.report.internal.ResultTable;
import org.roishape.report.internal.Verdict;
import org.roishape.report.internal.slices.SliceViewer;
import org.roishape.report.internal.slices.Underlay;
import org.roishape.report.internal.surface.CortexViewers;
import org.roishape.roi.internal.Surfaces;
import org.roishape.table.Columns;
import org.roishape.table.Table;
import org.roishape.task.internal.Values;

/** Reports a study's maps from their result rows alone, so that merged shards give the same page. */
public final class GlmStudyReport {
    private record Line(
            String name, String subject, String weights, int runs, int confounds, double highest, String note) {
        static final Columns<Line> COLUMNS = Columns.<Line>of()
                .text("name", "", Line::name)
                .text("weights", "", Line::weights)
                .integer("runs", "", Line::runs)
                .number("max_z", "", Line::highest)
                .text("note", "", Line::note);
    }

    private final Host host;
    private final Values values;
    private final @Nullable Underlay underlay;
    private final SliceViewer viewer = new SliceViewer("Activation maps", "");
    private final Surfaces surfaces;
    private final CortexViewers cortex;
    private @Nullable PointLayout layout;
    private final List<Line> lines = new ArrayList<>();

    public GlmStudyReport(Host host, Values values) {
        this.host = host;
        this.values = values;
        underlay = Underlay.open(values, host.inputs());
        surfaces = host.inputs().surfaces(values);
        cortex = new CortexViewers("Activation maps", underlay);
    }

    /**
     * Takes a row with the columns of a {@link GlmStudy.Result}.
     *
     * @param name of its group of runs
     * @param points those of a surface run's map, which is then a line of values; null for a volume
     */
    public void add(
            String name,
            String subject,
            Table results,
            int row,
            String note,
            @Nullable PointLayout points,
            Supplier<Image> z) {
        Line line = new Line(
                viewer.label(name + ", " + results.text(row, results.require("contrast"))),
                subject.isEmpty() ? name : subject,
                results.text(row, results.require("weights")),
                (int) results.number(row, results.require("runs")),
                (int) results.number(row, results.require("confound_regressors")),
                results.number(row, results.require("max_z")),
                note);
        lines.add(line);
        if (line.runs > 0 && points != null) {
            layout = points;
            cortex.add(surfaces.domain(points, name), () -> new GlmReport(z.get(), points).onCortex(line.name));
        } else if (line.runs > 0) {
            viewer.add(() -> new GlmReport(z.get(), null).scene(line.name).underlay(underlay));
        }
    }

    /** Ends the report; the findings say how to go on from here. */
    public void finish(List<String> findings) {
        List<Line> made = lines.stream().filter(line -> line.runs > 0).toList();
        List<String> contrasts = made.stream().map(Line::weights).distinct().toList();
        Verdict verdict = Verdict.summary("Made " + Verdict.count(made.size(), "map") + " of "
                + Verdict.count(contrasts.size(), "contrast") + " for "
                + Verdict.count(made.stream().map(Line::subject).distinct().count(), "subject") + ".");
        findings.forEach(verdict::finding);
        host.report()
                .verdict(verdict.note("Each map speaks of its own runs alone. Effects are in "
                        + (values.get(GlmOptions.PERCENT)
                                ? "percent of each run's mean signal."
                                : "the runs' units, which may differ between subjects.")));
        host.report().add(viewer);
        host.report().add(cortex);
        host.report()
                .add(ResultTable.of("All maps", Line.COLUMNS.table(lines))
                        .choosing("name")
                        .caption("Click a row to see its map."));
        int confounds = made.stream().mapToInt(Line::confounds).max().orElse(0);
        host.report()
                .methods(GlmMethods.model(
                                values,
                                "the ",
                                confounds == 0 ? "no " : "up to " + confounds + " ",
                                values.get(GlmOptions.HIGH_PASS) > 0 ? "" : "no ")
                        + GlmMethods.ofSurface(values, layout)
                        + (values.get(GlmOptions.PERCENT)
                                ? "Effects were scaled to percent of each run's mean signal. "
                                : "")
                        + (made.stream().anyMatch(line -> line.runs > 1)
                                ? "Each run was fitted by itself, and a subject's runs were combined by fixed effects, with inverse-variance weights and allowing for their uncertainty. "
                                : "")
                        + contrasts.stream()
                                .collect(Collectors.joining(
                                        "; ",
                                        contrasts.size() == 1 ? "The contrast was " : "The contrasts were ",
                                        ".")));
    }
}
