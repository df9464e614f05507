package org.roishape.study.internal;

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
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.roishape.task.internal.WarningKind;
import org.roishape.task.internal.Warnings;

/**
 * Finds each image's subject in its path. BIDS names say it outright. SPM, FEAT and FreeSurfer give every subject's
 * file the same name, so there a folder names the subject. CONN, DPARSF and Nipype put it among other words.
 */
final class SubjectNames {
    private static final Pattern PART_OF_SUBJECT = Pattern.compile(
            "(?i)(run|ses|sess|session|visit|time|tp|day|wave|cope|con|contrast|model|task|cond|condition|site|group)[-_ ]?[0-9]+.*");

    private static final Pattern COPY =
            Pattern.compile("(?i).*[-_ (](old|bak|backup|copy|orig|test|bad|excluded?)\\)?[0-9]*");

    private static final Pattern AMONG_WORDS =
            Pattern.compile("(?i)_subject_id_\\p{Alnum}+|(?<!\\p{L})(subject|subj|sub)_?[0-9]+(?![\\p{L}0-9])");

    /** FS-FAST, FreeSurfer and the HCP pipelines have these straight below a subject's folder. */
    private static final Set<String> IN_SUBJECT = Set.of("bold", "mri", "MNINonLinear");

    /** By row. */
    final List<String> names;

    /** Where they were found, in words. */
    final Set<String> namedBy = new LinkedHashSet<>();

    final List<String> warnings = new ArrayList<>();

    private final ImagePaths paths;

    /** Takes each row's BIDS subject, which is empty if it has none. */
    SubjectNames(ImagePaths paths, List<String> stated) {
        this.paths = paths;
        names = new ArrayList<>(stated);
        List<Integer> unnamed =
                paths.rows().filter(n -> stated.get(n).isEmpty()).boxed().toList();
        if (unnamed.size() < stated.size()) {
            namedBy.add("the sub- in their paths");
        }
        int beside = levelOfNamed();
        unnamed = nameOddFolders(unnamed, beside);
        int level = subjectLevel(unnamed);
        for (int n : unnamed) {
            namedBy.add(paths.folder(n, level).isEmpty() ? "their files' names" : "their folders");
            names.set(n, paths.folder(n, level).isEmpty() ? paths.stems().get(n) : subjectOf(paths.folder(n, level)));
        }
        List<String> strays = unnamed.stream()
                .filter(n -> paths.folder(n, level).isEmpty())
                .map(paths.stems()::get)
                .toList();
        if (level >= 0 && !strays.isEmpty()) {
            warnings.add(WarningKind.DOUBT.of(
                    "Some images lie in no subject's folder, but count as subjects: " + Warnings.some(strays)
                            + ". If they are masks or atlases, move them or list the maps in a table."));
        }
        if (level >= 0 || beside >= 0) {
            warnOfOddFolders(level >= 0 ? level : beside);
        }
        narrow(unnamed);
    }

    /** Names such as BETA_Subject001_Source001 and BETA_Subject001_Source002 are one subject's. */
    private void narrow(List<Integer> rows) {
        Map<String, String> ids = new HashMap<>();
        List<String> lacking = new ArrayList<>();
        for (int n : rows) {
            Matcher id = AMONG_WORDS.matcher(names.get(n));
            if (id.find()) {
                ids.put(names.get(n), id.group());
            } else {
                lacking.add(names.get(n));
            }
        }
        if (Set.copyOf(ids.values()).size() == ids.size() || ids.size() < lacking.size()) {
            return;
        }
        rows.forEach(n -> names.set(n, ids.getOrDefault(names.get(n), names.get(n))));
        if (!lacking.isEmpty()) {
            warnings.add(WarningKind.DOUBT.of(
                    "Some images name no subject as the others do, but count as subjects: " + Warnings.some(lacking)
                            + ". If they are masks or group maps, move them or list the maps in a table."));
        }
    }

    /** FEAT adds a plus to the name when it runs again. */
    static String subjectOf(String folder) {
        return folder.replaceFirst("(?<=.)\\++$", "");
    }

    /** How far down the first folder such as sub-01 lies, or -1. */
    private int levelOfNamed() {
        return paths.rows()
                .flatMap(n -> IntStream.range(0, paths.folders().get(n).size())
                        .filter(level -> paths.folder(n, level).startsWith("sub-")))
                .findFirst()
                .orElse(-1);
    }

    /** Beside sub-01, a folder that holds the same files is a subject's too. Returns the rows that are left. */
    private List<Integer> nameOddFolders(List<Integer> unnamed, int level) {
        if (level < 0 || unnamed.isEmpty()) {
            return unnamed;
        }
        IntFunction<String> shape = n -> paths.stems().get(n).replace(subjectOf(paths.folder(n, level)), "");
        Set<String> usual = paths.rows()
                .filter(n -> paths.folder(n, level).startsWith("sub-"))
                .mapToObj(shape)
                .collect(Collectors.toSet());
        List<Integer> left = new ArrayList<>();
        for (int n : unnamed) {
            if (!paths.folder(n, level).isEmpty() && usual.contains(shape.apply(n))) {
                names.set(n, subjectOf(paths.folder(n, level)));
                namedBy.add("their folders");
            } else {
                left.add(n);
            }
        }
        return left;
    }

    private void warnOfOddFolders(int level) {
        Set<String> folders = paths.rows()
                .filter(n -> subjectOf(paths.folder(n, level)).equals(names.get(n)))
                .mapToObj(n -> subjectOf(paths.folder(n, level)))
                .collect(Collectors.toCollection(TreeSet::new));
        List<String> odd = folders.stream()
                .filter(name ->
                        !SubjectIds.looksLikeOne(name) || COPY.matcher(name).matches())
                .toList();
        if (!odd.isEmpty() && 2 * odd.size() < Set.copyOf(names).size()) {
            warnings.add(WarningKind.DOUBT.of("Some folders are not named like the others, but count as subjects: "
                    + Warnings.some(odd) + ". If they are none, move them or list the maps in a table."));
        }
    }

    /** How far down the folders that name the subjects lie; -1 if the files' own names do. */
    private int subjectLevel(List<Integer> rows) {
        Set<String> stems = new HashSet<>();
        List<String> repeated = rows.stream()
                .map(paths.stems()::get)
                .filter(stem -> !stems.add(stem))
                .toList();
        boolean byTool = !stems.isEmpty() && stems.stream().allMatch(NamedColumns.TOOL_FILE.asMatchPredicate());
        if (repeated.isEmpty() && !byTool) {
            return -1;
        }
        int depth =
                rows.stream().mapToInt(n -> paths.folders().get(n).size()).max().orElse(0);
        int level = IntStream.range(0, depth)
                .filter(each -> level(rows, each).size() > 1)
                .boxed()
                .max(Comparator.comparing((Integer each) -> mostly(level(rows, each), SubjectIds::looksLikeOne))
                        .thenComparing(each -> mostly(level(rows, each + 1), IN_SUBJECT::contains))
                        .thenComparing(each -> !mostly(level(rows, each), PART_OF_SUBJECT.asMatchPredicate()))
                        .thenComparing(each -> level(rows, each).size()))
                .orElse(-1);
        if (level < 0) {
            return -1;
        }
        Set<String> candidates = level(rows, level);
        Set<String> alike = Set.copyOf(repeated);
        if (stems.size() == 1 || alike.stream().anyMatch(NamedColumns.TOOL_FILE.asMatchPredicate()) || byTool) {
            return level;
        }
        // In pre/s01.nii and post/s01.nii it is still the file that names the subject.
        boolean folderIds = mostly(candidates, SubjectIds::looksLikeOne);
        if (folderIds != mostly(stems, SubjectIds::looksLikeOne)) {
            return folderIds ? level : -1;
        }
        boolean byFolder = candidates.size() > stems.size();
        warnings.add(WarningKind.ROUTINE.of("The subjects were taken from the names of the "
                + (byFolder ? "folders" : "files") + " ("
                + Warnings.some(byFolder ? candidates : stems.stream().sorted().toList()) + "), not the "
                + (byFolder ? "files" : "folders") + ". If that is wrong, list the maps in a table."));
        return byFolder ? level : -1;
    }

    private Set<String> level(List<Integer> rows, int level) {
        return rows.stream()
                .map(n -> paths.folder(n, level))
                .filter(name -> !name.isEmpty())
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    private static boolean mostly(Set<String> some, Predicate<String> test) {
        return 2 * some.stream().filter(test).count() > some.size();
    }
}
