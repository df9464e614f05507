package org.roishape.group.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.roishape.cmrep.internal.analysis.FitAnalysis;
import org.roishape.group.internal.permutation.TTestModel;
import org.roishape.image.Image;
import org.roishape.image.internal.PointLayout;
import org.roishape.image.internal.SurfaceImage;
import org.roishape.imageinput.internal.ImageInput;
import org.roishape.imageinput.internal.VolumeChoice;
import org.roishape.inference.internal.design.DesignModel;
import org.roishape.inference.internal.design.DesignOptions;
import org.roishape.inference.internal.design.DesignReading;
import org.roishape.inference.internal.design.Variance;
import org.roishape.mask.internal.RegionOptions;
import org.roishape.mask.internal.Regions;
import org.roishape.peaks.internal.PeakNames;
import org.roishape.report.Report;
import org.roishape.report.internal.Block;
import org.roishape.report.internal.Host;
import org.roishape.report.internal.ResultTable;
import org.roishape.report.internal.quality.RowChecks;
import org.roishape.report.internal.slices.Underlay;
import org.roishape.report.internal.surface.CortexViewer;
import org.roishape.roi.Atlas;
import org.roishape.roi.LabelList;
import org.roishape.roi.RoiSource;
import org.roishape.roi.internal.Domain;
import org.roishape.roi.internal.SurfaceOptions;
import org.roishape.roi.internal.Surfaces;
import org.roishape.shapespace.internal.ShapeGrid;
import org.roishape.study.Study;
import org.roishape.study.internal.Outcome;
import org.roishape.study.internal.StudyRow;
import org.roishape.table.Table;
import org.roishape.task.InputException;
import org.roishape.task.Parallel;
import org.roishape.task.Progress;
import org.roishape.task.internal.OptionSet;
import org.roishape.task.internal.Values;
import org.roishape.task.internal.WarningKind;

/** Tests all rows' images together, stores the result images, and reports. */
public final class GroupAnalysis {
    public static final OptionSet OPTIONS = OptionSet.of(
            DesignOptions.ALL, GroupOptions.ALL, VolumeChoice.ALL, PeakNames.ALL, Underlay.OPTIONS, SurfaceOptions.ALL);

    private static final double TESTING_SHARE = 0.95;

    private final Values values;
    private final Host host;
    private final @Nullable RoiSource regions;
    private final Surfaces surfaces;
    private final @Nullable Underlay underlay;
    private final RowChecks checks = new RowChecks();

    /**
     * What is tested.
     *
     * @param table the same rows, for their groups, pairs and covariates
     * @param covariateImages the column with the image covariate, or -1
     * @param names what messages call a row's image
     */
    public record Subjects(
            List<? extends StudyRow> rows, Table table, int images, int covariateImages, IntFunction<String> names) {
        private IntStream imageColumns() {
            return IntStream.of(images, covariateImages).filter(column -> column >= 0);
        }
    }

    /**
     * The maps of one structure and side, or of the whole test.
     *
     * @param images those of {@link #imageNames}, as the host has stored them; null for t or f, whichever is not the statistic
     */
    public record Stored(Place place, List<@Nullable Object> images, int degreesOfFreedom) {}

    /** What came of the test. */
    public record Result(List<Stored> maps, GroupFamily family) {
        /** The peaks of named structures begin with the structure and side. */
        public Table peaks() {
            return family.peaks(family.isNamed());
        }
    }

    public GroupAnalysis(Values values, Host host) {
        this.values = GroupOptions.check(values);
        this.host = host;
        regions = PeakNames.regions(values, host.inputs());
        surfaces = host.inputs().surfaces(values);
        underlay = Underlay.open(values, host.inputs());
    }

    /** The result images that a test with these options may have. */
    public static List<String> imageNames(Values values) {
        List<String> names = new ArrayList<>(List.of("t", "effect", "p_fwer", "p_cluster"));
        names.addAll(DesignModel.hasEffect(values) ? List.of("f") : List.of());
        names.addAll(values.get(GroupOptions.TFCE) ? List.of("tfce", "p_tfce") : List.of());
        return names;
    }

    /** The mask that the options name, if any. */
    public @Nullable RoiSource maskFile() {
        return values.find(GroupOptions.MASK)
                .map(file -> PeakNames.onSurface(file, ofMask(), host.inputs())
                        .orElseGet(() -> asMask(ImageInput.of(host.inputs().image(file)))))
                .orElse(null);
    }

    private Values ofMask() {
        return Values.DEFAULTS.with(
                RegionOptions.MASK_THRESHOLD,
                values.find(GroupOptions.MASK_THRESHOLD).orElse(null));
    }

    public RoiSource asMask(ImageInput image) {
        if (image.layout().isPresent()) {
            return new Regions(ofMask(), host.inputs()).sharedAtlas(List.of(image));
        }
        double threshold = values.find(GroupOptions.MASK_THRESHOLD).orElse(Double.NaN);
        return Atlas.of(image, LabelList.NONE, threshold);
    }

    public Result run(Subjects subjects, @Nullable RoiSource mask, boolean skipUnreadable) {
        int[] used = skipUnreadable ? readable(subjects, withImages(subjects)) : withImages(subjects);
        Table table = subjects.table().where(row -> Arrays.binarySearch(used, row) >= 0);
        IntFunction<StudyRow> row = n -> subjects.rows().get(used[n]);
        GroupPoints points = points(subjects, used, mask);
        int covariates = subjects.covariateImages();
        IntFunction<Image> covariate = n -> points == null
                ? row.apply(n).map(covariates)
                : points.read(row.apply(n).image(covariates));
        CohortImages images = new CohortImages(
                n -> subjects.names().apply(used[n]),
                n -> map(n, row.apply(n), subjects.images(), points),
                covariates < 0 ? null : covariate,
                points == null ? mask : points.mask,
                points == null ? atlas() : null,
                points == null ? null : points.cortex);
        warnOfMeanWithCovariates();
        Progress progress = host.progress().part(0, TESTING_SHARE);
        Map<Place, int[]> places = places(subjects, used, progress);
        return report(
                needsBootstrap(table, places)
                        ? GroupTests.bootstrap(design(table, places), places, images, values, progress)
                        : GroupTests.permutation(
                                tTest(table), places.keySet().iterator().next(), images, values, progress),
                images);
    }

    /** Reads the design as {@link #run} does, and of the images only their headers. */
    public void check(Subjects subjects) {
        int[] used = withImages(subjects);
        points(subjects, used, maskFile());
        Table table = subjects.table().where(row -> Arrays.binarySearch(used, row) >= 0);
        Map<Place, int[]> places = places(subjects, used, host.progress());
        if (needsBootstrap(table, places)) {
            host.report().warn(design(table, places).warnings());
        } else {
            tTest(table);
        }
    }

    /** Null unless the first image is a surface map or a CIFTI file. */
    private @Nullable GroupPoints points(Subjects subjects, int[] used, @Nullable RoiSource mask) {
        Domain domain = used.length == 0
                ? null
                : surfaces.domain(subjects.rows().get(used[0]).image(subjects.images()));
        if (domain == null || domain.layout().isEmpty()) {
            return null;
        }
        GroupPoints points = new GroupPoints(domain, mask, regions);
        host.report().warn(points.warnings);
        return points;
    }

    /** For volumes, whose peaks only a volume can name. */
    private @Nullable Atlas atlas() {
        if (regions != null && !(regions instanceof Atlas)) {
            throw new InputException(
                    "The atlas is a CIFTI or surface file, but the maps are volumes. Give a label image (--atlas).");
        }
        return (Atlas) regions;
    }

    private Map<Place, int[]> places(Subjects subjects, int[] used, Progress progress) {
        Map<Place, int[]> named = Place.rows(
                used.length,
                n -> subjects.rows().get(used[n]).image(subjects.images()).flat(),
                n -> subjects.names().apply(used[n]),
                namesTheSide(),
                progress.silent());
        if (named.isEmpty()) {
            host.inputs().spaces().pool();
        }
        return named.isEmpty()
                ? Map.of(Place.NONE, IntStream.range(0, used.length).toArray())
                : named;
    }

    /** Only the bootstrap can resample several maps alike when some lack a subject, or take numbers as levels. */
    private boolean needsBootstrap(Table table, Map<Place, int[]> places) {
        if (GroupOptions.needBootstrap(values) || places.size() > 1) {
            return true;
        }

        DesignReading reading = DesignReading.of(
                table,
                DesignOptions.withGroup(values, values.find(GroupOptions.GROUP).orElse("")),
                IntStream.range(0, table.size()).toArray());
        host.report().warn(reading.warnings());
        host.inputs().record(reading.choices());
        return reading.needsModel();
    }

    /** A design that compares or adjusts for the sides needs them in one map. */
    private boolean namesTheSide() {
        return Stream.of(
                        values.get(DesignOptions.COVARIATES),
                        List.of(values.get(DesignOptions.EFFECT).split(":", -1)),
                        List.of(
                                values.get(DesignOptions.INTERACTION),
                                values.find(GroupOptions.GROUP).orElse("")))
                .flatMap(List::stream)
                .anyMatch(name -> name.strip().equalsIgnoreCase(FitAnalysis.SIDE));
    }

    private Image map(int number, StudyRow row, int column, @Nullable GroupPoints points) {
        ImageInput file = VolumeChoice.map(row.image(column), values, row::warn);
        if (points != null) {
            Image map = points.read(file);
            checks.add(number, row, file.name(), points.check(map));
            return map;
        }
        Image map = file.readMap();
        return checks.seen(number, row, file.name(), map, !ShapeGrid.holds(map));
    }

    private DesignModel design(Table table, Map<Place, int[]> places) {
        boolean pooled = !GroupOptions.needBootstrap(values);
        DesignModel model = DesignModel.of(
                table,
                DesignOptions.withGroup(
                        pooled ? values.with(DesignOptions.VARIANCE, Variance.EQUAL) : values,
                        values.find(GroupOptions.GROUP).orElse("")),
                List.copyOf(places.values()),
                Study.subjectColumn(table));
        if (values.isSet(GroupOptions.GROUP) && model.contrasts().size() > 1) {
            throw new InputException(table.source() + ": the group column '" + model.effect()
                    + "' must have exactly two values. To compare more, name it as the effect (--effect).");
        }
        host.inputs().record(model.choices());
        return model;
    }

    private TTestModel tTest(Table table) {
        return TTestModel.of(
                table,
                values.find(GroupOptions.GROUP).orElse(""),
                values.get(DesignOptions.PAIR),
                values.get(DesignOptions.COVARIATES));
    }

    private void warnOfMeanWithCovariates() {
        List<String> covariates = values.get(DesignOptions.COVARIATES);
        if (!covariates.isEmpty() && !DesignModel.hasEffect(values) && !values.isSet(GroupOptions.GROUP)) {
            warn(WarningKind.CAUTION.of("This tests the mean against 0. It adjusts for " + String.join(", ", covariates)
                    + ", and is no test of " + (covariates.size() == 1 ? "it" : "them") + ". To test '"
                    + covariates.get(0) + "', name it as the effect (--effect " + covariates.get(0) + ")."));
        }
    }

    /** An earlier step, such as a failed fit, leaves its row without an image. */
    private int[] withImages(Subjects subjects) {
        IntStream.Builder kept = IntStream.builder();
        List<String> lacking = new ArrayList<>();
        for (int n = 0; n < subjects.rows().size(); n++) {
            StudyRow row = subjects.rows().get(n);
            if (subjects.imageColumns().anyMatch(row::isMissing)) {
                lacking.add(row.nameOr("row " + (n + 1)));
            } else {
                kept.add(n);
            }
        }
        if (!lacking.isEmpty()) {
            warn(WarningKind.LOSS.of(lacking.size() + " of " + subjects.rows().size()
                    + " rows have no image and were left out: " + String.join(", ", lacking) + "."));
        }
        return kept.build().toArray();
    }

    /** The model needs its rows before the test reads any image, so each is tried first. */
    private int[] readable(Subjects subjects, int[] rows) {
        IntStream.Builder kept = IntStream.builder();
        Parallel.forEach(
                rows.length,
                "Checking images",
                host.progress().silent(),
                n -> Outcome.attempt(true, () -> {
                    StudyRow row = subjects.rows().get(rows[n]);
                    VolumeChoice.map(row.image(subjects.images()), values, repeated -> {})
                            .flat()
                            .readMap();
                    subjects.imageColumns()
                            .skip(1)
                            .forEach(column -> row.image(column).flat().readMap());
                    return rows[n];
                }),
                (outcome, n) -> {
                    if (outcome.wasSkipped()) {
                        warn(WarningKind.SKIPPED.of("Left out: " + outcome.cause()));
                    } else {
                        kept.add(rows[n]);
                    }
                });
        return kept.build().toArray();
    }

    private void warn(String message) {
        host.report().warn(List.of(message));
    }

    private Result report(GroupFamily family, CohortImages images) {
        List<Block> views = new ArrayList<>();
        Map<String, Object> stored = new ConcurrentHashMap<>();
        GroupMaps strongest = family.strongest().maps();
        CohortImages.Cortex cortex = images.cortex();
        PointLayout layout = cortex == null ? null : cortex.domain().layout().orElseThrow();
        List<Runnable> jobs = new ArrayList<>(List.of(() -> views.add(
                cortex == null
                        ? GroupViews.brain(family, images.atlas(), underlay)
                        : GroupViews.cortex(strongest, cortex, underlay))));
        Function<Place, String> prefix = place -> family.isSeveral() ? place.stem() + "_" : "";
        family.results()
                .forEach((place, result) -> result.maps().images().forEach((kind, image) -> {
                    String name = prefix.apply(place) + kind;
                    jobs.add(() -> stored.put(name, host.store(name, SurfaceImage.of(layout, image))));
                }));
        // The viewer is filled while the images are compressed.
        Parallel.map(jobs.size(), "Writing", host.progress().part(TESTING_SHARE, 1), n -> {
            jobs.get(n).run();
            return n;
        });
        Report report = host.report();
        report.warn(family.warnings());
        report.verdict(family.verdict());
        views.forEach(report::add);
        host.portFigures(() -> cortex != null && views.get(0) instanceof CortexViewer viewer
                ? List.of(
                        viewer.figure(GroupViews.title(strongest), GroupViews.onCortex(strongest, cortex)),
                        GroupFigures.nulls(strongest.result()))
                : GroupFigures.of(strongest));
        ResultTable peaks = ResultTable.of("Peaks", family.peaksForReport())
                .corrected(Stream.of("p_fwer", "p_cluster", "p_tfce")
                        .filter(imageNames(values)::contains)
                        .toArray(String[]::new));
        report.add(family.isSeveral() ? peaks.choosing("map") : peaks);
        report.add(GroupViews.chance(strongest));
        if (!family.isSeveral()) {
            // The checks compare each map with the rest, which different structures would fail.
            report.add(checks.control());
        }
        report.methods(family.methods());
        List<Stored> maps = new ArrayList<>();
        family.results()
                .forEach((place, result) -> maps.add(new Stored(
                        place,
                        imageNames(values).stream()
                                .<@Nullable Object>map(kind -> stored.get(prefix.apply(place) + kind))
                                .toList(),
                        result.account().degreesOfFreedom())));
        return new Result(maps, family);
    }
}
