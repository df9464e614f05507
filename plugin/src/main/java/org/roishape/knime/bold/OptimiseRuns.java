package org.roishape.knime.bold;

import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.def.StringCell;
import org.roishape.events.Events;
import org.roishape.events.TaskRun;
import org.roishape.events.internal.RunReader;
import org.roishape.events.internal.runs.Companions;
import org.roishape.events.internal.runs.RunGroups;
import org.roishape.image.Image;
import org.roishape.imageinput.internal.ImageInput;
import org.roishape.knime.cell.ImageCell;
import org.roishape.knime.cell.RoiCell;
import org.roishape.knime.location.Location;
import org.roishape.knime.node.Fields;
import org.roishape.knime.node.Header;
import org.roishape.knime.node.Inputs;
import org.roishape.knime.node.Kind;
import org.roishape.knime.node.NodeJob;
import org.roishape.knime.node.Output;
import org.roishape.knime.node.OutputColumns;
import org.roishape.knime.node.Row;
import org.roishape.knime.node.Run;
import org.roishape.study.internal.Outcome;
import org.roishape.table.internal.Reading;
import org.roishape.task.InputException;
import org.roishape.task.Progress;
import org.roishape.task.internal.Values;
import org.roishape.wavelet.internal.XwtAnalysis;
import org.roishape.wavelet.internal.XwtNetwork;
import org.roishape.wavelet.internal.XwtOptions;
import org.roishape.wavelet.internal.XwtRoi;
import org.roishape.wavelet.internal.XwtStarts;
import org.roishape.wavelet.internal.XwtStudy;
import org.roishape.wavelet.internal.XwtTables;

/** Optimises the ROIs of one run after another. */
final class OptimiseRuns implements NodeJob {
    private final XwtOptimizerParameters parameters;
    private final TaskRuns runs;
    private final Starts starts;
    private final int greyMatter;
    private final int heldOut;
    private final int heldOutEvents;
    private final List<OutputColumns> columns;

    private record Tables(Output rois, Output networks, Output votes, Output pairs, Output series) {}

    OptimiseRuns(XwtOptimizerParameters parameters, Inputs inputs) {
        this.parameters = parameters;
        XwtOptions.check(Fields.read(parameters));
        runs = new TaskRuns(parameters, inputs);
        starts = new Starts(parameters, inputs, runs.boldColumn());
        Header input = inputs.at(0);
        int greyColumn = input.findNamed(parameters.greyMatterColumn, Kind.REGION, "grey_matter");
        greyMatter = Location.of(parameters.greyMatter).isPresent() ? -1 : greyColumn;
        heldOut = input.findNamed(parameters.heldOutColumn, Kind.IMAGE);
        boolean ownEvents = heldOut >= 0 && !parameters.sameEvents;
        heldOutEvents = ownEvents ? input.findNamed(parameters.heldOutEventsColumn, Kind.PATH, "held_out_events") : -1;
        if (ownEvents && heldOutEvents < 0) {
            throw new InputException(
                    "The held-out run has no events. Choose their column, or say that both runs have the same.");
        }
        if (heldOut >= 0 && parameters.together) {
            throw new InputException(
                    "When a subject's runs are taken together, the second is held out. Choose no held-out run column.");
        }
        if (heldOut == runs.boldColumn()) {
            throw new InputException("The held-out run is the run that is optimised. Choose another column.");
        }
        OutputColumns kept = OutputColumns.after(input);
        columns = List.of(
                kept.add(XwtRoi.COLUMNS.list()).add("roi_start", RoiCell.TYPE).add("roi_mask", RoiCell.TYPE),
                kept.add(XwtNetwork.COLUMNS.list())
                        .add("verdict", StringCell.TYPE)
                        .add("labels_highest_t", ImageCell.TYPE)
                        .add("votes", ImageCell.TYPE)
                        .add("labels_before", ImageCell.TYPE)
                        .add("labels_after", ImageCell.TYPE)
                        .addNote(),
                kept.add(XwtNetwork.Vote.COLUMNS.list()),
                kept.add(XwtNetwork.Pair.COLUMNS.list()),
                kept.add(XwtNetwork.Sample.COLUMNS.list()));
    }

    @Override
    public List<OutputColumns> outputs() {
        return columns;
    }

    @Override
    public void execute(Run run) {
        Values values = parameters.noise == XwtOptimizerParameters.Noise.RESIDUAL
                ? run.values(parameters, XwtOptions.BAND_SCALES)
                : run.values(parameters);
        run.inputs().readTablesAs(Reading.of(values));
        XwtAnalysis analysis = new XwtAnalysis(values, run);
        RunReader reader = new RunReader(values, run.inputs());
        Function<Row, Events> events = runs.openEvents(run, reader, values);
        Function<Row, XwtStarts> start = starts.open(run, analysis);
        List<Output> open = columns.stream().map(run::output).toList();
        Tables tables = new Tables(open.get(0), open.get(1), open.get(2), open.get(3), open.get(4));
        BiConsumer<Row, String> failed = (row, reason) -> {
            tables.rois.addNumberedFailure(row, reason);
            tables.networks.addFailure(row, reason);
        };
        if (parameters.together) {
            List<Row> rows = run.input(0).rows();
            RunGroups groups = runs.groups(run, values);
            run.report().warn(groups.warnings());
            XwtStudy study = new XwtStudy(rows, groups, parameters.skipUnreadable, n -> {
                Row row = rows.get(n);
                return new XwtStudy.Input(
                        () -> reader.open(row.image(runs.boldColumn()), events.apply(row)),
                        () -> Optional.ofNullable(greyMatter(row, values, run)),
                        same -> start.apply(row));
            });
            List<RunGroups.Group> all = groups.list();
            for (int n = 0; n < all.size(); n++) {
                RunGroups.Group group = all.get(n);
                Progress part = run.progress().part((double) n / all.size(), (n + 1.0) / all.size());
                Outcome<XwtStudy.Result> outcome = study.optimise(group, row -> analysis, part);
                part.checkCancelled();
                group.rows().forEach(row -> run.takeWarnings(rows.get(row)));
                XwtStudy.Result result = outcome.result();
                if (result == null) {
                    failed.accept(rows.get(group.rows().get(0)), outcome.reason());
                } else {
                    write(rows.get(result.row()), result.network(), outcome.reason(), analysis, tables, run);
                }
            }
        } else {
            run.input(0)
                    .rowWise("Optimising")
                    .skipUnreadable(parameters.skipUnreadable)
                    .measureInTurn(
                            (row, progress) -> {
                                Image grey = greyMatter(row, values, run);
                                Events own = events.apply(row);
                                XwtStarts rois = start.apply(row);
                                ImageInput bold = row.image(runs.boldColumn());
                                TaskRun second = openHeldOut(row, own, reader);
                                return analysis.measure(reader.open(bold, own), rois, grey, second, progress);
                            },
                            (row, network) -> write(row, network, "", analysis, tables, run),
                            failed);
        }
        analysis.finish();
    }

    private @Nullable Image greyMatter(Row row, Values values, Run run) {
        if (greyMatter >= 0) {
            return row.map(greyMatter);
        }
        return runs.companions(row, values)
                .filter(found ->
                        !values.isSet(XwtOptions.GREY_MATTER) && !Header.NONE.equals(parameters.greyMatterColumn))
                .flatMap(Companions::greyMatter)
                .map(file -> run.inputs().image(file).readMap())
                .orElse(null);
    }

    private @Nullable TaskRun openHeldOut(Row row, Events ofFirst, RunReader reader) {
        return heldOut < 0 || row.isMissing(heldOut)
                ? null
                : reader.open(
                        row.image(heldOut),
                        heldOutEvents < 0 ? ofFirst : reader.events(List.of(row.path(heldOutEvents))));
    }

    private void write(Row row, XwtNetwork network, String note, XwtAnalysis analysis, Tables tables, Run run) {
        String name = row.image(runs.boldColumn()).name();
        XwtTables results = analysis.report(row.nameOr(name), network);
        List<XwtRoi> rois = network.rois();
        List<RoiCell> cells = RoiCell.of(
                run.context(),
                rois.stream()
                        .flatMap(roi -> Stream.of(roi.before(), roi.after()))
                        .toList());
        for (int n = 0; n < rois.size(); n++) {
            tables.rois.add(row, n, Output.values(results.rois().row(n), cells.subList(2 * n, 2 * n + 2)));
        }
        tables.networks.add(
                row,
                Output.values(results.network().row(0), network.verdict(), analysis.store(name + "_", network), note));
        tables.votes.addAll(row, results.votes());
        tables.pairs.addAll(row, results.pairs());
        tables.series.addAll(row, results.series());
    }
}
