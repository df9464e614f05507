package org.roishape.imagefile.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.roishape.task.InputException;

/** What a file is by its suffix, in any letter case. */
public enum FileKind {
    NII(".nii", ".nii.gz"),
    HDR(".hdr", ".hdr.gz"),
    IMG(".img", ".img.gz"),
    MGH(".mgh", ".mgz", ".mgh.gz"),
    NRRD(".seg.nrrd", ".seg.nhdr", ".nrrd", ".nhdr"),
    HEAD(".HEAD"),
    BRIK(".BRIK", ".BRIK.gz", ".BRIK.bz2"),
    OTHER;

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<String> suffixes;

    FileKind(String... suffixes) {
        this.suffixes = List.of(suffixes);
    }

    public static FileKind of(String name) {
        return Stream.of(values())
                .filter(kind -> !kind.suffix(name).isEmpty())
                .findFirst()
                .orElse(OTHER);
    }

    /** AFNI's programs name a dataset without its suffix, as in stats+tlrc; any other path stays as it is. */
    public static Path completed(Path file) {
        String name = String.valueOf(file.getFileName());
        return isDatasetName(name) && !Files.exists(file)
                ? file.resolveSibling(name + (name.endsWith(".") ? "HEAD" : ".HEAD"))
                : file;
    }

    public static boolean isDatasetName(String name) {
        String bare = name.endsWith(".") ? name.substring(0, name.length() - 1) : name;
        return bare.endsWith("+tlrc") || bare.endsWith("+orig") || bare.endsWith("+acpc");
    }

    /** The file's name without folder and image suffix. */
    public static String stem(Path file) {
        return withoutSuffix(String.valueOf(file.getFileName()));
    }

    public static String withoutSuffix(String name) {
        return name.substring(0, name.length() - of(name).suffix(name).length());
    }

    /** The file of this kind that makes a pair with the given half, packed like it if there is a choice. */
    public Path beside(Path half) {
        boolean packed = half.toString().toLowerCase(Locale.ROOT).endsWith(".gz");
        return suffixes.stream()
                .sorted(Comparator.comparing(suffix -> suffix.endsWith(".gz") != packed))
                .map(suffix -> half.resolveSibling(stem(half) + suffix))
                .filter(sibling -> Files.exists(sibling, LinkOption.NOFOLLOW_LINKS))
                .findFirst()
                .or(() -> inAnotherCase(half))
                .orElseThrow(() -> new InputException(half + ": its other half, " + stem(half) + suffixes.get(0)
                        + ", is missing. Keep the two files together."));
    }

    private Optional<Path> inAnotherCase(Path half) {
        try (Stream<Path> siblings = Files.list(half.toAbsolutePath().resolveSibling(""))) {
            return siblings.filter(
                            file -> of(file.toString()) == this && stem(file).equals(stem(half)))
                    .sorted()
                    .findFirst();
        } catch (IOException e) {
            throw InputException.reading(half, e);
        }
    }

    private String suffix(String name) {
        for (String suffix : suffixes) {
            if (name.regionMatches(true, name.length() - suffix.length(), suffix, 0, suffix.length())) {
                return suffix;
            }
        }
        return "";
    }
}
