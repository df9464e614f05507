package org.roishape.cpsm.internal;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Compares maps with one reference in one region. */
final class Comparer {
    private final Frame frame;
    private final int region;
    private final int referenceRow;
    private final String name;
    private final Activation reference;
    private final PrimaryRule primary;

    /** Gives the distances from one cluster's surface to another's. */
    @FunctionalInterface
    interface Distances {
        Distances DIRECT = (from, to) -> new DistanceField(to, List.of(from)).from(from);

        DistanceField.Directed between(Cluster from, Cluster to);
    }

    Comparer(Frame frame, int region, int referenceRow, String name, Activation reference, PrimaryRule primary) {
        this.frame = frame;
        this.region = region;
        this.referenceRow = referenceRow;
        this.name = name;
        this.reference = reference;
        this.primary = primary;
    }

    /** Chooses each row's primary cluster. */
    List<Pairing> pair(List<Integer> rows, IntFunction<Activation> maps) {
        long[] bits = reference.clusters().isEmpty()
                ? new long[0]
                : reference.largest().toBits();
        return rows.stream().map(row -> pair(row, maps.apply(row), bits)).toList();
    }

    private Pairing pair(int row, Activation map, long[] bits) {
        if (map.clusters().isEmpty() || reference.clusters().isEmpty()) {
            String lack = map.clusters().isEmpty()
                    ? map.lack()
                    : referenceRow < 0 ? reference.lack() : "in the reference, " + reference.lack();
            return pairing(row, null, lack);
        }
        Cluster chosen = primary == PrimaryRule.LARGEST ? map.largest() : map.mostOverlapping(bits);
        if (chosen == null) {
            return pairing(row, null, "no cluster overlaps the reference's largest");
        }
        Cluster largest = reference.largest();
        return pairing(
                row,
                new Match(
                        largest,
                        chosen,
                        chosen.overlap(bits),
                        reference.voxels() - largest.size(),
                        map.voxels() - chosen.size(),
                        largest.overlap(map.gaps()),
                        chosen.overlap(reference.gaps())),
                "");
    }

    private Pairing pairing(int row, @Nullable Match match, String lack) {
        return new Pairing(row, referenceRow, name, region, frame.roi(region), match, lack);
    }

    /** Measures pairings that have one reference. */
    static List<MapComparison> measure(List<Pairing> pairings, Distances distances) {
        List<Match> matches =
                pairings.stream().map(Pairing::match).filter(Objects::nonNull).toList();
        Iterator<List<PolarChart.Matches>> features = features(matches).iterator();
        List<MapComparison> comparisons = new ArrayList<>();
        for (Pairing pairing : pairings) {
            Match match = pairing.match();
            if (match == null) {
                comparisons.add(new MapComparison(pairing, List.of(), Double.NaN, Double.NaN));
                continue;
            }
            DistanceField.Directed there = distances.between(match.observed(), match.reference());
            DistanceField.Directed back = distances.between(match.reference(), match.observed());
            comparisons.add(new MapComparison(
                    pairing,
                    PolarChart.scores(match.reference().grid(), match.firstCommonSlice(), features.next()),
                    (there.sum() + back.sum()) / (there.count() + back.count()),
                    Math.max(there.percentile95(), back.percentile95())));
        }
        return comparisons;
    }

    private static List<List<PolarChart.Matches>> features(List<Match> matches) {
        List<List<PolarChart.Matches>> features = new ArrayList<>();
        matches.forEach(match -> features.add(new ArrayList<>()));
        if (matches.isEmpty()) {
            return features;
        }
        Cluster reference = matches.get(0).reference();
        PolarChart chart = new PolarChart(reference.grid());
        for (int slice = reference.firstSlice(); slice <= reference.lastSlice(); slice++) {
            chart.draw(reference.edges(slice));
            for (int m = 0; m < matches.size(); m++) {
                Cluster observed = matches.get(m).observed();
                if (slice >= observed.firstSlice() && slice <= observed.lastSlice()) {
                    features.get(m).add(chart.match(observed.edges(slice)));
                }
            }
        }
        return features;
    }
}
