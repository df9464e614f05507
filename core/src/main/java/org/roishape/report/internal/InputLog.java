package org.roishape.report.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.roishape.image.internal.Spaces;
import org.roishape.nifti.NiftiFile;
import org.roishape.nifti.internal.ImageInput;
import org.roishape.report.Checksums;
import org.roishape.report.Report;
import org.roishape.roi.Atlas;
import org.roishape.roi.LabelList;
import org.roishape.table.internal.Reading;

/** Keeps what a report says about the files that were read: their checksums, and warnings. */
public final class InputLog {
    private final Map<Path, String> checksums = new LinkedHashMap<>();
    private final List<String> warnings = new ArrayList<>();
    private final Spaces spaces = new Spaces();

    private volatile Reading reading = Reading.USUAL;

    /** How the user wants tables and lists to be read. */
    public Reading reading() {
        return reading;
    }

    public void readTablesAs(Reading chosen) {
        reading = chosen;
    }

    /** Opens an image, noting its checksum and warnings. */
    public NiftiFile image(Path path) {
        NiftiFile image = NiftiFile.open(path);
        image.files().forEach(this::note);
        warn(image.warnings());
        spaces.note(String.valueOf(path.getFileName()), image.metadata());
        return image;
    }

    /** Reads a label image and its optional label list. */
    public Atlas atlas(Path file, @Nullable Path labels) {
        LabelList names = labels(labels);
        return Atlas.of(ImageInput.of(image(file)), names, Double.NaN);
    }

    /** Reads a label list, noting its checksum; without a file, regions have no names. */
    public LabelList labels(@Nullable Path file) {
        if (file == null) {
            return LabelList.NONE;
        }
        LabelList names = LabelList.read(file, reading);
        note(file);
        return names;
    }

    /** Notes the checksum of any other file that is read. */
    public void note(Path file) {
        note(file, Checksums.of(file));
    }

    public synchronized void note(Path file, String checksum) {
        checksums.put(file, checksum);
    }

    public synchronized void warn(Collection<String> messages) {
        warnings.addAll(messages);
    }

    /** Takes over what a parallel task noted; done in row order, it keeps the report the same at any thread count. */
    public void addAll(InputLog other) {
        other.checksums().forEach(this::note);
        warn(other.noted());
        spaces.addAll(other.spaces);
    }

    /** Puts the warnings and checksums into a report, with paths spelled as given. */
    public void listIn(Report report, Function<Path, String> spelling) {
        report.warn(warnings());
        checksums().forEach((file, checksum) -> report.input(spelling.apply(file), checksum));
    }

    synchronized boolean has(Path file) {
        return checksums.containsKey(file);
    }

    public synchronized Map<Path, String> checksums() {
        return new LinkedHashMap<>(checksums);
    }

    /** The world spaces of the inputs. {@link #image} notes each file's; note those of cells and tables here. */
    public Spaces spaces() {
        return spaces;
    }

    public List<String> warnings() {
        return Stream.concat(spaces.warnings().stream(), noted().stream()).toList();
    }

    private synchronized List<String> noted() {
        return List.copyOf(warnings);
    }
}
