package org.roishape.imagefile.internal.formats;

/** Takes an image's voxels one at a time. */
@FunctionalInterface
public interface VoxelVisitor {
    void visit(int voxel, double value);

    /** Takes runs, and passes on those of their voxels that are not 0. */
    default RunVisitor ofNonZero() {
        return (first, count, value) -> {
            for (int n = 0; value != 0 && n < count; n++) {
                visit(first + n, value);
            }
        };
    }
}
