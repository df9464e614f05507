package org.roishape.imagefile.internal.formats;

/** Takes a volume as runs of voxels with one value, in order. Neighbouring runs may have the same value. */
@FunctionalInterface
public interface RunVisitor {
    void visit(int first, int count, double value);

    /** Visits the runs of a volume in memory. */
    default void visitAll(double[] values) {
        int first = 0;
        for (int v = 1; v <= values.length; v++) {
            if (v == values.length || values[v] != values[first]) {
                visit(first, v - first, values[first]);
                first = v;
            }
        }
    }
}
