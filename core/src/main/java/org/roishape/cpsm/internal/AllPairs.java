package org.roishape.cpsm.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.roishape.image.Grid;
import org.roishape.task.InputException;
import org.roishape.task.Parallel;
import org.roishape.task.Progress;
import org.roishape.task.internal.Values;

/** Compares each map of a group with every other. Only the clusters stay in memory, never the maps. */
final class AllPairs {
    private final ComparedMaps maps;
    private final Values settings;
    private final FrameReader reader;
    private final List<Integer> rows;
    private final Consumer<MapComparison> sink;

    AllPairs(ComparedMaps maps, Values settings, FrameReader reader, List<Integer> rows, Consumer<MapComparison> sink) {
        this.maps = maps;
        this.settings = settings;
        this.reader = reader;
        this.rows = rows;
        this.sink = sink;
    }

    /** Reads the maps once for each grid that a reference has. */
    void run(Progress progress) {
        List<Integer> waiting = new ArrayList<>(rows);
        while (!waiting.isEmpty()) {
            Frame frame = new Frame(reader.firstGrid(waiting), maps.rois(), settings.get(CpsmOptions.THRESHOLD));
            Progress round = progress.part(1 - (double) waiting.size() / rows.size(), 1);
            Map<Integer, List<Activation>> found = new HashMap<>();
            Parallel.forEach(
                    rows.size(),
                    "Reading maps",
                    round.part(0, 0.5),
                    n -> reader.activations(rows.get(n), reader.values(rows.get(n), frame), frame),
                    (activations, n) -> found.put(rows.get(n), activations));
            List<Integer> references = waiting.stream()
                    .filter(row -> {
                        Grid own = reader.grid(row);
                        return own == null || own.hasSameVoxels(frame.grid());
                    })
                    .toList();
            if (references.isEmpty()) {
                throw new InputException(maps.name(waiting.get(0)) + ": changed while it was being read. Run again.");
            }
            waiting.removeAll(new HashSet<>(references));
            for (int r = 0; r < frame.regions(); r++) {
                int region = r;
                compare(
                        frame,
                        region,
                        references,
                        row -> Objects.requireNonNull(found.get(row)).get(region),
                        round.part(0.5, 1).part((double) r / frame.regions(), (r + 1.0) / frame.regions()));
            }
        }
    }

    private void compare(
            Frame frame, int region, List<Integer> references, IntFunction<Activation> found, Progress progress) {
        List<List<Pairing>> pairings =
                Parallel.map(references.size(), "Matching clusters", progress.part(0, 0.1), n -> {
                    int reference = references.get(n);
                    return new Comparer(
                                    frame,
                                    region,
                                    reference,
                                    maps.name(reference),
                                    found.apply(reference),
                                    settings.get(CpsmOptions.PRIMARY))
                            .pair(rows.stream().filter(row -> row != reference).toList(), found);
                });
        Comparer.Distances distances = distances(pairings, progress.part(0.1, 0.5));
        Parallel.forEach(
                pairings.size(),
                "Comparing outlines",
                progress.part(0.5, 1),
                n -> Comparer.measure(pairings.get(n), distances),
                (comparisons, n) -> comparisons.forEach(sink));
    }

    /** Works out each cluster's distance field once, for all the clusters that meet it. */
    private static Comparer.Distances distances(List<List<Pairing>> pairings, Progress progress) {
        Map<Cluster, Set<Cluster>> meeting = new LinkedHashMap<>();
        pairings.stream()
                .flatMap(List::stream)
                .map(Pairing::match)
                .filter(Objects::nonNull)
                .forEach(match -> {
                    meeting.computeIfAbsent(match.reference(), cluster -> new HashSet<>())
                            .add(match.observed());
                    meeting.computeIfAbsent(match.observed(), cluster -> new HashSet<>())
                            .add(match.reference());
                });
        List<Map.Entry<Cluster, Set<Cluster>>> targets = List.copyOf(meeting.entrySet());
        Map<Cluster, Map<Cluster, DistanceField.Directed>> known = new HashMap<>();
        Parallel.forEach(
                targets.size(),
                "Measuring surfaces",
                progress,
                n -> {
                    DistanceField field = new DistanceField(
                            targets.get(n).getKey(), targets.get(n).getValue());
                    return targets.get(n).getValue().stream().collect(Collectors.toMap(asker -> asker, field::from));
                },
                (found, n) -> known.put(targets.get(n).getKey(), found));
        return (from, to) ->
                Objects.requireNonNull(known.getOrDefault(to, Map.of()).get(from));
    }
}
