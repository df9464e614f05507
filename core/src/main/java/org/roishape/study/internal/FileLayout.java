package org.roishape.study.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.roishape.imagefile.internal.BidsName;
import org.roishape.table.Column;
import org.roishape.table.Table;
import org.roishape.task.internal.Choice;
import org.roishape.task.internal.Warnings;

/** What the names of files and folders say about images: the subject, and what tells a subject's images apart. */
public final class FileLayout {
    static final String FOLDER = "folder";
    static final String MAP = "map";

    private static final Pattern ENDS = Pattern.compile("^[-_. ]+|[-_. ]+$");

    private final ImagePaths paths;
    private final List<Map<String, String>> cells;
    private final SubjectNames found;

    /** Each row's subject as its path spells it. */
    private final List<String> written;

    private final Map<Integer, Boolean> sameEverywhere = new HashMap<>();

    private FileLayout(List<Path> files) {
        paths = ImagePaths.of(files);
        cells = files.stream().map(NamedColumns::of).toList();
        found = new SubjectNames(
                paths,
                cells.stream()
                        .map(row -> row.getOrDefault(NamedColumns.SUBJECT, ""))
                        .toList());
        written = new ArrayList<>(found.names);
        paths.rows().forEach(n -> cells.get(n).put(NamedColumns.SUBJECT, written.get(n)));
    }

    /** A row per file: its subject, what else tells the rows apart, and its path. */
    public static Table describe(List<Path> files) {
        return new FileLayout(files).table();
    }

    /**
     * Likewise, with the subjects that a table of them has shown.
     *
     * @param ids by file; empty where it has shown none
     * @param written how each file's path spells that id
     */
    static Table describe(List<Path> files, List<String> ids, List<String> written) {
        FileLayout layout = new FileLayout(files);
        layout.paths.rows().filter(n -> !ids.get(n).isEmpty()).forEach(n -> {
            layout.cells.get(n).put(NamedColumns.SUBJECT, ids.get(n));
            layout.written.set(n, written.get(n));
        });
        if (!ids.contains("")) {
            layout.found.warnings.clear();
            layout.found.namedBy.clear();
        }
        layout.found.namedBy.add("the ids in their paths");
        return layout.table();
    }

    private Table table() {
        List<Path> files = paths.files();
        List<String> subjects = cells.stream()
                .map(row -> row.getOrDefault(NamedColumns.SUBJECT, ""))
                .distinct()
                .toList();
        addIfItVaries(FOLDER, this::otherFolders);
        if (subjects.size() < files.size()
                || paths.stems().stream().allMatch(NamedColumns.TOOL_FILE.asMatchPredicate())) {
            addIfItVaries(MAP, this::map);
        }
        Set<String> keys = new LinkedHashSet<>(List.of(NamedColumns.SUBJECT));
        cells.forEach(found -> keys.addAll(found.keySet()));
        List<Column> columns = new ArrayList<>(keys.stream().map(Column::text).toList());
        columns.add(new Column(ImageRows.PATH, Column.Type.PATH, "The image file"));
        Table.Builder table = Table.builder(columns);
        paths.rows()
                .forEach(n -> table.add(
                        keys.stream()
                                .map(key -> cells.get(n).getOrDefault(key, ""))
                                .toList(),
                        List.of(files.get(n))));
        keys.remove(NamedColumns.SUBJECT);
        Choice choice = Choice.Topic.SUBJECTS.choice(Choice.count(files.size(), "image") + " of "
                + Choice.count(subjects.size(), "subject") + ", named by " + String.join(" or ", found.namedBy) + ": "
                + Warnings.some(subjects) + "."
                + (keys.isEmpty() ? "" : " The paths also gave the columns " + String.join(", ", keys) + ".")
                + " To name them otherwise, list the images in a table.");
        return table.build().withWarnings(found.warnings).withChoices(files.isEmpty() ? List.of() : List.of(choice));
    }

    /** The file's name, or of one that names its subject, what no other column tells. */
    private String map(int row) {
        String stem = paths.stems().get(row);
        BidsName name = BidsName.ofStem(stem);
        return ("sub-" + name.get("sub")).equals(written.get(row))
                ? String.join("_", name.words()).replace("_+", "+")
                : withoutSubject(stem, row);
    }

    /** Those that no other column tells, such as a group's or a run's. */
    private String otherFolders(int row) {
        return IntStream.range(0, paths.folders().get(row).size())
                .filter(level -> !sameEverywhere.computeIfAbsent(level, this::isSameEverywhere))
                .mapToObj(level -> untold(row, level))
                .filter(name -> !name.isEmpty())
                .collect(Collectors.joining("/"));
    }

    /** What a folder's name says besides the subject and BIDS entities. */
    private String untold(int row, int level) {
        String folder = paths.folder(row, level);
        return NamedColumns.ofFolder(folder)
                .map(name -> Stream.concat(name.words().stream(), Stream.of(name.suffix()))
                        .filter(word -> !word.isEmpty())
                        .collect(Collectors.joining("_")))
                .orElseGet(() -> withoutSubject(folder, row));
    }

    private String withoutSubject(String name, int row) {
        // The id may have been found with other marks between its words.
        String id = withPlainMarks(written.get(row));
        int at = withPlainMarks(name).indexOf(id);
        int end = at + id.length();
        if (at < 0 || (at > 0 && isWordAround(name, at)) || (end < name.length() && isWordAround(name, end))) {
            return name;
        }
        return ENDS.matcher(ENDS.matcher(name.substring(0, at)).replaceAll("") + name.substring(end))
                .replaceAll("");
    }

    private static String withPlainMarks(String name) {
        return name.replace('-', '_').replace('.', '_').replace(' ', '_');
    }

    /** Whether a place in a name lies between two letters or two digits. */
    private static boolean isWordAround(String name, int at) {
        char before = name.charAt(at - 1);
        char after = name.charAt(at);
        return (Character.isDigit(before) && Character.isDigit(after))
                || (Character.isLetter(before) && Character.isLetter(after));
    }

    private boolean isSameEverywhere(int level) {
        return paths.rows().mapToObj(n -> untold(n, level)).distinct().count() == 1;
    }

    /** Having a value or none counts only where nothing else tells the rows apart. */
    private void addIfItVaries(String column, IntFunction<String> cell) {
        List<String> values = paths.rows().mapToObj(cell).toList();
        boolean orIsEmpty = Set.copyOf(cells).size() < cells.size();
        if (values.stream()
                        .filter(value -> orIsEmpty || !value.isEmpty())
                        .distinct()
                        .count()
                > 1) {
            paths.rows().forEach(n -> cells.get(n).putIfAbsent(column, values.get(n)));
        }
    }
}
