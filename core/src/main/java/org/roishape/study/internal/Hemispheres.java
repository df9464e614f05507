package org.roishape.study.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.roishape.image.internal.PointLayout;
import org.roishape.imagefile.internal.SurfaceNames;
import org.roishape.nifti.ImageNames;
import org.roishape.nifti.NiftiFile;
import org.roishape.table.Column;
import org.roishape.table.Table;
import org.roishape.table.internal.Headers;
import org.roishape.table.internal.Rework;
import org.roishape.task.InputException;
import org.roishape.task.internal.Choice;

/** Makes one row of the two hemispheres' surface files. The right one goes into a column beside the left one's. */
public final class Hemispheres {
    /** What that column adds to the other's name. */
    public static final String RIGHT = "_right";

    private static final Pattern SIDE = Pattern.compile("hemi|hemisphere");

    private Hemispheres() {}

    /** The column with the right hemispheres of a column of images, or -1. */
    public static int rightOf(Table table, int images) {
        return table.find(table.columns().get(images).name() + RIGHT);
    }

    /** The right hemisphere's file by the left one's, for those whose names differ in nothing else. */
    public static Map<Path, Path> among(List<Path> files) {
        Map<String, Path> rights = new HashMap<>();
        files.stream()
                .filter(file -> SurfaceNames.side(file).equals(PointLayout.RIGHT))
                .forEach(file -> rights.put(SurfaceNames.withoutSide(file), file));
        Map<Path, Path> twins = new LinkedHashMap<>();
        for (Path file : rights.isEmpty() ? List.<Path>of() : files) {
            Path right = rights.get(SurfaceNames.withoutSide(file));
            if (right != null && SurfaceNames.side(file).equals(PointLayout.LEFT)) {
                twins.put(file, right);
            }
        }
        return twins.isEmpty() || isHemisphere(twins.keySet().iterator().next()) ? twins : Map.of();
    }

    /** Adds the right files to a study that lists only the left ones. */
    static Table withTwins(Table study, int images, Map<Path, Path> twins) {
        return twins.isEmpty()
                ? study
                : joined(
                        study,
                        IntStream.range(0, study.size()).toArray(),
                        Map.of(images, row -> twins.get(study.path(row, images))),
                        images);
    }

    /** Joins the rows that differ only in their files and their hemisphere. */
    static Table join(Table study, int images) {
        int sides = Headers.matching(study, SIDE).findFirst().orElse(-1);
        List<String> sideOfRow = IntStream.range(0, study.size())
                .mapToObj(row -> study.get(row, images) == null ? "" : side(study, row, images, sides))
                .toList();
        int first = sideOfRow.indexOf(PointLayout.LEFT);
        if (rightOf(study, images) >= 0
                || first < 0
                || !sideOfRow.contains(PointLayout.RIGHT)
                || !isHemisphere(study.path(first, images))) {
            return study;
        }
        int[] files = IntStream.range(0, study.columns().size())
                .filter(c -> c == images || ImageNames.isImage(study.text(first, c)))
                .toArray();
        Map<Integer, Integer> twins = twins(study, sideOfRow, files, sides, images);
        Set<Integer> rights = new HashSet<>(twins.values());
        Map<Integer, IntFunction<@Nullable Object>> added = new LinkedHashMap<>();
        for (int column : files) {
            if (twins.entrySet().stream()
                    .anyMatch(twin -> !study.text(twin.getKey(), column).equals(study.text(twin.getValue(), column)))) {
                added.put(column, row -> {
                    Integer right = twins.get(row);
                    return right == null || study.get(right, column) == null ? null : study.path(right, column);
                });
            }
        }
        int[] kept = IntStream.range(0, study.size())
                .filter(row -> !rights.contains(row))
                .toArray();
        return added.containsKey(images) ? joined(study, kept, added, images) : study;
    }

    /** Rows that are alike but for their files belong together if there are just two, or else by their files' names. */
    private static Map<Integer, Integer> twins(
            Table study, List<String> sideOfRow, int[] files, int sides, int images) {
        Map<List<@Nullable Object>, List<Integer>> alike = new LinkedHashMap<>();
        for (int row = 0; row < study.size(); row++) {
            List<@Nullable Object> cells = new ArrayList<>(study.row(row));
            IntStream.concat(IntStream.of(files), IntStream.of(sides))
                    .filter(c -> c >= 0)
                    .forEach(c -> cells.set(c, ""));
            if (!sideOfRow.get(row).isEmpty()) {
                alike.computeIfAbsent(cells, key -> new ArrayList<>()).add(row);
            }
        }
        Map<Integer, Integer> twins = new HashMap<>();
        for (List<Integer> rows : alike.values()) {
            boolean told = rows.size() == 2 && SubjectIds.column(study) >= 0;
            IntFunction<String> key = row -> told ? "" : SurfaceNames.withoutSide(study.path(row, images));
            Map<String, Integer> rights = new HashMap<>();
            rows.stream()
                    .filter(row -> sideOfRow.get(row).equals(PointLayout.RIGHT))
                    .forEach(row -> rights.put(key.apply(row), row));
            for (int row : rows) {
                if (sideOfRow.get(row).equals(PointLayout.LEFT) && rights.containsKey(key.apply(row))) {
                    twins.put(row, rights.remove(key.apply(row)));
                }
            }
        }
        return twins;
    }

    private static String side(Table study, int row, int images, int sides) {
        return SurfaceNames.side(
                sides < 0 || study.get(row, sides) == null
                        ? study.text(row, images)
                        : study.text(row, sides)
                                .replaceFirst("(?i)^(hemi-)?([lr])(h|eft|ight)?$", "$2")
                                .toUpperCase(Locale.ROOT));
    }

    private static Table joined(
            Table study, int[] rows, Map<Integer, IntFunction<@Nullable Object>> rights, int images) {
        IntFunction<@Nullable Object> right = Objects.requireNonNull(rights.get(images));
        Map<Column, IntFunction<@Nullable Object>> cells = new LinkedHashMap<>();
        Headers.matching(study, SIDE)
                .forEach(c -> cells.put(
                        study.columns().get(c), n -> right.apply(rows[n]) == null ? study.get(rows[n], c) : "both"));
        rights.forEach((column, files) -> cells.put(
                new Column(study.columns().get(column).name() + RIGHT, Column.Type.PATH, "The right hemisphere's file"),
                n -> files.apply(rows[n])));
        long both = IntStream.of(rows).filter(row -> right.apply(row) != null).count();
        return study.with(new Rework(rows, cells))
                .withChoices(List.of(Choice.Topic.ROWS.choice(
                        "In " + both + " of " + Choice.count(rows.length, "row")
                                + ", the files of the left and the right" + " hemisphere were joined into one map.",
                        RowOptions.WHERE)));
    }

    /** Volumes, such as masks of the hippocampi, may have a side in their names too. */
    private static boolean isHemisphere(Path file) {
        try {
            return SurfaceNames.isMap(file.toString())
                    ? !SurfaceNames.isCifti(file.toString())
                    : NiftiFile.open(file)
                            .layout()
                            .filter(layout -> !layout.isCifti())
                            .isPresent();
        } catch (InputException reportedWhenRead) {
            return false;
        }
    }
}
