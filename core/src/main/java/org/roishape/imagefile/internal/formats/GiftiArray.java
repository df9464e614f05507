package org.roishape.imagefile.internal.formats;

import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.Optional;
import java.util.zip.GZIPInputStream;
import java.util.zip.InflaterInputStream;
import java.util.zip.ZipException;
import org.roishape.image.internal.PointLayout;
import org.roishape.task.InputException;

/** One array of a GIfTI file, in any of the four encodings. Faults do not name the file. */
final class GiftiArray {
    private static final String ASCII = "ASCII";
    private static final String PACKED = "GZipBase64Binary";
    private static final String EXTERNAL = "ExternalFileBinary";

    final int rows;
    final int columns;

    private final Path file;
    private final Xml xml;
    private final DataType type;
    private final String encoding;

    /** Refuses an array that claims more than it can hold. Its text need not have been kept. */
    GiftiArray(Path file, Xml xml) {
        this.file = file;
        this.xml = xml;
        int rank = xml.whole("Dimensionality");
        if (rank < 1 || rank > 2) {
            throw xml.fault("has " + rank + " dimensions, not 1 or 2");
        }
        int first = xml.whole("Dim0");
        int second = rank == 1 ? 1 : xml.whole("Dim1");
        // A single row of values is a map too.
        boolean lying = first == 1 && second > 3;
        rows = lying ? second : first;
        columns = lying ? 1 : second;
        if (rows < 1 || columns < 1) {
            throw xml.fault("is empty");
        }
        Extent.within(rows, 2L * PointLayout.MOST_POINTS, "rows in an array");
        Extent.within(
                (double) rows * columns,
                Math.min(1 << 27, Runtime.getRuntime().maxMemory() / 32),
                "values in an array");
        type = Arrays.stream(DataType.values())
                .filter(each -> xml.attribute("DataType").equals("NIFTI_TYPE_" + each.name()))
                .findFirst()
                .orElseThrow(() -> xml.fault("has no real number type"));
        encoding = xml.attribute("Encoding");
        double room =
                switch (encoding) {
                    case ASCII -> (double) xml.one("Data").length * type.bytes;
                    case "Base64Binary" -> (double) xml.one("Data").length;
                    case PACKED -> (double) xml.one("Data").length * (double) Packing.GZIP.bestRatio;
                    case EXTERNAL -> (double) external().orElseThrow().toFile().length() - offset();
                    default -> throw xml.fault("has an unknown encoding");
                };
        if (room < bytes()) {
            throw xml.fault("holds fewer values than it claims");
        }
    }

    static boolean hasIntent(Xml array, String intent) {
        return array.attribute("Intent").equals("NIFTI_INTENT_" + intent);
    }

    /** The file that holds its values, which GIfTI keeps in the same folder. */
    Optional<Path> external() {
        if (!xml.attribute("Encoding").equals(EXTERNAL)) {
            return Optional.empty();
        }
        String name = xml.attribute("ExternalFileName").replaceFirst("^\\./", "");
        if (!name.matches("[^/\\\\:\\p{Cntrl}]+") || !isFile(name)) {
            throw new InputException("keeps its values in a file that is not beside it. Put both in one folder, and"
                    + " name the other without a folder.");
        }
        return Optional.of(file.resolveSibling(name));
    }

    private boolean isFile(String name) {
        try {
            return Files.isRegularFile(file.resolveSibling(name));
        } catch (IllegalArgumentException unusable) {
            return false;
        }
    }

    private double offset() {
        double offset = xml.attribute("ExternalFileOffset").isEmpty() ? 0 : xml.number("ExternalFileOffset");
        if (!(offset >= 0)) {
            throw xml.fault("has an offset below 0");
        }
        return offset;
    }

    private int bytes() {
        return rows * columns * type.bytes;
    }

    /** By column, then row. */
    double[][] values() {
        double[] stored = encoding.equals(ASCII) ? xml.one("Data").numbers((long) rows * columns) : decoded();
        if (encoding.equals(ASCII) && type == DataType.FLOAT32) {
            Arrays.setAll(stored, n -> (float) stored[n]);
        }
        if (columns == 1) {
            return new double[][] {stored};
        }
        boolean byRows = !xml.attribute("ArrayIndexingOrder").equals("ColumnMajorOrder");
        double[][] values = new double[columns][rows];
        for (int n = 0; n < stored.length; n++) {
            values[byRows ? n % columns : n / rows][byRows ? n / columns : n % rows] = stored[n];
        }
        return values;
    }

    private double[] decoded() {
        byte[] bytes;
        try (InputStream in = open()) {
            in.skipNBytes(encoding.equals(EXTERNAL) ? (long) offset() : 0);
            bytes = in.readNBytes(bytes());
            if (bytes.length < bytes() || (!encoding.equals(EXTERNAL) && in.read() >= 0)) {
                throw xml.fault("holds another number of values than it claims");
            }
        } catch (EOFException | ZipException | IllegalArgumentException e) {
            throw xml.fault("has values that cannot be unpacked");
        } catch (IOException e) {
            throw InputException.reading(external().orElse(file), e);
        }
        ByteBuffer view = ByteBuffer.wrap(bytes)
                .order(xml.attribute("Endian").equals("BigEndian") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
        double[] values = new double[rows * columns];
        for (int n = 0; n < values.length; n++) {
            values[n] = type.value(view, n * type.bytes);
        }
        return values;
    }

    private InputStream open() throws IOException {
        if (encoding.equals(EXTERNAL)) {
            return Files.newInputStream(external().orElseThrow());
        }
        byte[] bytes = Base64.getMimeDecoder().decode(xml.one("Data").text());
        InputStream in = new ByteArrayInputStream(bytes);
        if (!encoding.equals(PACKED)) {
            return in;
        }
        // Despite the encoding's name, nearly all writers use zlib's wrapper.
        return Packing.of(bytes) == Packing.GZIP ? new GZIPInputStream(in) : new InflaterInputStream(in);
    }
}
