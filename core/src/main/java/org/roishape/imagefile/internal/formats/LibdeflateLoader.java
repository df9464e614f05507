package org.roishape.imagefile.internal.formats;

import com.fulcrumgenomics.jlibdeflate.LibdeflateDecompressor;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;

/**
 * Loads libdeflate from a temporary copy that is removed whether or not that works. The library's own loader leaves its
 * copy behind where the temporary folder may not hold programs.
 */
final class LibdeflateLoader {
    /** Tells the library's loader in which folder the binary is. */
    private static final String FOLDER_PROPERTY = "jlibdeflate.library.path";

    private static volatile boolean tried;

    private LibdeflateLoader() {}

    /** Does so once; a failure is a {@link LinkageError}, now or when the library is used. */
    static void load() {
        if (!tried) {
            loadOnce();
        }
    }

    private static synchronized void loadOnce() {
        if (tried || System.getProperty(FOLDER_PROPERTY) != null) {
            return;
        }
        String name = System.mapLibraryName("jlibdeflate");
        try (InputStream binary =
                LibdeflateDecompressor.class.getResourceAsStream("/native/" + platform() + "/" + name)) {
            if (binary == null) {
                throw new UnsatisfiedLinkError("There is no libdeflate for " + platform());
            }
            Path folder = Files.createTempDirectory("roishape-libdeflate");
            try {
                Files.copy(binary, folder.resolve(name));
                System.setProperty(FOLDER_PROPERTY, folder.toAbsolutePath().toString());
                new LibdeflateDecompressor().close();
                tried = true;
            } finally {
                System.clearProperty(FOLDER_PROPERTY);
                remove(folder.toFile(), folder.resolve(name).toFile());
            }
        } catch (IOException e) {
            throw new LinkageError("libdeflate cannot be copied to the temporary folder", e);
        }
    }

    private static String platform() {
        String system = System.getProperty("os.name", "").toLowerCase(Locale.ROOT);
        String processor = System.getProperty("os.arch", "");
        return (system.startsWith("mac") ? "osx" : system.startsWith("windows") ? "windows" : system) + "-"
                + (processor.equals("amd64") ? "x86_64" : processor.equals("arm64") ? "aarch64" : processor);
    }

    /** Windows cannot delete a library while it is loaded. */
    private static void remove(File folder, File binary) {
        if ((binary.exists() && !binary.delete()) || !folder.delete()) {
            folder.deleteOnExit();
            binary.deleteOnExit();
        }
    }
}
