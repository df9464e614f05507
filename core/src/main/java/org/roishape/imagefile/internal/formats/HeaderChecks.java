package org.roishape.imagefile.internal.formats;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.roishape.task.InputException;
import org.roishape.task.internal.WarningKind;

/** The faults and doubts that the headers of all formats share. */
final class HeaderChecks {
    static final String CUT_HEADER = "is cut off inside its header. Copy or download it again.";

    static final String MESH = "is a mesh, and holds no map. Give it as the mesh of surface maps (--surface).";
    static final String CHANGED = "has changed while it was read. Run the analysis again.";

    private HeaderChecks() {}

    static void requireMemory(Path file, long needed) {
        long heap = Runtime.getRuntime().maxMemory();
        if (needed > 0.8 * (double) heap) {
            throw new InputException(file + ": needs " + (needed >> 20) + " MB of memory, and Java has " + (heap >> 20)
                    + " MB. Raise -Xmx in JAVA_OPTS or knime.ini.");
        }
    }

    /** Names the file in any fault of the parser. */
    static <T> T in(Path file, Supplier<T> parser) {
        try {
            return parser.get();
        } catch (InputException e) {
            throw e.at(file.toString());
        }
    }

    static Path requireFile(Path path) {
        if (Files.isRegularFile(path)) {
            return path;
        }
        if (Files.isSymbolicLink(path) && !Files.exists(path)) {
            try {
                Path target = Files.readSymbolicLink(path);
                throw new InputException(path + ": "
                        + (target.toString().contains("annex")
                                ? OtherContent.ANNEX
                                : "is a link to " + target + ", which is missing. Mend the link."));
            } catch (IOException e) {
                throw InputException.reading(path, e);
            }
        }
        throw new InputException(path
                + (Files.exists(path) ? ": is not a file. Name an image file." : ": no such file. Check the path."));
    }

    static void warnOfOffset(Extent extent, double offset, List<String> warnings) {
        if (extent.volumes() > 1 && offset != 0 && Double.isFinite(offset)) {
            warnings.add(WarningKind.CAUTION.of("its header puts the first volume at time " + (float) offset
                    + ", which is not applied. If the onsets do not allow for it, give a lag."));
        }
    }

    /** By way of its shortest decimal, so that a TR of 0.8 stored in single precision is 0.8 again; else NaN. */
    static double positiveDecimal(float stated) {
        return stated > 0 && Float.isFinite(stated) ? Double.parseDouble(Float.toString(stated)) : Double.NaN;
    }
}
