package org.roishape.events.internal.runs;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.roishape.imagefile.internal.BidsName;
import org.roishape.nifti.ImageNames;
import org.roishape.roi.internal.SurfaceOptions;
import org.roishape.study.Study;
import org.roishape.study.internal.RowFilter;
import org.roishape.study.internal.RowOptions;
import org.roishape.study.internal.StudyReader;
import org.roishape.table.Table;
import org.roishape.task.InputException;
import org.roishape.task.internal.Choice;
import org.roishape.task.internal.Values;
import org.roishape.task.internal.WarningKind;
import org.roishape.task.internal.Warnings;

/** Opens a study of BOLD runs. Of a BIDS or fMRIPrep folder it lists each run once, whatever versions of it there are. */
public final class RunListing {

    private static final Pattern OF_SURFACE =
            Pattern.compile("(?i)^\\s*((hemi|den)\\s*=|space\\s*=\\s*fs(average|LR|native))");

    private final List<Path> all;
    private final List<String> warnings;
    private final List<Choice> choices = new ArrayList<>();

    private RunListing(List<Path> all, List<String> warnings) {
        this.warnings = warnings;
        this.all = all;
    }

    /** Opens the study, and hands on the table files that were read. */
    public static Study open(List<Path> sources, Values values, Consumer<Path> tables) {
        List<String> warnings = new ArrayList<>();
        List<Path> runs = sources.stream().allMatch(Files::isDirectory)
                ? ofOneKind(
                        sources.stream()
                                .flatMap(folder -> RunFolders.runs(folder, warnings).stream())
                                .toList(),
                        values)
                : List.of();
        StudyReader reader = new StudyReader(withParticipants(values, runs));
        Study study = runs.isEmpty()
                ? Study.of(reader.open(sources, List.of("bold"), (table, column) -> table.find(column) >= 0))
                : new RunListing(runs, warnings).onceEach(Study.of(reader.open(runs)), values);
        reader.tables().forEach(tables);
        return study;
    }

    /** The volumes, unless there are none or the options speak of a surface. */
    private static List<Path> ofOneKind(List<Path> runs, Values values) {
        boolean surface = !values.get(SurfaceOptions.SURFACE).isEmpty()
                || values.get(RowOptions.WHERE).stream().anyMatch(OF_SURFACE.asPredicate());
        return prefer(runs, name -> name.isOnSurface() == surface);
    }

    /** fMRIPrep leaves participants.tsv in the raw data set. */
    private static Values withParticipants(Values values, List<Path> runs) {
        if (runs.isEmpty() || values.isSet(RowOptions.PARTICIPANTS)) {
            return values;
        }
        return values.with(
                RowOptions.PARTICIPANTS,
                Stream.concat(
                                values.find(RunStudyOptions.RAW).stream(),
                                DataSets.withSources(DataSets.of(runs.get(0))).stream())
                        .map(top -> top.resolve("participants.tsv"))
                        .filter(Files::isRegularFile)
                        .findFirst()
                        .orElse(null));
    }

    private Study onceEach(Study listed, Values values) {
        List<Path> files =
                IntStream.range(0, listed.size()).mapToObj(listed::path).toList();
        files = passOver(
                files,
                "resting runs",
                name -> !name.get("task").startsWith("rest")
                        || values.get(RowOptions.WHERE).toString().contains("task="));
        List<Path> kept = new ArrayList<>();
        for (List<Path> versions : byRun(files).values()) {
            List<Path> best = prefer(versions, name -> name.get("desc").equals("preproc"));
            best = prefer(best, name -> name.get("echo").isEmpty());
            kept.addAll(prefer(best, name -> !name.get("part").equals("phase")));
        }
        Set<Path> chosen = Set.copyOf(kept);
        note(
                "single echoes, phase images and runs of another desc than preproc",
                files.stream().filter(file -> !chosen.contains(file)).toList());
        requireOneVersion(kept);
        choices.add(
                0,
                Choice.Topic.FILES.choice(
                        "Of " + Choice.count(all.size(), "BOLD image") + ", " + kept.size() + " were taken: "
                                + stems(kept) + ".",
                        RowOptions.WHERE));
        noteRunsLacking(BidsName.of(kept.get(0)));
        if (kept.stream().noneMatch(file -> BidsName.of(file).isPreprocessed())) {
            warnings.add(WarningKind.DOUBT.of(
                    "The runs' names do not mark them as preprocessed. If they are raw, the results may be wrong:"
                            + " give the folder that fMRIPrep wrote."));
        }
        Table table = listed.table()
                .where(row -> chosen.contains(listed.path(row)))
                .withWarnings(warnings)
                .withChoices(choices);
        return Study.of(table, listed.imageColumn());
    }

    private List<Path> passOver(List<Path> files, String what, Predicate<BidsName> wanted) {
        List<Path> kept = prefer(files, wanted);
        Set<Path> chosen = Set.copyOf(kept);
        note(what, files.stream().filter(file -> !chosen.contains(file)).toList());
        return kept;
    }

    private void note(String what, List<Path> files) {
        if (!files.isEmpty()) {
            String text = "Files were passed over as " + what + ": " + stems(files) + ".";
            warnings.add(WarningKind.LOSS.of(text));
            choices.add(Choice.Topic.FILES.choice(text, RowOptions.WHERE));
        }
    }

    private static String stems(List<Path> files) {
        return Warnings.some(files.stream().map(ImageNames::stem).toList());
    }

    /** All of them, if none is wanted. */
    private static List<Path> prefer(List<Path> files, Predicate<BidsName> wanted) {
        List<Path> kept =
                files.stream().filter(file -> wanted.test(BidsName.of(file))).toList();
        return kept.isEmpty() ? files : kept;
    }

    private static Map<Map<String, String>, List<Path>> byRun(List<Path> files) {
        return files.stream()
                .collect(Collectors.groupingBy(
                        file -> BidsName.of(file).acquisition(), LinkedHashMap::new, Collectors.toList()));
    }

    /** All runs must be in one space, and no run may be left in two versions. */
    private static void requireOneVersion(List<Path> files) {
        requireAlike(files, List.of("space", "cohort", "res", "den"));
        byRun(files).values().forEach(versions -> requireAlike(versions, BidsName.VERSIONS));
    }

    private static void requireAlike(List<Path> files, List<String> entities) {
        for (String entity : entities) {
            List<String> found = files.stream()
                    .map(file -> BidsName.of(file).get(entity))
                    .distinct()
                    .sorted()
                    .toList();
            if (found.size() > 1) {
                throw new InputException("The runs come in several versions, which differ in '" + entity + "': "
                        + found.stream().map(RowFilter::spell).collect(Collectors.joining(", "))
                        + ". Choose one, as with --where " + entity + "=" + found.get(found.size() - 1) + ".");
            }
        }
    }

    /** Choosing a space must not lose a run unnoticed. */
    private void noteRunsLacking(BidsName chosen) {
        note(
                "runs that have no version in the chosen space",
                byRun(all).values().stream()
                        .filter(versions -> versions.stream()
                                .noneMatch(file -> BidsName.of(file).space().equals(chosen.space())))
                        .map(versions -> versions.get(0))
                        .toList());
    }
}
