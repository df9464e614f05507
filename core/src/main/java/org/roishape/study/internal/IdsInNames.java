package org.roishape.study.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.roishape.nifti.ImageNames;
import org.roishape.table.Table;
import org.roishape.task.InputException;
import org.roishape.task.internal.WarningKind;

/**
 * Finds a table's subjects in names such as 007_zstat.nii or con_P07.nii. The id must stand in the same place in every
 * name, so that the number of a run or a contrast is not taken for a subject that the table lacks.
 */
final class IdsInNames {
    private static final Pattern GAP = Pattern.compile("[-_. +]+");
    private static final int MOST_PLACES = 8;
    private static final int MOST_WORDS = 3;

    private IdsInNames() {}

    /** A table from {@link FileLayout}, with its subjects as the table of subjects spells them if they were not yet. */
    static Table rename(Table study, List<Path> files, SubjectTable subjects) {
        List<String> given = IntStream.range(0, study.size())
                .mapToObj(row -> study.text(row, 0))
                .toList();
        List<String> best = ids(given, subjects);
        if (!best.contains("")
                || (count(best) > 0 && given.stream().anyMatch(name -> name.startsWith("sub-")))
                || given.stream().anyMatch(name -> name.matches("sub-\\p{Alnum}+"))) {
            return study;
        }
        long own = count(best);
        List<String> rival = best;
        List<String> written = given;
        for (Function<Path, String> place : places(ImagePaths.sharedFolder(files))) {
            List<String> names = files.stream().map(place).toList();
            // A spreadsheet may hold 7 for S07.
            for (List<String> spelt : List.of(
                    names,
                    names.stream()
                            .map(name -> name.replaceFirst("^\\p{L}+(?=[0-9]+$)", ""))
                            .toList())) {
                List<String> found = ids(spelt, subjects);
                boolean varies = new HashSet<>(names).size() > 1 || files.size() == 1;
                if (varies && count(found) > count(best)) {
                    best = found;
                    rival = found;
                    written = names;
                } else if (varies && count(found) == count(best) && !found.equals(best)) {
                    rival = found;
                }
            }
        }
        if (count(best) == own) {
            return study;
        }
        for (int row = 0; row < files.size(); row++) {
            if (!best.get(row).equals(rival.get(row))) {
                throw new InputException(
                        files.get(row) + ": may belong to " + whom(best.get(row)) + " or to " + whom(rival.get(row))
                                + " of " + subjects.source() + ". List the maps in a table, with their subjects.");
            }
        }
        String first = best.stream().filter(id -> !id.isEmpty()).findFirst().orElseThrow();
        return FileLayout.describe(files, best, written)
                .withWarnings(List.of(
                        WarningKind.ROUTINE.of(subjects.source() + ": was joined by the ids in the files' paths, as '"
                                + first + "' to " + files.get(best.indexOf(first)) + ".")));
    }

    private static String whom(String id) {
        return id.isEmpty() ? "no subject" : "'" + id + "'";
    }

    private static List<Function<Path, String>> places(Path shared) {
        List<Function<Path, List<String>>> parts = new ArrayList<>();
        parts.add(file -> List.of(GAP.split(ImageNames.stem(file))));
        for (int n = 0; n < MOST_PLACES; n++) {
            int level = n;
            parts.add(file -> ImagePaths.foldersBelow(shared, file).stream()
                    .skip(level)
                    .limit(1)
                    .flatMap(GAP::splitAsStream)
                    .toList());
        }
        List<Function<Path, String>> places = new ArrayList<>();
        for (Function<Path, List<String>> part : parts) {
            for (int at = -MOST_PLACES; at < MOST_PLACES; at++) {
                for (int length = 1; length <= MOST_WORDS; length++) {
                    places.add(part.andThen(words(at, length)));
                }
            }
        }
        return places;
    }

    /** Some words from a place on, which is counted from the end if it is negative. */
    private static Function<List<String>, String> words(int at, int length) {
        return words -> {
            int from = at < 0 ? words.size() + at : at;
            return from < 0 || from + length > words.size() ? "" : String.join("_", words.subList(from, from + length));
        };
    }

    /** Empty where a name is no subject's. */
    private static List<String> ids(List<String> names, SubjectTable subjects) {
        return names.stream()
                .map(subjects::idsFor)
                .map(ids -> ids.size() == 1 ? ids.get(0) : "")
                .toList();
    }

    private static long count(List<String> ids) {
        return ids.stream().filter(id -> !id.isEmpty()).distinct().count();
    }
}
