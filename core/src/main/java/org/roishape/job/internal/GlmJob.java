package org.roishape.job.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.roishape.events.Events;
import org.roishape.events.TaskRun;
import org.roishape.events.internal.RunOptions;
import org.roishape.events.internal.RunReader;
import org.roishape.events.internal.runs.Companions;
import org.roishape.events.internal.runs.RunGroups;
import org.roishape.glm.internal.ContrastMaps;
import org.roishape.glm.internal.Contrasts;
import org.roishape.glm.internal.GlmAnalysis;
import org.roishape.glm.internal.GlmOptions;
import org.roishape.glm.internal.GlmStudy;
import org.roishape.glm.internal.GlmStudyReport;
import org.roishape.imagefile.internal.SurfaceNames;
import org.roishape.imageinput.internal.ImageInput;
import org.roishape.nifti.ImageNames;
import org.roishape.nifti.NiftiFile;
import org.roishape.report.internal.InputLog;
import org.roishape.study.FileNames;
import org.roishape.study.Study;
import org.roishape.table.Column;
import org.roishape.table.Columns;
import org.roishape.table.Table;
import org.roishape.task.internal.OptionSet;
import org.roishape.task.internal.Values;

/** From a BOLD run to the maps of one contrast, or from a study of runs to each subject's maps. */
public final class GlmJob extends BoldJob {

    public GlmJob(Arguments arguments) {
        super(arguments);
    }

    @Override
    public String title() {
        return "Activation map";
    }

    @Override
    public OptionSet options() {
        return OptionSet.of(GlmAnalysis.OPTIONS, STUDY_OPTIONS);
    }

    private Values checkedValues() {
        Values values = checked(() -> GlmOptions.check(values()));
        check(!GlmOptions.contrast(values).isBlank(), "--contrast is empty; write it like \"face - house\"");
        return values;
    }

    @Override
    boolean suitsOneRun(Values values) {
        return super.suitsOneRun(values) && Contrasts.isPlain(values);
    }

    @Override
    void analyseOne(Path bold, JobRun run) {
        Values values = checkedValues();
        check(
                values.isSet(GlmOptions.CONFOUNDS) || !values.isSet(GlmOptions.CONFOUND_NAMES),
                "--confound-columns needs --confounds");
        RunReader reader = new RunReader(values, run.inputs());
        Events events = reader.events(values.get(RunOptions.EVENTS));
        ImageInput image = ImageInput.of(run.inputs().image(bold));
        GlmAnalysis analysis = new GlmAnalysis(values, run, 1);
        TaskRun task = analysis.open(reader, image, events);
        ContrastMaps map = analysis.measure(task, null, null, run.progress());
        analysis.store("", map);
        run.write("design.tsv", map.design());
        run.write("model.tsv", GlmAnalysis.model(map));
        analysis.report(image.name(), map);
        analysis.finish();
    }

    @Override
    public String tableName() {
        return "maps.tsv";
    }

    @Override
    public Plan plan(JobRun run, Shard part) {
        Values values = checkedValues();
        RunStudy study = openStudy(run);
        GlmStudy analysis = new GlmStudy(
                values, run.inputs(), study.rows, study.groups, row -> find(study, row, values, study::bold));
        run.inputs().warn(analysis.warnings());
        List<Column> added = new ArrayList<>(GlmStudy.Result.COLUMNS.list());
        Stream.of("t", "effect", "z").forEach(name -> added.add(new Column(name, Column.Type.PATH, "")));
        added.add(Column.text("note"));
        boolean keep = values.get(GlmOptions.KEEP_RUNS);
        if (keep) {
            added.add(KeptRuns.LIST);
        }
        return study.plan(part, added, (group, progress) -> {
            List<List<@Nullable Object>> rows = new ArrayList<>();
            FileNames names = new FileNames();
            KeptRuns kept = new KeptRuns(run);
            analysis.fit(
                    group,
                    progress,
                    fitted -> {
                        String stem = ImageNames.stem(study.path(fitted.row()));
                        String file = group.name() + "/" + names.next(stem);
                        describe(file, fitted, run);
                        kept.store(file, stem, fitted.kept());
                    },
                    result -> {
                        List<@Nullable Object> cells = result.store(run, group.name() + "/" + result.contrast() + "_");
                        if (keep) {
                            cells.add(kept.list(group.name(), result.contrast()));
                        }
                        rows.add(cells);
                    });
            return rows;
        });
    }

    @Override
    void inspectOne(JobRun run) {
        Values values = checkedValues();
        values.find(GlmOptions.CONFOUNDS).ifPresent(file -> GlmAnalysis.confounds(file, values, run.inputs()));
    }

    @Override
    void inspectStudy(JobRun run) {
        Values values = checkedValues();
        RunStudy study = openStudy(run);
        GlmStudy analysis = new GlmStudy(
                values, run.inputs(), study.rows, study.groups, row -> find(study, row, values, study::header));
        run.inputs().warn(analysis.warnings());
        analysis.check();
        study.rows.forEach(row -> run.inputs().addAll(row.inputs()));
    }

    private static GlmStudy.Input find(RunStudy study, int row, Values values, IntFunction<ImageInput> bold) {
        Events events = study.events(row);
        Optional<Path> confounds = values.get(GlmOptions.USE_CONFOUNDS)
                ? study.file(row, GlmOptions.CONFOUNDS, "confounds", Companions::confounds)
                : values.find(GlmOptions.CONFOUNDS);
        Optional<Path> mask = study.file(row, GlmOptions.MASK, "mask", Companions::mask);
        InputLog log = study.rows.get(row).inputs();
        if (confounds.isEmpty() && values.get(GlmOptions.STEADY_ONLY)) {
            study.companions(row).ifPresent(Companions::warnOfNonSteadyVolumes);
        }
        return new GlmStudy.Input(
                () -> bold.apply(row), events, confounds, () -> mask.map(file -> GlmAnalysis.mask(file, log)));
    }

    /** Writes a run's design, and its model with the files that it was paired with. */
    private static void describe(String prefix, GlmStudy.Fitted fitted, JobRun run) {
        GlmStudy.Input input = fitted.input();
        Columns<ContrastMaps> model = ContrastMaps.COLUMNS
                .text(
                        "events",
                        "",
                        map -> input.events().files().stream()
                                .map(Path::toString)
                                .collect(Collectors.joining(", ")))
                .text(
                        "confounds",
                        "",
                        map -> input.confounds().map(Path::toString).orElse(""));
        run.write(prefix + "_design.tsv", fitted.maps().get(0).design());
        run.write(prefix + "_model.tsv", model.table(fitted.maps()));
    }

    @Override
    public Summary summary(JobRun run) {
        GlmStudyReport report = new GlmStudyReport(run, values());
        StudyTables studies = new StudyTables("z", RunGroups.TASK, "contrast");
        KeptRuns kept = new KeptRuns(run);
        return new Summary() {
            @Override
            public void add(Table rows) {
                int subjects = Study.subjectColumn(rows);
                for (int n = 0; n < rows.size(); n++) {
                    int row = n;
                    studies.add(rows, row);
                    kept.gather(rows, row);
                    int maps = rows.require("z");
                    Supplier<ImageInput> z = () -> ImageInput.of(NiftiFile.open(rows.path(row, maps)));
                    report.add(
                            rows.text(row, rows.require(RunStudy.FOLDER)),
                            subjects < 0 ? "" : rows.text(row, subjects),
                            rows,
                            row,
                            rows.text(row, rows.require("note")),
                            SurfaceNames.isMap(rows.text(row, maps))
                                    ? z.get().layout().orElse(null)
                                    : null,
                            () -> z.get().flat().readMap());
                }
            }

            @Override
            public void finish() {
                List<String> files = new ArrayList<>(studies.write(run, tableName(), "compare, group and cpsm"));
                files.addAll(kept.write(tableName()));
                report.finish(files);
            }
        };
    }
}
