package org.roishape.imagefile.internal.formats;

import java.nio.file.Path;
import org.roishape.imagefile.internal.FileKind;
import org.roishape.imagefile.internal.SurfaceNames;
import org.roishape.task.InputException;

/** Tells the formats apart: a pair by its names, a single file by its first bytes. */
public final class ImageFormats {

    private ImageFormats() {}

    /** Reads and checks the header of the image that a file is, or is half of. */
    public static ImageHeader read(Path given) {
        Path path = HeaderChecks.requireFile(FileKind.completed(given));
        FileKind kind = FileKind.of(path.toString());
        if (kind == FileKind.HDR || kind == FileKind.IMG) {
            Path header = half(path, FileKind.HDR);
            return NiftiHeader.pair(header, start(header), () -> half(path, FileKind.IMG));
        }
        if (kind == FileKind.HEAD || kind == FileKind.BRIK) {
            return AfniHeader.read(half(path, FileKind.HEAD), () -> half(path, FileKind.BRIK));
        }
        byte[] start = start(path);
        if (GiftiHeader.begins(path, start)) {
            return GiftiHeader.read(path);
        }
        if (FreeSurferFiles.mark(start) == FreeSurferFiles.TRIANGLES) {
            throw new InputException(path + ": " + HeaderChecks.MESH);
        }
        if (FreeSurferFiles.mark(start) == FreeSurferFiles.VALUES) {
            return FreeSurferFiles.values(path, start);
        }
        if (SurfaceNames.suffix(path.toString()).equals(".annot") && start.length > 0 && start[0] == 0) {
            return FreeSurferFiles.annotation(path);
        }
        if (NrrdHeader.begins(start)) {
            return NrrdHeader.read(path);
        }
        return MghHeader.begins(start) ? MghHeader.read(path, start) : NiftiHeader.single(path, start);
    }

    private static byte[] start(Path file) {
        return StoredBytes.whole(file).first(RawHeader.NIFTI2_BYTES);
    }

    private static Path half(Path given, FileKind kind) {
        return FileKind.of(given.toString()) == kind ? given : HeaderChecks.requireFile(kind.beside(given));
    }
}
