package org.roishape.imagefile.internal.formats;

import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.roishape.image.Affine;
import org.roishape.image.Grid;
import org.roishape.image.Metadata;
import org.roishape.image.internal.Statistic;
import org.roishape.task.InputException;

/** NIfTI-1, NIfTI-2 and Analyze headers. */
final class NiftiHeader {
    private static final int AFNI_EXTENSION = 4;

    private final Path file;
    private final RawHeader raw;
    private final Extent extent;
    private final List<Coding> codings;
    private final long offset;
    private final @Nullable CiftiHeader cifti;
    private final List<String> warnings = new ArrayList<>();

    private NiftiHeader(Path file, RawHeader raw, boolean separateData) {
        if (raw.isAnalyze() && !separateData) {
            throw new InputException("lacks the NIfTI mark in its header, which is damaged. Copy or save it again.");
        }
        this.file = file;
        this.raw = raw;
        offset = dataOffset(raw, separateData);
        cifti = CiftiHeader.isCifti(raw)
                ? new CiftiHeader(
                        raw,
                        extension(CiftiHeader.EXTENSION, separateData)
                                .orElseThrow(() -> new InputException(
                                        "is a CIFTI file that lacks its XML, or is cut off. Copy or save it again.")))
                : null;
        extent =
                cifti != null ? cifti.extent : isSurface(raw) ? Extent.ofPoints(vertices(raw), maps(raw)) : extent(raw);
        codings = Collections.nCopies(
                extent.volumes(), Coding.of(DataType.of(raw.datatype()), raw.slope(), raw.intercept()));
    }

    static ImageHeader single(Path file, byte[] start) {
        return parse(file, start, false).with(StoredBytes.whole(file), List.of(file));
    }

    static ImageHeader pair(Path file, byte[] start, Supplier<Path> otherHalf) {
        NiftiHeader header = parse(file, start, true);
        Path data = otherHalf.get();
        return header.with(
                StoredBytes.headerless(data, header.offset + Voxels.bytes(header.extent, header.codings)),
                List.of(file, data));
    }

    private static NiftiHeader parse(Path file, byte[] start, boolean separateData) {
        return HeaderChecks.in(file, () -> new NiftiHeader(file, new RawHeader(start), separateData));
    }

    private ImageHeader with(StoredBytes data, List<Path> files) {
        Voxels voxels = new Voxels(
                        data, offset, raw.order(), extent, codings, cifti == null ? extent.voxels() : cifti.stretch)
                .checked();
        if (cifti != null) {
            HeaderChecks.warnOfOffset(extent, cifti.start, warnings);
            return ImageHeader.ofPoints(
                    files, Metadata.NONE.withRepetitionTime(cifti.seconds), voxels, cifti.contents, warnings);
        }
        if (isSurface(raw)) {
            Metadata timed = Metadata.NONE.withRepetitionTime(extent.volumes() > 1 ? statedSeconds(raw) : Double.NaN);
            return ImageHeader.ofPoints(files, timed, voxels, Contents.onMesh(file, extent), warnings);
        }
        Optional<SpmMatrix> spm = raw.isAnalyze() ? SpmMatrix.beside(file, warnings) : Optional.empty();
        Affine fileAffine = spm.map(SpmMatrix::affine)
                .orElseGet(() -> HeaderChecks.in(file, () -> HeaderGeometry.choose(raw, extent.lengths(), warnings)));
        Grid grid = extent.grid(HeaderChecks.in(file, () -> HeaderGeometry.inMillimetres(raw, fileAffine, warnings)));
        List<Path> all =
                Stream.concat(files.stream(), spm.map(SpmMatrix::file).stream()).toList();
        HeaderChecks.warnOfOffset(extent, raw.timeOffset(), warnings);
        int space = raw.sformCode() > 0 ? raw.sformCode() : raw.qformCode();
        Metadata metadata = new Metadata(
                extent.volumes() > 1 ? statedSeconds(raw) : Double.NaN,
                space >= 1 && space <= 5 ? space : Metadata.NONE.space(),
                raw.intentName(),
                raw.description());
        Statistic statistic =
                Statistic.stated(raw.intent(), raw.intentParameter(0), raw.intentParameter(1), raw.intentParameter(2));
        Contents contents = new Contents(statistic, afniLabels(files.size() > 1), List.of());
        return new ImageHeader(all, grid, fileAffine, metadata, voxels, contents, warnings);
    }

    /** The sub-bricks' labels, if AFNI has left its attributes in an extension. */
    private List<String> afniLabels(boolean separateData) {
        return extension(AFNI_EXTENSION, separateData)
                .map(text -> AfniAttributes.ofExtension(text).labels(extent.volumes()))
                .orElse(List.of());
    }

    private Optional<byte[]> extension(int code, boolean separateData) {
        int first = raw.size() + 4;
        int end = separateData ? first + Extent.MAX_HEADER_BYTES : (int) offset;
        if (raw.isAnalyze() || end == first) {
            return Optional.empty();
        }
        byte[] header = StoredBytes.whole(file).first(end);
        ByteBuffer bytes = ByteBuffer.wrap(header).order(raw.order());
        int at = first;
        while (header.length - at >= 8 && bytes.getInt(at) >= 8 && bytes.getInt(at) <= header.length - at) {
            if (bytes.getInt(at + 4) == code && header[first - 4] != 0) {
                return Optional.of(Arrays.copyOfRange(header, at + 8, at + bytes.getInt(at)));
            }
            at += bytes.getInt(at);
        }
        return Optional.empty();
    }

    /** NIfTI has no mark for values on a surface, but no volume is so long and thin. */
    private static boolean isSurface(RawHeader raw) {
        long nx = length(raw, 1) == -1 ? raw.longLength() : length(raw, 1);
        boolean line = length(raw, 2) == 1 && nx >= Extent.FEWEST_VERTICES;
        return raw.dim(0) >= 1
                && raw.dim(0) <= 7
                && (Extent.isTemplateMesh(nx, length(raw, 2), length(raw, 3))
                        || (line
                                && (raw.description().startsWith("FreeSurfer")
                                        || (nx > Short.MAX_VALUE && length(raw, 3) == 1))));
    }

    private static long length(RawHeader raw, int axis) {
        return axis <= raw.dim(0) ? raw.dim(axis) : 1;
    }

    private static double vertices(RawHeader raw) {
        return (double) (length(raw, 1) == -1 ? raw.longLength() : length(raw, 1)) * (double) length(raw, 3);
    }

    private static double maps(RawHeader raw) {
        return IntStream.rangeClosed(4, 7)
                .mapToDouble(axis -> (double) Math.max(0, length(raw, axis)))
                .reduce(1, (a, b) -> a * b);
    }

    private static Extent extent(RawHeader raw) {
        long rank = raw.dim(0);
        if (rank < 1 || rank > 7) {
            throw new InputException("its header claims " + rank + " dimensions, not 1 to 7. Save it again as NIfTI.");
        }
        // Analyze writers often claim four dimensions and leave the last at 0.
        return Extent.of(IntStream.rangeClosed(1, (int) rank)
                .mapToDouble(n -> n > 3 && raw.dim(n) == 0 && raw.isAnalyze() ? 1 : (double) raw.dim(n))
                .toArray());
    }

    private static long dataOffset(RawHeader raw, boolean separateData) {
        double offset = raw.dataOffset();
        int first = separateData ? 0 : raw.size() + 4;
        if (offset == 0) {
            return first;
        }
        if (offset < first || offset != Math.rint(offset)) {
            throw new InputException("its vox_offset " + offset + " is no place for voxels. Save it again as NIfTI.");
        }
        Extent.within(offset - first, Extent.MAX_HEADER_BYTES, "bytes of extensions");
        return (long) offset;
    }

    private static double statedSeconds(RawHeader raw) {
        double perSecond =
                switch (raw.units() & 0x38) {
                    case 0, 8 -> 1;
                    case 16 -> 1e3;
                    case 24 -> 1e6;
                    default -> Double.NaN;
                };
        return raw.dim(4) > 1 ? HeaderChecks.positiveDecimal((float) raw.pixdim(4)) / perSecond : Double.NaN;
    }
}
