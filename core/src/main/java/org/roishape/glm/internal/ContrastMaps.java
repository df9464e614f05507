package org.roishape.glm.internal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.roishape.events.Events;
import org.roishape.events.TaskRun;
import org.roishape.figure.Figure;
import org.roishape.image.Grid;
import org.roishape.image.Image;
import org.roishape.image.Metadata;
import org.roishape.image.Resampling;
import org.roishape.image.internal.PointLayout;
import org.roishape.image.internal.Statistic;
import org.roishape.report.internal.Block;
import org.roishape.report.internal.slices.Underlay;
import org.roishape.report.internal.surface.CortexViewer;
import org.roishape.roi.Labels;
import org.roishape.roi.internal.Domain;
import org.roishape.table.Columns;
import org.roishape.table.Table;
import org.roishape.task.InputException;
import org.roishape.task.Progress;
import org.roishape.task.internal.Values;
import org.roishape.task.internal.WarningKind;

/**
 * One contrast of a first-level general linear model (Friston et al. 1995), fitted after AR(1) prewhitening (Worsley et
 * al. 2002). Its maps, on the run's grid, are NaN where no model could be fitted.
 */
public final class ContrastMaps {
    public static final Columns<ContrastMaps> COLUMNS = Columns.<ContrastMaps>of()
            .text("contrast", "The contrast's weights, as they were understood", map -> map.contrast.toString())
            .integer("volumes", "Volumes in the run", map -> map.design.volumes())
            .number("tr", "Seconds between volumes", map -> map.repetitionTime)
            .integer(
                    "regressors",
                    "Columns of the design",
                    map -> map.design.columns().size())
            .integer("dof", "Residual degrees of freedom", map -> map.residualDegrees)
            .number("effective_dof", "Median degrees of freedom of t, from which z is made", map -> map.medianDegrees)
            .number("ar1", "Median AR(1) coefficient of the noise", map -> map.medianRho)
            .integer("fitted_voxels", "Voxels with a result", map -> map.fitted)
            .integer("flat_voxels", "Voxels left out because they have no noise, such as background", map -> map.flat)
            .integer("non_finite_voxels", "Voxels left out because a volume lacks them", map -> map.broken)
            .number("max_z", "The highest z", map -> map.z.values()[map.peak]);

    private static final long MOST_BYTES_OF_SUMS = 384 << 20;
    private static final int FEW_DEGREES = 40;

    private final Values settings;
    private final DesignMatrix design;
    private final ContrastWeights contrast;
    private final double repetitionTime;
    private final int residualDegrees;
    private final Image t;
    private final Image z;
    private final Image effect;
    private final Image mean;
    private final @Nullable Domain domain;
    private final @Nullable PointLayout layout;
    private final StreamedFit.Test test;
    private final int fitted;
    private final int flat;
    private final int broken;
    private final int peak;
    private final double medianDegrees;
    private final double medianRho;
    private final List<String> warnings = new ArrayList<>();

    /** One pass over a run, which all its contrasts share. */
    private record Pass(
            TaskRun run,
            NuisanceRegressors confounds,
            BitSet mask,
            Values settings,
            DesignMatrix design,
            List<ContrastWeights> contrasts,
            Basis basis,
            StreamedFit fit) {
        static Pass of(
                TaskRun run,
                NuisanceRegressors confounds,
                BitSet mask,
                List<ContrastWeights> contrasts,
                Values settings,
                long bytes,
                Progress progress) {
            DesignMatrix design = DesignMatrix.of(
                    run, run.events(), confounds, GlmOptions.check(settings).get(GlmOptions.HIGH_PASS));
            Basis basis = new Basis(design);
            List<double[]> weights = contrasts.stream()
                    .map(each -> basis.contrast(each.weights()))
                    .toList();
            StreamedFit fit = new StreamedFit(run.bold(), mask, basis, weights, settings, bytes);
            fit.run(progress);
            return new Pass(run, confounds, mask, settings, design, contrasts, basis, fit);
        }
    }

    /** @param bytes the memory that the voxels' sums may take */
    ContrastMaps(
            TaskRun run, NuisanceRegressors confounds, BitSet mask, Values settings, long bytes, Progress progress) {
        this(Pass.of(run, confounds, mask, only(run, settings), settings, bytes, progress), 0);
    }

    private ContrastMaps(Pass pass, int number) {
        TaskRun run = pass.run;
        StreamedFit fit = pass.fit;
        test = fit.tests.get(number);
        settings = pass.settings;
        domain = run.bold() instanceof SurfaceRun surface ? surface.domain : null;
        layout = SurfaceRun.layoutOf(run.bold());
        contrast = pass.contrasts.get(number);
        design = pass.design;
        repetitionTime = run.repetitionTime();
        residualDegrees = pass.basis.residualDegrees();
        int[] voxels =
                pass.mask.stream().filter(v -> Double.isFinite(test.z()[v])).toArray();
        fitted = voxels.length;
        broken = fit.broken.cardinality();
        flat = pass.mask.cardinality() - fitted - broken;
        if (fitted == 0) {
            throw new InputException("No voxel can be fitted: " + flat + " are flat and " + broken
                    + " are not finite in some volume. Check the run and the mask.");
        }
        peak = IntStream.of(voxels)
                .reduce((a, b) -> test.z()[b] > test.z()[a] ? b : a)
                .orElseThrow();
        medianDegrees = median(test.degrees(), voxels);
        medianRho = GlmOptions.noise(settings) == NoiseModel.WHITE ? Double.NaN : median(fit.rho, voxels);
        t = map(run, test.t(), "t").as(Statistic.t(medianDegrees));
        z = map(run, test.z(), "z").as(Statistic.Z);
        effect = map(run, test.effect(), "effect").as(Statistic.ESTIMATE);
        mean = Image.of(run.bold().grid(), fit.mean);
        warnings.addAll(run.warnings());
        warnings.addAll(pass.confounds.warnings());
        if (!run.clock().uneven().isEmpty()) {
            warnings.add(WarningKind.CAUTION.of(
                    "The volumes are unevenly spaced. The design follows the sidecar's VolumeTiming, but the noise"
                            + " model takes them as even, so p-values are approximate."));
        }
        warnOfModel(pass.basis);
    }

    /**
     * Fits the model, reading the run volume by volume. Call it for one run at a time: it uses all threads, and up to a
     * third of the heap.
     *
     * @param mask on any grid; only voxels where it rounds to 1 or more are fitted. Null for all.
     */
    public static ContrastMaps fit(
            TaskRun run, NuisanceRegressors confounds, @Nullable Image mask, Values settings, Progress progress) {
        BitSet inside = inside(mask, run.bold().grid());
        return new ContrastMaps(Pass.of(run, confounds, inside, only(run, settings), settings, room(), progress), 0);
    }

    /** Several contrasts, each as weights by condition, from one reading of the run. */
    public static List<ContrastMaps> fitAll(
            TaskRun run,
            NuisanceRegressors confounds,
            @Nullable Image mask,
            List<Map<String, Double>> weights,
            Values settings,
            Progress progress) {
        List<ContrastWeights> contrasts = weights.stream()
                .map(each -> ContrastWeights.of(each, run.events().conditions()))
                .toList();
        Pass pass = Pass.of(run, confounds, inside(mask, run.bold().grid()), contrasts, settings, room(), progress);
        return IntStream.range(0, contrasts.size())
                .mapToObj(n -> new ContrastMaps(pass, n))
                .toList();
    }

    /** Orthonormal series that span the design which the run would have with these events. */
    public static double[][] span(TaskRun run, Events events, Values settings) {
        return new Basis(DesignMatrix.of(run, events, NuisanceRegressors.NONE, settings.get(GlmOptions.HIGH_PASS)))
                .vectors;
    }

    private static long room() {
        return Math.min(MOST_BYTES_OF_SUMS, Runtime.getRuntime().maxMemory() / 4);
    }

    private static List<ContrastWeights> only(TaskRun run, Values settings) {
        String text = GlmOptions.contrast(settings);
        List<String> conditions = run.events().conditions();
        return List.of(text.isBlank() ? ContrastWeights.meanOf(conditions) : ContrastWeights.parse(text, conditions));
    }

    private static BitSet inside(@Nullable Image mask, Grid grid) {
        BitSet inside = new BitSet();
        if (mask == null) {
            inside.set(0, grid.size());
            return inside;
        }
        if (mask.volumes() > 1) {
            throw new InputException("The mask has " + mask.volumes() + " volumes. Give an image with one.");
        }
        double[] values = Resampling.nearest(rounded(mask), grid).values();
        IntStream.range(0, values.length).filter(v -> values[v] > 0).forEach(inside::set);
        if (inside.isEmpty()) {
            throw new InputException("The mask holds no voxel of the run. Check that both are in the same space.");
        }
        return inside;
    }

    private static Image rounded(Image mask) {
        try {
            return Image.of(
                    mask.grid(), IntStream.of(Labels.of(mask)).asDoubleStream().toArray());
        } catch (InputException e) {
            throw new InputException(
                    "The mask holds fractions, so it is a probability map or was interpolated."
                            + " Threshold it to 0 and 1 first.",
                    e);
        }
    }

    private static double median(float[] values, int[] voxels) {
        return IntStream.of(voxels).mapToDouble(v -> values[v]).sorted().toArray()[voxels.length / 2];
    }

    private Image map(TaskRun run, double[] values, String kind) {
        Metadata space = run.bold().metadata().spaceOnly();
        Metadata metadata = space.withIntent(space.intentName(), kind + " of " + contrast);
        return Image.of(run.bold().grid(), values).with(metadata);
    }

    private void warnOfModel(Basis basis) {
        if (contrast.isUnbalanced()) {
            warnings.add(WarningKind.CAUTION.of(
                    "The contrast " + contrast + " does not sum to 0, so it also tests against rest."
                            + " To compare conditions alone, balance it, as in a - (b + c)/2."));
        }
        if (basis.rank() < design.columns().size()) {
            warnings.add(WarningKind.CAUTION.of("Only " + basis.rank() + " of the "
                    + design.columns().size() + " regressors are independent. The contrast can still be estimated."));
        }
        if (residualDegrees < FEW_DEGREES) {
            warnings.add(WarningKind.CAUTION.of("The model leaves only " + residualDegrees
                    + " degrees of freedom, so the noise is poorly known and p-values are rough."));
        }
        if (GlmOptions.noise(settings) != NoiseModel.AR1) {
            warnings.add(WarningKind.DOUBT.of(
                    "With this noise model, p-values of real runs are too small. Use it to compare with other"
                            + " programs, and the default to publish."));
        }
        if (broken > 0) {
            warnings.add(WarningKind.CAUTION.of(
                    broken + " voxels are not finite in some volume; they are NaN in the maps."));
        }
    }

    /** Its header states the median of the voxels' degrees of freedom. */
    public Image t() {
        return t;
    }

    /** The map to threshold: it allows for each voxel's own degrees of freedom. */
    public Image z() {
        return z;
    }

    /** The contrast's estimate, in the run's units. */
    public Image effect() {
        return effect;
    }

    /** The points of a surface run; null for a volume. */
    @Nullable
    Domain domain() {
        return domain;
    }

    /** How the maps of a surface run are stored; null for a volume. */
    @Nullable
    PointLayout layout() {
        return layout;
    }

    /** What combining runs takes. */
    public FixedEffects.Run estimates() {
        return new FixedEffects.Run(effect, test.errors(), test.degrees(), mean.values());
    }

    /** The design matrix, with a row per volume. */
    public Table design() {
        return design.table();
    }

    /** Includes those about the events, the timing and the confounds. */
    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    /** The z-map through its peak, and the design matrix. */
    public List<Figure> figures() {
        Figure map = domain == null
                ? GlmFigures.map(z, peak, contrast)
                : new CortexViewer("", "", domain)
                        .figure("Activation map", new GlmReport(z, layout).onCortex("z of " + contrast));
        return List.of(map, GlmFigures.design(design, contrast, repetitionTime));
    }

    /** The run's mean, to show under its maps. */
    public Underlay underlay() {
        return new Underlay("the run's mean", mean);
    }

    /** The design matrix, for a report. */
    public Block designChart() {
        return GlmFigures.designChart(design, contrast, repetitionTime);
    }

    /** A paragraph to cite. */
    public String methods() {
        return GlmMethods.model(settings, design.conditions() + " ", design.confounds() + " ", design.drifts() + " ")
                + GlmMethods.ofSurface(settings, layout) + "The contrast was " + contrast + ".";
    }
}
