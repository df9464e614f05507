package org.roishape.knime.reader;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.roishape.figure.Figure;
import org.roishape.image.Grid;
import org.roishape.image.internal.SurfaceImage;
import org.roishape.imageinput.internal.ImageInput;
import org.roishape.imageinput.internal.VolumeChoice;
import org.roishape.knime.cell.ImageCell;
import org.roishape.knime.cell.Thumbnails;
import org.roishape.knime.location.Location;
import org.roishape.knime.location.Transfers;
import org.roishape.knime.node.Output;
import org.roishape.knime.node.OutputColumns;
import org.roishape.knime.node.Run;
import org.roishape.nifti.ImageInfo;
import org.roishape.nifti.NiftiFile;
import org.roishape.report.Report;
import org.roishape.table.Column;
import org.roishape.table.Table;
import org.roishape.task.Progress;
import org.roishape.task.internal.WarningKind;

/** Turns files into image cells with their header facts, and tells the view what was read. */
final class ImageReading {
    private static final int ROWS_SHOWN = 200;

    private final NiftiReaderParameters parameters;
    private final Run run;
    private final Table.Builder shown =
            Table.builder(Stream.concat(Stream.of(Column.text("image")), ImageInfo.COLUMNS.list().stream())
                    .toList());
    private final Set<Grid> grids = new HashSet<>();
    private @Nullable ImageCell first;
    private long count;

    record Read(ImageCell cell, ImageInfo info, List<String> warnings) {}

    ImageReading(NiftiReaderParameters parameters, Run run) {
        this.parameters = parameters;
        this.run = run;
    }

    static OutputColumns addColumns(OutputColumns columns, NiftiReaderParameters parameters) {
        return columns.add(parameters.outputColumn, ImageCell.TYPE)
                .add(parameters.hasHeaderFacts() ? ImageInfo.COLUMNS.list() : List.of())
                .addNote();
    }

    /**
     * May be called from any thread that has the node's context.
     *
     * @param locations those of the paths
     * @param paths a file, and perhaps the right hemisphere's, which counts only if the first is a surface map
     * @param volume the one map to take from it, or empty for all
     */
    Read read(List<Path> paths, List<Location> locations, String volume) {
        Transfers transfers = Transfers.current();
        boolean remote = paths.stream().anyMatch(Transfers::isRemote);
        return transfers.borrow(paths.get(0), local -> {
            NiftiFile file = NiftiFile.open(local);
            return paths.size() == 1 || file.layout().isEmpty()
                    ? keep(List.of(file), locations, volume, remote)
                    : transfers.borrow(
                            paths.get(1),
                            right -> keep(List.of(file, NiftiFile.open(right)), locations, volume, remote));
        });
    }

    private Read keep(List<NiftiFile> sides, List<Location> locations, String volume, boolean remote) {
        Progress progress = run.progress().silent();
        boolean link = parameters.storage == NiftiReaderParameters.Storage.LINK;
        NiftiFile file = ImageCell.joined(sides);
        List<String> warnings = new ArrayList<>(sides.stream()
                .flatMap(side -> side.warnings().stream())
                .map(Transfers.current()::spell)
                .toList());
        if (!volume.isEmpty()) {
            ImageInput map = VolumeChoice.of(ImageInput.of(file), volume, warnings::addAll);
            ImageCell cell = ImageCell.of(
                    run.context(),
                    map.name() + "_" + volume,
                    SurfaceImage.of(map.layout().orElse(null), map.flat().readMap()),
                    progress);
            if (link) {
                warnings.add(
                        WarningKind.CAUTION.of("Single maps of a file were copied into the workflow, not linked."));
            }
            return new Read(cell, ImageInfo.of(cell.open(progress), progress), warnings);
        }
        ImageInfo info = ImageInfo.of(file, progress);
        if (link && !remote) {
            return new Read(ImageCell.linkTo(run.context(), sides, locations, progress), info, warnings);
        }
        if (link) {
            warnings.add(WarningKind.CAUTION.of(
                    "Images that are not on this machine were copied into the workflow, not linked."));
        }
        return new Read(ImageCell.copyOf(run.context(), sides, progress), info, warnings);
    }

    /** The values for {@link #addColumns}. Only for the node's own thread, in row order. */
    List<@Nullable Object> accept(Read read) {
        run.report().warn(read.warnings);
        grids.add(read.info.grid());
        first = first == null ? read.cell : first;
        if (count++ < ROWS_SHOWN) {
            shown.add(List.of(read.cell.name()), ImageInfo.COLUMNS.values(read.info));
        }
        return Output.values(
                read.cell, parameters.hasHeaderFacts() ? ImageInfo.COLUMNS.values(read.info) : List.of(), "");
    }

    void finish() {
        Report report = run.report();
        report.paragraph("Images read: " + count + ". Different grids among them: " + grids.size() + ".");
        if (first != null) {
            NiftiFile file = first.open(run.progress().silent());
            if (ImageInput.of(file).isOnSurface()) {
                report.paragraph(first.name() + " has "
                        + file.layout().orElseThrow().describe() + ". The Image Viewer shows it on its mesh.");
            } else {
                report.figure(new Figure(
                        "First image", first.name() + ", through its centre of mass.", Thumbnails.threePlanes(file)));
            }
            report.table(count > ROWS_SHOWN ? "The first images" : "Images", shown.build());
        }
    }
}
