package org.roishape.cpsm.internal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.ranking.NaturalRanking;
import org.jspecify.annotations.Nullable;
import org.roishape.roi.Roi;

/** The comparisons in one region that have a CPSM, with the clusters of the lowest and the highest. */
final class RegionScores {
    /** With fewer comparisons, ranks say little. */
    private static final int FEWEST_RANKED = 4;

    private final String name;
    private final List<Score> scores = new ArrayList<>();
    private MapComparison lowest;
    private MapComparison highest;
    private @Nullable BitSet disagreeing;

    RegionScores(MapComparison first) {
        Roi roi = first.pairing().roi();
        name = roi == null ? "" : roi.name();
        lowest = first;
        highest = first;
    }

    void add(MapComparison comparison) {
        scores.add(Score.of(comparison));
        lowest = comparison.cpsm() < lowest.cpsm() ? comparison : lowest;
        highest = comparison.cpsm() > highest.cpsm() ? comparison : highest;
    }

    /** Empty for the whole image. */
    String name() {
        return name;
    }

    List<Score> scores() {
        return scores;
    }

    MapComparison lowest() {
        return lowest;
    }

    MapComparison highest() {
        return highest;
    }

    /** The positions of the scores whose rank by CPSM is half the list or more from that by Dice or by distance. */
    BitSet disagreeing() {
        if (disagreeing == null) {
            disagreeing = compareRanks();
        }
        return disagreeing;
    }

    private BitSet compareRanks() {
        BitSet flagged = new BitSet();
        if (scores.size() >= FEWEST_RANKED) {
            double[] byCpsm = ranks(Score::cpsm);
            double[] byDice = ranks(score -> 1 - score.dice());
            double[] byDistance = ranks(Score::meanDistance);
            for (int n = 0; n < byCpsm.length; n++) {
                double gap = Math.max(Math.abs(byCpsm[n] - byDice[n]), Math.abs(byCpsm[n] - byDistance[n]));
                flagged.set(n, 2 * gap >= scores.size());
            }
        }
        return flagged;
    }

    private double[] ranks(ToDoubleFunction<Score> measure) {
        return new NaturalRanking().rank(scores.stream().mapToDouble(measure).toArray());
    }
}
