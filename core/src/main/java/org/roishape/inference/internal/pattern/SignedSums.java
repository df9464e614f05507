package org.roishape.inference.internal.pattern;

import org.roishape.inference.internal.design.SignFlips;
import org.roishape.task.Progress;

/**
 * The quadratic form s'Gs under every pattern of signs s. Units are taken five at a time, and what two such sets add is
 * listed for all their 1,024 patterns, so that a resample costs one addition for every 25 products. Immutable.
 */
final class SignedSums {
    private static final int BITS = 5;
    private static final int PATTERNS = 1 << BITS;
    private static final int TABLE = PATTERNS * PATTERNS;

    /** So many tables fit in the processor's first cache. */
    private static final int AT_ONCE = 4;

    /** The bits that each of those sets has in a word of signs, which are enough for a place in the tables. */
    private static final int FIELD = Long.SIZE / AT_ONCE;

    private static final long EACH_FIELD = 0x0001_0001_0001_0001L;

    private static final int MOST_RESAMPLES = 1 << 14;

    private static final double[] NONE = {};

    private final SignFlips flips;
    private final int sets;

    /** The signs of the first resamples, which are all at the usual number. */
    private final long[][] first;

    SignedSums(SignFlips flips, int units) {
        this.flips = flips;
        sets = (units + BITS - 1) / BITS;
        first = signs(0);
    }

    int count() {
        return flips.count();
    }

    /**
     * Half the form, by resample.
     *
     * @param products by unit, those with the units before it
     */
    double[] of(double[][] products, Progress progress) {
        double[] all = new double[flips.count()];
        double[] tables = new double[AT_ONCE * TABLE];
        double[][] lines = new double[BITS][PATTERNS];
        for (int start = 0; start < all.length; start += MOST_RESAMPLES) {
            long[][] signs = start == 0 ? first : signs(start);
            for (int later = 0; later < sets; later++) {
                progress.checkCancelled();
                for (int earlier = 0; earlier <= later; earlier += AT_ONCE) {
                    for (int n = 0; n < AT_ONCE; n++) {
                        list(products, later, earlier + n, lines, tables, n * TABLE);
                    }
                    add(tables, signs[later / AT_ONCE], later % AT_ONCE * FIELD, signs[earlier / AT_ONCE], all, start);
                }
            }
        }
        return all;
    }

    /** By group of sets and by resample, a field for each set: where its table starts, plus its pattern of signs. */
    private long[][] signs(int start) {
        long[][] signs = new long[(sets + AT_ONCE - 1) / AT_ONCE][Math.min(MOST_RESAMPLES, flips.count() - start)];
        for (int r = 0; r < signs[0].length; r++) {
            long[] bits = flips.bits(start + r);
            for (int group = 0; group < signs.length; group++) {
                signs[group][r] = fields(bits, group * AT_ONCE * BITS);
            }
        }
        return signs;
    }

    private static long fields(long[] bits, int firstUnit) {
        int word = firstUnit / Long.SIZE;
        int shift = firstUnit % Long.SIZE;
        long own = bits[word] >>> shift | (shift > 0 && word + 1 < bits.length ? bits[word + 1] << -shift : 0);
        long fields = 0;
        for (int n = 0; n < AT_ONCE; n++) {
            fields |= ((long) n * TABLE + (own >>> (n * BITS) & (PATTERNS - 1))) << (n * FIELD);
        }
        return fields;
    }

    /** A table has a line for each pattern of the later set. Flipping one of its units changes a whole line alike. */
    private static void list(double[][] products, int later, int earlier, double[][] lines, double[] tables, int at) {
        for (int i = 0; i < BITS; i++) {
            int row = later * BITS + i;
            listSums(row < products.length ? products[row] : NONE, earlier * BITS, lines[i]);
        }
        for (int n = 0; n < PATTERNS; n++) {
            tables[at + n] = lines[0][n] + lines[1][n] + lines[2][n] + lines[3][n] + lines[4][n];
        }
        for (int line = 1; line < PATTERNS; line++) {
            int from = at + (line & (line - 1)) * PATTERNS;
            double[] flipped = lines[Integer.numberOfTrailingZeros(line)];
            for (int n = 0; n < PATTERNS; n++) {
                tables[at + line * PATTERNS + n] = tables[from + n] - 2 * flipped[n];
            }
        }
    }

    /** The sum of one set's terms under each pattern of signs. Those beyond the row are 0. */
    private static void listSums(double[] row, int from, double[] sums) {
        sums[0] = 0;
        for (int n = from; n < Math.min(row.length, from + BITS); n++) {
            sums[0] += row[n];
        }
        for (int pattern = 1; pattern < PATTERNS; pattern++) {
            int n = from + Integer.numberOfTrailingZeros(pattern);
            sums[pattern] = sums[pattern & (pattern - 1)] - (n < row.length ? 2 * row[n] : 0);
        }
    }

    private static void add(double[] tables, long[] later, int shift, long[] earlier, double[] sums, int start) {
        // This mask both cuts a field out and spares the check of its bounds.
        int last = tables.length - 1;
        for (int r = 0; r < later.length; r++) {
            long at = earlier[r] + (later[r] >>> shift & (PATTERNS - 1)) * (PATTERNS * EACH_FIELD);
            sums[start + r] += tables[(int) at & last]
                    + tables[(int) (at >>> FIELD) & last]
                    + (tables[(int) (at >>> (2 * FIELD)) & last] + tables[(int) (at >>> (3 * FIELD)) & last]);
        }
    }
}
