package org.roishape.cli;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.roishape.imagefile.internal.formats.Contents;
import org.roishape.imagefile.internal.formats.Segment;
import org.roishape.nifti.ImageInfo;
import org.roishape.nifti.NiftiFile;
import org.roishape.study.ImageFolder;
import org.roishape.study.internal.Outcome;
import org.roishape.study.internal.RowOptions;
import org.roishape.table.Column;
import org.roishape.table.Columns;
import org.roishape.table.Table;
import org.roishape.table.TableWriter;
import org.roishape.table.internal.Rework;
import org.roishape.task.InputException;
import org.roishape.task.internal.OptionSet;
import picocli.CommandLine;

/** Prints what images hold. */
final class InfoCommand extends Command {
    private static final Columns<Described> COLUMNS = Columns.<Described>of()
            .path("path", "The image file", Described::path)
            .include(ImageInfo.COLUMNS, Described::info)
            .text("labels", "The names of the volumes, or of Slicer's segments", Described::labels)
            .text("points", "The vertices and voxels of a surface map or a CIFTI file", Described::points);

    private record Described(Path path, ImageInfo info, Contents contents) {
        String points() {
            return contents.layout() == null ? "" : contents.layout().describe();
        }

        String labels() {
            return Stream.concat(
                            contents.volumeLabels().stream(),
                            contents.segments().stream().map(Segment::name))
                    .collect(Collectors.joining(", "));
        }
    }

    /** A line of points has no place in the world. */
    private static Table withoutGeometry(Table table, List<Described> images) {
        Map<Column, IntFunction<@Nullable Object>> cells = new HashMap<>();
        for (int column : new int[] {table.require("orientation"), table.require("affine")}) {
            cells.put(
                    table.columns().get(column),
                    row -> images.get(row).points().isEmpty() ? table.get(row, column) : null);
        }
        return table.with(new Rework(IntStream.range(0, table.size()).toArray(), cells));
    }

    @Override
    Usage usage() {
        return new Usage(
                "Print each image's size, position and value range as TSV.",
                Usage.Operand.several(
                        "IMAGE", "Images (NIfTI, Analyze, MGH, NRRD or AFNI) or surface maps, or folders of them."),
                "info sub-01.nii.gz atlas.nii.gz");
    }

    @Override
    OptionSet options() {
        return RowOptions.SKIPPING;
    }

    @Override
    public Integer call() {
        CommandLine command = spec().commandLine();
        boolean skipUnreadable = Flags.read(options(), spec()).get(RowOptions.SKIP_UNREADABLE);
        List<Path> paths = new ArrayList<>();
        paths().forEach(source -> paths.addAll(Files.isDirectory(source) ? ImageFolder.list(source) : List.of(source)));
        List<Described> images = new ArrayList<>();
        try (Terminal terminal = new Terminal(command.getErr())) {
            for (int n = 0; n < paths.size(); n++) {
                try {
                    NiftiFile file = NiftiFile.open(paths.get(n));
                    ImageInfo info =
                            ImageInfo.of(file, terminal.part((double) n / paths.size(), (n + 1.0) / paths.size()));
                    images.add(new Described(paths.get(n), info, file.contents()));
                    terminal.warn(file.warnings());
                } catch (InputException e) {
                    if (!skipUnreadable) {
                        throw e;
                    }
                    terminal.warn(List.of(Outcome.skipped(String.valueOf(e.getMessage()))));
                }
            }
        }
        Table table = withoutGeometry(COLUMNS.table(images), images);
        PrintWriter out = command.getOut();
        out.print(TableWriter.header(table.columns()) + TableWriter.rows(table, Path::toString));
        if (out.checkError()) {
            throw new InputException("Standard output cannot be written. Check free space.");
        }
        return 0;
    }
}
