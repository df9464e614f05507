package org.roishape.knime.location;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.knime.core.node.NodeLogger;
import org.knime.core.node.workflow.NodeContext;
import org.knime.core.util.FileUtil;
import org.knime.filehandling.core.connections.FSFileSystem;
import org.knime.filehandling.core.connections.FSLocation;
import org.knime.filehandling.core.connections.location.FSPathProviderFactory;
import org.knime.filehandling.core.port.FileSystemPortObjectSpec;
import org.roishape.imagefile.internal.Sidecar;
import org.roishape.nifti.ImageNames;
import org.roishape.task.InputException;
import org.roishape.task.Progress;

/**
 * One execution's connections to file systems that are not this machine's, and its temporary copies of their files. Core
 * reads an image several times, so it gets a copy. Safe to use from several threads.
 */
public final class Transfers implements AutoCloseable {
    /** Cells and settings are resolved deep inside core, where only KNIME's context tells which node is running. */
    private static final Map<NodeContext, Transfers> OPEN = Collections.synchronizedMap(new IdentityHashMap<>());

    private static final int CHUNK_BYTES = 1 << 16;

    private final NodeContext node = NodeContext.getContext();
    private final @Nullable FileSystemPortObjectSpec port;
    private final Progress progress;
    private final Map<String, FSPathProviderFactory> connections = new HashMap<>();
    private final Map<Path, Path> fetched = new ConcurrentHashMap<>();
    private final Map<Path, List<Path>> listings = new ConcurrentHashMap<>();
    private final AtomicInteger folders = new AtomicInteger();
    private @Nullable Path temporary;

    private Transfers(@Nullable FileSystemPortObjectSpec port, Progress progress) {
        this.port = port;
        this.progress = progress;
    }

    /** Serves the node whose context this thread has, until closed. */
    public static Transfers open(@Nullable FileSystemPortObjectSpec port, Progress progress) {
        Transfers transfers = new Transfers(port, progress);
        OPEN.put(transfers.node, transfers);
        return transfers;
    }

    /** Those of the executing node. */
    public static Transfers current() {
        Transfers transfers = OPEN.get(NodeContext.getContext());
        if (transfers == null) {
            throw new InputException("A file that is not on this machine is only read when its node executes.");
        }
        return transfers;
    }

    public static boolean isRemote(Path path) {
        return !path.getFileSystem().equals(FileSystems.getDefault());
    }

    synchronized Path path(FSLocation location) {
        if (location.getFileSystemCategory().equals("CONNECTED")) {
            return connected(location).getPath(location);
        }
        try {
            // Closing such a factory closes its connection, which is why the port's does not come from here.
            return connections
                    .computeIfAbsent(
                            Spelling.of(Spelling.on(location, "")),
                            system -> FSPathProviderFactory.newFactory(Optional.empty(), location))
                    .create(location)
                    .getPath();
        } catch (IllegalArgumentException | IllegalStateException | UncheckedIOException e) {
            throw new InputException(
                    Spelling.of(location) + ": KNIME cannot reach it (" + e.getMessage() + "). Check the location.", e);
        }
    }

    private FSFileSystem<?> connected(FSLocation location) {
        if (port == null) {
            throw new InputException(
                    Spelling.of(location)
                            + ": is on a connected file system. Read it with a node that has a file system port, such as the NIfTI Reader with that port added.");
        }
        FSFileSystem<?> system = port.getFileSystemConnection()
                .orElseThrow(() ->
                        new InputException("The file system is no longer connected. Execute its connector node again."))
                .getFileSystem();
        if (!system.isCompatible(location)) {
            throw new InputException(Spelling.of(location)
                    + ": is not on the file system at the port. Connect the one that it came from.");
        }
        return system;
    }

    /** A copy that stays until the node ends. */
    Path fetch(Path remote) {
        return fetched.computeIfAbsent(remote, path -> copy(path, newFolder()));
    }

    /** Works on a file as a local one; a copy is removed at once, so that a study never lies here twice. */
    public <T> T borrow(Path file, Function<Path, T> work) {
        if (!isRemote(file)) {
            return work.apply(file);
        }
        Path folder = newFolder();
        try {
            return work.apply(copy(file, folder));
        } catch (InputException e) {
            throw e.isWriteFailure() ? e : new InputException(spell(String.valueOf(e.getMessage())), e);
        } finally {
            FileUtil.deleteRecursively(folder.toFile());
        }
    }

    /** A text in which the copies are named by their paths at the source. */
    public synchronized String spell(String text) {
        return temporary == null ? text : text.replaceAll(Pattern.quote(temporary + File.separator) + "\\d+", "");
    }

    /** An empty local folder that goes when the node ends. */
    public synchronized Path newFolder() {
        try {
            if (temporary == null) {
                temporary = FileUtil.createTempDir("roishape").toPath();
            }
            return Files.createDirectory(temporary.resolve(Integer.toString(folders.incrementAndGet())));
        } catch (IOException e) {
            throw InputException.writing(Path.of("KNIME's temporary folder"), e);
        }
    }

    private Path copy(Path remote, Path root) {
        Path source = remote.toAbsolutePath().normalize();
        try {
            for (Path file : needed(source)) {
                Path copy = below(root, file);
                Files.createDirectories(copy.resolveSibling(""));
                copyBytes(file, copy);
            }
        } catch (IOException e) {
            throw InputException.reading(source, e);
        } catch (UncheckedIOException e) {
            throw InputException.reading(source, Objects.requireNonNull(e.getCause()));
        }
        return below(root, source);
    }

    /** A folder's files, or a file with those that belong to it: the other half of a pair, a matrix, sidecars. */
    private List<Path> needed(Path source) throws IOException {
        if (Files.isDirectory(source)) {
            try (Stream<Path> files = Files.walk(source)) {
                return files.filter(Files::isRegularFile).toList();
            }
        }
        if (!ImageNames.isImage(source.toString())) {
            return List.of(source);
        }
        String stem = ImageNames.stem(source);
        Stream<Path> alike =
                listings.computeIfAbsent(Objects.requireNonNull(source.getParent()), Transfers::list).stream()
                        .filter(file -> ImageNames.stem(file).equals(stem)
                                || String.valueOf(file.getFileName()).startsWith(stem + "."))
                        .filter(Files::isRegularFile);
        return Stream.of(Stream.of(source), alike, Sidecar.sidecars(source).stream())
                .flatMap(files -> files)
                .distinct()
                .toList();
    }

    private static List<Path> list(Path folder) {
        try (Stream<Path> files = Files.list(folder)) {
            return files.toList();
        } catch (IOException unlistable) {
            // A web server gives files but no lists of them.
            return List.of();
        }
    }

    /** Keeps the folders above a file, in which BIDS sidecars lie. */
    private static Path below(Path root, Path file) {
        Path copy = root;
        for (Path part : file) {
            copy = copy.resolve(part.toString().replaceAll("^\\.\\.$|[:*?\"<>|/\\\\]", "_"));
        }
        return copy;
    }

    /** Copies between file systems, in steps that can be cancelled. */
    void copyBytes(Path from, Path to) throws IOException {
        try (InputStream in = Files.newInputStream(from);
                OutputStream out = Files.newOutputStream(to)) {
            byte[] chunk = new byte[CHUNK_BYTES];
            for (int read = in.read(chunk); read >= 0; read = in.read(chunk)) {
                progress.checkCancelled();
                out.write(chunk, 0, read);
            }
        }
    }

    @Override
    public synchronized void close() {
        OPEN.remove(node);
        if (temporary != null) {
            FileUtil.deleteRecursively(temporary.toFile());
        }
        for (FSPathProviderFactory connection : connections.values()) {
            try {
                connection.close();
            } catch (IOException e) {
                NodeLogger.getLogger(Transfers.class).warn("A file system could not be closed.", e);
            }
        }
    }
}
