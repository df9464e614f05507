package org.roishape.imagefile.internal.formats;

import java.util.Arrays;
import java.util.List;
import org.roishape.image.Affine;
import org.roishape.task.InputException;
import org.roishape.task.internal.WarningKind;

/** Chooses the affine that places a file's voxels in the world: the sform, else the qform, else voxel sizes alone. */
final class HeaderGeometry {
    /** From the coordinates of DICOM, AFNI and ITK, which grow to the left and the back. */
    static final Affine FROM_LPS = Affine.scaling(-1, -1, 1, 0, 0, 0);

    private static final int METRES = 1;
    private static final int MICRONS = 3;

    private HeaderGeometry() {}

    /** The affine in the file's own units. */
    static Affine choose(RawHeader header, int[] lengths, List<String> warnings) {
        if (header.sformCode() > 0) {
            Affine sform = usable(sform(header), "sform");
            Affine qform = qform(header);
            if (header.qformCode() > 0 && qform.isInvertible() && qform.determinant() * sform.determinant() < 0) {
                warnings.add(WarningKind.DOUBT.of(
                        "its qform and sform disagree on left and right; the sform is used. Check the sides."));
            }
            return sform;
        }
        if (header.qformCode() > 0) {
            return usable(qform(header), "qform");
        }
        warnings.add(WarningKind.DOUBT.of(
                header.isAnalyze()
                        ? "Analyze files state no orientation, so left and right are assumed (first axis to the left)."
                        : "it has no sform or qform, so its position is unknown and left and right are assumed."));
        return usable(fromVoxelSizes(header, lengths), "voxel size");
    }

    /** Converts metres and microns, unless the voxel size shows that the numbers are millimetres after all. */
    static Affine inMillimetres(RawHeader header, Affine affine, List<String> warnings) {
        int unit = header.units() & 7;
        if (unit != METRES && unit != MICRONS) {
            return affine;
        }
        double factor = unit == METRES ? 1e3 : 1e-3;
        String name = unit == METRES ? "metres" : "microns";
        double size = factor * Math.cbrt(Math.abs(affine.determinant()));
        if (size < 0.01 || size > 50) {
            warnings.add(WarningKind.CAUTION.of(
                    "its voxel size is implausible in " + name + ", as marked, and is read as millimetres."));
            return affine;
        }
        warnings.add(WarningKind.ROUTINE.of("its coordinates are in " + name + " and were converted to millimetres."));
        return usable(Affine.scaling(factor, factor, factor, 0, 0, 0).after(affine), "affine");
    }

    /** Judged in single precision, in which results on this grid will be written. */
    static Affine usable(Affine affine, String field) {
        Affine written = Affine.of(
                Arrays.stream(affine.toArray()).map(number -> (float) number).toArray());
        for (int axis = 0; axis < 3; axis++) {
            double step = written.step(axis);
            if (!written.isInvertible() || step < 1e-6 || step > 1e6 || Math.abs(written.get(axis, 3)) > 1e7 * step) {
                throw new InputException("its " + field
                        + " is flat, out of range or not a number, so voxels have no position. Repair the header.");
            }
        }
        return affine;
    }

    private static Affine sform(RawHeader header) {
        double[] rows = new double[12];
        for (int n = 0; n < 12; n++) {
            rows[n] = header.sform(n);
        }
        return Affine.of(rows);
    }

    private static Affine qform(RawHeader header) {
        double b = header.qform(0);
        double c = header.qform(1);
        double d = header.qform(2);
        double rest = 1 - (b * b + c * c + d * d);
        // Within single-precision rounding of a half turn it is one; far past a unit quaternion it is no rotation.
        double a = rest < -1e-3 ? Double.NaN : rest < 1e-7 ? 0 : Math.sqrt(rest);
        double s = 2 / (a * a + b * b + c * c + d * d);
        double[][] rows = {
            {1 - s * (c * c + d * d), s * (b * c - a * d), s * (b * d + a * c)},
            {s * (b * c + a * d), 1 - s * (b * b + d * d), s * (c * d - a * b)},
            {s * (b * d - a * c), s * (c * d + a * b), 1 - s * (b * b + c * c)}
        };
        double[] sizes = {size(header, 0), size(header, 1), header.pixdim(0) < 0 ? -size(header, 2) : size(header, 2)};
        double[] numbers = new double[12];
        for (int n = 0; n < 12; n++) {
            numbers[n] = n % 4 == 3 ? header.qform(3 + n / 4) : rows[n / 4][n % 4] * sizes[n % 4];
        }
        return Affine.of(numbers);
    }

    private static Affine fromVoxelSizes(RawHeader header, int[] lengths) {
        boolean stated = false;
        boolean plausible = header.isAnalyze();
        for (int axis = 0; axis < 3 && plausible; axis++) {
            int origin = header.analyzeOrigin(axis);
            stated |= origin != 0;
            plausible = origin > -lengths[axis] && origin < 2 * lengths[axis];
        }
        double[] numbers = new double[12];
        for (int axis = 0; axis < 3; axis++) {
            double step = axis == 0 ? -size(header, axis) : size(header, axis);
            double origin = stated && plausible ? header.analyzeOrigin(axis) - 1 : (lengths[axis] - 1) / 2.0;
            numbers[5 * axis] = step;
            numbers[4 * axis + 3] = -origin * step;
        }
        return Affine.of(numbers);
    }

    private static double size(RawHeader header, int axis) {
        double size = Math.abs(header.pixdim(axis + 1));
        return size == 0 ? 1 : size;
    }
}
