package org.roishape.study.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.roishape.imagefile.internal.SurfaceNames;
import org.roishape.nifti.ImageNames;
import org.roishape.task.InputException;
import org.roishape.task.internal.Choice;
import org.roishape.task.internal.WarningKind;
import org.roishape.task.internal.Warnings;

/** The images below a folder, less RoiShape's own results. Results may have been written beside a subject's map. */
public final class FolderScan {
    /** Stands at the start of every report that RoiShape writes. */
    public static final String REPORT_MARK = "<meta name=\"generator\" content=\"RoiShape\">";

    /** The names of the images that RoiShape writes. */
    public static final Pattern RESULT = Pattern.compile(
            "(t|z|f|effect|tfce|p_[a-z_]+|clusters|projected|votes|rois|rois_before|mask|mean|sd|beta|n)"
                    + "(\\.nii\\.gz|\\.d(scalar|label)\\.nii|(\\.[LR])?\\.(func|label)\\.gii)"
                    + "|[a-z0-9-]+/.+_(fitted|thickness|depth|volume|sample)\\.nii\\.gz");

    private static final int MOST_LISTED = 50;

    private final Path top;
    private final Map<Path, Boolean> reported = new HashMap<>();
    private final List<Path> found;
    private final List<Path> kept;
    private final List<Path> otherKind;
    private @Nullable Map<String, List<Path>> passedOver;

    public FolderScan(Path folder) {
        top = folder;
        List<Path> all = walk(folder);
        List<Path> volumes = all.stream()
                .filter(file -> !SurfaceNames.isMap(file.toString()))
                .toList();
        // A single volume among surface maps is their atlas or mask.
        boolean onSurface = volumes.isEmpty() || (volumes.size() == 1 && all.size() > 2);
        found = onSurface ? all.stream().filter(file -> !volumes.contains(file)).toList() : volumes;
        Set<Path> taken = Set.copyOf(found);
        otherKind = all.stream().filter(file -> !taken.contains(file)).toList();
        if (found.isEmpty()) {
            throw new InputException(folder + ": holds no image, such as a .nii or .nii.gz file. Check the folder.");
        }
        Set<String> usual = found.stream()
                .filter(file -> resultFolder(file).isEmpty())
                .map(this::shape)
                .collect(Collectors.toSet());
        List<Path> others =
                found.stream().filter(file -> !isResult(file, usual)).toList();
        kept = others.isEmpty() ? found : others;
    }

    public List<Path> images() {
        return Pairs.once(kept);
    }

    /** The images, less templates and those in other formats that only lie among them. */
    List<Path> maps() {
        List<Path> maps = new ArrayList<>(images());
        passedOver().values().forEach(files -> maps.removeAll(Set.copyOf(files)));
        return maps;
    }

    List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        passedOver()
                .forEach((what, files) -> warnings.add(
                        WarningKind.LOSS.of(top + ": " + what + " in it were passed over (" + names(files) + ").")));
        return warnings;
    }

    Choice choice() {
        StringBuilder text = new StringBuilder(
                "The folder " + top.toAbsolutePath().normalize().getFileName()
                        + " was searched, and these images were taken: " + names(maps()) + ".");
        passedOver().forEach((what, files) -> text.append(" Passed over as " + what + ": " + listed(files) + "."));
        return Choice.Topic.FILES.choice(text + (passedOver().isEmpty() ? "" : " To take them, name the files."));
    }

    private Map<String, List<Path>> passedOver() {
        if (passedOver == null) {
            Set<Path> used = Set.copyOf(kept);
            List<Path> images = new ArrayList<>(images());
            List<Path> templates = NoSubjects.among(top, images);
            images.removeAll(Set.copyOf(templates));
            passedOver = new LinkedHashMap<>();
            passedOver.put(
                    "RoiShape's own results",
                    found.stream().filter(file -> !used.contains(file)).toList());
            passedOver.put("templates or group results", templates);
            passedOver.put("files of other formats than NIfTI", OtherFormats.strays(images));
            passedOver.put(
                    SurfaceNames.isMap(found.get(0).toString()) ? "volumes" : "surface maps",
                    otherKind.stream()
                            .filter(file -> resultFolder(file).isEmpty())
                            .toList());
            passedOver.values().removeIf(List::isEmpty);
        }
        return passedOver;
    }

    /** What was taken is listed with the checksums, but what was passed over only here. */
    private String listed(List<Path> files) {
        return files.stream()
                        .limit(MOST_LISTED)
                        .map(file -> top.relativize(file).toString())
                        .collect(Collectors.joining(", "))
                + (files.size() > MOST_LISTED ? " and " + (files.size() - MOST_LISTED) + " more" : "");
    }

    private String names(List<Path> files) {
        return Warnings.some(
                files.stream().map(file -> top.relativize(file).toString()).toList());
    }

    private static List<Path> walk(Path folder) {
        try (Stream<Path> files = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
            return files.filter(file -> ImageNames.isImage(file.toString()) && !isHidden(folder.relativize(file)))
                    .filter(file -> !Files.isDirectory(file))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw InputException.reading(folder, e);
        } catch (UncheckedIOException e) {
            throw InputException.reading(folder, Objects.requireNonNull(e.getCause()));
        }
    }

    /** In a folder with a report, a file is a result by its name, or by being unlike the images elsewhere. */
    private boolean isResult(Path file, Set<String> usual) {
        Optional<Path> folder = resultFolder(file);
        if (folder.isEmpty()
                || !(file.toString().endsWith(".nii.gz") || SurfaceNames.isMap(file.toString()))
                || usual.contains(shape(file))) {
            return false;
        }
        String name = String.valueOf(folder.get().getFileName());
        boolean forResults = !folder.get().equals(top)
                && (name.matches("(roishape|shard)-.*") || (!usual.isEmpty() && !SubjectIds.looksLikeOne(name)));
        return forResults
                || RESULT.matcher(folder.get().relativize(file).toString().replace('\\', '/'))
                        .matches();
    }

    /** A file's name and depth, whatever the subject that its folders or digits name. */
    private String shape(Path file) {
        Path below = top.relativize(file);
        String name = String.valueOf(below.getFileName());
        for (int depth = 0; depth < below.getNameCount() - 1; depth++) {
            name = name.replaceFirst("^" + Pattern.quote(below.getName(depth).toString()), "0");
        }
        return below.getNameCount() + "/" + name.replaceAll("[0-9]+", "0");
    }

    /** The nearest folder above a file that RoiShape has written to. */
    private Optional<Path> resultFolder(Path file) {
        Path below = top.relativize(file);
        for (int depth = below.getNameCount() - 1; depth >= 0; depth--) {
            Path folder = depth == 0 ? top : top.resolve(below.subpath(0, depth));
            if (reported.computeIfAbsent(folder, FolderScan::hasResults)) {
                return Optional.of(folder);
            }
        }
        return Optional.empty();
    }

    /** FSL's result folders have a report.html too. */
    private static boolean hasResults(Path folder) {
        try (InputStream in = Files.newInputStream(folder.resolve("report.html"))) {
            return new String(in.readNBytes(256), StandardCharsets.ISO_8859_1).contains(REPORT_MARK);
        } catch (IOException absent) {
            return Files.exists(folder.resolve("shard.json"));
        }
    }

    private static boolean isHidden(Path relative) {
        for (Path part : relative) {
            if (part.toString().startsWith(".")) {
                return true;
            }
        }
        return false;
    }
}
