package org.roishape.knime.writer;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.roishape.image.internal.PointLayout;
import org.roishape.image.internal.Timing;
import org.roishape.imagefile.internal.Sidecar;
import org.roishape.imagefile.internal.SurfaceNames;
import org.roishape.nifti.NiftiFile;
import org.roishape.task.InputException;

/**
 * The files of a cell with a surface map. They keep their format and their bytes, so labels and the names of maps stay.
 *
 * @param sides the one file, or the left and the right hemisphere's
 */
record SurfaceCopies(List<NiftiFile> sides, double repetitionTime) {
    /** The maps first, and then a run's sidecars. */
    List<String> names(String stem) {
        List<String> names = new ArrayList<>();
        for (int n = 0; n < sides.size(); n++) {
            names.add(name(stem, n));
        }
        for (int n = 0;
                n < sides.size()
                        && (!Double.isNaN(repetitionTime)
                                || !sides.get(n).timing().equals(Timing.NONE));
                n++) {
            names.add(SurfaceNames.stem(Path.of(names.get(n))) + ".json");
        }
        return names;
    }

    /** Some formats do not state their hemisphere, so the name must. */
    private String name(String stem, int number) {
        NiftiFile file = sides.get(number);
        if (file.files().size() > 1) {
            throw new InputException(file.path().getFileName()
                    + ": keeps its values in another file, which cannot be renamed." + " Save it as one file.");
        }
        String suffix = String.valueOf(file.path().getFileName())
                .substring(SurfaceNames.stem(file.path()).length());
        PointLayout layout = file.layout().orElseThrow();
        String side = sides.size() == 1
                ? layout.parts().get(0).structure()
                : number == 0 ? PointLayout.LEFT : PointLayout.RIGHT;
        String mark = side.equals(PointLayout.LEFT) ? "L" : "R";
        if (layout.isCifti()
                || !List.of(PointLayout.LEFT, PointLayout.RIGHT).contains(side)
                || SurfaceNames.side(stem + suffix).equals(side)) {
            return stem + suffix;
        }
        if (SurfaceNames.side(stem + suffix).equals(PointLayout.EITHER)) {
            return stem + "." + mark + suffix;
        }
        return SurfaceNames.withSide(stem + suffix, side);
    }

    /** Takes where the files of {@link #names} go. */
    void write(List<Path> files) {
        for (int n = 0; n < sides.size(); n++) {
            try {
                Files.copy(sides.get(n).path(), files.get(n));
            } catch (IOException e) {
                throw InputException.writing(files.get(n), e);
            }
            Sidecar.write(sides.get(n).timing(), repetitionTime, files.get(n));
        }
    }
}
