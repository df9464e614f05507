package org.roishape.imagefile.internal.formats;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import org.roishape.task.InputException;

/** The fields of a header, wherever its format and byte order keep them. Nothing is checked but the format. */
final class RawHeader {
    static final int NIFTI1_BYTES = 348;
    static final int NIFTI2_BYTES = 540;

    private final ByteBuffer bytes;
    private final boolean wide;
    private final String magic;

    /** From the start of a file, unpacked. */
    RawHeader(byte[] start) {
        bytes = ByteBuffer.wrap(start).order(ByteOrder.LITTLE_ENDIAN);
        if (!startsWithHeaderSize()) {
            bytes.order(ByteOrder.BIG_ENDIAN);
        }
        if (!startsWithHeaderSize()) {
            throw new InputException(OtherContent.describe(start));
        }
        wide = bytes.getInt(0) == NIFTI2_BYTES;
        if (start.length < size()) {
            throw new InputException(HeaderChecks.CUT_HEADER);
        }
        magic = text(wide ? 4 : 344, 4);
        if (wide && !magic.equals("n+2") && !magic.equals("ni2")) {
            throw new InputException("has a damaged NIfTI-2 header. Copy or download it again.");
        }
    }

    private boolean startsWithHeaderSize() {
        return bytes.limit() >= 4 && (bytes.getInt(0) == NIFTI1_BYTES || bytes.getInt(0) == NIFTI2_BYTES);
    }

    int size() {
        return wide ? NIFTI2_BYTES : NIFTI1_BYTES;
    }

    ByteOrder order() {
        return bytes.order();
    }

    boolean isAnalyze() {
        return !wide && !magic.equals("n+1") && !magic.equals("ni1");
    }

    long dim(int n) {
        return wide ? bytes.getLong(16 + 8 * n) : bytes.getShort(40 + 2 * n);
    }

    /** Where FreeSurfer keeps a first dimension that is too long for its own field. */
    long longLength() {
        return wide ? -1 : bytes.getInt(144);
    }

    double pixdim(int n) {
        return real(76, 104, n);
    }

    int datatype() {
        return bytes.getShort(wide ? 12 : 70);
    }

    double dataOffset() {
        return wide ? (double) bytes.getLong(168) : bytes.getFloat(108);
    }

    double slope() {
        return real(112, 176, 0);
    }

    double intercept() {
        return real(112, 176, 1);
    }

    int units() {
        return isAnalyze() ? 0 : wide ? bytes.getInt(500) : bytes.get(123);
    }

    int intent() {
        return isAnalyze() ? 0 : wide ? bytes.getInt(504) : bytes.getShort(68);
    }

    double timeOffset() {
        return isAnalyze() ? 0 : real(136, 216, 0);
    }

    double intentParameter(int n) {
        return real(56, 80, n);
    }

    String intentName() {
        return isAnalyze() ? "" : text(wide ? 508 : 328, 16);
    }

    String description() {
        return text(wide ? 240 : 148, 80);
    }

    int qformCode() {
        return isAnalyze() ? 0 : wide ? bytes.getInt(344) : bytes.getShort(252);
    }

    int sformCode() {
        return isAnalyze() ? 0 : wide ? bytes.getInt(348) : bytes.getShort(254);
    }

    /** The quaternion's b, c and d, then the three offsets. */
    double qform(int n) {
        return real(256, 352, n);
    }

    /** The 12 numbers by rows. */
    double sform(int n) {
        return real(280, 400, n);
    }

    /** SPM's origin in an Analyze header, in voxels counted from 1. */
    int analyzeOrigin(int axis) {
        return bytes.getShort(253 + 2 * axis);
    }

    private double real(int narrowOffset, int wideOffset, int n) {
        return wide ? bytes.getDouble(wideOffset + 8 * n) : bytes.getFloat(narrowOffset + 4 * n);
    }

    private String text(int offset, int limit) {
        int length = 0;
        while (length < limit && bytes.get(offset + length) != 0) {
            length++;
        }
        byte[] text = new byte[length];
        bytes.get(offset, text);
        return new String(text, StandardCharsets.UTF_8).strip();
    }
}
