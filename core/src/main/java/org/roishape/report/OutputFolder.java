package org.roishape.report;

import java.io.BufferedOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.Predicate;
import org.roishape.image.VolumeSource;
import org.roishape.nifti.NiftiWriter;
import org.roishape.report.internal.Page;
import org.roishape.report.internal.ResultFiles;
import org.roishape.table.Table;
import org.roishape.table.TableWriter;
import org.roishape.task.InputException;

/**
 * A folder of results that appear together on {@link #commit} or not at all. Until then, and after any failure, what
 * was there before is untouched. Files that the run does not write are always left alone.
 */
public final class OutputFolder implements AutoCloseable {
    private final Path target;
    private final Staging staging;
    private boolean closed;

    private OutputFolder(Path target, Staging staging) {
        this.target = target;
        this.staging = staging;
    }

    public static OutputFolder open(Path folder) {
        try {
            if (Files.exists(folder) && !Files.isDirectory(folder)) {
                throw new InputException(folder + ": is a file, so results cannot go into it. Name a folder.");
            }
            Path parent = folder.toAbsolutePath().resolveSibling("");
            if (!Files.exists(folder) && !Files.isDirectory(parent)) {
                Files.createDirectories(parent);
            }
            Path target = Files.exists(folder) ? folder.toRealPath() : inRealFolder(folder);
            return new OutputFolder(target, Staging.create(target));
        } catch (IOException e) {
            throw InputException.writing(folder, e);
        }
    }

    /**
     * Where to write a file now so that it has this name in the folder later. Safe to call from several threads.
     *
     * @param name may have subfolders, which are made, but cannot lead outside
     */
    public synchronized Path file(String name) {
        requireOpen();
        Path file = staging.folder().resolve(name).normalize();
        if (!file.startsWith(staging.folder()) || file.equals(staging.folder())) {
            throw new InputException("'" + name + "' leads outside the output folder. Use a plain name.");
        }
        try {
            Files.createDirectories(file.resolveSibling(""));
        } catch (IOException e) {
            throw InputException.writing(target.resolve(name), e);
        }
        return file;
    }

    /** Writes a NIfTI file and returns where it is until the commit. */
    public Path write(String name, VolumeSource image) {
        Path file = file(name);
        try {
            NiftiWriter.write(image, file);
        } catch (InputException e) {
            throw e.getCause() instanceof IOException cause ? InputException.writing(destination(file), cause) : e;
        }
        return file;
    }

    /** Writes a TSV file whose paths resolve from where it will be. */
    public Path write(String name, Table table) {
        Path file = file(name);
        return write(name, TableWriter.header(table.columns()) + spell(table, file));
    }

    /** Rows as the TSV text that a table in this folder should hold. */
    public String spell(Table rows, Path table) {
        Map<Path, String> spelt = new HashMap<>();
        return TableWriter.rows(rows, path -> spelt.computeIfAbsent(path, same -> spell(same, table)));
    }

    /** Writes UTF-8 text. */
    public Path write(String name, String text) {
        Path file = file(name);
        try {
            return Files.writeString(file, text);
        } catch (IOException e) {
            throw InputException.writing(destination(file), e);
        }
    }

    /**
     * For RoiShape's own use: writes a report.
     *
     * @hidden
     */
    public Path write(String name, Page page) {
        Path file = file(name);
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file))) {
            for (String part : page.parts()) {
                out.write(part.getBytes(StandardCharsets.UTF_8));
            }
        } catch (IOException e) {
            throw InputException.writing(destination(file), e);
        }
        return file;
    }

    /**
     * For RoiShape's own use: the files written so far, and those of earlier results that will stay beside them.
     *
     * @hidden
     */
    public synchronized ResultFiles results(Predicate<Path> isInput) {
        try {
            return ResultFiles.in(
                    target,
                    staging.files().stream()
                            .map(file -> file.toString().replace(File.separatorChar, '/'))
                            .toList(),
                    isInput);
        } catch (IOException e) {
            throw InputException.writing(target, e);
        }
    }

    /** Where a path from {@link #file} will be after the commit; any other path stays where it is. */
    public Path destination(Path path) {
        return path.startsWith(staging.folder())
                ? target.resolve(staging.folder().relativize(path))
                : inRealFolder(path);
    }

    /** A path as a table in this folder should hold it: relative, with forward slashes. */
    public String spell(Path path, Path table) {
        Path from = destination(table).resolveSibling("");
        Path to = destination(path);
        return from.getRoot().equals(to.getRoot())
                ? from.relativize(to).toString().replace(File.separatorChar, '/')
                : to.toString();
    }

    /**
     * Moves everything into place.
     *
     * @param mayReplace asked about each existing file that would be replaced; one refusal stops the whole commit
     */
    public synchronized void commit(Predicate<Path> mayReplace) {
        requireOpen();
        try {
            List<Path> files = staging.files();
            for (Path file : files) {
                Path existing = target.resolve(file);
                if (Files.isDirectory(existing)
                        || (Files.exists(existing, LinkOption.NOFOLLOW_LINKS) && !mayReplace.test(existing))) {
                    throw new InputException(existing
                            + ": exists and may not be replaced, so nothing was written. Choose another folder.");
                }
            }
            staging.publish();
        } catch (IOException e) {
            throw InputException.writing(target, e);
        }
    }

    /** Discards whatever was not committed. From another thread, it first lets a running commit finish. */
    @Override
    public synchronized void close() {
        if (!closed) {
            closed = true;
            try {
                staging.close();
            } catch (IOException leftover) {
                // The hidden folder is harmless, and the next run into this target removes it.
            }
        }
    }

    private void requireOpen() {
        if (closed) {
            throw new CancellationException("The output was discarded");
        }
    }

    /** With links among its folders resolved, or ".." would lead astray; a linked file keeps its own name. */
    private static Path inRealFolder(Path path) {
        Path absolute = path.toAbsolutePath();
        try {
            return absolute.resolveSibling("")
                    .toRealPath()
                    .resolve(String.valueOf(absolute.getFileName()))
                    .normalize();
        } catch (IOException absent) {
            return absolute.normalize();
        }
    }
}
