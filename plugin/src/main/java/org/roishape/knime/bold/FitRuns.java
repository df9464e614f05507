package org.roishape.knime.bold;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.roishape.events.Events;
import org.roishape.events.TaskRun;
import org.roishape.events.internal.RunReader;
import org.roishape.glm.internal.ContrastMaps;
import org.roishape.glm.internal.Contrasts;
import org.roishape.glm.internal.GlmAnalysis;
import org.roishape.image.VolumeSource;
import org.roishape.imageinput.internal.ImageInput;
import org.roishape.knime.cell.ImageCell;
import org.roishape.knime.node.Fields;
import org.roishape.knime.node.Header;
import org.roishape.knime.node.Inputs;
import org.roishape.knime.node.NodeJob;
import org.roishape.knime.node.Output;
import org.roishape.knime.node.OutputColumns;
import org.roishape.knime.node.Row;
import org.roishape.knime.node.Run;
import org.roishape.table.internal.Reading;
import org.roishape.task.internal.Values;

/** Fits the GLM to one run after another. */
final class FitRuns implements NodeJob {
    private final ActivationMapParameters parameters;
    private final TaskRuns runs;
    private final ModelFiles files;
    private final OutputColumns maps;
    private final OutputColumns design;

    private record Fitted(String name, ContrastMaps map) {}

    /** A row per run stays a row per run, unless the settings ask for more. */
    static NodeJob of(ActivationMapParameters parameters, Inputs inputs) {
        return !parameters.together && Contrasts.isPlain(Fields.read(parameters))
                ? new FitRuns(parameters, inputs)
                : new FitStudy(parameters, inputs);
    }

    private FitRuns(ActivationMapParameters parameters, Inputs inputs) {
        this.parameters = parameters;
        runs = new TaskRuns(parameters, inputs);
        Header input = inputs.at(0);
        files = new ModelFiles(parameters, input, runs);
        maps = OutputColumns.after(input)
                .add("t", ImageCell.TYPE)
                .add("effect", ImageCell.TYPE)
                .add("z", ImageCell.TYPE)
                .add(ContrastMaps.COLUMNS.list())
                .addNote();
        design = OutputColumns.after(input).add(GlmAnalysis.DesignValue.COLUMNS.list());
    }

    @Override
    public List<OutputColumns> outputs() {
        return List.of(maps, design);
    }

    @Override
    public void execute(Run run) {
        Values values = parameters.values(run);
        run.inputs().readTablesAs(Reading.of(values));
        GlmAnalysis analysis = new GlmAnalysis(values, run, run.input(0).size());
        RunReader reader = new RunReader(values, run.inputs());
        Function<Row, Events> events = runs.openEvents(run, reader, values);
        Output mapRows = run.output(maps);
        Output designRows = run.output(design);
        run.input(0)
                .rowWise("Fitting")
                .skipUnreadable(parameters.skipUnreadable)
                .measureInTurn(
                        (row, progress) -> {
                            Events own = events.apply(row);
                            ImageInput bold = row.image(runs.boldColumn());
                            Path confounds = files.confounds(row, values).orElse(null);
                            TaskRun task = analysis.open(reader, bold, own);
                            VolumeSource mask =
                                    files.mask(row, values, run).get().orElse(null);
                            return new Fitted(bold.name(), analysis.measure(task, confounds, mask, progress));
                        },
                        (row, fitted) -> {
                            List<Object> images = analysis.store(fitted.name + "_", fitted.map);
                            mapRows.add(row, Output.values(images, ContrastMaps.COLUMNS.values(fitted.map), ""));
                            designRows.addAll(row, GlmAnalysis.stackedDesign(fitted.map));
                            analysis.report(row.nameOr(fitted.name), fitted.map);
                        },
                        mapRows::addFailure);
        analysis.finish();
    }
}
