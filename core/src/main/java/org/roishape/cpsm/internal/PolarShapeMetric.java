package org.roishape.cpsm.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.roishape.image.Grid;
import org.roishape.task.InputException;
import org.roishape.task.Parallel;
import org.roishape.task.Progress;
import org.roishape.task.internal.Values;

/**
 * Compares the shape of activation between maps by the centroid-based polar shape metric of Khullar et al. (2011), with
 * overlap and surface distances beside it.
 */
public final class PolarShapeMetric {
    private static final String ALONE = "there is no other map to compare with";

    private final ComparedMaps maps;
    private final Values settings;
    private final FrameReader reader;
    private final Consumer<MapComparison> sink;

    private PolarShapeMetric(ComparedMaps maps, Values settings, Consumer<MapComparison> sink) {
        this.maps = maps;
        this.settings = settings;
        this.sink = sink;
        reader = new FrameReader(maps);
    }

    /**
     * Gives every comparison to the sink, on the calling thread and in a fixed order: group by group, then by row and
     * region or, for pairs, by region, reference and row.
     */
    public static CpsmSummary run(ComparedMaps maps, Values settings, Progress progress, Consumer<MapComparison> sink) {
        if (maps.size() < 2 && settings.get(CpsmOptions.REFERENCE) != ReferenceKind.IMAGE) {
            throw new InputException(
                    "The reference '" + settings.get(CpsmOptions.REFERENCE).label()
                            + "' needs at least two maps. Add maps, or give a reference image.");
        }
        CpsmSummary overview = new CpsmSummary(maps, settings);
        PolarShapeMetric cpsm = new PolarShapeMetric(maps, settings, sink.andThen(overview::add));
        cpsm.compareAll(progress);
        overview.warn(cpsm.reader.warnings());
        return overview;
    }

    private void compareAll(Progress progress) {
        if (settings.get(CpsmOptions.REFERENCE) == ReferenceKind.IMAGE) {
            ComparedMaps.Template template = maps.template();
            Frame frame =
                    frame(ComparedMaps.single(template.name(), template.image()).grid());
            List<Activation> reference = frame.activations(template.image().values(), "the reference");
            againstEach(
                    IntStream.range(0, maps.size()).boxed().toList(),
                    frame,
                    template.name(),
                    values -> reference,
                    progress);
            reader.endFrame(template.image().values());
            return;
        }
        int done = 0;
        for (Map.Entry<String, List<Integer>> group : maps.groups().entrySet()) {
            List<Integer> rows = group.getValue();
            Progress part = progress.part((double) done / maps.size(), (double) (done + rows.size()) / maps.size());
            done += rows.size();
            if (group.getKey().isEmpty() || rows.size() == 1) {
                Frame frame = frame(reader.firstGrid(rows));
                List<Activation> none = frame.none(group.getKey().isEmpty() ? "the row has no group" : ALONE);
                againstEach(rows, frame, settings.get(CpsmOptions.REFERENCE).label(), values -> none, part);
            } else if (settings.get(CpsmOptions.REFERENCE) == ReferenceKind.PAIRS) {
                new AllPairs(maps, settings, reader, rows, sink).run(part);
            } else {
                againstMean(rows, part);
            }
            reader.endFrame(null);
        }
    }

    private Frame frame(Grid grid) {
        return new Frame(grid, maps.rois(), settings.get(CpsmOptions.THRESHOLD));
    }

    /** Reads the maps twice, so that none need be kept. */
    private void againstMean(List<Integer> rows, Progress progress) {
        Frame frame = frame(reader.firstGrid(rows));
        MeanMap mean = new MeanMap(frame.grid().size());
        Parallel.forEach(
                rows.size(),
                "Averaging maps",
                progress.part(0, 0.4),
                n -> Optional.ofNullable(reader.values(rows.get(n), frame)),
                (values, n) -> values.ifPresent(mean::add));
        List<Activation> common = mean.maps() < 2 ? frame.none(ALONE) : frame.activations(mean.mean(), "the mean");
        boolean leaveOut = settings.get(CpsmOptions.REFERENCE) == ReferenceKind.LEAVE_ONE_OUT && mean.maps() >= 2;
        againstEach(
                rows,
                frame,
                settings.get(CpsmOptions.REFERENCE).label(),
                values -> leaveOut ? frame.activations(mean.without(values), "the others' mean") : common,
                progress.part(0.4, 1));
    }

    /** @param references from a map's values to its reference in each region */
    private void againstEach(
            List<Integer> rows,
            Frame frame,
            String name,
            Function<double[], List<Activation>> references,
            Progress progress) {
        Parallel.forEach(
                rows.size(),
                "Comparing maps",
                progress,
                n -> {
                    int row = rows.get(n);
                    double[] values = reader.values(row, frame);
                    List<Activation> own = reader.activations(row, values, frame);
                    List<Activation> reference = values == null ? own : references.apply(values);
                    List<MapComparison> comparisons = new ArrayList<>();
                    for (int region = 0; region < frame.regions(); region++) {
                        progress.checkCancelled();
                        Activation map = own.get(region);
                        List<Pairing> pairing = new Comparer(
                                        frame,
                                        region,
                                        -1,
                                        name,
                                        reference.get(region),
                                        settings.get(CpsmOptions.PRIMARY))
                                .pair(List.of(row), same -> map);
                        comparisons.addAll(Comparer.measure(pairing, Comparer.Distances.DIRECT));
                    }
                    return comparisons;
                },
                (comparisons, n) -> comparisons.forEach(sink));
    }
}
