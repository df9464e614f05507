package org.roishape.imagefile.internal;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.roishape.image.internal.PointLayout;
import org.roishape.task.InputException;
import org.roishape.task.internal.Choice;

/** What the name of a surface file says: its format, and its hemisphere. */
public final class SurfaceNames {
    private static final Pattern SUFFIX = Pattern.compile(
            "(?i)((\\.(func|shape|label|time|surf))?\\.gii(\\.gz)?|\\.d(scalar|label|tseries)\\.nii(\\.gz)?|\\.annot)$");

    /** BIDS, FreeSurfer and the Human Connectome Project. In capitals, LH is the latter's left hand. */
    private static final List<Pattern> SURE = List.of(
            Pattern.compile("(?<=hemi-)(?:[LR]|[lr]h|left|right)(?!\\p{Alnum})"),
            Pattern.compile("(?<!\\p{Alnum})[lr]h(?!\\p{Alnum})"),
            Pattern.compile("(?<=^|\\.)[LR](?=\\.)"));

    /** These may also name a condition. */
    private static final Pattern LIKELY = Pattern.compile("(?<!\\p{Alnum})(?:[LR]|(?i:left|right))(?!\\p{Alnum})");

    private SurfaceNames() {}

    /** Whether the suffix is that of a GIfTI, CIFTI or annotation file with values. MGH and NIfTI tell it inside. */
    public static boolean isMap(String name) {
        String suffix = suffix(name);
        return !suffix.isEmpty() && !suffix.startsWith(".surf");
    }

    public static boolean isCifti(String name) {
        return suffix(name).contains(".nii");
    }

    /** In lower case; empty for any other file. */
    public static String suffix(String name) {
        String end = name.substring(Math.max(0, name.length() - ".dtseries.nii.gz".length()));
        return SUFFIX.matcher(end)
                .results()
                .map(MatchResult::group)
                .findFirst()
                .orElse("")
                .toLowerCase(Locale.ROOT);
    }

    /** The name of any image without folder and suffix. */
    public static String stem(Path file) {
        String name = String.valueOf(file.getFileName());
        int suffix = suffix(name).length();
        return suffix == 0 ? FileKind.stem(file) : name.substring(0, name.length() - suffix);
    }

    /** {@link PointLayout#LEFT}, {@link PointLayout#RIGHT} or {@link PointLayout#EITHER}. */
    public static String side(Object file) {
        return mark(Choice.name(file)).map(found -> sideOf(found.group())).orElse(PointLayout.EITHER);
    }

    /** The same for both hemispheres' files. */
    public static String withoutSide(Path file) {
        String name = Choice.name(file);
        return file.toAbsolutePath().normalize().resolveSibling("") + "/"
                + mark(name)
                        .map(found -> name.substring(0, found.start()) + "*" + name.substring(found.end()))
                        .orElse(name);
    }

    /** A name with its mark of a hemisphere, if it has one, changed to that of this side. */
    public static String withSide(String name, String side) {
        return mark(name)
                .map(found -> name.substring(0, found.start())
                        + (side.equals(PointLayout.LEFT) ? "L" : "R")
                        + name.substring(found.end()))
                .orElse(name);
    }

    /** The structure that a file states, or else the side in its name. Refuses a name that says the opposite. */
    public static String structure(Path file, String stated) {
        if (stated.equals(PointLayout.EITHER)) {
            return side(file);
        }
        Optional<String> named = first(SURE.stream(), Choice.name(file)).map(found -> sideOf(found.group()));
        if (stated.startsWith(PointLayout.EITHER) && !named.orElse(stated).equals(stated)) {
            throw new InputException("is named as the " + word(named.orElseThrow()) + " hemisphere, but holds the "
                    + word(stated) + " one. Check whether the hemispheres were swapped, and rename it.");
        }
        return stated;
    }

    /** Such as "left". */
    public static String word(String structure) {
        return new PointLayout.Part(structure, 1, new int[0]).title();
    }

    /** A path that names no file may be several with commas between them, as for two hemispheres. */
    public static List<Path> listed(Path given) {
        try {
            return Files.exists(given) || !given.toString().contains(",")
                    ? List.of(given)
                    : Stream.of(given.toString().split(",", 0)).map(Path::of).toList();
        } catch (InvalidPathException e) {
            return List.of(given);
        }
    }

    private static Optional<MatchResult> mark(String name) {
        return first(Stream.concat(SURE.stream(), Stream.of(LIKELY)), name);
    }

    private static Optional<MatchResult> first(Stream<Pattern> patterns, String name) {
        return patterns.flatMap(pattern -> pattern.matcher(name).results()).findFirst();
    }

    private static String sideOf(String mark) {
        return mark.regionMatches(true, 0, "l", 0, 1) ? PointLayout.LEFT : PointLayout.RIGHT;
    }
}
