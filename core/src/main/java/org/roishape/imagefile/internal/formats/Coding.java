package org.roishape.imagefile.internal.formats;

/** How a volume's values are stored: a value is the stored number times the slope, plus the intercept. */
record Coding(DataType type, double slope, double intercept) {
    /** A slope of 0, or one that is no number, means that the values are not scaled. */
    static Coding of(DataType type, double slope, double intercept) {
        boolean scaled = slope != 0 && Double.isFinite(slope);
        return new Coding(type, scaled ? slope : 1, scaled && Double.isFinite(intercept) ? intercept : 0);
    }

    static Coding unscaled(DataType type) {
        return new Coding(type, 1, 0);
    }

    boolean isScaled() {
        return slope != 1 || intercept != 0;
    }

    double scaled(double stored) {
        return isScaled() ? stored * slope + intercept : stored;
    }

    void scale(double[] values) {
        if (isScaled()) {
            for (int v = 0; v < values.length; v++) {
                values[v] = values[v] * slope + intercept;
            }
        }
    }
}
