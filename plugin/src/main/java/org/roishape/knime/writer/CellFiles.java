package org.roishape.knime.writer;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.roishape.cmrep.CmRepModel;
import org.roishape.cmrep.CmRepTemplate;
import org.roishape.image.internal.Timing;
import org.roishape.imagefile.internal.Sidecar;
import org.roishape.knime.cell.ImageCell;
import org.roishape.knime.cell.ModelCell;
import org.roishape.knime.cell.RoiCell;
import org.roishape.knime.node.Row;
import org.roishape.nifti.NiftiWriter;
import org.roishape.report.OutputFolder;
import org.roishape.task.InputException;
import org.roishape.task.Progress;

/** The files of one cell: an image with its sidecar, a mask, a model with its surfaces, or a template. */
record CellFiles(Row row, int column, String stem, boolean compress) {
    /** The main one first. */
    List<String> names() {
        return surface()
                .map(copies -> copies.names(stem))
                .orElseGet(
                        () -> suffixes().stream().map(suffix -> stem + suffix).toList());
    }

    /** Empty unless the cell is a surface map or a CIFTI file. */
    Optional<SurfaceCopies> surface() {
        return row.cell(column) instanceof ImageCell cell && cell.hasPoints()
                ? Optional.of(new SurfaceCopies(row.sides(cell), cell.metadata().repetitionTime()))
                : Optional.empty();
    }

    private List<String> suffixes() {
        if (row.cell(column) instanceof ModelCell model) {
            return model.isTemplate()
                    ? List.of(CmRepTemplate.SUFFIX)
                    : List.of(CmRepModel.SUFFIX, "_boundary.surf.gii", "_boundary.vtk");
        }
        String image = compress ? ".nii.gz" : ".nii";
        boolean timed = row.cell(column) instanceof ImageCell
                && !row.image(column).timing().equals(Timing.NONE);
        return timed ? List.of(image, ".json") : List.of(image);
    }

    List<Path> write(OutputFolder out, Progress progress) {
        List<Path> files = names().stream().map(out::file).toList();
        if (row.cell(column) instanceof ModelCell cell) {
            writeBytes(files, cell.isTemplate() ? List.of(cell.template().toBytes()) : contents(cell.model()));
        } else if (row.cell(column) instanceof ImageCell cell && cell.hasPoints()) {
            surface().orElseThrow().write(files);
        } else {
            NiftiWriter.write(
                    row.cell(column) instanceof RoiCell ? row.map(column) : row.image(column),
                    files.get(0),
                    progress.silent());
            if (files.size() > 1) {
                Sidecar.write(row.image(column).timing(), files.get(0));
            }
        }
        return files;
    }

    private static List<byte[]> contents(CmRepModel model) {
        return List.of(model.toBytes(), model.boundaryAsGifti(), model.boundaryAsVtk());
    }

    private static void writeBytes(List<Path> files, List<byte[]> contents) {
        for (int n = 0; n < files.size(); n++) {
            try {
                Files.write(files.get(n), contents.get(n));
            } catch (IOException e) {
                throw InputException.writing(files.get(n), e);
            }
        }
    }
}
