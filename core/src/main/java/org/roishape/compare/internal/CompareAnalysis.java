package org.roishape.compare.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.roishape.imageinput.internal.ImageInput;
import org.roishape.inference.internal.TestOptions;
import org.roishape.inference.internal.bootstrap.FeatureTests;
import org.roishape.inference.internal.design.DesignModel;
import org.roishape.mask.internal.RegionOptions;
import org.roishape.report.internal.Host;
import org.roishape.report.internal.slices.Underlay;
import org.roishape.study.Study;
import org.roishape.study.internal.Outcome;
import org.roishape.table.Table;
import org.roishape.task.InputException;
import org.roishape.task.Progress;
import org.roishape.task.internal.Values;

/** From a study and its regions to what differs in each: coverage, measuring, tests. */
public final class CompareAnalysis {
    private static final String EXCLUDED = "left out: ";

    private final Values values;
    private final Host host;
    private final @Nullable Underlay underlay;

    public CompareAnalysis(Values values, Host host) {
        this.values = CompareOptions.check(values);
        this.host = host;
        underlay = Underlay.open(values, host.inputs());
    }

    /** Measures, tests and reports. */
    public CompareResult run(CompareInput input) {
        CompareResult result = analyse(input);
        report(result);
        return result;
    }

    /** Measures and tests. A design that cannot be tested is refused before any map is read. */
    public CompareResult analyse(CompareInput input) {
        Progress progress = host.progress();
        DesignModel planned = DesignModel.of(input.table(), values);
        StudyMaps maps = new StudyMaps(
                input.rows(), input.images(), values, row -> excluded(planned, row), progress.part(0, 0.05));
        ImageInput first = maps.image(requireAny(maps)[0]);
        // A mesh that does not fit the maps is refused before any is read.
        input.surfaces().domain(first);
        return input.ownRegions()
                ? inOwnRegions(input, planned, maps, progress.part(0.05, 0.95))
                : inSharedRegions(input, planned, maps, progress.part(0.05, 0.95));
    }

    /** Refuses surface maps, meshes and regions that do not fit each other. It reads only the maps' headers. */
    public static void checkSurfaces(CompareInput input, Values values, Progress progress) {
        StudyMaps first = StudyMaps.headers(input.rows().subList(0, 1), input.images(), values, row -> "", progress);
        if (first.used().length > 0 && !first.image(0).isOnSurface()) {
            input.surfaces().domain(first.image(0));
            return;
        }
        StudyMaps maps = StudyMaps.headers(input.rows(), input.images(), values, row -> "", progress);
        if (maps.used().length > 0 && maps.image(maps.used()[0]).isOnSurface()) {
            Terrain terrain = Objects.requireNonNull(commonGrid(input, maps).terrain());
            IntStream.of(maps.used()).forEach(row -> terrain.domain().lookUp(maps.image(row)));
        }
    }

    private static CommonGrid commonGrid(CompareInput input, StudyMaps maps) {
        int first = maps.used()[0];
        return CommonGrid.of(
                CommonPoints.choose(maps),
                input.surfaces(),
                maps.image(first).place(),
                maps.fromRow(first, input.regions()));
    }

    /** Tests what each {@link CompareShard} of a study left in its folder, given in order. It reads no map. */
    public CompareResult merge(CompareInput input, List<Path> folders) {
        DesignModel planned = DesignModel.of(input.table(), values);
        StudyMaps maps = new StudyMaps(input.rows(), input.images(), values, ShardFeatures.entries(folders));
        StudyFeatures features = new StudyFeatures(maps, input.ownRegions());
        Patterns patterns = new Patterns(planned, input, 0);
        int[] firstRows = new int[folders.size() + 1];
        for (int n = 0; n < folders.size(); n++) {
            host.progress().update(0.05 * firstRows[n] / maps.size(), "Merging");
            firstRows[n + 1] = ShardFeatures.read(folders.get(n), firstRows[n], features, patterns);
        }
        StudyPatterns voxels = ShardFeatures.values(folders, firstRows, features, patterns);
        return test(
                planned,
                input.table(),
                features,
                patterns,
                voxels,
                host.progress().part(0.05, 0.95));
    }

    /** Adds the verdict, the views and the methods to the report, for which it may read a map again. */
    public void report(CompareResult result) {
        new CompareReport(result, Weighing.of(values)).writeTo(host, underlay);
    }

    /** Why the design leaves a row out; empty if it does not. */
    static String excluded(DesignModel planned, int row) {
        String reason = planned.leftOut().get(row);
        return reason == null ? "" : EXCLUDED + reason;
    }

    private CompareResult inOwnRegions(CompareInput input, DesignModel planned, StudyMaps maps, Progress progress) {
        StudyFeatures features = OwnRegions.measure(maps, input, Weighing.of(values), progress.part(0, 0.7));
        return test(
                planned,
                input.table(),
                features,
                new Patterns(planned, input, 0),
                StudyPatterns.ofOwnRegions(features),
                progress.part(0.7, 1));
    }

    private CompareResult inSharedRegions(CompareInput input, DesignModel planned, StudyMaps maps, Progress progress) {
        CommonGrid layout = commonGrid(input, maps);
        SharedRegions shared = new SharedRegions(maps, layout);
        List<Coverage.Common> common = shared.cover(progress.part(0, 0.4)).stream()
                .map(Coverage::decide)
                .toList();
        Patterns patterns = new Patterns(planned, input, 0);
        try (RegionValues store = shared.temporaryValues()) {
            StudyFeatures features =
                    shared.measure(common, Weighing.of(values), patterns, store, progress.part(0.4, 0.6));
            return test(
                    planned,
                    input.table(),
                    features,
                    patterns,
                    StudyPatterns.of(features, patterns, store::read),
                    progress.part(0.6, 1));
        }
    }

    private CompareResult test(
            DesignModel planned,
            Table table,
            StudyFeatures features,
            Patterns patterns,
            StudyPatterns voxels,
            Progress progress) {
        List<RoiFeatures> rois = features.rois();
        IntStream.range(0, Math.min(rois.size(), patterns.rois().size()))
                .forEach(place -> rois.get(place).share(patterns.region(place)));
        if (!patterns.rois().isEmpty() && patterns.terrain().isEmpty()) {
            host.report().warn(CommonGrid.warnings(patterns.rois().get(0).grid(), features));
        }
        DesignModel model = withoutFailures(planned, table, features.maps());
        FeatureTests.Settings settings = new FeatureTests.Settings(
                values.get(CompareOptions.RESAMPLES),
                values.get(TestOptions.SEED),
                values.get(TestOptions.SHRINKAGE),
                values.get(TestOptions.CORRECTION));
        StudyTests tests = new StudyTests(features, model, settings, progress.part(0, 0.5));
        CompareResult result = new CompareResult(
                model,
                features,
                patterns,
                tests,
                new Findings(tests, voxels, values.get(CompareOptions.ZEROS), progress.part(0.5, 1)));
        host.report().warn(model.warnings());
        host.report().record(model.choices());
        host.report().warn(CompareWarnings.of(result, values.get(CompareOptions.ZEROS)));
        if (values.get(RegionOptions.ROIS).isEmpty() && !values.isSet(RegionOptions.MASKS)) {
            host.report().warn(CompareWarnings.ofUnusedParts(patterns));
        }
        return result;
    }

    /** The design of the rows whose maps could be read, so that its counts and checks are true. */
    private DesignModel withoutFailures(DesignModel planned, Table table, StudyMaps maps) {
        requireAny(maps);
        IntStream.Builder kept = IntStream.builder();
        for (int row = 0; row < maps.size(); row++) {
            if (maps.reason(row).isEmpty() || planned.leftOut().containsKey(row)) {
                kept.add(row);
            } else {
                host.report()
                        .warn(List.of(Outcome.noted(maps.reason(row))
                                .warningKind()
                                .of(maps.name(row) + " has no result: "
                                        + maps.reason(row).replaceFirst("\\.?$", "."))));
            }
        }
        int[] rows = kept.build().toArray();
        return rows.length == maps.size()
                ? planned
                : DesignModel.of(table, values, List.of(rows), Study.subjectColumn(table));
    }

    static int[] requireAny(StudyMaps maps) {
        int[] used = maps.used();
        if (used.length == 0) {
            throw new InputException(
                    "No row has a map that can be measured. The first is " + maps.name(0) + ": " + maps.reason(0));
        }
        return used;
    }
}
