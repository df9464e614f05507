package org.roishape.fibres.internal.files;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.roishape.task.InputException;
import org.roishape.task.Progress;
import org.roishape.task.internal.WarningKind;

/** Streams a .trk, .tck or .trx file, known by its content. Only one streamline is in memory at a time. */
public final class Streamlines {
    private static final int BUFFER = 1 << 16;

    private Streamlines() {}

    /**
     * Gives each streamline to the visitor, as x, y and z of each point in world millimetres (RAS+).
     *
     * @return warnings about what had to be assumed
     */
    public static List<String> read(Path file, Progress progress, Consumer<double[]> visitor) {
        Points points = new Points(progress, visitor);
        try {
            List<String> warnings = dispatch(file, points);
            return warnings.stream().map(text -> WarningKind.at(file, text)).toList();
        } catch (Damage e) {
            throw new InputException(file + ": " + e.getMessage(), e);
        } catch (EOFException e) {
            throw new InputException(
                    file + ": ends too early, after " + points.count() + " streamlines. Copy it again.", e);
        } catch (ZipException e) {
            throw new InputException(file + ": its compression is damaged. Copy it again.", e);
        } catch (IOException e) {
            throw InputException.reading(file, e);
        }
    }

    private static List<String> dispatch(Path file, Points points) throws IOException {
        if (Files.isDirectory(file)) {
            TrxFormat.readFolder(file, points);
            return List.of();
        }
        try (InputStream raw = new BufferedInputStream(Files.newInputStream(file), BUFFER)) {
            if (startsWith(raw, "PK")) {
                TrxFormat.readArchive(file, points);
                return List.of();
            }
            if (!startsWith(raw, "\u001f\u008b")) {
                return readPlain(raw, points);
            }
            try (InputStream unpacked = new BufferedInputStream(new GZIPInputStream(raw, BUFFER), BUFFER)) {
                return readPlain(unpacked, points);
            }
        }
    }

    private static List<String> readPlain(InputStream in, Points points) throws IOException {
        if (startsWith(in, TrkFormat.MAGIC)) {
            return TrkFormat.read(in, points);
        }
        if (startsWith(in, TckFormat.MAGIC)) {
            return TckFormat.read(in, points);
        }
        throw new Damage("is no TrackVis (.trk), MRtrix (.tck) or TRX (.trx) file. Convert it to one of those.");
    }

    private static boolean startsWith(InputStream in, String magic) throws IOException {
        in.mark(magic.length());
        String start = new String(in.readNBytes(magic.length()), StandardCharsets.ISO_8859_1);
        in.reset();
        return start.equals(magic);
    }
}
