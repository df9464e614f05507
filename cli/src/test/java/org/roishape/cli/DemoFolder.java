package org.roishape.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;

/** What {@code roishape demo} writes. The demo runs once for all the tests that read it, and none may change it. */
final class DemoFolder {
    private static Path folder;

    private DemoFolder() {}

    static synchronized Path get() {
        if (folder == null) {
            try {
                Path made = Files.createTempDirectory("roishape-demo");
                Runtime.getRuntime().addShutdownHook(new Thread(() -> delete(made)));
                Cli.ok("demo", "--out", made);
                folder = made;
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return folder;
    }

    private static void delete(Path tree) {
        try (Stream<Path> files = Files.walk(tree)) {
            files.sorted(Comparator.reverseOrder())
                    .forEach(file -> file.toFile().delete());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
