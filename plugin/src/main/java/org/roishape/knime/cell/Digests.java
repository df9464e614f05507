package org.roishape.knime.cell;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.roishape.task.InputException;
import org.roishape.task.Progress;

/** SHA-256 digests, by which cells are compared. */
final class Digests {
    private Digests() {}

    static MessageDigest start() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Of the files' bytes in turn. */
    static String of(List<Path> files, Progress progress) {
        MessageDigest digest = start();
        files.forEach(file -> pass(file, digest, null, progress));
        return finish(digest);
    }

    /** Adds a file's bytes to the digest, and copies them if there is a target. */
    static void pass(Path file, MessageDigest digest, @Nullable Path copy, Progress progress) {
        byte[] chunk = new byte[1 << 18];
        try (OutputStream out = copy == null ? OutputStream.nullOutputStream() : create(copy)) {
            try (InputStream in = open(file)) {
                for (int count = read(in, chunk, file); count >= 0; count = read(in, chunk, file)) {
                    digest.update(chunk, 0, count);
                    out.write(chunk, 0, count);
                    progress.checkCancelled();
                }
            }
        } catch (IOException e) {
            throw copy == null ? InputException.reading(file, e) : InputException.writing(copy, e);
        }
    }

    static String finish(MessageDigest digest) {
        return HexFormat.of().formatHex(digest.digest());
    }

    private static OutputStream create(Path file) throws IOException {
        Files.createDirectories(file.resolveSibling(""));
        return Files.newOutputStream(file);
    }

    private static InputStream open(Path file) {
        try {
            return Files.newInputStream(file);
        } catch (IOException e) {
            throw InputException.reading(file, e);
        }
    }

    private static int read(InputStream in, byte[] chunk, Path file) {
        try {
            return in.read(chunk);
        } catch (IOException e) {
            throw InputException.reading(file, e);
        }
    }
}
