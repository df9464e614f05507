package org.roishape.inference.internal.pattern;

import org.roishape.inference.internal.design.SignFlips;
import org.roishape.task.Progress;

/**
 * The quadratic form s'Gs under every pattern of signs s. Units are taken six at a time, and what two such sets add is
 * listed for all their 4,096 patterns, so that a resample costs one addition for every 36 products.
 */
final class SignedSums {
    private static final int BITS = 6;
    private static final int PATTERNS = 1 << BITS;
    private static final int MOST_AT_ONCE = 1 << 14;

    private final double[][] products;
    private final int sets;
    private final double[] table = new double[PATTERNS * PATTERNS];
    private final double[] column = new double[BITS];
    private final double[][] sums = new double[BITS][PATTERNS];

    private SignedSums(double[][] products) {
        this.products = products;
        sets = (products.length + BITS - 1) / BITS;
    }

    /**
     * Half the form, by resample.
     *
     * @param products by unit, those with the units before it
     */
    static double[] of(double[][] products, SignFlips flips, Progress progress) {
        SignedSums form = new SignedSums(products);
        double[] all = new double[flips.count()];
        for (int first = 0; first < all.length; first += MOST_AT_ONCE) {
            double[] some = new double[Math.min(MOST_AT_ONCE, all.length - first)];
            byte[][] signs = new byte[form.sets][some.length];
            for (int r = 0; r < some.length; r++) {
                spread(flips.bits(first + r), signs, r);
            }
            for (int later = 0; later < form.sets; later++) {
                progress.checkCancelled();
                for (int earlier = 0; earlier <= later; earlier++) {
                    form.list(later, earlier);
                    add(form.table, signs[later], signs[earlier], some);
                }
            }
            System.arraycopy(some, 0, all, first, some.length);
        }
        return all;
    }

    private static void spread(long[] bits, byte[][] signs, int resample) {
        for (int set = 0; set < signs.length; set++) {
            int word = set * BITS / Long.SIZE;
            int shift = set * BITS % Long.SIZE;
            long next = shift > Long.SIZE - BITS && word + 1 < bits.length ? bits[word + 1] << -shift : 0;
            signs[set][resample] = (byte) ((bits[word] >>> shift | next) & (PATTERNS - 1));
        }
    }

    private void list(int later, int earlier) {
        for (int i = 0; i < BITS; i++) {
            for (int j = 0; j < BITS; j++) {
                int row = later * BITS + i;
                int other = earlier * BITS + j;
                column[j] = row < products.length && other < row ? products[row][other] : 0;
            }
            listSums(column, sums[i], 0);
        }
        for (int pattern = 0; pattern < PATTERNS; pattern++) {
            for (int i = 0; i < BITS; i++) {
                column[i] = sums[i][pattern];
            }
            listSums(column, table, pattern * PATTERNS);
        }
    }

    /** The sum of six terms under each pattern of signs. */
    private static void listSums(double[] terms, double[] into, int at) {
        into[at] = terms[0] + terms[1] + terms[2] + terms[3] + terms[4] + terms[5];
        for (int bit = 0; bit < BITS; bit++) {
            double step = 2 * terms[bit];
            for (int lower = at, set = 1 << bit; lower < at + set; lower++) {
                into[lower + set] = into[lower] - step;
            }
        }
    }

    private static void add(double[] table, byte[] later, byte[] earlier, double[] sums) {
        for (int r = 0; r < sums.length; r++) {
            sums[r] += table[(earlier[r] << BITS | later[r]) & (table.length - 1)];
        }
    }
}
