package org.roishape.nifti;

import java.nio.file.Path;
import org.roishape.imagefile.internal.FileKind;
import org.roishape.imagefile.internal.SurfaceNames;

/** The names of the image files that {@link NiftiFile} opens, in any letter case. */
public final class ImageNames {
    private ImageNames() {}

    public static boolean isImage(String name) {
        return FileKind.of(name) != FileKind.OTHER || FileKind.isDatasetName(name) || SurfaceNames.isMap(name);
    }

    /** Whether this names the voxel half of a pair. */
    public static boolean isDataHalf(String name) {
        return FileKind.of(name) == FileKind.IMG || FileKind.of(name) == FileKind.BRIK;
    }

    /** The file's name without folder and image suffix. */
    public static String stem(Path file) {
        return SurfaceNames.stem(file);
    }
}
