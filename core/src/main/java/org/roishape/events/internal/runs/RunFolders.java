package org.roishape.events.internal.runs;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.roishape.imagefile.internal.BidsName;
import org.roishape.task.InputException;
import org.roishape.task.internal.WarningKind;
import org.roishape.task.internal.Warnings;

/** Finds the BOLD runs of a BIDS data set, given its folder or one above it. */
final class RunFolders {
    /** From the data set down through the subject and the session to func. */
    private static final int DEPTH = 4;

    /** As from a project down through derivatives and fmriprep-21 to fmriprep. */
    private static final int MOST_ABOVE = 3;

    private RunFolders() {}

    /** None if the folder is not laid out as BIDS. */
    static List<Path> runs(Path folder, List<String> warnings) {
        List<Path> own = runsOf(folder);
        if (!own.isEmpty()) {
            if (!isPreprocessed(own)) {
                below(folder.resolve("derivatives"), MOST_ABOVE).stream()
                        .filter(top -> isPreprocessed(runsOf(top)))
                        .forEach(top -> warnings.add(
                                WarningKind.DOUBT.of(folder + ": its raw runs were taken, which may be wrong. The"
                                        + " preprocessed ones are in " + top + ".")));
            }
            return own;
        }
        List<Path> tops = below(folder, MOST_ABOVE);
        List<Path> withRuns =
                tops.stream().filter(top -> !runsOf(top).isEmpty()).toList();
        List<Path> preprocessed =
                withRuns.stream().filter(top -> isPreprocessed(runsOf(top))).toList();
        List<Path> found = preprocessed.isEmpty() ? withRuns : preprocessed;
        if (found.size() > 1) {
            throw new InputException(folder + ": holds several data sets with runs, "
                    + Warnings.some(found.stream().map(Path::toString).toList()) + ". Give one of these folders.");
        }
        if (found.isEmpty()) {
            tops.forEach(RunFolders::refuseWithoutRuns);
            return List.of();
        }
        warnings.add(WarningKind.ROUTINE.of(
                folder + ": the runs were taken from its folder " + folder.relativize(found.get(0)) + "."));
        return runsOf(found.get(0));
    }

    /** fMRIPrep writes no resampled run at its lower levels. */
    private static void refuseWithoutRuns(Path top) {
        List<BidsName> names = files(top, DEPTH).map(BidsName::of).toList();
        if (names.stream().anyMatch(name -> name.suffix().matches("boldref|xfm|probseg"))) {
            throw new InputException(
                    top + ": has no preprocessed BOLD run, as fMRIPrep writes none with --level minimal,"
                            + " --level resampling or --anat-only. Run it again with --level full.");
        }
    }

    private static boolean isPreprocessed(List<Path> runs) {
        return runs.stream().anyMatch(run -> BidsName.of(run).isPreprocessed());
    }

    /** The folders that hold subjects' folders. */
    private static List<Path> below(Path folder, int depth) {
        List<Path> inner =
                DataSets.entries(folder).stream().filter(Files::isDirectory).toList();
        if (isSubject(folder) || inner.stream().anyMatch(RunFolders::isSubject)) {
            return List.of(folder);
        }
        return depth == 0
                ? List.of()
                : inner.stream()
                        .flatMap(each -> below(each, depth - 1).stream())
                        .toList();
    }

    private static boolean isSubject(Path folder) {
        return String.valueOf(folder.getFileName()).startsWith("sub-");
    }

    private static List<Path> runsOf(Path top) {
        return files(top, DEPTH).filter(file -> BidsName.of(file).isRun()).toList();
    }

    private static Stream<Path> files(Path folder, int depth) {
        return DataSets.entries(folder).stream()
                .flatMap(entry -> depth > 1
                                && String.valueOf(entry.getFileName()).matches("(sub|ses)-.+|func|anat")
                                && Files.isDirectory(entry)
                        ? files(entry, depth - 1)
                        : Stream.of(entry));
    }
}
