package org.roishape.knime.bold;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.roishape.events.Events;
import org.roishape.events.internal.RunReader;
import org.roishape.events.internal.runs.RunGroups;
import org.roishape.glm.internal.ContrastMaps;
import org.roishape.glm.internal.GlmAnalysis;
import org.roishape.glm.internal.GlmStudy;
import org.roishape.glm.internal.GlmStudyReport;
import org.roishape.knime.cell.ImageCell;
import org.roishape.knime.node.Inputs;
import org.roishape.knime.node.NodeJob;
import org.roishape.knime.node.Output;
import org.roishape.knime.node.OutputColumns;
import org.roishape.knime.node.Row;
import org.roishape.knime.node.Run;
import org.roishape.study.internal.RowOptions;
import org.roishape.table.internal.Reading;
import org.roishape.task.internal.Values;
import org.roishape.task.internal.WarningKind;

/** Fits several contrasts in one pass over each run, and combines a subject's runs if asked. */
final class FitStudy implements NodeJob {
    private final ActivationMapParameters parameters;
    private final TaskRuns runs;
    private final ModelFiles files;
    private final int width;
    private final OutputColumns maps;
    private final OutputColumns design;

    FitStudy(ActivationMapParameters parameters, Inputs inputs) {
        this.parameters = parameters;
        runs = new TaskRuns(parameters, inputs);
        files = new ModelFiles(parameters, inputs.at(0), runs);
        width = inputs.at(0).empty().columns().size();
        maps = OutputColumns.after(inputs.at(0))
                .add(GlmStudy.Result.COLUMNS.list())
                .add("t", ImageCell.TYPE)
                .add("effect", ImageCell.TYPE)
                .add("z", ImageCell.TYPE)
                .addNote();
        design = OutputColumns.after(inputs.at(0)).add(GlmAnalysis.DesignValue.COLUMNS.list());
    }

    @Override
    public List<OutputColumns> outputs() {
        return List.of(maps, design);
    }

    @Override
    public void execute(Run run) {
        Values values = parameters.values(run).with(RowOptions.SKIP_UNREADABLE, parameters.skipUnreadable);
        run.inputs().readTablesAs(Reading.of(values));
        Function<Row, Events> events = runs.openEvents(run, new RunReader(values, run.inputs()), values);
        List<Row> rows = run.input(0).rows();
        RunGroups groups = runs.groups(run, values);
        GlmStudy study = new GlmStudy(values, run.inputs(), rows, groups, n -> {
            Row row = rows.get(n);
            return new GlmStudy.Input(
                    () -> row.image(runs.boldColumn()),
                    events.apply(row),
                    files.confounds(row, values),
                    files.mask(row, values, run));
        });
        run.report().warn(study.warnings());
        GlmStudyReport report = new GlmStudyReport(run, values);
        Output mapRows = run.output(maps);
        Output designRows = run.output(design);
        Set<List<String>> kinds = new HashSet<>();
        Set<Integer> fitted = new HashSet<>();
        List<RunGroups.Group> all = groups.list();
        for (int n = 0; n < all.size(); n++) {
            RunGroups.Group group = all.get(n);
            int first = group.rows().get(0);
            study.fit(
                    group,
                    run.progress().part((double) n / all.size(), (n + 1.0) / all.size()),
                    one -> {
                        ContrastMaps map = one.maps().get(0);
                        designRows.addAll(rows.get(one.row()), GlmAnalysis.stackedDesign(map));
                        if (fitted.add(one.row()) && fitted.size() == 1) {
                            run.portFigures(map::figures);
                        }
                    },
                    result -> {
                        kinds.add(List.of(groups.value(first, RunGroups.TASK), result.contrast()));
                        mapRows.add(
                                shared(groups, group, rows),
                                result.store(run, group.name() + "_" + result.contrast() + "_"));
                        report.add(
                                group.name(),
                                groups.value(first, RunGroups.SUBJECT),
                                GlmStudy.Result.COLUMNS.table(List.of(result)),
                                0,
                                result.note(),
                                result.maps() == null ? null : result.maps().layout(),
                                () -> Objects.requireNonNull(result.maps()).z());
                    });
            group.rows().forEach(row -> run.takeWarnings(rows.get(row)));
        }
        if (kinds.size() > 1) {
            run.warn(WarningKind.DOUBT.of("The output holds " + kinds.size()
                    + " contrasts or tasks, and a test over all its rows may be wrong."
                    + " Keep one with a Row Filter, unless they are conditions to compare."));
        }
        report.finish(List.of());
    }

    /** The cells in which a group's runs agree. */
    private List<@Nullable Object> shared(RunGroups groups, RunGroups.Group group, List<Row> rows) {
        List<@Nullable Object> cells = new ArrayList<>();
        IntStream.range(0, width).forEach(column -> {
            OptionalInt row = column == runs.boldColumn() && group.rows().size() > 1
                    ? OptionalInt.empty()
                    : groups.shared(group, column);
            cells.add(
                    row.isEmpty() || rows.get(row.getAsInt()).isMissing(column)
                            ? null
                            : rows.get(row.getAsInt()).cell(column));
        });
        return cells;
    }
}
