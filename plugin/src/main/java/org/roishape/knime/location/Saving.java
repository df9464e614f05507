package org.roishape.knime.location;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Map;
import org.roishape.report.OutputFolder;
import org.roishape.task.InputException;

/** Saves files that are at hand as bytes into a folder on any file system, all or none. */
public final class Saving {
    private Saving() {}

    public static void all(Map<String, byte[]> files, Path target, boolean overwrite) {
        if (!overwrite) {
            files.keySet().forEach(name -> requireFree(target.resolve(name)));
        }
        Path local = Transfers.isRemote(target) ? Transfers.current().newFolder() : target;
        try (OutputFolder out = OutputFolder.open(local)) {
            files.forEach((name, bytes) -> {
                try {
                    Files.write(out.file(name), bytes);
                } catch (IOException e) {
                    throw InputException.writing(target.resolve(name), e);
                }
            });
            out.commit(existing -> overwrite);
        }
        if (Transfers.isRemote(target)) {
            Upload.all(files.keySet().stream().map(local::resolve).toList(), target);
        }
    }

    public static void requireFree(Path file) {
        if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
            throw new InputException(
                    file + ": exists already, so nothing was written. Choose another folder, or allow overwriting.");
        }
    }
}
