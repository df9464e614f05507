package org.roishape.nifti;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import java.util.zip.Deflater;
import java.util.zip.GZIPOutputStream;
import org.roishape.image.Affine;
import org.roishape.image.Grid;
import org.roishape.image.Metadata;
import org.roishape.image.VolumeSource;
import org.roishape.image.internal.Statistic;
import org.roishape.imagefile.internal.SparseMask;
import org.roishape.imagefile.internal.formats.DataType;
import org.roishape.task.InputException;
import org.roishape.task.Progress;

/**
 * Writes single-file NIfTI-1 in the narrowest number type that keeps every value exactly. It writes straight to the
 * path, so callers stage files that must appear whole.
 */
public final class NiftiWriter {
    private static final int HEADER_BYTES = 348;
    private static final int DATA_OFFSET = 352;
    private static final int MILLIMETRES_AND_SECONDS = 2 | 8;

    private NiftiWriter() {}

    /** Writes the image, gzipped if the name ends in {@code .gz}. */
    public static void write(VolumeSource image, Path file) {
        write(image, file, Progress.NONE);
    }

    public static void write(VolumeSource image, Path file, Progress progress) {
        Grid grid = image.grid();
        if (Math.max(Math.max(grid.nx(), grid.ny()), Math.max(grid.nz(), image.volumes())) > Short.MAX_VALUE) {
            throw new InputException(file + ": NIfTI-1 holds at most 32767 voxels or volumes along an axis. Split it.");
        }
        DataType type = image instanceof SparseMask ? DataType.UINT8 : narrowestType(image, progress.part(0, 0.3));
        boolean packed = file.toString().toLowerCase(Locale.ROOT).endsWith(".gz");
        try (OutputStream plain = Files.newOutputStream(file);
                OutputStream out = packed ? new QuickGzip(plain) : plain) {
            out.write(header(image, type));
            if (image instanceof SparseMask mask) {
                mask.writeBytes(out, progress);
            } else {
                image.forEachVolume(progress.part(0.3, 1), (values, t) -> writeVolume(out, values, type, progress));
            }
        } catch (IOException e) {
            throw InputException.writing(file, e);
        } catch (UncheckedIOException e) {
            throw InputException.writing(file, Objects.requireNonNull(e.getCause()));
        }
    }

    private static DataType narrowestType(VolumeSource image, Progress progress) {
        boolean[] fits = {true, true, true};
        image.forEachVolume(progress, (values, t) -> {
            for (double value : values) {
                fits[0] &= value == ((int) value & 0xff);
                fits[1] &= value == (short) value;
                fits[2] &= value == (float) value || Double.isNaN(value);
            }
        });
        return fits[0] ? DataType.UINT8 : fits[1] ? DataType.INT16 : fits[2] ? DataType.FLOAT32 : DataType.FLOAT64;
    }

    private static void writeVolume(OutputStream out, double[] values, DataType type, Progress progress) {
        byte[] chunk = new byte[1 << 16];
        ByteBuffer buffer = ByteBuffer.wrap(chunk).order(ByteOrder.LITTLE_ENDIAN);
        for (int v = 0; v < values.length; v++) {
            switch (type) {
                case UINT8 -> buffer.put((byte) (int) values[v]);
                case INT16 -> buffer.putShort((short) values[v]);
                case FLOAT32 -> buffer.putFloat((float) values[v]);
                default -> buffer.putDouble(values[v]);
            }
            if (!buffer.hasRemaining() || v == values.length - 1) {
                try {
                    out.write(chunk, 0, buffer.position());
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
                buffer.clear();
                progress.checkCancelled();
            }
        }
    }

    private static byte[] header(VolumeSource image, DataType type) {
        Grid grid = image.grid();
        Metadata metadata = image.metadata();
        byte[] bytes = new byte[DATA_OFFSET];
        ByteBuffer header = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        header.putInt(0, HEADER_BYTES);
        int[] dims = {image.volumes() > 1 ? 4 : 3, grid.nx(), grid.ny(), grid.nz(), image.volumes(), 1, 1, 1};
        for (int n = 0; n < dims.length; n++) {
            header.putShort(40 + 2 * n, (short) dims[n]);
            header.putFloat(76 + 4 * n, n >= 1 && n <= 3 ? (float) grid.affine().step(n - 1) : 1);
        }
        header.putFloat(92, Double.isNaN(metadata.repetitionTime()) ? 0 : (float) metadata.repetitionTime());
        header.putShort(70, (short) type.code).putShort(72, (short) (8 * type.bytes));
        header.putFloat(108, DATA_OFFSET).putFloat(112, 1).put(123, (byte) MILLIMETRES_AND_SECONDS);
        Statistic statistic = image.statistic();
        header.putFloat(56, (float) statistic.first()).putFloat(60, (float) statistic.second());
        header.putFloat(64, (float) statistic.third()).putShort(68, (short) statistic.intent());
        putText(header, 148, 79, metadata.description());
        putText(header, 328, 15, metadata.intentName());
        putText(header, 344, 3, "n+1");
        header.putShort(254, (short) metadata.space());
        double[] sform = grid.affine().toArray();
        for (int n = 0; n < sform.length; n++) {
            header.putFloat(280 + 4 * n, (float) sform[n]);
        }
        putQform(header, grid.affine(), metadata.space());
        return bytes;
    }

    /** Repeats the affine as a qform, for tools that read only that; a sheared one has no such form. */
    private static void putQform(ByteBuffer header, Affine affine, int space) {
        double handedness = Math.signum(affine.determinant());
        Affine r = affine.after(
                Affine.scaling(1 / affine.step(0), 1 / affine.step(1), handedness / affine.step(2), 0, 0, 0));
        if (r.determinant() < 1 - 1e-10) {
            return;
        }
        // Four times the products of the quaternion's parts; any row gives it, the largest one most exactly.
        double[][] products = new double[4][4];
        products[0][0] = 1 + r.get(0, 0) + r.get(1, 1) + r.get(2, 2);
        int largest = 0;
        for (int i = 0; i < 3; i++) {
            int j = (i + 1) % 3;
            int k = (i + 2) % 3;
            products[i + 1][i + 1] = 1 + r.get(i, i) - r.get(j, j) - r.get(k, k);
            products[0][i + 1] = r.get(k, j) - r.get(j, k);
            products[i + 1][0] = products[0][i + 1];
            products[i + 1][j + 1] = r.get(i, j) + r.get(j, i);
            products[j + 1][i + 1] = products[i + 1][j + 1];
            largest = products[i + 1][i + 1] > products[largest][largest] ? i + 1 : largest;
        }
        double scale = (products[largest][0] < 0 ? -2 : 2) * Math.sqrt(products[largest][largest]);
        header.putShort(252, (short) space).putFloat(76, (float) handedness);
        for (int n = 0; n < 3; n++) {
            header.putFloat(256 + 4 * n, (float) (products[largest][n + 1] / scale));
            header.putFloat(268 + 4 * n, (float) affine.get(n, 3));
        }
    }

    private static void putText(ByteBuffer header, int offset, int limit, String text) {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        header.put(offset, bytes, 0, Math.min(limit, bytes.length));
    }

    /** Measurements hardly shrink further at the slower levels. */
    private static final class QuickGzip extends GZIPOutputStream {
        QuickGzip(OutputStream out) throws IOException {
            super(out, 1 << 16);
            def.setLevel(Deflater.BEST_SPEED);
        }
    }
}
