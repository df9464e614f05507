package org.roishape.study.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.roishape.imagefile.internal.SurfaceNames;
import org.roishape.nifti.ImageNames;
import org.roishape.nifti.NiftiFile;
import org.roishape.table.Column;
import org.roishape.table.Table;
import org.roishape.table.internal.Join;
import org.roishape.task.InputException;
import org.roishape.task.Parallel;
import org.roishape.task.Progress;
import org.roishape.task.internal.Choice;
import org.roishape.task.internal.WarningKind;
import org.roishape.task.internal.Warnings;

/**
 * Finds maps that are of different kinds though nothing in the study says so: other contrasts or seeds, which differ
 * only in a name, a folder or SPM's header.
 */
public final class MapKinds {
    /** The column that is made from SPM's headers where the files' names mislead. */
    static final String TITLE = "spm_contrast";

    /** The names of columns that say what a map is, as phrases. */
    public static final Pattern KIND = Pattern.compile("stat|desc|space|res|task|structure|(.* |task)?contrast|con|cope"
            + "|seed|feature|setting|model|meas|component|network");

    private static final Pattern SPM_TITLE =
            Pattern.compile("(?i)(?:SPM.*?)?contrast(?: -)? ([0-9]+): (.+?)(?: - conv\\(.*| - All Sessions.*)?");
    private static final Pattern SPM_FILE = Pattern.compile("(?i).*(con|ess|spm[TF])_?[0-9]{4}.*");
    private static final Pattern NUMBERED_KIND = Pattern.compile("(?i)(?<![a-z])(cope|con|contrast|seed)[-_]?[0-9]+");

    /** Reading headers opens every file, which each shard of a larger study should not do again. */
    private static final int MOST_HEADERS = 20_000;

    private MapKinds() {}

    /**
     * The study with a column of its contrasts' titles, if its files' numbers do not tell them apart.
     *
     * @param wanted whether to add it in any case
     */
    static Table withTitles(Table study, int images, boolean wanted) {
        if (study.find(TITLE) >= 0 || study.size() > MOST_HEADERS || !(wanted || isBySpm(study, images))) {
            return study;
        }
        List<Optional<MatchResult>> stated =
                Parallel.map(study.size(), "", Progress.NONE, row -> stated(study, row, images));
        IntFunction<String> title =
                row -> stated.get(row).map(found -> found.group(2).strip()).orElse("");
        IntFunction<String> number =
                row -> stated.get(row).map(found -> found.group(1)).orElse("");
        List<String> titles = rows(study)
                .mapToObj(title)
                .filter(text -> !text.isEmpty())
                .distinct()
                .toList();
        if (titles.isEmpty()) {
            return study;
        }
        Table noted = study.withChoices(List.of(Choice.Topic.FILES.choice(
                "The contrasts that SPM's headers name are: " + Warnings.some(titles) + ".")));
        Map<String, Set<String>> byNumber = new HashMap<>();
        rows(study)
                .forEach(row -> byNumber.computeIfAbsent(number.apply(row), first -> new HashSet<>())
                        .add(key(title.apply(row))));
        if (!wanted
                && byNumber.values().stream().allMatch(same -> same.size() == 1)
                && unshared(study, title).isEmpty()) {
            return noted;
        }
        Table.Builder cells = Table.builder(List.of(Column.text(TITLE)));
        rows(study).forEach(row -> cells.add(List.of(title.apply(row))));
        Table column = cells.build();
        return noted.with(new Join<>(column.columns(), (row, c) -> new Join.Cell<>(column, row, c)));
    }

    /** Only the first file is opened to find out, unless others are named as SPM's are. */
    private static boolean isBySpm(Table study, int images) {
        return study.size() > 1
                && (rows(study)
                                .anyMatch(row -> SPM_FILE.matcher(Choice.name(study.text(row, images)))
                                        .matches())
                        || stated(study, 0, images).isPresent());
    }

    private static Optional<MatchResult> stated(Table study, int row, int images) {
        try {
            if (!ImageNames.isImage(study.text(row, images)) || SurfaceNames.isMap(study.text(row, images))) {
                return Optional.empty();
            }
            Matcher title = SPM_TITLE.matcher(
                    NiftiFile.open(study.path(row, images)).metadata().description());
            return title.matches() ? Optional.of(title.toMatchResult()) : Optional.empty();
        } catch (InputException reportedWhenRead) {
            return Optional.empty();
        }
    }

    /**
     * Of the rows that are left after filtering.
     *
     * @param fromNames whether the columns came from the files' paths, so that nobody has seen them
     */
    static List<String> warnings(Table study, int images, boolean fromNames) {
        List<String> warnings = new ArrayList<>();
        int titles = study.find(TITLE);
        if (titles >= 0) {
            IntFunction<String> title = row -> study.text(row, titles);
            renumbered(study, images, title)
                    .or(() -> unshared(study, title))
                    .ifPresent(pair -> warnings.add(warning(study, "SPM's header", title, pair, TITLE)));
        }
        for (int c = 0; fromNames && warnings.isEmpty() && c < study.columns().size(); c++) {
            int column = c;
            String name = study.columns().get(c).name();
            // Beside the titles, the files' numbers say nothing.
            IntFunction<String> kind =
                    row -> titles >= 0 && name.equals(FileLayout.MAP) ? "" : kind(name, study.text(row, column));
            unshared(study, kind)
                    .ifPresent(pair ->
                            warnings.add(warning(study, "'" + name + "'", row -> study.text(row, column), pair, name)));
        }
        return warnings;
    }

    /** What a cell from a path says about the kind of map, or empty. */
    private static String kind(String column, String cell) {
        if (column.equals(FileLayout.FOLDER)) {
            return NUMBERED_KIND.matcher(cell).results().map(MatchResult::group).collect(Collectors.joining("/"));
        }
        boolean telling = column.equals(FileLayout.MAP)
                ? NamedColumns.TOOL_FILE.matcher(cell).matches()
                : KIND.matcher(column).matches();
        return telling ? cell : "";
    }

    private static String warning(
            Table study, String where, IntFunction<String> kind, List<Integer> rows, String column) {
        int subjects = SubjectIds.column(study);
        return WarningKind.DOUBT.of("The maps are not all of one kind, so results may be wrong: " + where + " says "
                + rows.stream()
                        .map(row -> "'" + kind.apply(row) + "' for "
                                + (subjects < 0 ? "row " + (row + 1) : study.text(row, subjects)))
                        .collect(Collectors.joining(", but "))
                + ". Unless that is meant, keep one kind (--where \"" + column + "=" + kind.apply(rows.get(0))
                + "\").");
    }

    /** Two rows whose files have one name but other titles. */
    private static Optional<List<Integer>> renumbered(Table study, int images, IntFunction<String> title) {
        Map<String, Integer> first = new HashMap<>();
        return rows(study)
                .filter(row -> !title.apply(row).isEmpty())
                .mapToObj(row -> List.of(first.computeIfAbsent(Choice.name(study.text(row, images)), name -> row), row))
                .filter(pair -> !key(title.apply(pair.get(0))).equals(key(title.apply(pair.get(1)))))
                .findFirst();
    }

    /** A row of the commonest kind and one of a kind that no subject has together with it, as conditions would be. */
    private static Optional<List<Integer>> unshared(Table study, IntFunction<String> kind) {
        int subjects = SubjectIds.column(study);
        Map<String, Set<Object>> owners = new LinkedHashMap<>();
        Map<String, Integer> first = new HashMap<>();
        for (int row = 0; row < study.size(); row++) {
            String own = kind.apply(row);
            if (!own.isEmpty()) {
                owners.computeIfAbsent(key(own), absent -> new HashSet<>())
                        .add(subjects < 0 ? row : study.text(row, subjects));
                first.putIfAbsent(key(own), row);
            }
        }
        return owners.entrySet().stream()
                .max(Comparator.comparingInt(each -> each.getValue().size()))
                .flatMap(usual -> owners.entrySet().stream()
                        .filter(other -> Collections.disjoint(usual.getValue(), other.getValue()))
                        .findFirst()
                        .map(other ->
                                List.of(first.getOrDefault(usual.getKey(), 0), first.getOrDefault(other.getKey(), 0))));
    }

    private static String key(String title) {
        return title.toLowerCase(Locale.ROOT).replace(" ", "");
    }

    private static IntStream rows(Table study) {
        return IntStream.range(0, study.size());
    }
}
