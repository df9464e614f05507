package org.roishape.report.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.roishape.image.internal.Spaces;
import org.roishape.imageinput.internal.ImageInput;
import org.roishape.nifti.NiftiFile;
import org.roishape.report.Checksums;
import org.roishape.report.Report;
import org.roishape.roi.Atlas;
import org.roishape.roi.LabelList;
import org.roishape.roi.internal.LabelOptions;
import org.roishape.roi.internal.Surfaces;
import org.roishape.study.Study;
import org.roishape.table.Table;
import org.roishape.table.internal.Reading;
import org.roishape.task.internal.Choice;
import org.roishape.task.internal.Option;
import org.roishape.task.internal.Values;
import org.roishape.task.internal.Warnings;

/** Keeps what a report says about the files that were read: their checksums, the choices made in reading them, and warnings. */
public final class InputLog {
    private final Map<Path, String> checksums = new LinkedHashMap<>();
    private final List<String> warnings = new ArrayList<>();
    private final Set<Choice> choices = new LinkedHashSet<>();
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
        return image(path, "");
    }

    /** Likewise, for an image of a known subject. */
    public NiftiFile image(Path path, String subject) {
        NiftiFile image = header(path, subject);
        image.files().forEach(this::note);
        return image;
    }

    /** Notes what an image's header says, but reads no further. */
    public NiftiFile header(Path path, String subject) {
        NiftiFile image = NiftiFile.open(path);
        warn(image.warnings());
        spaces.note(String.valueOf(path.getFileName()), image.metadata(), subject);
        return image;
    }

    /** Reads a label image and gives its regions their names. */
    public Atlas atlas(Path file, LabelList names) {
        Atlas atlas = Atlas.of(ImageInput.of(image(file)), names, Double.NaN);
        record(atlas.choices());
        return atlas;
    }

    /** Reads the meshes that the options name, of which there may be none. */
    public Surfaces surfaces(Values values) {
        Surfaces surfaces = Surfaces.read(values);
        surfaces.files().forEach(this::note);
        warn(surfaces.warnings());
        record(surfaces.choices());
        return surfaces;
    }

    /** Reads a label list, noting its checksum; without a file, regions have no names. */
    public LabelList labels(Values values, Option<Path> option) {
        Path file = values.find(option).orElse(null);
        if (file == null) {
            return LabelList.NONE;
        }
        LabelList names = LabelList.read(file, reading, values);
        note(file);
        record(List.of(Choice.Topic.FILES.choice(
                Choice.name(file) + " was read as a list of the region names "
                        + Warnings.some(names.names().values()) + ".",
                LabelOptions.COLUMNS)));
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

    /** Notes how something was read. The same choice twice is kept once. */
    public synchronized void record(Collection<Choice> made) {
        choices.addAll(made);
    }

    /** Notes how a study was read, and the spaces that its column {@code space} gives its images. */
    public void record(Study study) {
        Table table = study.table();
        record(table.choices());
        int space = table.find("space");
        int images = table.require(study.imageColumn());
        // Images in other columns, such as shape samples, were made from those that it describes.
        boolean describesImages =
                Stream.of(Study.PATH, "effect", "t", "z").anyMatch(name -> table.find(name) == images);
        for (int row = 0; space >= 0 && row < table.size(); row++) {
            int index = row;
            if (describesImages && table.get(row, images) != null) {
                Spaces.Space.called(table.text(row, space))
                        .ifPresent(
                                found -> spaces.note(Choice.name(table.text(index, images)), found, study.name(index)));
            }
        }
    }

    /** Takes over what a parallel task noted; done in row order, it keeps the report the same at any thread count. */
    public void addAll(InputLog other) {
        other.checksums().forEach(this::note);
        warn(other.noted());
        record(other.recorded());
        spaces.addAll(other.spaces);
    }

    /** Puts the warnings, choices and checksums into a report, with paths spelled as given. */
    public void listIn(Report report, Function<Path, String> spelling) {
        report.warn(warnings());
        report.record(choices());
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

    public List<Choice> choices() {
        return Stream.concat(recorded().stream(), spaces.choices().stream())
                .distinct()
                .toList();
    }

    private synchronized List<Choice> recorded() {
        return List.copyOf(choices);
    }

    private synchronized List<String> noted() {
        return List.copyOf(warnings);
    }
}
