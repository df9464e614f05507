package org.roishape.job.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.roishape.events.Events;
import org.roishape.events.internal.RowsByRun;
import org.roishape.events.internal.RunReader;
import org.roishape.events.internal.runs.Companions;
import org.roishape.events.internal.runs.RunGroups;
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
import org.roishape.wavelet.internal.XwtAnalysis;
import org.roishape.wavelet.internal.XwtNetwork;
import org.roishape.wavelet.internal.XwtOptions;
import org.roishape.wavelet.internal.XwtStarts;
import org.roishape.wavelet.internal.XwtStudy;
import org.roishape.wavelet.internal.XwtTables;

/** Finds the files of a study's runs, and gives each subject a folder of results like that of a single run. */
final class XwtFolders implements RunStudy.GroupTask {
    /** The result column of the run that was optimised. */
    static final String BOLD = "bold";

    private final RunStudy study;
    private final Values values;
    private final boolean atPeaks;
    private final JobRun run;
    private final Supplier<Report> reports;
    private final Map<String, String> settings;
    private final XwtStudy runs;

    XwtFolders(
            RunStudy study,
            Values values,
            boolean atPeaks,
            JobRun run,
            Supplier<Report> reports,
            Map<String, String> settings) {
        this.study = study;
        this.values = values;
        this.atPeaks = atPeaks;
        this.run = run;
        this.reports = reports;
        this.settings = settings;
        Stream.of(XwtOptions.PEAKS, XwtOptions.ROIS, XwtOptions.LABELS, XwtOptions.GREY_MATTER)
                .flatMap(option -> values.find(option).stream())
                .forEach(run.inputs()::note);
        List<Choice> choices = new ArrayList<>();
        runs = new XwtStudy(
                study.rows, study.groups, values.get(RowOptions.SKIP_UNREADABLE), row -> find(row, choices));
        run.inputs().warn(study.groups.warnings());
        run.inputs().record(List.of(study.groups.choice()));
        run.inputs().record(choices);
    }

    private XwtStudy.Input find(int row, List<Choice> choices) {
        Events events = study.events(row);
        Optional<Path> grey = study.file(row, XwtOptions.GREY_MATTER, "grey_matter", Companions::greyMatter);
        choices.add(Choice.Topic.RUNS.choice(study.groups.runName(row) + " has the events of "
                + events.files().stream().map(Choice::name).collect(Collectors.joining(", ")) + ", and "
                + grey.map(file -> "the grey matter of " + Choice.name(file)).orElse("no grey matter") + "."));
        return new XwtStudy.Input(
                () -> new RunReader(values, run.inputs()).open(study.bold(row), events),
                () -> grey.map(file -> study.rows.get(row).inputs().image(file).readMap()),
                analysis -> starts(row, analysis));
    }

    static List<Column> columns() {
        List<Column> columns = new ArrayList<>(XwtNetwork.COLUMNS.list());
        Stream.of(BOLD, "held_out", "rois_highest_t", "votes", "rois_before", "rois_after")
                .forEach(name -> columns.add(new Column(name, Column.Type.PATH, "")));
        columns.add(Column.text("note"));
        return columns;
    }

    @Override
    public List<List<@Nullable Object>> measure(RunGroups.Group group, Progress progress) {
        Report report = reports.get();
        Outcome<XwtStudy.Result> outcome = runs.optimise(
                group,
                row -> new XwtAnalysis(values.with(XwtOptions.GREY_MATTER, null), own(row, report, progress)),
                progress);
        XwtStudy.Result result = outcome.result();
        if (result == null) {
            return List.of(outcome.cells(columns()));
        }
        JobRun own = own(result.row(), report, progress);
        List<@Nullable Object> cells = new ArrayList<>(XwtNetwork.COLUMNS.values(result.network()));
        cells.add(study.path(result.row()));
        cells.add(result.heldOut().isPresent() ? study.path(result.heldOut().getAsInt()) : null);
        cells.addAll(write(group.name() + "/", group.name(), result.network(), result.analysis(), own));
        cells.add(outcome.reason());
        own.inputs().warn(report.warnings());
        settings.forEach(report::setting);
        own.inputs().listIn(report, Path::toString);
        run.out().write(group.name() + "/report.html", report.page());
        return List.of(cells);
    }

    /** What a subject's own report and inputs are gathered in. */
    private JobRun own(int row, Report report, Progress progress) {
        InputLog log = study.rows.get(row).inputs();
        log.readTablesAs(run.inputs().reading());
        return new JobRun(run.out(), report, log, progress);
    }

    /** Writes one run's files and fills its report. Returns its images, as {@link XwtAnalysis#store} does. */
    static List<Object> write(String prefix, String name, XwtNetwork network, XwtAnalysis analysis, JobRun run) {
        XwtTables tables = analysis.report(name, network);
        run.write(prefix + "network.tsv", tables.network());
        run.write(prefix + "rois.tsv", tables.rois());
        run.write(prefix + "votes.tsv", tables.votes());
        run.write(prefix + "pairs.tsv", tables.pairs());
        run.write(prefix + "matrix.tsv", network.matrix());
        run.write(prefix + "series.tsv", tables.series());
        analysis.finish();
        return analysis.store(prefix, network);
    }

    private XwtStarts starts(int row, XwtAnalysis analysis) {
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
        return XwtStarts.atPeaks(Spheres.of(
                new RowsByRun("peaks", peaks, study.table()).of(study.rows.get(row)), Spheres.DEFAULT_RADIUS));
    }
}
