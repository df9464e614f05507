package org.roishape.froi.internal;

import org.apache.commons.math3.stat.regression.SimpleRegression;

/** Tells whether two maps are one, even if it was saved in another format, scaled, shifted or masked. */
final class Copies {
    private static final int SAMPLE = 2048;
    /** On fewer points, two maps may lie on a line by chance. */
    private static final int FEWEST = 16;
    /** Far above what independent measurements of a brain reach, and below what rounding to 8 bits leaves. */
    private static final double LEAST_CORRELATION = 0.9995;

    private Copies() {}

    /** Takes maps with NaN where they have no data. */
    static boolean areOne(double[] one, double[] other) {
        return areOne(one, other, one.length / SAMPLE + 1);
    }

    private static boolean areOne(double[] one, double[] other, int every) {
        SimpleRegression line = new SimpleRegression();
        boolean equal = true;
        for (int place = 0; place < one.length; place += every) {
            if (!Double.isNaN(one[place] + other[place])) {
                line.addData(one[place], other[place]);
                equal &= (float) one[place] == (float) other[place];
            }
        }
        if (line.getN() < FEWEST) {
            return every > 1 ? areOne(one, other, 1) : equal && line.getN() > 0;
        }
        return equal || Math.abs(line.getR()) >= LEAST_CORRELATION;
    }
}
