package org.roishape.study.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.roishape.imagefile.internal.FileKind;
import org.roishape.imagefile.internal.SurfaceNames;

/** A folder of NIfTI maps often holds the originals that they were converted from, or an atlas in another format. */
final class OtherFormats {
    private OtherFormats() {}

    /**
     * The MGH, NRRD and AFNI files that are no further subjects: those with a NIfTI twin, and those named unlike the
     * NIfTI files, unless there are more of their kind than of these.
     */
    static List<Path> strays(List<Path> images) {
        List<Path> nifti = images.stream().filter(OtherFormats::isNifti).toList();
        Set<Path> twins = nifti.stream().map(OtherFormats::bare).collect(Collectors.toSet());
        Set<String> usual = nifti.stream().map(OtherFormats::pattern).collect(Collectors.toSet());
        Map<String, Long> counts =
                images.stream().collect(Collectors.groupingBy(OtherFormats::pattern, Collectors.counting()));
        return images.stream()
                .filter(file -> !isNifti(file))
                .filter(file -> twins.contains(bare(file))
                        || (!usual.contains(pattern(file)) && counts.getOrDefault(pattern(file), 0L) <= nifti.size()))
                .toList();
    }

    private static boolean isNifti(Path file) {
        FileKind kind = FileKind.of(file.toString());
        return SurfaceNames.isMap(file.toString())
                || kind == FileKind.NII
                || kind == FileKind.HDR
                || kind == FileKind.IMG;
    }

    /** Without suffix and AFNI view. */
    private static Path bare(Path file) {
        return file.resolveSibling(FileKind.stem(file).replaceFirst("\\+(orig|acpc|tlrc)$", ""));
    }

    private static String pattern(Path file) {
        return String.valueOf(bare(file).getFileName()).replaceAll("[0-9]+", "0");
    }
}
