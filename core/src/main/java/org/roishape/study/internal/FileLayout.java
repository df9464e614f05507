package org.roishape.study.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.roishape.nifti.ImageNames;
import org.roishape.nifti.internal.BidsName;
import org.roishape.study.Study;
import org.roishape.table.Column;
import org.roishape.table.Table;
import org.roishape.task.internal.Choice;
import org.roishape.task.internal.Warnings;

/**
 * What the names of files and folders say about images. BIDS names say it outright. SPM, FEAT and FreeSurfer give every
 * subject's file the same name, so there a folder names the subject.
 */
public final class FileLayout {
    static final String SUBJECT = "subject";
    static final String FOLDER = "folder";
    static final String MAP = "map";

    static final Pattern TOOL_FILE = Pattern.compile("(?i)s?w?(con|ess|beta|spm[TF])_[0-9]{4}"
            + "|(thresh_)?(z|t|f|zf)stat[0-9]+|(var)?cope[0-9]+|pe[0-9]+|a(seg|parc).*|wmparc|sig|ces|stats.*");
    private static final Pattern PART_OF_SUBJECT = Pattern.compile(
            "(?i)(run|ses|sess|session|visit|time|tp|day|wave|cope|con|contrast|model|task|cond|condition|site|group)[-_ ]?[0-9]+.*");

    private static final Pattern COPY =
            Pattern.compile("(?i).*[-_ (](old|bak|backup|copy|orig|test|bad|excluded?)\\)?[0-9]*");

    private final List<Path> files;
    private final List<String> stems;
    /** Each file's folders, below those that all share. */
    private final List<List<String>> folders;

    private final List<Map<String, String>> cells;
    private final Map<Integer, Boolean> sameEverywhere = new HashMap<>();
    private final List<String> warnings = new ArrayList<>();
    private final Set<String> namedBy = new LinkedHashSet<>();

    private FileLayout(List<Path> files) {
        this.files = files;
        stems = files.stream().map(ImageNames::stem).toList();
        cells = files.stream().map(NamedColumns::of).toList();
        Path shared = sharedFolder(files);
        folders = files.stream().map(file -> foldersBelow(shared, file)).toList();
    }

    /** A row per file: its subject, what else tells the rows apart, and its path. */
    public static Table describe(List<Path> files) {
        return new FileLayout(files).table();
    }

    /** The deepest folder that holds all the files, or the root of the first. */
    static Path sharedFolder(List<Path> files) {
        Path shared = files.isEmpty() ? Path.of("") : folderOf(files.get(0));
        for (Path file : files) {
            while (shared.getParent() != null && !folderOf(file).startsWith(shared)) {
                shared = shared.getParent();
            }
        }
        return shared;
    }

    /** Their names, less the suffix that a tool such as FEAT adds. */
    static List<String> foldersBelow(Path shared, Path file) {
        Path folder = folderOf(file);
        return IntStream.range(folder.startsWith(shared) ? shared.getNameCount() : 0, folder.getNameCount())
                .mapToObj(n -> NamedColumns.TOOL_SUFFIX
                        .matcher(folder.getName(n).toString())
                        .replaceFirst(""))
                .toList();
    }

    private static Path folderOf(Path file) {
        return file.toAbsolutePath().normalize().resolveSibling("");
    }

    private Table table() {
        List<Integer> unnamed =
                rows().filter(n -> !cells.get(n).containsKey(SUBJECT)).boxed().toList();
        int beside = levelOfNamed();
        if (unnamed.size() < files.size()) {
            namedBy.add("the sub- in their paths");
        }
        unnamed = nameOddFolders(unnamed, beside);
        int level = subjectLevel(unnamed);
        for (int n : unnamed) {
            namedBy.add(folder(n, level).isEmpty() ? "their files' names" : "their folders");
            cells.get(n).put(SUBJECT, folder(n, level).isEmpty() ? stems.get(n) : subjectOf(folder(n, level)));
        }
        List<String> strays = unnamed.stream()
                .filter(n -> folder(n, level).isEmpty())
                .map(stems::get)
                .toList();
        if (level >= 0 && !strays.isEmpty()) {
            warnings.add("Some images lie in no subject's folder, but count as subjects: " + Warnings.some(strays)
                    + ". If they are masks or atlases, move them or list the maps in a table.");
        }
        if (level >= 0 || beside >= 0) {
            warnOfOddFolders(level >= 0 ? level : beside);
        }

        addIfItVaries(FOLDER, this::otherFolders);
        if (subjects().size() < files.size() || stems.stream().allMatch(TOOL_FILE.asMatchPredicate())) {
            addIfItVaries(MAP, this::map);
        }

        Set<String> keys = new LinkedHashSet<>(List.of(SUBJECT));
        cells.forEach(found -> keys.addAll(found.keySet()));
        List<Column> columns = new ArrayList<>(keys.stream().map(Column::text).toList());
        columns.add(new Column(Study.PATH, Column.Type.PATH, "The image file"));
        Table.Builder table = Table.builder(columns);
        rows().forEach(n -> table.add(
                keys.stream().map(key -> cells.get(n).getOrDefault(key, "")).toList(), List.of(files.get(n))));
        keys.remove(SUBJECT);
        Choice choice = Choice.Topic.SUBJECTS.choice(Choice.count(files.size(), "image") + " of "
                + Choice.count(subjects().size(), "subject") + ", named by " + String.join(" or ", namedBy) + ": "
                + Warnings.some(subjects()) + "."
                + (keys.isEmpty() ? "" : " The paths also gave the columns " + String.join(", ", keys) + ".")
                + " To name them otherwise, list the images in a table.");
        return table.build().withWarnings(warnings).withChoices(files.isEmpty() ? List.of() : List.of(choice));
    }

    private Set<String> subjects() {
        return cells.stream()
                .map(row -> row.getOrDefault(SUBJECT, ""))
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    /** FEAT adds a plus to the name when it runs again. */
    private static String subjectOf(String folder) {
        return folder.replaceFirst("(?<=.)\\++$", "");
    }

    /** How far down the first folder such as sub-01 lies, or -1. */
    private int levelOfNamed() {
        return rows().flatMap(n -> IntStream.range(0, folders.get(n).size())
                        .filter(level -> folder(n, level).startsWith("sub-")))
                .findFirst()
                .orElse(-1);
    }

    /** Beside sub-01, a folder that holds the same files is a subject's too. Returns the rows that are left. */
    private List<Integer> nameOddFolders(List<Integer> unnamed, int level) {
        if (level < 0 || unnamed.isEmpty()) {
            return unnamed;
        }
        IntFunction<String> shape = n -> stems.get(n).replace(subjectOf(folder(n, level)), "");
        Set<String> usual = rows().filter(n -> folder(n, level).startsWith("sub-"))
                .mapToObj(shape)
                .collect(Collectors.toSet());
        List<Integer> left = new ArrayList<>();
        for (int n : unnamed) {
            if (!folder(n, level).isEmpty() && usual.contains(shape.apply(n))) {
                cells.get(n).put(SUBJECT, subjectOf(folder(n, level)));
                namedBy.add("their folders");
            } else {
                left.add(n);
            }
        }
        return left;
    }

    private void warnOfOddFolders(int level) {
        Set<String> names = rows().filter(
                        n -> subjectOf(folder(n, level)).equals(cells.get(n).get(SUBJECT)))
                .mapToObj(n -> subjectOf(folder(n, level)))
                .collect(Collectors.toCollection(TreeSet::new));
        List<String> odd = names.stream()
                .filter(name ->
                        !SubjectIds.looksLikeOne(name) || COPY.matcher(name).matches())
                .toList();
        if (!odd.isEmpty() && 2 * odd.size() < subjects().size()) {
            warnings.add("Some folders are not named like the others, but count as subjects: " + Warnings.some(odd)
                    + ". If they are none, move them or list the maps in a table.");
        }
    }

    /** The file's name, or of one that names its subject, what no other column tells. */
    private String map(int row) {
        String subject = cells.get(row).getOrDefault(SUBJECT, "");
        if (!stems.get(row).contains(subject)) {
            return stems.get(row);
        }
        BidsName name = BidsName.ofStem(stems.get(row));
        return name.get("sub").isEmpty()
                ? stems.get(row).replace(subject, "").replaceAll("^[-_.]+|[-_.]+$", "")
                : String.join("_", name.words());
    }

    /** How far down the folders that name the subjects lie; -1 if the files' own names do. */
    private int subjectLevel(List<Integer> rows) {
        Set<String> names = new HashSet<>();
        List<String> repeated =
                rows.stream().map(stems::get).filter(stem -> !names.add(stem)).toList();
        boolean byTool = !names.isEmpty() && names.stream().allMatch(TOOL_FILE.asMatchPredicate());
        if (repeated.isEmpty() && !byTool) {
            return -1;
        }
        int depth = rows.stream().mapToInt(n -> folders.get(n).size()).max().orElse(0);
        int level = IntStream.range(0, depth)
                .filter(each -> level(rows, each).size() > 1)
                .boxed()
                .max(Comparator.comparing((Integer each) -> mostly(level(rows, each), SubjectIds::looksLikeOne))
                        .thenComparing(each -> !mostly(level(rows, each), PART_OF_SUBJECT.asMatchPredicate()))
                        .thenComparing(each -> level(rows, each).size()))
                .orElse(-1);
        if (level < 0) {
            return -1;
        }
        Set<String> candidates = level(rows, level);
        Set<String> alike = Set.copyOf(repeated);
        if (names.size() == 1 || alike.stream().anyMatch(TOOL_FILE.asMatchPredicate()) || byTool) {
            return level;
        }
        // In pre/s01.nii and post/s01.nii it is still the file that names the subject.
        boolean folderIds = mostly(candidates, SubjectIds::looksLikeOne);
        if (folderIds != mostly(names, SubjectIds::looksLikeOne)) {
            return folderIds ? level : -1;
        }
        boolean byFolder = candidates.size() > names.size();
        warnings.add("The subjects were taken from the names of the " + (byFolder ? "folders" : "files") + " ("
                + Warnings.some(byFolder ? candidates : names.stream().sorted().toList()) + "), not the "
                + (byFolder ? "files" : "folders") + ". If that is wrong, list the maps in a table.");
        return byFolder ? level : -1;
    }

    private Set<String> level(List<Integer> rows, int level) {
        return rows.stream()
                .map(n -> folder(n, level))
                .filter(name -> !name.isEmpty())
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    private static boolean mostly(Set<String> names, Predicate<String> test) {
        return 2 * names.stream().filter(test).count() > names.size();
    }

    private String folder(int row, int level) {
        return level >= 0 && level < folders.get(row).size() ? folders.get(row).get(level) : "";
    }

    /** Those that no other column tells, such as a group's or a run's. */
    private String otherFolders(int row) {
        return IntStream.range(0, folders.get(row).size())
                .filter(level -> !sameEverywhere.computeIfAbsent(level, this::isSameEverywhere))
                .mapToObj(level -> untold(row, level))
                .filter(name -> !name.isEmpty())
                .collect(Collectors.joining("/"));
    }

    /** What a folder's name says besides the subject and BIDS entities. */
    private String untold(int row, int level) {
        String folder = folder(row, level);
        String subject = cells.get(row).getOrDefault(SUBJECT, "");
        if (subjectOf(folder).equals(subject)) {
            return folder.substring(subject.length());
        }
        return NamedColumns.ofFolder(folder)
                .map(name -> Stream.concat(name.words().stream(), Stream.of(name.suffix()))
                        .filter(word -> !word.isEmpty())
                        .collect(Collectors.joining("_")))
                .orElse(folder);
    }

    private boolean isSameEverywhere(int level) {
        return rows().mapToObj(n -> untold(n, level)).distinct().count() == 1;
    }

    /** Having a value or none counts only where nothing else tells the rows apart. */
    private void addIfItVaries(String column, IntFunction<String> cell) {
        List<String> values = rows().mapToObj(cell).toList();
        boolean orIsEmpty = Set.copyOf(cells).size() < cells.size();
        if (values.stream()
                        .filter(value -> orIsEmpty || !value.isEmpty())
                        .distinct()
                        .count()
                > 1) {
            rows().forEach(n -> cells.get(n).putIfAbsent(column, values.get(n)));
        }
    }

    private IntStream rows() {
        return IntStream.range(0, files.size());
    }
}
