package org.roishape.group.internal.pointwise;

/** Values by row and point, read a run of points at a time and from any thread. They need not fit in memory. */
public interface PointData {
    /** From {@code values[row][point]}. */
    static PointData of(double[][] values) {
        return (from, count, into, covariate) -> {
            for (int row = 0; row < into.length; row++) {
                System.arraycopy(values[row], from, into[row], 0, count);
            }
        };
    }

    /**
     * Fills the first {@code count} places of each row. A point where any row is not finite is not tested.
     *
     * @param covariate has rows only if {@link #hasCovariate}
     */
    void read(int from, int count, double[][] values, double[][] covariate);

    /** The points from this one on, numbered from 0. */
    default PointData from(int first) {
        PointData whole = this;
        return new PointData() {
            @Override
            public void read(int from, int count, double[][] values, double[][] covariate) {
                whole.read(first + from, count, values, covariate);
            }

            @Override
            public boolean hasCovariate() {
                return whole.hasCovariate();
            }
        };
    }

    /** Whether each point has a covariate of its own, such as thickness. */
    default boolean hasCovariate() {
        return false;
    }
}
