package org.roishape.glm.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.roishape.events.Events;
import org.roishape.events.TaskRun;
import org.roishape.events.internal.RunReader;
import org.roishape.events.internal.runs.Prepared;
import org.roishape.events.internal.runs.RunGroups;
import org.roishape.image.VolumeSource;
import org.roishape.imageinput.internal.ImageInput;
import org.roishape.report.internal.Host;
import org.roishape.report.internal.InputLog;
import org.roishape.roi.internal.Surfaces;
import org.roishape.study.internal.RowOptions;
import org.roishape.study.internal.StudyRow;
import org.roishape.table.Columns;
import org.roishape.table.Numbers;
import org.roishape.task.InputException;
import org.roishape.task.Progress;
import org.roishape.task.internal.Choice;
import org.roishape.task.internal.Values;
import org.roishape.task.internal.WarningKind;

/** Fits all contrasts to each run in one pass, and combines a subject's runs by fixed effects. */
public final class GlmStudy {
    /** Runs whose mean signals differ by more than this factor are hardly in the same units. */
    private static final double UNLIKE_SCALES = 1.5;

    /** One run's inputs. Its image and mask are opened only when its turn comes. */
    public record Input(
            Supplier<ImageInput> bold,
            Events events,
            Optional<Path> confounds,
            Supplier<Optional<VolumeSource>> mask) {}

    /**
     * One run's maps, a contrast each.
     *
     * @param kept the same in the units of the subject's maps, if the options ask to keep them
     */
    public record Fitted(int row, Input input, List<ContrastMaps> maps, List<Result> kept) {}

    /** One contrast of one subject; without maps if no run could give them. */
    public record Result(
            String contrast, String understood, FixedEffects.@Nullable Maps maps, int confounds, String note) {
        public static final Columns<Result> COLUMNS = Columns.<Result>of()
                .text("contrast", "The contrast's name", Result::contrast)
                .text("weights", "Its weights, as they were understood", Result::understood)
                .integer("runs", "Runs that were combined", r -> r.maps == null ? 0 : r.maps.runs())
                .integer("confound_regressors", "The most that a run had", Result::confounds)
                .number(
                        "effective_dof",
                        "Median degrees of freedom of t",
                        r -> r.maps == null ? null : r.maps.degrees())
                .integer(
                        "fitted_voxels",
                        "Voxels with a result in every run",
                        r -> r.maps == null ? null : r.maps.voxels())
                .number("max_z", "The highest z", r -> r.maps == null ? null : r.maps.highest());

        /** Stores the maps, and returns the cells of the columns, then of t, effect, z and the note. */
        public List<@Nullable Object> store(Host host, String prefix) {
            List<@Nullable Object> cells = new ArrayList<>(COLUMNS.values(this));
            cells.addAll(maps == null ? Collections.nCopies(3, null) : maps.store(host, prefix));
            cells.add(note);
            return cells;
        }
    }

    private final Values values;
    private final InputLog inputs;
    private final Surfaces surfaces;
    private final List<? extends StudyRow> rows;
    private final RunGroups groups;
    private final Prepared<Input> runs;
    private final Contrasts contrasts;

    /** Finds every run's files and reads the contrasts, but opens no image. */
    public GlmStudy(
            Values values, InputLog inputs, List<? extends StudyRow> rows, RunGroups groups, IntFunction<Input> find) {
        this.values = GlmOptions.check(values);
        this.inputs = inputs;
        surfaces = inputs.surfaces(values);
        this.rows = rows;
        this.groups = groups;
        GlmAnalysis.refuseSharedConfounds(values, rows.size());
        runs = new Prepared<>(rows, groups, values.get(RowOptions.SKIP_UNREADABLE), find);
        Map<String, List<String>> conditions = new LinkedHashMap<>();
        for (int row = 0; row < rows.size(); row++) {
            Input run = runs.at(row);
            if (run != null) {
                String events = run.events.files().stream().map(Choice::name).collect(Collectors.joining(", "));
                inputs.record(List.of(Choice.Topic.RUNS.choice(groups.runName(row) + " has "
                        + (events.isEmpty() ? "its events from a table" : "the events of " + events) + ", and "
                        + run.confounds
                                .map(file -> "the confounds of " + Choice.name(file))
                                .orElse("no confounds") + ".")));
                conditions.merge(
                        groups.value(row, RunGroups.TASK),
                        run.events.conditions(),
                        (some, more) -> Stream.concat(some.stream(), more.stream())
                                .distinct()
                                .sorted()
                                .toList());
            }
        }
        contrasts = new Contrasts(values, conditions);
        inputs.record(List.of(groups.choice()));
    }

    /** Reads every run's timing and confounds, but fits nothing. */
    public void check() {
        for (int row = 0; row < rows.size(); row++) {
            int number = row;
            runs.attempt(
                    row,
                    run -> {
                        run.confounds.ifPresent(file -> GlmAnalysis.confounds(file, values, inputs));
                        TaskRun task = new RunReader(values, inputs).open(run.bold.get(), run.events);
                        inputs.warn(task.warnings().stream()
                                .map(text -> WarningKind.at(groups.runName(number), text))
                                .toList());
                        return task;
                    },
                    new ArrayList<>());
        }
    }

    /** Those about the whole study. A run's own go to its row. */
    public List<String> warnings() {
        return Stream.concat(groups.warnings().stream(), contrasts.warnings().stream())
                .toList();
    }

    /** Fits a group's runs one after another, on all threads, and then hands on each contrast's result. */
    public void fit(RunGroups.Group group, Progress progress, Consumer<Fitted> eachRun, Consumer<Result> eachContrast) {
        Subject subject = new Subject(contrasts.of(groups.value(group.rows().get(0), RunGroups.TASK)));
        int count = subject.wanted.isEmpty() ? 0 : group.rows().size();
        for (int n = 0; n < count; n++) {
            int row = group.rows().get(n);
            Progress part = progress.part((double) n / count, (n + 1.0) / count);
            Fitted fitted = runs.attempt(row, run -> subject.add(row, run, part), subject.notes);
            if (fitted != null && !fitted.maps.isEmpty()) {
                eachRun.accept(fitted);
            }
        }
        StudyRow first = rows.get(group.rows().get(0));
        if (!values.get(GlmOptions.PERCENT)
                && subject.signals.getMin() > 0
                && subject.signals.getMax() > UNLIKE_SCALES * subject.signals.getMin()) {
            first.warn(List.of(WarningKind.DOUBT.of(group.name() + ": its runs' mean signals range from "
                    + Numbers.format(subject.signals.getMin(), 3) + " to " + Numbers.format(subject.signals.getMax(), 3)
                    + ", so the combined effect may be wrong. Give effects in percent (--percent).")));
        }
        for (Contrasts.Named contrast : subject.wanted) {
            Result result = subject.result(contrast, group);
            if (result.maps == null) {
                first.warn(List.of(WarningKind.LOSS.of(
                        group.name() + " has no map of " + contrast.name() + ": " + result.note + ".")));
            }
            eachContrast.accept(result);
        }
    }

    /** One group's sums. */
    private final class Subject {
        private final List<Contrasts.Named> wanted;
        private final Map<String, FixedEffects> sums = new LinkedHashMap<>();
        private final List<String> notes = new ArrayList<>();
        private final Map<String, List<String>> lacking = new LinkedHashMap<>();
        private final DoubleSummaryStatistics signals = new DoubleSummaryStatistics();
        private int mostConfounds;

        Subject(List<Contrasts.Named> wanted) {
            this.wanted = wanted;
        }

        Fitted add(int row, Input run, Progress progress) {
            List<Contrasts.Named> possible = wanted.stream()
                    .filter(contrast -> hasConditions(row, run, contrast))
                    .toList();
            if (possible.isEmpty()) {
                return new Fitted(row, run, List.of(), List.of());
            }
            ImageInput bold = run.bold.get();
            VolumeSource series = SurfaceRun.of(bold, surfaces);
            if (sums.values().stream().anyMatch(sum -> !sum.takes(series))) {
                throw new InputException(
                        "It is on another grid than the subject's earlier runs. Bring all runs into one"
                                + " space, or keep them apart (--separate run).");
            }
            NuisanceRegressors confounds = run.confounds
                    .map(file -> GlmAnalysis.confounds(file, values, inputs))
                    .orElse(NuisanceRegressors.NONE);
            if (run.confounds.isEmpty() && values.isSet(GlmOptions.CONFOUND_NAMES)) {
                throw new InputException(
                        "Confounds are named, but the run has no table of them. Give one in a column 'confounds'.");
            }
            List<ContrastMaps> maps = ContrastMaps.fitAll(
                    new RunReader(values, inputs).open(bold, series, run.events),
                    confounds,
                    SurfaceRun.mask(series, run.mask.get().orElse(null)),
                    possible.stream().map(Contrasts.Named::weights).toList(),
                    values,
                    progress);
            double signal = maps.get(0).estimates().meanSignal();
            if (values.get(GlmOptions.PERCENT) && !maps.get(0).estimates().hasBaseline()) {
                throw new InputException(
                        "Its signal lies around 0, so effects cannot be given in percent of it. Leave them in the run's units.");
            }
            double scale = values.get(GlmOptions.PERCENT) ? 100 / signal : 1;
            List<Result> kept = new ArrayList<>();
            for (int n = 0; n < maps.size(); n++) {
                ContrastMaps map = maps.get(n);
                Contrasts.Named contrast = possible.get(n);
                sums.computeIfAbsent(contrast.name(), first -> new FixedEffects(map.effect(), map.layout()))
                        .add(map.estimates(), scale);
                if (values.get(GlmOptions.KEEP_RUNS)) {
                    FixedEffects alone = new FixedEffects(map.effect(), map.layout());
                    alone.add(map.estimates(), scale);
                    kept.add(new Result(
                            contrast.name(),
                            contrast.understood(),
                            alone.maps(contrast.understood()),
                            confounds.names().size(),
                            ""));
                }
            }
            signals.accept(maps.get(0).estimates().hasBaseline() ? signal : 0);
            mostConfounds = Math.max(mostConfounds, confounds.names().size());
            rows.get(row)
                    .warn(maps.stream()
                            .flatMap(map -> map.warnings().stream())
                            .distinct()
                            .map(text -> WarningKind.at(groups.runName(row), text))
                            .toList());
            return new Fitted(row, run, maps, kept);
        }

        private boolean hasConditions(int row, Input run, Contrasts.Named contrast) {
            List<String> absent = contrast.weights().keySet().stream()
                    .filter(name -> !run.events.conditions().contains(name))
                    .sorted()
                    .toList();
            if (!absent.isEmpty()) {
                String note = groups.runName(row) + ": has no events of '" + String.join("' or '", absent)
                        + "', and was left out of " + contrast.name();
                lacking.computeIfAbsent(contrast.name(), first -> new ArrayList<>())
                        .add(note);
                rows.get(row).warn(List.of(WarningKind.LOSS.of(note + ".")));
            }
            return absent.isEmpty();
        }

        Result result(Contrasts.Named contrast, RunGroups.Group group) {
            FixedEffects sum = sums.remove(contrast.name());
            List<String> all = new ArrayList<>(notes);
            all.addAll(lacking.getOrDefault(contrast.name(), List.of()));
            try {
                return new Result(
                        contrast.name(),
                        contrast.understood(),
                        sum == null ? null : sum.maps(contrast.understood()),
                        mostConfounds,
                        String.join("; ", all));
            } catch (InputException e) {
                throw e.at(group.name());
            }
        }
    }
}
