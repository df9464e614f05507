package org.roishape.group.internal.permutation;

import java.util.Arrays;
import java.util.List;
import org.roishape.group.internal.pointwise.Alternative;
import org.roishape.group.internal.pointwise.Extremes;
import org.roishape.task.Progress;

/**
 * The scan for models without covariates, where the statistic is a sum of residuals with shuffled signs.
 *
 * <p>Residuals are rounded to 15 bits and packed four to a long. For each handful of units, the sums under all its
 * sign patterns are tabulated, so that one addition serves up to seven units at four points, before the compiler's
 * vectors widen it further. Two more additions compare four sums with the level on both sides.
 */
final class PackedSums implements BlockScan {
    private static final int WORDS = ResidualBlock.SIZE / 4;
    private static final int TABLES = 4;
    private static final int MOST_BITS = 7;
    private static final int SHUFFLES_AT_ONCE = 5000;
    private static final long EACH_LANE = 0x0001_0001_0001_0001L;
    private static final long TOP_BITS = EACH_LANE << 15;
    private static final int MIDDLE = 1 << 14;
    private static final double FULL_SCALE = 15_000;

    /**
     * A sum with shuffled signs is at most the root of its terms' count times their length. By Hoeffding's inequality
     * it passes ten times their length with probability 4e-22, which bounds both overflow and rounding in large cohorts.
     */
    private static final double MOST_LENGTHS = 10;

    private final Plan plan;
    private final long[][] packed;
    private final long[][][] tables;
    private final long[][] sums;
    private final long[] start = new long[WORDS];
    private double slack;

    /** What the threads share: a batch of shuffles, with their signs as indices into the tables. */
    static final class Plan {
        private final List<Shuffles.Shuffle> shuffles;
        private final Alternative tail;
        private final double[] observed;

        private final int passes;
        private final int bits;
        private final int[][] patterns;
        private final double reach;

        /** From a signed sum to the correlation. */
        private final double scale;

        /** @param observed by point; NaN where nothing is tested */
        Plan(TTestModel model, Alternative tail, List<Shuffles.Shuffle> shuffles, double[] observed) {
            this.observed = observed;
            this.shuffles = shuffles;
            this.tail = tail;
            int units = model.units();
            passes = (units - 1) / (TABLES * MOST_BITS) + 1;
            bits = (units - 1) / (TABLES * passes) + 1;
            reach = Math.min(Math.sqrt(units), MOST_LENGTHS);
            scale = (model.kind() == TTestModel.Kind.TWO_SAMPLE ? 0.5 : 1) / model.testedLength();
            patterns = new int[passes][shuffles.size()];
            for (int s = 0; s < shuffles.size(); s++) {
                byte[] signs = shuffles.get(s).signs();
                for (int i = 0; i < units; i++) {
                    int table = i / bits;
                    patterns[table / TABLES][s] |= ((signs[i] + 1) / 2) << (Byte.SIZE * (table % TABLES) + i % bits);
                }
            }
        }
    }

    PackedSums(Plan plan) {
        this.plan = plan;
        packed = new long[plan.passes * TABLES * plan.bits][WORDS];
        tables = new long[TABLES][1 << plan.bits][WORDS];
        sums = new long[plan.passes == 1 ? 1 : SHUFFLES_AT_ONCE][WORDS];
    }

    @Override
    public void scan(ResidualBlock block, Extremes extremes, Progress progress) {
        pack(block);
        for (int from = 0; from < plan.shuffles.size(); from += SHUFFLES_AT_ONCE) {
            for (int pass = 0; pass < plan.passes; pass++) {
                progress.checkCancelled();
                for (int table = 0; table < TABLES; table++) {
                    tabulate(tables[table], (pass * TABLES + table) * plan.bits, pass == 0 && table == 0);
                }
                for (int s = from; s < Math.min(from + SHUFFLES_AT_ONCE, plan.shuffles.size()); s++) {
                    long[] sum = accumulate(pass, s);
                    if (pass == plan.passes - 1) {
                        search(sum, s, block, extremes);
                    }
                }
            }
        }
    }

    private void pack(ResidualBlock block) {
        double[] drift = new double[ResidualBlock.SIZE];
        double[] squares = new double[ResidualBlock.SIZE];
        double unit = FULL_SCALE / plan.reach;
        for (int i = 0; i < block.residuals.length; i++) {
            double[] row = block.residuals[i];
            long[] words = packed[i];
            Arrays.fill(words, 0);
            for (int v = 0; v < ResidualBlock.SIZE; v++) {
                double whole = Math.rint(unit * row[v]);
                double error = whole - unit * row[v];
                drift[v] += error;
                squares[v] += error * error;
                words[v >> 2] += (long) whole << (Short.SIZE * (v & 3));
            }
        }
        slack = 1;
        for (int v = 0; v < ResidualBlock.SIZE; v++) {
            // Groups of unequal size weigh the errors' sum too.
            slack = Math.max(slack, 1 + plan.reach * Math.sqrt(squares[v]) + Math.abs(drift[v]));
        }
    }

    /** Lanes may borrow from each other on the way; only the finished sums must lie within their 15 bits. */
    private void tabulate(long[][] table, int firstUnit, boolean withOffset) {
        Arrays.fill(start, withOffset ? MIDDLE * EACH_LANE : 0);
        for (int bit = 0; bit < plan.bits; bit++) {
            long[] unit = packed[firstUnit + bit];
            for (int w = 0; w < WORDS; w++) {
                start[w] -= unit[w];
            }
        }
        System.arraycopy(start, 0, table[0], 0, WORDS);
        for (int pattern = 1; pattern < table.length; pattern++) {
            addTwice(
                    table[pattern],
                    table[pattern & (pattern - 1)],
                    packed[firstUnit + Integer.numberOfTrailingZeros(pattern)]);
        }
    }

    private static void addTwice(long[] into, long[] base, long[] unit) {
        for (int w = 0; w < WORDS; w++) {
            into[w] = base[w] + unit[w] + unit[w];
        }
    }

    private long[] accumulate(int pass, int s) {
        int pattern = plan.patterns[pass][s];
        long[] sum = sums[s % sums.length];
        long[] a = tables[0][pattern & 0xff];
        long[] b = tables[1][pattern >> 8 & 0xff];
        long[] c = tables[2][pattern >> 16 & 0xff];
        long[] d = tables[3][pattern >> 24];
        if (pass == 0) {
            for (int w = 0; w < WORDS; w++) {
                sum[w] = a[w] + b[w] + c[w] + d[w];
            }
        } else {
            for (int w = 0; w < WORDS; w++) {
                sum[w] += a[w] + b[w] + c[w] + d[w];
            }
        }
        return sum;
    }

    private void search(long[] sum, int s, ResidualBlock block, Extremes extremes) {
        int w = 0;
        while (w < WORDS) {
            double level = extremes.level(s) / plan.scale * (FULL_SCALE / plan.reach) - slack;
            long gap = MIDDLE - (long) Math.floor(Math.max(1 - MIDDLE, Math.min(MIDDLE - 1, level)));
            long above = plan.tail == Alternative.NEGATIVE ? 0 : gap * EACH_LANE;
            long below = (2 * MIDDLE + (plan.tail == Alternative.POSITIVE ? -1 : gap)) * EACH_LANE;
            w = next(sum, w, above, below);
            if (w < WORDS) {
                for (long flags = ((sum[w] + above) | (below - sum[w])) & TOP_BITS; flags != 0; flags &= flags - 1) {
                    int v = 4 * w + Long.numberOfTrailingZeros(flags) / Short.SIZE;
                    if (v < block.count() && !Double.isNaN(plan.observed[block.first() + v])) {
                        extremes.offer(
                                s,
                                v,
                                plan.scale
                                        * block.signedSum(plan.shuffles.get(s).signs(), v));
                    }
                }
                w++;
            }
        }
    }

    /** The first word from here on in which adding {@code above} or taking from {@code below} sets a lane's top bit. */
    private static int next(long[] sum, int from, long above, long below) {
        for (int w = from; w < WORDS; w++) {
            if ((((sum[w] + above) | (below - sum[w])) & TOP_BITS) != 0) {
                return w;
            }
        }
        return WORDS;
    }
}
