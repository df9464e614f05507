package org.roishape.table;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.roishape.table.internal.Reading;
import org.roishape.task.InputException;
import org.roishape.task.internal.WarningKind;

/**
 * A text file in whichever encoding it was saved, with line feeds as its line ends.
 *
 * @param warnings what had to be assumed
 */
public record TextFile(String text, List<String> warnings) {
    /** Files are held in memory whole. */
    static final long MAX_BYTES = 256L << 20;

    /** What reading takes at least, for each line and each cell, besides the letters. */
    private static final int BYTES_PER_LINE = 110;

    private static final int BYTES_PER_CELL = 48;

    /** Reads UTF-8, UTF-16 or UTF-32, or else a Windows code page. */
    public static TextFile read(Path file) {
        return read(file, Reading.USUAL);
    }

    /**
     * For RoiShape's own use. A Unicode file is read as such whatever code page is named.
     *
     * @hidden
     */
    public static TextFile read(Path file, Reading reading) {
        byte[] bytes = bytes(file, reading);
        Charset wide = wideEncoding(bytes);
        Charset named = reading.codePage();
        List<String> warnings = List.of();
        boolean plain = isPlain(bytes);
        String text = plain ? new String(bytes, StandardCharsets.ISO_8859_1) : decode(bytes, wide);
        if (text == null && named == null) {
            text = new String(bytes, codePage());
            warnings = List.of(WarningKind.ROUTINE.of(file.getFileName() + ": is not Unicode and was read as "
                    + codePage() + ". If names look wrong, name its code page (--encoding) or save it as UTF-8."));
        } else if (text == null && named != null) {
            text = decode(bytes, named);
        }
        if (text == null) {
            throw new InputException(file + ": is neither Unicode nor " + named + ". Name another code page.");
        }
        if (!plain && text.indexOf(0) >= 0) {
            throw new InputException(file + ": is not a text table. Save it as CSV, TSV or .xlsx.");
        }
        if (text.startsWith("version https://git-lfs")) {
            throw new InputException(file + ": is a Git LFS pointer. Fetch the content with 'git lfs pull'.");
        }
        if (plain) {
            return new TextFile(text, warnings);
        }
        // A final Ctrl-Z is how old Windows programs end a file.
        text = text.replace("\uFEFF", "").replace("\u001A", "");
        return new TextFile(text.replace("\r\n", "\n").replace('\r', '\n'), warnings);
    }

    private static @Nullable String decode(byte[] bytes, Charset charset) {
        try {
            return charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
        } catch (CharacterCodingException e) {
            return null;
        }
    }

    private static byte[] bytes(Path file, Reading reading) {
        try {
            if (Files.isDirectory(file)) {
                throw new InputException(file + ": is a folder. Name a table file.");
            }
            if (Files.size(file) > MAX_BYTES) {
                throw new InputException(file + ": is larger than the limit of 256 MiB for a table. Split it.");
            }
            if (Files.size(file) > Line.MAX_ROWS) {
                requireWithinLimits(file, reading);
            }
            return Files.readAllBytes(file);
        } catch (IOException e) {
            throw InputException.reading(file, e);
        }
    }

    /** Counts lines and separators before a large file is taken into memory, since a full heap fails only slowly. */
    private static void requireWithinLimits(Path file, Reading reading) throws IOException {
        long[] seen = new long[256];
        byte[] chunk = new byte[1 << 16];
        long lines = 0;
        long separators = 0;
        try (InputStream in = Files.newInputStream(file)) {
            for (int read = 0; read >= 0; read = in.read(chunk)) {
                for (int at = 0; at < read; at++) {
                    seen[chunk[at] & 0xff]++;
                }
                lines = Math.max(seen['\n'], seen['\r']);
                separators = Math.max(seen['\t'], Math.max(seen[';'], seen[',']));
                Line.requireWithinLimits(file, lines - 1, separators / (lines + 1));
            }
        }
        long letters = Files.size(file) - seen[0];
        // Empty cells take no string, and are told by the few letters that the file has.
        long cells = Math.min(lines + separators, letters - lines - separators);
        long needed = lines * (BYTES_PER_LINE + reading.bytesPerRow()) + cells * BYTES_PER_CELL + 2 * letters;
        long heap = Runtime.getRuntime().maxMemory();
        if (needed > heap) {
            throw new InputException(file + ": its " + (lines - 1) + " rows need at least " + (needed >> 20)
                    + " MB, and Java has " + (heap >> 20) + " MB. Give it more, as with -Xmx" + ((needed >> 29) + 1)
                    + "g in JAVA_OPTS or knime.ini, or split the table.");
        }
    }

    /** The file does not say which; on Windows it is most likely the one that this machine's programs save in. */
    private static Charset codePage() {
        String own = System.getProperty("native.encoding", "");
        return Charset.forName(own.matches("(?i)(Cp|MS|windows-)[0-9]{3,4}|GBK") ? own : "windows-1252");
    }

    /** Whether it is all ASCII, with no control but tabs and line feeds. Most files are, and need no further look. */
    private static boolean isPlain(byte[] bytes) {
        for (byte b : bytes) {
            if (b < ' ' && b != '\t' && b != '\n') {
                return false;
            }
        }
        return true;
    }

    /** By the byte-order mark or, without one, by where the first letters have their zero bytes. */
    private static Charset wideEncoding(byte[] b) {
        if (b.length < 4) {
            return StandardCharsets.UTF_8;
        }
        if ((b[0] == -1 && b[1] == -2) || (b[0] != 0 && b[1] == 0)) {
            return b[2] == 0 && b[3] == 0 ? Charset.forName("UTF-32LE") : StandardCharsets.UTF_16LE;
        }
        if (b[0] == 0 && b[1] == 0) {
            return Charset.forName("UTF-32BE");
        }
        return (b[0] == -2 && b[1] == -1) || b[0] == 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_8;
    }
}
