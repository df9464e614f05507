package org.roishape.imagefile.internal.formats;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.roishape.image.Metadata;
import org.roishape.image.internal.Statistic;
import org.roishape.imagefile.internal.formats.NrrdDataFiles.DataFile;
import org.roishape.task.InputException;

/** NRRD, with the voxels after the header or in files of their own, and the segments that 3D Slicer lists in it. */
final class NrrdHeader {
    private static final int SCANNER = 1;

    private NrrdHeader() {}

    static boolean begins(byte[] start) {
        return new String(start, StandardCharsets.ISO_8859_1).startsWith("NRRD");
    }

    static ImageHeader read(Path file) {
        ImageHeader header = HeaderChecks.in(file, () -> {
            try {
                return parse(file, new NrrdFields(file));
            } catch (IOException e) {
                throw new InputException("cannot be read (" + e.getMessage() + "). Check its permissions.", e);
            }
        });
        ((Voxels) header.voxels()).checked();
        return header;
    }

    private static ImageHeader parse(Path file, NrrdFields fields) throws IOException {
        List<String> warnings = new ArrayList<>();
        NrrdAxes axes = new NrrdAxes(fields, warnings);
        Packing packing = packing(fields.word("encoding"));
        DataType stated = type(fields.word("type"));
        DataType type = packing == Packing.TEXT ? DataType.FLOAT64 : stated;
        ByteOrder order = packing == Packing.TEXT || type.bytes == 1 ? ByteOrder.BIG_ENDIAN : order(fields);
        List<Coding> codings = Collections.nCopies(axes.extent.volumes(), Coding.unscaled(type));
        boolean detached = fields.has(NrrdFields.DATA_FILE);
        List<DataFile> files = detached ? NrrdDataFiles.of(file, fields) : List.of(new DataFile(file, null));
        long each = Voxels.bytes(axes.extent, codings) / files.size();
        List<StoredBytes.Part> parts = new ArrayList<>();
        for (DataFile data : files) {
            parts.add(part(data, detached ? 0 : fields.length(), each, packing, fields));
        }
        StoredBytes bytes = parts.size() == 1 ? parts.get(0).bytes() : StoredBytes.joined(file, parts);
        long skip = parts.size() == 1 ? parts.get(0).skip() : 0;
        return new ImageHeader(
                Stream.concat(Stream.of(file), files.stream().map(DataFile::path))
                        .distinct()
                        .toList(),
                axes.extent.grid(axes.affine),
                axes.fileAffine,
                new Metadata(axes.seconds, SCANNER, "", ""),
                new Voxels(bytes, skip, order, axes.extent, codings, axes.stretch),
                new Contents(Statistic.NONE, List.of(), segments(fields.keys(), axes.extent.volumes())),
                warnings);
    }

    /** Lines and bytes are skipped in each data file. */
    private static StoredBytes.Part part(DataFile data, long from, long needed, Packing packing, NrrdFields fields)
            throws IOException {
        Path file = data.path();
        long start = afterLines(file, from, fields.whole("line skip", 0, 1 << 20));
        // In compressed data the bytes are skipped after unpacking.
        boolean within = packing == Packing.GZIP || packing == Packing.BZIP2;
        long skip = Objects.requireNonNullElse(data.skip(), fields.whole("byte skip", -1, Extent.MAX_HEADER_BYTES));
        if (skip < 0 && !within && packing != Packing.PLAIN) {
            throw NrrdFields.invalid("byte skip");
        }
        if (skip < 0) {
            // The voxels are the last bytes.
            long length = within ? new StoredBytes(file, start, packing).length(needed) : Files.size(file) - start;
            skip = Math.max(0, length - needed);
        }
        return new StoredBytes.Part(
                new StoredBytes(file, within ? start : start + skip, packing), within ? skip : 0, needed);
    }

    private static Packing packing(String encoding) {
        return switch (encoding) {
            case "raw" -> Packing.PLAIN;
            case "gz", "gzip" -> Packing.GZIP;
            case "bz2", "bzip2" -> Packing.BZIP2;
            case "hex" -> Packing.HEX;
            case "txt", "text", "ascii" -> Packing.TEXT;
            default -> throw NrrdFields.invalid("encoding");
        };
    }

    private static DataType type(String name) {
        return switch (name.replace("_t", "")
                .replace("unsigned ", "u")
                .replace("signed ", "")
                .replace(" ", "")) {
            case "char", "int8" -> DataType.INT8;
            case "uchar", "uint8" -> DataType.UINT8;
            case "short", "shortint", "int16" -> DataType.INT16;
            case "ushort", "ushortint", "uint16" -> DataType.UINT16;
            case "int", "int32" -> DataType.INT32;
            case "uint", "uint32" -> DataType.UINT32;
            case "longlong", "longlongint", "int64" -> DataType.INT64;
            case "ulonglong", "ulonglongint", "uint64" -> DataType.UINT64;
            case "float" -> DataType.FLOAT32;
            case "double" -> DataType.FLOAT64;
            default -> throw NrrdFields.invalid("type");
        };
    }

    private static ByteOrder order(NrrdFields fields) {
        return switch (fields.word("endian")) {
            case "little" -> ByteOrder.LITTLE_ENDIAN;
            case "big" -> ByteOrder.BIG_ENDIAN;
            default -> throw NrrdFields.invalid("endian");
        };
    }

    private static long afterLines(Path file, long start, long lines) throws IOException {
        long at = start;
        if (lines == 0) {
            return at;
        }
        try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
            in.skipNBytes(start);
            for (long left = lines; left > 0; at++) {
                int next = in.read();
                if (next < 0 || at - start > Extent.MAX_HEADER_BYTES) {
                    throw NrrdFields.invalid("line skip");
                }
                left -= NrrdFields.endsLine(next, in) ? 1 : 0;
            }
        }
        return at;
    }

    /** Before version 4.11, Slicer gave each segment a layer of its own, with the value 1, and stated neither. */
    private static List<Segment> segments(Map<String, String> keys, int layers) {
        List<Segment> segments = new ArrayList<>();
        for (int n = 0; keys.containsKey("Segment" + n + "_ID") || keys.containsKey("Segment" + n + "_Name"); n++) {
            String prefix = "Segment" + n + "_";
            String layer = keys.getOrDefault(prefix + "Layer", Integer.toString(layers > 1 ? n : 0))
                    .strip();
            String value = keys.getOrDefault(prefix + "LabelValue", "1").strip();
            if (!layer.matches("[0-9]{1,9}") || Integer.parseInt(layer) >= layers || !value.matches("[0-9]{1,9}")) {
                throw new InputException("its segment " + n + " has no valid layer or label value. Save it again.");
            }
            String name = keys.getOrDefault(prefix + "Name", keys.getOrDefault(prefix + "ID", ""));
            segments.add(new Segment(name.strip(), Integer.parseInt(layer), Integer.parseInt(value)));
        }
        return List.copyOf(segments);
    }
}
