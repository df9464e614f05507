package org.roishape.imagefile.internal.formats;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.roishape.image.Affine;
import org.roishape.imagefile.internal.FileKind;
import org.roishape.task.InputException;
import org.roishape.task.internal.WarningKind;

/** The .mat file in which SPM keeps the position of an Analyze image. */
record SpmMatrix(Path file, Affine affine) {
    /** SPM counts voxels from 1. */
    private static final Affine FROM_ZERO = Affine.scaling(1, 1, 1, 1, 1, 1);

    /** Empty if there is no such file, or if it is FLIRT's matrix in text, which shares the suffix. */
    static Optional<SpmMatrix> beside(Path header, List<String> warnings) {
        return Stream.of(".mat", ".MAT", ".mat.gz")
                .map(suffix -> header.resolveSibling(FileKind.stem(header) + suffix))
                .filter(Files::isRegularFile)
                .findFirst()
                .flatMap(file -> {
                    byte[] content = StoredBytes.whole(file).first(MatFile.MAX_BYTES + 1);
                    boolean numbers = IntStream.range(0, content.length)
                            .allMatch(n -> "0123456789+-.eE \t\r\n".indexOf(content[n]) >= 0);
                    return numbers
                            ? Optional.empty()
                            : Optional.of(new SpmMatrix(file, HeaderChecks.in(file, () -> read(content, warnings))));
                });
    }

    /** SPM2's "mat" includes the flip of left and right; SPM99's "M" left that to a setting, which was usually on. */
    private static Affine read(byte[] content, List<String> warnings) {
        Map<String, double[]> matrices;
        try {
            matrices = MatFile.matrices(content);
        } catch (IOException e) {
            throw new InputException(
                    "should place the image beside it, but is damaged or not a MATLAB file of version 4 to 7."
                            + " Save it with -v6, or convert the image to NIfTI.",
                    e);
        }
        boolean complete = matrices.containsKey("mat");
        double[] stack = matrices.get(complete ? "mat" : "M");
        if (stack == null) {
            throw new InputException("holds no 4 x 4 matrix 'mat' or 'M'. If it is not the image's, rename it.");
        }
        if (!complete) {
            warnings.add(WarningKind.DOUBT.of(
                    "its SPM99 .mat file does not state the flip, so left and right are assumed (flipped)."));
        }
        if (IntStream.range(1, stack.length / 16)
                .anyMatch(t -> !Arrays.equals(stack, 0, 16, stack, 16 * t, 16 * t + 16))) {
            warnings.add(WarningKind.CAUTION.of(
                    "its .mat file places each volume differently, and the first place is used. Reslice it."));
        }
        Affine stated = Affine.of(IntStream.range(0, 12)
                .mapToDouble(n -> stack[4 * (n % 4) + n / 4])
                .toArray());
        Affine flip = complete ? Affine.IDENTITY : Affine.scaling(-1, 1, 1, 0, 0, 0);
        return HeaderGeometry.usable(flip.after(stated).after(FROM_ZERO), "matrix");
    }
}
