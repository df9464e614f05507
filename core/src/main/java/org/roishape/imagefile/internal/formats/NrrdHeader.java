package org.roishape.imagefile.internal.formats;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.roishape.image.Metadata;
import org.roishape.image.internal.Statistic;
import org.roishape.task.InputException;

/** NRRD, with the voxels after the header or in one file beside it, and the segments that 3D Slicer lists in it. */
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
        boolean detached = fields.has("data file");
        Path data = detached ? dataFile(file, fields.text("data file")) : file;
        long start = afterLines(data, detached ? 0 : fields.length(), fields.whole("line skip", 0, 1 << 20));
        // In compressed data the bytes are skipped after unpacking.
        boolean within = packing == Packing.GZIP || packing == Packing.BZIP2;
        long skip = fields.whole("byte skip", within || packing == Packing.PLAIN ? -1 : 0, Extent.MAX_HEADER_BYTES);
        if (skip < 0) {
            // The voxels are the last bytes.
            long needed = Voxels.bytes(axes.extent, codings);
            long length = within ? new StoredBytes(data, start, packing).length(needed) : Files.size(data) - start;
            skip = Math.max(0, length - needed);
        }
        StoredBytes bytes = new StoredBytes(data, within ? start : start + skip, packing);
        return new ImageHeader(
                detached ? List.of(file, data) : List.of(file),
                axes.extent.grid(axes.affine),
                axes.fileAffine,
                new Metadata(axes.seconds, SCANNER, "", ""),
                new Voxels(bytes, within ? skip : 0, order, axes.extent, codings, axes.stretch),
                new Contents(Statistic.NONE, List.of(), segments(fields.keys(), axes.extent.volumes())),
                warnings);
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

    /** A header from elsewhere must not be able to make any file on this machine part of a result. */
    private static Path dataFile(Path header, String name) {
        String plain = name.startsWith("./") ? name.substring(2) : name;
        if (plain.matches("LIST( [0-9]+)?") || plain.matches(".*%[0-9]*d\\S* .*")) {
            throw new InputException("its voxels are spread over several files. Save it as one .nrrd file.");
        }
        try {
            if (plain.chars().anyMatch(character -> "/\\:".indexOf(character) >= 0)) {
                throw new InputException("its data file lies in another folder. Put it beside the header,"
                        + " and only its name into the field 'data file'.");
            }
            return HeaderChecks.requireFile(header.resolveSibling(plain));
        } catch (InvalidPathException e) {
            throw NrrdFields.invalid("data file");
        }
    }

    private static long afterLines(Path file, long start, long lines) throws IOException {
        long at = start;
        try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
            in.skipNBytes(start);
            for (long left = lines; left > 0; at++) {
                int next = in.read();
                if (next < 0 || at - start > Extent.MAX_HEADER_BYTES) {
                    throw NrrdFields.invalid("line skip");
                }
                left -= next == '\n' ? 1 : 0;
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
