package org.roishape.froi.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.roishape.image.Grid;
import org.roishape.image.Image;
import org.roishape.image.Metadata;
import org.roishape.image.internal.SurfaceImage;
import org.roishape.imageinput.internal.ImageInput;
import org.roishape.mask.internal.RegionOptions;
import org.roishape.report.internal.Host;
import org.roishape.report.internal.slices.Underlay;
import org.roishape.roi.Roi;
import org.roishape.roi.RoiSource;
import org.roishape.roi.internal.Domain;
import org.roishape.roi.internal.Surfaces;
import org.roishape.study.internal.Outcome;
import org.roishape.study.internal.StudyRow;
import org.roishape.task.InputException;
import org.roishape.task.Parallel;
import org.roishape.task.internal.Choice;
import org.roishape.task.internal.Values;
import org.roishape.task.internal.WarningKind;

/** Chooses and measures each subject's functional ROIs. Only a few subjects' maps are in memory at a time. */
public final class FroiAnalysis {
    private static final int GRIDS_REMEMBERED = 4;

    private final Values values;
    private final Host host;
    private final FroiInput input;
    private final FroiDesign design;
    private final RowMaps maps;
    private final Pick pick;
    private final boolean measures;
    private final Map<Grid, Parcels> onOtherGrids = new ConcurrentHashMap<>();

    /**
     * One subject's result, with what is needed of it only once.
     *
     * @param chosen by all its runs, in its own parcels
     * @param pooled likewise in those of the group, and then by its halves
     */
    private record Measured(OwnResult result, Parcels parcels, Chosen chosen, List<Chosen> pooled) {}

    /** Refuses a design in which nothing can be measured. */
    public FroiAnalysis(FroiInput input, Values values, Host host) {
        this.values = FroiOptions.check(values);
        this.host = host;
        this.input = input;
        design = new FroiDesign(input, values, input.parcels() == null);
        maps = new RowMaps(input, values);
        pick = Pick.of(values);
        measures = design.measures();
    }

    /** Notes how the design and the meshes are read, and what is doubtful in that. It opens no map. */
    public Surfaces check() {
        host.inputs().warn(design.warnings());
        host.inputs().record(design.choices());
        if (input.parcels() == null) {
            host.inputs().spaces().pool();
            host.inputs()
                    .record(List.of(Choice.Topic.REGIONS.choice(
                            "There is no atlas, so parcels are made from "
                                    + (design.reservesRun()
                                            ? "each subject's first localiser run, which is not measured."
                                            : "all localiser maps."),
                            RegionOptions.ATLAS,
                            FroiOptions.PARCEL_RUNS)));
        }
        return host.inputs().surfaces(values);
    }

    /** Stores the label images, and writes the report. */
    public FroiResult run() {
        Surfaces surfaces = check();
        ImageInput first = design.participants.stream()
                .map(maps::first)
                .filter(Optional::isPresent)
                .findFirst()
                .flatMap(found -> found)
                .orElseThrow(() -> new InputException("None of the maps could be read. Check the study's paths."));
        Domain points = surfaces.domain(first);
        // Label images of voxels alone are of most use as volumes.
        Domain domain = first.isOnSurface() ? points : Domain.of(first.grid());
        Function<StudyRow, RoiSource> given = input.parcels();
        double start = given == null ? 0.4 : 0;
        GroupParcels made = given == null
                ? new GroupParcels(design, maps, domain, values, host.progress().part(0, start))
                : null;
        Function<StudyRow, RoiSource> sources = given == null ? row -> Objects.requireNonNull(made) : given;
        Parcels shared = new Parcels(
                domain, input.own() ? List.of() : sources.apply(maps.row(0)).on(domain));
        GroupSums sums = new GroupSums(shared);
        RoiViewer viewer =
                new RoiViewer(shared, first, design.participants.size(), Underlay.open(values, host.inputs()));
        if (made != null) {
            host.store(
                    "overlap",
                    SurfaceImage.of(
                            domain.layout().orElse(null),
                            Image.of(domain.grid(), made.overlap)
                                    .with(first.metadata().spaceOnly())));
            viewer.addOverlap(made.overlap, values.get(FroiOptions.PARCEL_OVERLAP));
        }
        List<OwnResult> subjects = new ArrayList<>();
        Parallel.forEach(
                design.participants.size(),
                "Choosing and measuring",
                host.progress().part(start, 0.95),
                n -> measure(design.participants.get(n), sources, shared),
                (measured, n) -> {
                    subjects.add(measured.result);
                    sums.add(measured.pooled.get(0).map(), measured.pooled.subList(1, measured.pooled.size()));
                    viewer.addSubject(measured.result.participant().name(), measured.parcels, measured.chosen);
                });
        FroiResult result = new FroiResult(
                design, subjects, input.own() ? FroiResult.Group.NONE : group(sums, made, first.metadata()));
        new FroiReport(result, values, made != null, first.isOnSurface()).write(host, viewer, shared);
        return result;
    }

    private FroiResult.Group group(GroupSums sums, @Nullable GroupParcels made, Metadata space) {
        Parcels parcels = sums.parcels;
        Chosen chosen = sums.choose(pick);
        List<ParcelSummary.Shared> each = new ArrayList<>();
        for (int p = 0; p < parcels.count(); p++) {
            double[] centre = parcels.centre(p, chosen.places()[p]);
            each.add(new ParcelSummary.Shared(
                    centre,
                    parcels.world(p, centre),
                    sums.overlapBetweenSubjects(p),
                    made == null ? Double.NaN : made.active.get(p)));
        }
        LabelImages images = new LabelImages(host, parcels, space);
        List<@Nullable Object> stored = new ArrayList<>();
        stored.add(images.store("parcels", parcels.whole(), List.of()));
        stored.add(images.store("group_rois", chosen.places(), List.of()));
        return new FroiResult.Group(parcels, each, stored);
    }

    /** A subject is measured on its own grid. */
    private Parcels parcels(
            Participant one, @Nullable ImageInput first, Function<StudyRow, RoiSource> sources, Parcels shared) {
        boolean usual = first == null
                || first.isOnSurface()
                || shared.domain.layout().isPresent()
                || first.grid().hasSameVoxels(shared.domain.grid());
        Domain domain = first == null || usual ? shared.domain : Domain.of(first.grid());
        StudyRow row = maps.row(one.firstRow());
        if (input.own()) {
            Outcome<List<Roi>> own =
                    maps.attempt(one.firstRow(), () -> sources.apply(row).on(domain));
            if (own.result() == null) {
                row.warn(List.of(WarningKind.LOSS.of(one.name() + " has no parcels: " + own.reason() + ".")));
            }
            return new Parcels(domain, Objects.requireNonNullElse(own.result(), List.of()));
        }
        if (onOtherGrids.size() > GRIDS_REMEMBERED) {
            onOtherGrids.clear();
        }
        return usual
                ? shared
                : onOtherGrids.computeIfAbsent(
                        domain.grid(),
                        grid -> new Parcels(domain, sources.apply(row).on(domain)));
    }

    private Measured measure(Participant one, Function<StudyRow, RoiSource> sources, Parcels shared) {
        ImageInput first = maps.first(one).orElse(null);
        Parcels parcels = parcels(one, first, sources, shared);
        Localisers localisers = new Localisers(one.localisers(), maps, parcels, pick);
        Folds folds = new Folds(one, maps, parcels, localisers);
        List<List<FoldMeans>> responses = new ArrayList<>();
        for (String condition : measures ? design.conditions : List.<String>of()) {
            responses.add(folds.measure(
                    condition, !(design.isIndependent() && design.terms.contains(condition)), host.progress()));
        }
        List<OwnRoi> rois = IntStream.range(0, parcels.count())
                .mapToObj(p -> OwnRoi.of(
                        parcels,
                        p,
                        localisers,
                        pick,
                        responses.stream().map(each -> each.get(p)).toList()))
                .toList();
        LabelImages images = new LabelImages(host, parcels, first == null ? Metadata.NONE : first.metadata());
        Map<List<Integer>, Object> stored = new HashMap<>();
        Function<List<Integer>, Object> store = runs -> stored.computeIfAbsent(
                runs,
                absent -> images.store(
                        "rois/" + one.stem() + suffix(runs, localisers),
                        localisers.choose(runs).places(),
                        localisers.sources(runs)));
        Map<Integer, Object> heldOut = new TreeMap<>();
        boolean any = !localisers.runs.isEmpty() && parcels.count() > 0;
        if (any) {
            folds.choosers.forEach((row, runs) -> heldOut.put(row, store.apply(runs)));
        }
        String note = any
                ? String.join("; ", localisers.notes)
                : parcels.count() == 0 ? "there are no parcels" : "there is no map of the localiser";
        Localisers pooled = parcels.equals(shared)
                ? localisers
                : new Localisers(input.own() ? List.of() : one.localisers(), maps, shared, pick);
        return new Measured(
                new OwnResult(one, rois, any ? store.apply(localisers.all()) : null, heldOut, note),
                parcels,
                localisers.choose(localisers.all()),
                Stream.concat(Stream.of(pooled.choose(pooled.all())), pooled.halves().stream())
                        .toList());
    }

    /** Names a label image by the run that is left out, counted among the subject's localiser runs. */
    private static String suffix(List<Integer> runs, Localisers localisers) {
        return localisers.all().stream()
                .filter(run -> !runs.contains(run))
                .findFirst()
                .map(run -> "_fold-" + (run + 1) + "_rois")
                .orElse("_all_rois");
    }
}
