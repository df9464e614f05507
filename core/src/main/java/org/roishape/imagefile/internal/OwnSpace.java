package org.roishape.imagefile.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.roishape.image.Metadata;
import org.roishape.image.internal.Spaces;

/**
 * Tells from an image's name and folder that it is in a subject's own space, and marks its metadata so. The mark then
 * outlasts the name, in a KNIME cell and in the maps that are computed from it.
 */
public final class OwnSpace {
    private static final int MOST_MATRIX_BYTES = 4096;
    private static final int MNI = 4;

    private OwnSpace() {}

    public static Metadata marked(Path file, Metadata stated) {
        if (!stated.intentName().isEmpty()) {
            return stated;
        }
        String space = Spaces.inName(String.valueOf(file.getFileName()));
        String mark = "";
        if (Spaces.Space.called(space).orElse(null) == Spaces.Space.OWN) {
            mark = space.length() > "fsnative".length() ? Spaces.MARK + "native" : Spaces.MARK + space;
        } else if (space.isEmpty() && stated.space() != MNI) {
            mark = isUnregisteredByFeat(file) ? Spaces.FEAT : isNativeRun(file) ? Spaces.MARK + "func" : "";
        }
        return mark.isEmpty() ? stated : stated.withIntent(mark, stated.description());
    }

    /** fMRIPrep names every space but the run's own. */
    private static boolean isNativeRun(Path file) {
        return file.toString().contains("_desc-preproc_bold")
                && BidsName.of(file).isRun();
    }

    /** A first level keeps its maps as they were fitted, beside the matrix that would take them to the template. */
    private static boolean isUnregisteredByFeat(Path file) {
        Path folder = file.toAbsolutePath().normalize().resolveSibling("");
        Path feat = folder.endsWith("stats") ? folder.resolveSibling("") : folder;
        if (!folder.endsWith("stats") && !feat.toString().endsWith(".feat")) {
            return false;
        }
        try (InputStream in = Files.newInputStream(feat.resolve("reg").resolve("example_func2standard.mat"))) {
            return !isIdentity(new String(in.readNBytes(MOST_MATRIX_BYTES), StandardCharsets.ISO_8859_1));
        } catch (IOException | NumberFormatException noMatrix) {
            return false;
        }
    }

    /** Those who fit runs that are registered already put the identity there. */
    private static boolean isIdentity(String matrix) {
        String[] cells = matrix.strip().split("\\s+", 0);
        return IntStream.range(0, cells.length)
                .allMatch(n -> Math.abs(Double.parseDouble(cells[n]) - (n % 5 == 0 ? 1 : 0)) < 1e-3);
    }
}
