package org.roishape.froi.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.roishape.image.Affine;
import org.roishape.image.Grid;
import org.roishape.roi.Roi;
import org.roishape.roi.internal.Domain;

class FroiPartsTest {
    private static final Grid LINE = new Grid(100, 1, 1, Affine.IDENTITY);
    private static final Parcels PARCEL = new Parcels(Domain.of(LINE), List.of(Roi.whole(LINE)));

    private static double[] noise(Random random) {
        return DoubleStream.generate(random::nextGaussian).limit(LINE.size()).toArray();
    }

    @Test
    void aFlatTopIsOneHillAndAValleyGoesToTheHigherSide() {
        double[] heights = {1, 3, 3, 2, 2, 1, 0, 4, 5, 2};
        int[][] neighbours = IntStream.range(0, heights.length)
                .mapToObj(n -> IntStream.of(n - 1, n + 1)
                        .filter(next -> next >= 0 && next < heights.length)
                        .toArray())
                .toArray(int[][]::new);
        assertThat(Watershed.hills(heights, neighbours)).containsExactly(1, 1, 1, 1, 1, 1, 2, 2, 2, 2);
    }

    @Test
    void aPercentageIsOfThePointsWithDataAndRoundsUp() {
        double[] map = IntStream.range(0, 100).asDoubleStream().toArray();
        assertThat(new Pick(Pick.Kind.PERCENT, 7).choose(PARCEL, map).places()[0])
                .hasSize(7);
        Arrays.fill(map, 21, 100, Double.NaN);
        assertThat(new Pick(Pick.Kind.PERCENT, 10).choose(PARCEL, map).places()[0])
                .containsExactly(18, 19, 20);
        assertThat(new Pick(Pick.Kind.ABOVE, 19).choose(PARCEL, map).places()[0])
                .containsExactly(20);
        assertThat(new Pick(Pick.Kind.COUNT, 50).choose(PARCEL, map).places()[0])
                .hasSize(21);
    }

    @Test
    void noiseOverlapsByChanceAndTheOverlapBetweenSubjectsIsThatOfAllPairs() {
        Random random = new Random(1);
        Pick pick = new Pick(Pick.Kind.PERCENT, 20);
        GroupSums sums = new GroupSums(PARCEL);
        List<List<Chosen>> subjects = Stream.generate(
                        () -> List.of(pick.choose(PARCEL, noise(random)), pick.choose(PARCEL, noise(random))))
                .limit(60)
                .toList();
        subjects.forEach(halves -> sums.add(halves.get(0).map(), halves));
        double pairs = IntStream.range(0, 60 * 60)
                .filter(n -> n / 60 != n % 60)
                .mapToDouble(n ->
                        subjects.get(n / 60).get(0).overlap(subjects.get(n % 60).get(1), 0))
                .average()
                .orElseThrow();
        assertThat(sums.overlapBetweenSubjects(0))
                .isCloseTo(pairs, within(1e-12))
                .isCloseTo(subjects.get(0).get(0).chanceOverlap(subjects.get(0).get(1), PARCEL, 0), within(0.01));
    }

    @Test
    void agreementIsTheRatioOfTheAnalysisOfVariance() {
        Agreement agreement = new Agreement();
        for (double[] pair : new double[][] {{1, 3}, {4, 4}, {8, 10}, {5, Double.NaN}}) {
            agreement.add(new double[] {pair[0]}, new double[] {pair[1]});
        }
        // The mean squares are 26 between subjects and 4/3 within.
        assertThat(agreement.correlation()).isCloseTo((26 - 4 / 3.0) / (26 + 4 / 3.0), within(1e-12));
    }

    @Test
    void aVeryReliableMapIsNoCopyButAMaskedOneIs() {
        Random random = new Random(2);
        double[] map = noise(random);
        assertThat(Copies.areOne(
                        map,
                        Arrays.stream(map)
                                .map(value -> value + 0.1 * random.nextGaussian())
                                .toArray()))
                .isFalse();
        assertThat(Copies.areOne(
                        map,
                        Arrays.stream(map)
                                .map(value -> value > 0 ? 2 * value : Double.NaN)
                                .toArray()))
                .isTrue();
    }
}
