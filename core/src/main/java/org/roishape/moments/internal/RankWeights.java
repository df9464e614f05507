package org.roishape.moments.internal;

/** Weights that depend only on the order of a region's values, and so need no threshold and know no unit. */
public enum RankWeights {
    /** The shape of the region's highest few hundred cubic millimetres. */
    FOCAL,
    /** The shape of the pattern across the region. */
    BROAD;

    /** A focal weight falls by the factor e over this volume of higher voxels, in cubic millimetres. */
    private static final double FOCUS = 250;

    /** That volume of a cortex which is 2.5 mm thick, in square millimetres. */
    private static final double FOCUS_AREA = 100;

    /** On a coarse grid it falls over this many voxels instead, since fewer have no shape. */
    private static final int FEWEST_IN_FOCUS = 4;

    /** Lighter voxels change no moment, and would slow the sums down. */
    private static final double NEGLIGIBLE = 1e-16;

    /** Each value's weight, by its position. Equal values share their ranks' weights equally. */
    public double[] of(Ranking ranking, double voxelVolume) {
        return of(ranking, byRank(ranking.size(), voxelVolume));
    }

    /** The weight of each rank among so many voxels, which is the same for every map. */
    public double[] byRank(int size, double voxelVolume) {
        return this == FOCAL ? focal(size, voxelVolume) : broad(size);
    }

    /** As {@link #of(Ranking, double)}, from the weights {@link #byRank}. */
    public static double[] of(Ranking ranking, double[] byRank) {
        int size = ranking.size();
        double[] weights = new double[size];
        int from = 0;
        while (from < size && byRank[from] > 0) {
            double sum = byRank[from];
            int to = from + 1;
            for (; to < size && ranking.at(to) == ranking.at(from); to++) {
                sum += byRank[to];
            }
            if (to == from + 1) {
                weights[ranking.position(from)] = sum;
            } else {
                share(ranking, from, to, sum, weights);
            }
            from = to;
        }
        return weights;
    }

    private static void share(Ranking ranking, int from, int to, double sum, double[] weights) {
        for (int rank = from; rank < to; rank++) {
            weights[ranking.position(rank)] = sum / (to - from);
        }
    }

    /**
     * Likewise on a surface, where a rank is the area of the higher vertices. A weight is the mean over its vertex's area.
     *
     * @param usualArea that of a typical vertex of the region
     */
    public double[] ofVertices(Ranking ranking, double[] areas, double usualArea) {
        double total = 0;
        for (double area : areas) {
            total += area;
        }
        double focus = Math.max(FOCUS_AREA, FEWEST_IN_FOCUS * usualArea);
        double[] weights = new double[areas.length];
        double above = 0;
        double rest = this == FOCAL ? focus : total;
        for (int from = 0, to = 0; from < areas.length && rest > NEGLIGIBLE; from = to) {
            double tied = 0;
            for (; to < areas.length && ranking.at(to) == ranking.at(from); to++) {
                tied += areas[ranking.position(to)];
            }
            above += tied;
            double next = this == FOCAL
                    ? focus * StrictMath.exp(-above / focus)
                    : total * StrictMath.pow(Math.max(0, 1 - above / total), 5);
            for (int rank = from; tied > 0 && rank < to; rank++) {
                weights[ranking.position(rank)] = (rest - next) / tied;
            }
            rest = next;
        }
        return weights;
    }

    /** For a methods paragraph, of {@link #ofVertices}. */
    public String describedForVertices() {
        return this == FOCAL
                ? "exp(-a / 100 mm²), where a is the area of the region's vertices with a higher value (with four"
                        + " vertices in place of 100 mm² if that is more)"
                : "the fourth power of its percentile by area, scaled to a mean of 1";
    }

    /** For a methods paragraph. */
    public String described() {
        return this == FOCAL
                ? "exp(-v / 250 mm³), where v is the volume of the region's voxels with a higher value (with four"
                        + " voxels in place of 250 mm³ if that is more)"
                : "the fourth power of its percentile within the region, scaled to a mean of 1";
    }

    private static double[] focal(int size, double voxelVolume) {
        double[] weights = new double[size];
        double ratio = StrictMath.exp(-Math.min(voxelVolume / FOCUS, 1.0 / FEWEST_IN_FOCUS));
        double weight = 1;
        for (int rank = 0; rank < size && weight > NEGLIGIBLE; rank++, weight *= ratio) {
            weights[rank] = weight;
        }
        return weights;
    }

    private static double[] broad(int size) {
        double[] weights = new double[size];
        double sum = 0;
        for (int rank = 0; rank < size; rank++) {
            double percentile = (size - rank - 0.5) / size;
            weights[rank] = percentile * percentile * percentile * percentile;
            sum += weights[rank];
        }
        for (int rank = 0; rank < size; rank++) {
            weights[rank] *= size / sum;
        }
        return weights;
    }
}
