package org.roishape.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.roishape.events.Events;
import org.roishape.events.TaskRun;
import org.roishape.events.internal.RowsByRun;
import org.roishape.events.internal.RunReader;
import org.roishape.events.internal.runs.Companions;
import org.roishape.events.internal.runs.Prepared;
import org.roishape.events.internal.runs.RunGroups;
import org.roishape.image.Image;
import org.roishape.report.Report;
import org.roishape.report.internal.InputLog;
import org.roishape.roi.Spheres;
import org.roishape.study.Study;
import org.roishape.study.internal.Outcome;
import org.roishape.study.internal.RowOptions;
import org.roishape.table.Column;
import org.roishape.table.Table;
import org.roishape.table.TableReader;
import org.roishape.task.Progress;
import org.roishape.task.internal.Choice;
import org.roishape.task.internal.Values;
import org.roishape.task.internal.WarningKind;
import org.roishape.wavelet.OptimisedNetwork;
import org.roishape.wavelet.StartingRois;
import org.roishape.wavelet.internal.XwtAnalysis;
import org.roishape.wavelet.internal.XwtOptions;

/** Optimises each subject's first run and holds out the second. Each gets a folder like that of a single run. */
final class XwtStudy implements RunStudy.GroupTask {
    /** The result column of the run that was optimised. */
    static final String BOLD = "bold";

    private record Input(Events events, Optional<Path> greyMatter) {}

    private final RunStudy study;
    private final Values values;
    private final boolean atPeaks;
    private final CommandRun run;
    private final String title;
    private final Map<String, String> settings;
    private final Prepared<Input> runs;

    XwtStudy(
            RunStudy study,
            Values values,
            boolean atPeaks,
            CommandRun run,
            String title,
            Map<String, String> settings) {
        this.study = study;
        this.values = values;
        this.atPeaks = atPeaks;
        this.run = run;
        this.title = title;
        this.settings = settings;
        Stream.of(XwtOptions.PEAKS, XwtOptions.ROIS, XwtOptions.LABELS, XwtOptions.GREY_MATTER)
                .flatMap(option -> values.find(option).stream())
                .forEach(run.inputs()::note);
        runs = new Prepared<>(
                study.rows,
                study.groups,
                values.get(RowOptions.SKIP_UNREADABLE),
                row -> new Input(
                        study.events(row),
                        study.file(row, XwtOptions.GREY_MATTER, "grey_matter", Companions::greyMatter)));
        run.inputs().warn(study.groups.warnings());
        run.inputs().record(List.of(study.groups.choice()));
        for (int row = 0; row < study.rows.size(); row++) {
            Input input = runs.at(row);
            if (input != null) {
                run.inputs()
                        .record(List.of(Choice.Topic.RUNS.choice(study.groups.runName(row) + " has the events of "
                                + input.events.files().stream()
                                        .map(Choice::name)
                                        .collect(Collectors.joining(", ")) + ", and "
                                + input.greyMatter
                                        .map(file -> "the grey matter of " + Choice.name(file))
                                        .orElse("no grey matter")
                                + ".")));
            }
        }
    }

    static List<Column> columns() {
        List<Column> columns = new ArrayList<>(OptimisedNetwork.COLUMNS.list());
        Stream.of(BOLD, "held_out", "rois_highest_t", "votes", "rois_before", "rois_after")
                .forEach(name -> columns.add(new Column(name, Column.Type.PATH, "")));
        columns.add(Column.text("note"));
        return columns;
    }

    @Override
    public List<List<@Nullable Object>> measure(RunGroups.Group group, Progress progress) {
        List<String> notes = new ArrayList<>();
        List<Integer> usable = new ArrayList<>();
        List<TaskRun> opened = new ArrayList<>();
        for (int row : group.rows()) {
            if (opened.size() == 2) {
                notes.add(study.groups.runName(row) + " was not used");
                study.rows
                        .get(row)
                        .warn(List.of(WarningKind.LOSS.of(study.groups.runName(row) + XwtAnalysis.NOT_USED)));
                continue;
            }
            TaskRun task = runs.attempt(
                    row, input -> new RunReader(values, run.inputs()).open(study.bold(row), input.events), notes);
            if (task != null) {
                usable.add(row);
                opened.add(task);
            }
        }
        List<@Nullable Object> cells = usable.isEmpty()
                ? null
                : runs.attempt(usable.get(0), input -> optimise(group, usable, opened, input, progress), notes);
        if (cells == null) {
            return List.of(new Outcome<>(null, String.join("; ", notes)).cells(columns()));
        }
        cells.add(String.join("; ", notes));
        return List.of(cells);
    }

    private List<@Nullable Object> optimise(
            RunGroups.Group group, List<Integer> rows, List<TaskRun> opened, Input input, Progress progress) {
        int first = rows.get(0);
        InputLog log = study.rows.get(first).inputs();
        log.readTablesAs(run.inputs().reading());
        CommandRun own = new CommandRun(run.out(), new Report(title), log, progress);
        XwtAnalysis analysis = new XwtAnalysis(values.with(XwtOptions.GREY_MATTER, null), own);
        Image grey = input.greyMatter.map(file -> log.image(file).readMap()).orElse(null);
        OptimisedNetwork network = analysis.measure(
                opened.get(0), starts(first, analysis), grey, rows.size() > 1 ? opened.get(1) : null, progress);
        List<@Nullable Object> cells = new ArrayList<>(OptimisedNetwork.COLUMNS.values(network));
        cells.addAll(Arrays.asList(study.path(first), rows.size() > 1 ? study.path(rows.get(1)) : null));
        cells.addAll(XwtCommand.write(group.name() + "/", group.name(), network, analysis, own));
        log.warn(own.report().warnings());
        settings.forEach(own.report()::setting);
        log.listIn(own.report(), Path::toString);
        run.out().write(group.name() + "/report.html", own.report().page());
        return cells;
    }

    private StartingRois starts(int row, XwtAnalysis analysis) {
        Path file = study.file(
                        row,
                        atPeaks ? XwtOptions.PEAKS : XwtOptions.ROIS,
                        atPeaks ? "peaks" : "rois",
                        none -> Optional.empty())
                .orElseThrow();
        if (!atPeaks) {
            return analysis.regions(file);
        }
        Table peaks = TableReader.readLoose(file, run.inputs().reading(), "x", "y", "z");
        if (Study.subjectColumn(peaks) < 0) {
            return analysis.peaks(file);
        }
        study.rows.get(row).inputs().note(file);
        return StartingRois.atPeaks(Spheres.of(
                new RowsByRun("peaks", peaks, study.table()).of(study.rows.get(row)), Spheres.DEFAULT_RADIUS));
    }
}
