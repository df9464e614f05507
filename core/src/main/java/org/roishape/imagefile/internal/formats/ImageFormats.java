package org.roishape.imagefile.internal.formats;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Supplier;
import org.roishape.imagefile.internal.FileKind;
import org.roishape.task.InputException;

/** Tells the formats apart: a pair by its names, a single file by its first bytes. */
public final class ImageFormats {
    static final String CUT_HEADER = "is cut off inside its header. Copy or download it again.";

    private ImageFormats() {}

    /** Reads and checks the header of the image that a file is, or is half of. */
    public static ImageHeader read(Path given) {
        Path path = requireFile(FileKind.completed(given));
        FileKind kind = FileKind.of(path.toString());
        if (kind == FileKind.HDR || kind == FileKind.IMG) {
            Path header = half(path, FileKind.HDR);
            return NiftiHeader.pair(header, start(header), () -> half(path, FileKind.IMG));
        }
        if (kind == FileKind.HEAD || kind == FileKind.BRIK) {
            return AfniHeader.read(half(path, FileKind.HEAD), () -> half(path, FileKind.BRIK));
        }
        byte[] start = start(path);
        if (NrrdHeader.begins(start)) {
            return NrrdHeader.read(path);
        }
        return MghHeader.begins(start) ? MghHeader.read(path, start) : NiftiHeader.single(path, start);
    }

    /** Names the file in any fault of the parser. */
    static <T> T in(Path file, Supplier<T> parser) {
        try {
            return parser.get();
        } catch (InputException e) {
            throw e.at(file.toString());
        }
    }

    private static byte[] start(Path file) {
        return StoredBytes.whole(file).first(RawHeader.NIFTI2_BYTES);
    }

    private static Path half(Path given, FileKind kind) {
        return FileKind.of(given.toString()) == kind ? given : requireFile(kind.beside(given));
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
}
