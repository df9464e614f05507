package org.roishape.glm.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.roishape.events.Events;
import org.roishape.events.TaskRun;
import org.roishape.events.internal.RunOptions;
import org.roishape.events.internal.RunReader;
import org.roishape.events.internal.RunReport;
import org.roishape.image.VolumeSource;
import org.roishape.imagefile.internal.SurfaceNames;
import org.roishape.imageinput.internal.ImageInput;
import org.roishape.nifti.NiftiFile;
import org.roishape.report.internal.Host;
import org.roishape.report.internal.InputLog;
import org.roishape.report.internal.slices.SliceViewer;
import org.roishape.report.internal.slices.Underlay;
import org.roishape.report.internal.surface.CortexViewers;
import org.roishape.roi.internal.Domain;
import org.roishape.roi.internal.SurfaceOptions;
import org.roishape.roi.internal.Surfaces;
import org.roishape.table.Columns;
import org.roishape.table.Table;
import org.roishape.table.TableReader;
import org.roishape.task.InputException;
import org.roishape.task.Progress;
import org.roishape.task.internal.Choice;
import org.roishape.task.internal.OptionSet;
import org.roishape.task.internal.Values;

/** Fits one run at a time, and reports on any number of them: the first in full, and all in an overview. */
public final class GlmAnalysis {
    public static final OptionSet OPTIONS =
            OptionSet.of(RunOptions.ALL, GlmOptions.ALL, Underlay.OPTIONS, SurfaceOptions.ALL);

    /** One value of a design matrix. */
    public record DesignValue(int volume, String regressor, double value) {
        public static final Columns<DesignValue> COLUMNS = Columns.<DesignValue>of()
                .integer("volume", "Counted from 1", DesignValue::volume)
                .text("regressor", "A column of the design", DesignValue::regressor)
                .number("value", "Its value in that volume", DesignValue::value);
    }

    private final Values values;
    private final Host host;
    private final @Nullable ImageInput commonMask;
    private final Surfaces surfaces;
    private final CortexViewers cortex;
    private final RunReport<ContrastMaps> overview;

    /** @param runs how many runs there will be */
    public GlmAnalysis(Values values, Host host, long runs) {
        refuseSharedConfounds(values, runs);
        this.values = GlmOptions.check(values);
        this.host = host;
        commonMask = values.find(GlmOptions.MASK)
                .map(file -> mask(file, host.inputs()))
                .orElse(null);
        overview = new RunReport<>(host, values, ContrastMaps.COLUMNS, new SliceViewer("Activation map", ""));
        surfaces = host.inputs().surfaces(values);
        cortex = new CortexViewers("Activation map", overview.underlay());
    }

    /** Opens a mask, or the left and the right hemisphere's with a comma between them. */
    public static ImageInput mask(Path given, InputLog inputs) {
        List<Path> files = SurfaceNames.listed(given);
        if (files.size() > 2) {
            throw new InputException(
                    "There are " + files.size() + " masks. Give one, or the left and the right hemisphere's (--mask).");
        }
        NiftiFile first = inputs.image(files.get(0));
        return ImageInput.of(
                files.size() == 1
                        ? first
                        : first.withRight(inputs.image(files.get(1)).header()));
    }

    /** Joins a run, in a volume or on a surface, to its events. */
    public TaskRun open(RunReader reader, ImageInput bold, Events events) {
        return reader.open(bold, SurfaceRun.of(bold, surfaces), events);
    }

    /**
     * Fits one run, on all threads.
     *
     * @param confounds the run's own; null for those of the options, if any
     * @param mask likewise
     */
    public ContrastMaps measure(TaskRun run, @Nullable Path confounds, @Nullable VolumeSource mask, Progress progress) {
        NuisanceRegressors nuisance = Optional.ofNullable(confounds)
                .or(() -> values.find(GlmOptions.CONFOUNDS))
                .map(file -> confounds(file, values, host.inputs()))
                .orElse(NuisanceRegressors.NONE);
        return ContrastMaps.fit(
                run, nuisance, SurfaceRun.mask(run.bold(), mask == null ? commonMask : mask), values, progress);
    }

    static void refuseSharedConfounds(Values values, long runs) {
        if (runs > 1 && values.isSet(GlmOptions.CONFOUNDS)) {
            throw new InputException("One confounds file cannot serve several runs. Give each run's file in a column.");
        }
    }

    public static NuisanceRegressors confounds(Path file, Values values, InputLog inputs) {
        NuisanceRegressors read = NuisanceRegressors.of(TableReader.readLoose(file, inputs.reading()), values);
        inputs.note(file);
        inputs.record(List.of(Choice.Topic.RUNS.choice(
                "Confounds that were used: "
                        + String.join(
                                ", ",
                                read.names().stream()
                                        .map(name -> name.replaceFirst("(?<=outlier)_?[0-9]+$", "*"))
                                        .distinct()
                                        .toList())
                        + ".",
                GlmOptions.CONFOUND_NAMES,
                GlmOptions.STEADY_ONLY)));
        return read;
    }

    /** Stores the maps t, effect and z, and returns what stands for them, in that order. */
    public List<Object> store(String prefix, ContrastMaps map) {
        return FixedEffects.Maps.store(host, prefix, map.layout(), map.t(), map.effect(), map.z());
    }

    /** The facts about a run's model, as one row. */
    public static Table model(ContrastMaps map) {
        return ContrastMaps.COLUMNS.table(List.of(map));
    }

    /** The design with a row per volume and regressor, in which runs with different regressors can be stacked. */
    public static Table stackedDesign(ContrastMaps map) {
        Table matrix = map.design();
        List<DesignValue> rows = new ArrayList<>();
        for (int volume = 0; volume < matrix.size(); volume++) {
            for (int c = 0; c < matrix.columns().size(); c++) {
                rows.add(new DesignValue(volume + 1, matrix.columns().get(c).name(), matrix.number(volume, c)));
            }
        }
        return DesignValue.COLUMNS.table(rows);
    }

    /** Takes each run's result, in order. */
    public void report(String name, ContrastMaps map) {
        GlmReport shown = new GlmReport(map.z(), map.layout());
        Domain domain = map.domain();
        boolean first = domain == null
                ? overview.add(
                        name,
                        map,
                        map.warnings(),
                        shown.verdict(),
                        label -> shown.scene(label).underlay(map.underlay()))
                : overview.addShown(
                        name,
                        map,
                        map.warnings(),
                        shown.verdict(),
                        label -> cortex.add(domain, () -> shown.onCortex(label)));
        if (first) {
            host.report().add(cortex);
            host.report().table("Model of " + name, model(map));
            host.portFigures(map::figures);
            host.report().add(map.designChart());
            host.report().methods(map.methods());
        }
    }

    /** Ends the report, after the last run. */
    public void finish() {
        overview.finish();
    }
}
