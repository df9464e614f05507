package org.roishape.study.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.CRC32C;
import java.util.zip.CheckedInputStream;
import org.roishape.table.Column;
import org.roishape.table.Table;
import org.roishape.table.internal.Headers;
import org.roishape.table.internal.Levels;
import org.roishape.task.Parallel;
import org.roishape.task.Progress;
import org.roishape.task.internal.WarningKind;
import org.roishape.task.internal.Warnings;

/** Finds what a study counts twice: one image in several rows, by any name, and several maps of one subject. */
public final class Repeats {

    /** Rows that differ here are parts of one image, as in a table of results. */
    private static final Pattern PART = Pattern.compile(
            "roi|roi label|structure|label|(fitted )?side|hemisphere|model|atlas|mask|reference|volume|sample");

    /** Rows that differ only here are kinds of map, not repeated measurements. */
    private static final Pattern KIND = Pattern.compile("stat|suffix|map|folder|desc|space|res|den");

    /** The end of a name such as sub01_run2, which is one of a subject's scans. */
    private static final Pattern SCAN =
            Pattern.compile("(?i)((?<=[0-9])|(?<=.)[-_. ])(run|ses|sess|session|visit)[-_]?[0-9]+$");

    /** Not a header on its own, which is often the same for all subjects. */
    private static final Pattern WHOLE_IMAGE = Pattern.compile("(?is).*\\.(nii|nii\\.gz|mgh|mgz|nrrd|gii)");

    /** Looking for copies opens every file, which each shard of a larger study should not do again. */
    private static final int MOST_FILES_COMPARED = 5000;

    private static final int SAMPLE_BYTES = 8192;

    private final ImageRows study;
    private final Table table;
    private final List<String> warnings = new ArrayList<>();

    public Repeats(ImageRows study) {
        this.study = study;
        table = study.table();
        int images = study.images();
        List<Integer> rows = IntStream.range(0, table.size())
                .filter(row -> table.get(row, images) != null)
                .boxed()
                .toList();
        findSharedImages(rows);
        findSeveralMaps(rows);
        findScansAsSubjects(rows);
        warnings.addAll(Levels.warnings(table, SubjectIds.column(table)));
    }

    public List<String> warnings() {
        return warnings;
    }

    private void findSharedImages(List<Integer> rows) {
        Map<Path, Path> real = new HashMap<>();
        Map<Path, List<Integer>> byFile = group(rows, row -> real.computeIfAbsent(study.path(row), Repeats::realImage));
        int[] parts = IntStream.concat(
                        Headers.matching(table, PART),
                        IntStream.of(study.volumes()).filter(c -> c >= 0))
                .toArray();
        for (List<Integer> sharing : byFile.values()) {
            if (sharing.size() > 1
                    && (group(sharing, study::volume).values().stream()
                                    .anyMatch(same -> group(same, study::name).size() > 1)
                            || group(sharing, row -> cells(row, parts)).size() < sharing.size())) {
                warnings.add(WarningKind.DOUBT.of(
                        study.path(sharing.get(0)).getFileName() + ": several rows have the same file ("
                                + names(sharing) + "), and it counts once for each. Check their paths."));
            }
        }
        if (byFile.size() <= MOST_FILES_COMPARED) {
            List<Integer> whole = byFile.entrySet().stream()
                    .filter(file ->
                            WHOLE_IMAGE.matcher(file.getKey().toString()).matches())
                    .filter(file -> Files.isRegularFile(file.getKey()))
                    .map(file -> file.getValue().get(0))
                    .toList();
            List<Integer> suspects = alikeFiles(whole, this::sample).stream()
                    .flatMap(List::stream)
                    .toList();
            alikeFiles(suspects, this::checksum)
                    .forEach(copies -> warnings.add(
                            WarningKind.DOUBT.of(study.path(copies.get(0)).getFileName()
                                    + ": several rows have copies of the same file (" + names(copies)
                                    + "). Check that each has its own.")));
        }
    }

    private void findSeveralMaps(List<Integer> rows) {
        List<Integer> kinds = Headers.matching(table, KIND).boxed().toList();
        int[] telling = IntStream.range(0, table.columns().size())
                .filter(c -> !kinds.contains(c) && table.columns().get(c).type() != Column.Type.PATH)
                .toArray();
        for (List<Integer> same : alike(rows, row -> study.name(row) + "\t" + cells(row, telling))) {
            if (group(same, study::path).size() > 1) {
                String choice = kinds.stream()
                        .filter(c -> group(same, row -> table.text(row, c)).size() > 1)
                        .max((a, b) -> Boolean.compare(a == table.find("map"), b == table.find("map")))
                        .map(c -> ", as by " + table.columns().get(c).name() + "="
                                + RowFilter.spell(table.text(same.get(0), c)) + ",")
                        .orElse("");
                warnings.add(WarningKind.SEVERAL_ROWS.of("Some subjects, such as " + study.name(same.get(0))
                        + ", have several rows. Each is kept: filter the rows" + choice
                        + " unless they are conditions to compare."));
                return;
            }
        }
    }

    private void findScansAsSubjects(List<Integer> rows) {
        alike(rows, row -> SCAN.matcher(study.name(row)).replaceFirst("")).stream()
                .filter(scans -> group(scans, study::name).size() > 1)
                .findFirst()
                .ifPresent(
                        scans -> warnings.add(
                                WarningKind.DOUBT.of(
                                        "Names such as " + names(scans) + " look like scans of one subject but count"
                                                + " as several, so p-values may be wrong. List the maps in a table with a column 'subject'.")));
    }

    private String names(List<Integer> rows) {
        return Warnings.some(rows.stream().map(study::name).toList());
    }

    private String cells(int row, int[] columns) {
        return IntStream.of(columns).mapToObj(c -> table.text(row, c)).collect(Collectors.joining("\t"));
    }

    private static Path realImage(Path file) {
        try {
            // The headers of a pair may well be links to one file.
            Path image = Pairs.image(file);
            return image.endsWith(file.getFileName()) ? file.toRealPath() : image;
        } catch (IOException reportedWhenRead) {
            return Pairs.image(file);
        }
    }

    /** The size and some bytes from the middle, which tell nearly all files apart at little cost. */
    private Object sample(int row) {
        try (InputStream in = Files.newInputStream(study.path(row))) {
            long size = Files.size(study.path(row));
            in.skipNBytes(size / 2);
            return size == 0 ? row : List.of(size, Arrays.hashCode(in.readNBytes(SAMPLE_BYTES)));
        } catch (IOException reportedWhenRead) {
            return row;
        }
    }

    private Object checksum(int row) {
        try (CheckedInputStream in = new CheckedInputStream(Files.newInputStream(study.path(row)), new CRC32C())) {
            in.transferTo(OutputStream.nullOutputStream());
            return List.of(Files.size(study.path(row)), in.getChecksum().getValue());
        } catch (IOException reportedWhenRead) {
            return row;
        }
    }

    /** Like {@link #alike}, for a key that is read from each row's file. */
    private static List<List<Integer>> alikeFiles(List<Integer> rows, IntFunction<Object> key) {
        Map<Integer, Object> keys = new HashMap<>();
        Parallel.forEach(
                rows.size(),
                "",
                Progress.NONE,
                n -> key.apply(rows.get(n)),
                (found, n) -> keys.put(rows.get(n), found));
        return alike(rows, row -> keys.getOrDefault(row, row));
    }

    private static <K> List<List<Integer>> alike(Collection<Integer> rows, Function<Integer, K> key) {
        return group(rows, key).values().stream()
                .filter(same -> same.size() > 1)
                .toList();
    }

    private static <K> Map<K, List<Integer>> group(Collection<Integer> rows, Function<Integer, K> key) {
        return rows.stream().collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()));
    }
}
