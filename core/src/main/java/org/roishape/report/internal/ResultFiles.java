package org.roishape.report.internal;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.roishape.nifti.ImageNames;
import org.roishape.study.ImageFolder;
import org.roishape.study.internal.FolderScan;
import org.roishape.task.internal.Choice;
import org.roishape.task.internal.WarningKind;
import org.roishape.task.internal.Warnings;

/**
 * The result files in an output folder. Its report lists them, so that a later run into the same folder can tell an
 * earlier result's files from the user's own.
 *
 * @param written by this run, relative to the folder and with forward slashes
 * @param left by earlier runs, likewise
 */
public record ResultFiles(List<String> written, List<String> left) implements Block {
    /** The name of the report in every folder of results. */
    public static final String REPORT = "report.html";

    private static final String OPENING = "<template data-results=\"";

    /** For reports of the releases that listed no files. */
    private static final Pattern RELEASED = Pattern.compile(FolderScan.RESULT.pattern()
            + "|(peaks|tests|effects|features|scores|weights|moments|cpsm|slices|maps|study_[^/]+|design|model)\\.tsv"
            + "|[^/]+/[^/]+_(t|z|effect)\\.nii\\.gz|(models|surfaces)/[^/]+");

    /** Earlier results that this run has read as input are known to the user, and do not count. */
    public static ResultFiles in(Path folder, List<String> written, Predicate<Path> isInput) {
        Set<String> replaced = Set.copyOf(written);
        return new ResultFiles(
                written,
                earlier(folder).stream()
                        .filter(name -> !replaced.contains(name) && !name.equals(REPORT))
                        .filter(name ->
                                Files.isRegularFile(folder.resolve(name)) && !isInput.test(folder.resolve(name)))
                        .sorted()
                        .toList());
    }

    private static List<String> earlier(Path folder) {
        try {
            String page = Files.readString(folder.resolve(REPORT), StandardCharsets.ISO_8859_1);
            int at = page.indexOf(OPENING);
            if (at >= 0) {
                String names = page.substring(at + OPENING.length(), page.indexOf('"', at + OPENING.length()));
                return Stream.of(names.split(" "))
                        .map(name -> URLDecoder.decode(name, StandardCharsets.UTF_8))
                        .toList();
            }
            if (!page.contains(ImageFolder.REPORT_MARK)) {
                return List.of();
            }
            try (Stream<Path> files = Files.walk(folder, 2)) {
                return files.map(file -> folder.relativize(file).toString().replace(File.separatorChar, '/'))
                        .filter(RELEASED.asMatchPredicate())
                        .toList();
            }
        } catch (IOException | UncheckedIOException | IllegalArgumentException | IndexOutOfBoundsException noReport) {
            return List.of();
        }
    }

    /** Names the maps first, since those are taken for this run's most easily. */
    public List<String> warnings(Path folder) {
        List<String> names = left.stream()
                .sorted(Comparator.comparing(name -> !ImageNames.isImage(name)))
                .toList();
        return left.isEmpty()
                ? List.of()
                : List.of(WarningKind.DOUBT.of(
                        folder + ": also holds " + Choice.count(left.size(), "file") + " of an earlier result, which"
                                + " may be wrong for this one: " + Warnings.some(names)
                                + ". Remove them, or use another folder."));
    }

    @Override
    public void writeTo(Page page) {
        if (!left.isEmpty()) {
            page.markup(Html.folded("Files of an earlier result in this folder", Html.list(left)));
        }
        page.markup(Stream.concat(written.stream(), left.stream())
                .map(name -> URLEncoder.encode(name, StandardCharsets.UTF_8))
                .collect(Collectors.joining(" ", OPENING, "\"></template>\n")));
    }
}
