package org.roishape.events.internal.runs;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.roishape.imagefile.internal.BidsName;
import org.roishape.imagefile.internal.Sidecar;
import org.roishape.report.Checksums;
import org.roishape.study.internal.StudyRow;
import org.roishape.table.TextFile;
import org.roishape.task.InputException;
import org.roishape.task.internal.Values;
import org.roishape.task.internal.WarningKind;

/**
 * The files that go with a run by the rules of BIDS. Where several fit, none is chosen. Only events are inherited, since
 * confounds and masks hold for one run alone.
 */
public final class Companions {
    private static final String GREY_MATTER = "grey-matter maps";

    private final Path run;
    private final BidsName name;
    private final Values values;
    private final Consumer<String> warn;

    private Companions(Path run, Values values, Consumer<String> warn) {
        this.run = run;
        this.values = values;
        this.warn = warn;
        name = BidsName.of(run);
    }

    /**
     * Empty unless the search is on and the row's file has the BIDS name of a run.
     *
     * @param files the column of the runs' files, or -1
     */
    public static Optional<Companions> of(StudyRow row, int files, Values values) {
        if (files < 0
                || !values.get(RunStudyOptions.BIDS)
                || !BidsName.of(row.text(files)).isRun()) {
            return Optional.empty();
        }
        Path run = row.path(files);
        return Optional.of(new Companions(
                run, values, text -> row.warn(List.of(WarningKind.at(run.getFileName(), text)))));
    }

    /** The nearest in each data set; they must agree. */
    public Path events() {
        Optional<Path> raw = values.find(RunStudyOptions.RAW);
        if (raw.isPresent() && !Files.isDirectory(raw.get())) {
            throw new InputException(raw.get() + ": is no folder. Give the top of the raw BIDS data set.");
        }
        List<Path> tops = raw.map(List::of).orElseGet(() -> DataSets.withSources(DataSets.of(run)));
        List<Path> found = new ArrayList<>();
        for (Path top : tops) {
            List<Path> levels = new ArrayList<>(DataSets.levels(top, name, "func"));
            if (top.equals(DataSets.of(run))) {
                levels.add(0, folder());
            }
            nearest("events files", levels, file -> file.is("events", ".tsv") && file.appliesTo(name))
                    .ifPresent(found::add);
        }
        if (found.isEmpty()) {
            throw fault("has no events file in " + spell(tops, " or ") + ". Add it, or name the raw data set (--raw).");
        }
        if (found.size() > 1 && found.stream().map(Checksums::of).distinct().count() > 1) {
            throw fault("has different events in " + spell(found, " and ") + ". Name the data set to use (--raw).");
        }
        return found.get(0);
    }

    /** A preprocessed run must have them. */
    public Optional<Path> confounds() {
        Optional<Path> found = confoundsIfAny();
        if (found.isEmpty() && name.isPreprocessed()) {
            throw fault(
                    "has no desc-confounds table beside it. Add it, or fit all runs without confounds (--no-confounds).");
        }
        return found;
    }

    /** For a run that is fitted without the confounds beside it. */
    public void warnOfNonSteadyVolumes() {
        try {
            if (confoundsIfAny()
                    .map(file -> TextFile.read(file).text().lines().findFirst().orElse(""))
                    .filter(header -> header.matches("(?i).*non_?steady_?state.*"))
                    .isPresent()) {
                warn.accept(
                        WarningKind.DOUBT.of(
                                "its confounds flag non-steady volumes, but are not used, so the effect may be wrong. To leave"
                                        + " out only those volumes, use just their columns (--confound-columns 'non_steady*')."));
            }
        } catch (InputException notAskedFor) {
            // Confounds that the user has turned off must not stop the fit.
        }
    }

    private Optional<Path> confoundsIfAny() {
        return nearest(
                "confounds files",
                List.of(folder()),
                file -> (file.is("timeseries", ".tsv") || file.is("regressors", ".tsv"))
                        && file.get("desc").equals("confounds")
                        && isOfThisRun(file));
    }

    /** The brain mask in the run's own space. A surface has none. */
    public Optional<Path> mask() {
        if (name.isOnSurface()) {
            return Optional.empty();
        }
        Optional<Path> found = nearest(
                "brain masks",
                List.of(folder()),
                file -> file.is("mask", BidsName.IMAGE)
                        && file.get("desc").equals("brain")
                        && isOfThisRun(file)
                        && file.space().equals(name.space()));
        if (found.isEmpty() && name.isPreprocessed()) {
            warn.accept(WarningKind.CAUTION.of("has no brain mask in its space, so every voxel is fitted."));
        }
        return found;
    }

    /** The subject's probability map in the run's space. No anatomy is in the space of a run that names none. */
    public Optional<Path> greyMatter() {
        if (name.get("space").isEmpty()) {
            return Optional.empty();
        }
        String template = name.get("space").equals("T1w") ? "" : name.get("space");
        Predicate<BidsName> inTemplate = file -> file.is("probseg", BidsName.IMAGE)
                && file.get("label").equals("GM")
                && file.get("sub").equals(name.get("sub"))
                && file.get("space").equals(template)
                && file.get("cohort").equals(name.get("cohort"));
        Predicate<BidsName> onGrid =
                inTemplate.and(file -> template.isEmpty() || file.get("res").equals(name.get("res")));
        List<Path> levels = DataSets.levels(DataSets.of(run), name, "anat");
        return nearest(GREY_MATTER, levels, onGrid)
                .or(() -> ofAnotherSession(onGrid))
                .or(() -> nearest(GREY_MATTER, levels, inTemplate))
                .or(() -> ofAnotherSession(inTemplate));
    }

    /** With a T1 from one session only, fMRIPrep keeps the anatomy in that session's folder. */
    private Optional<Path> ofAnotherSession(Predicate<BidsName> fits) {
        List<Path> found = DataSets.entries(DataSets.of(run).resolve("sub-" + name.get("sub"))).stream()
                .flatMap(session -> DataSets.entries(session.resolve("anat")).stream())
                .filter(file -> fits.test(BidsName.of(file)))
                .toList();
        if (found.size() > 1) {
            throw fault("has no grey-matter map in its session, and others have " + spell(found, " and ")
                    + ". Name one (--grey-matter, or a column 'grey_matter').");
        }
        return found.stream().findFirst();
    }

    /** Refuses two sidecars in one folder of which neither is the more specific, and warns where there is none. */
    public void checkSidecars() {
        List<Path> all = Sidecar.sidecars(run);
        if (all.isEmpty()) {
            warn.accept(WarningKind.CAUTION.of(
                    "has no JSON sidecar, so its timing is that of its header and the settings."));
        }
        for (Path one : all) {
            for (Path other : all) {
                if (one.resolveSibling("").equals(other.resolveSibling(""))
                        && !BidsName.of(one).appliesTo(BidsName.of(other))
                        && !BidsName.of(other).appliesTo(BidsName.of(one))) {
                    throw ambiguous("sidecars", List.of(one, other));
                }
            }
        }
    }

    private boolean isOfThisRun(BidsName file) {
        return file.acquisition().equals(name.acquisition())
                && file.without(List.of("desc")).appliesTo(name);
    }

    private Path folder() {
        return run.toAbsolutePath().resolveSibling("");
    }

    private Optional<Path> nearest(String what, List<Path> levels, Predicate<BidsName> fits) {
        for (Path level : levels) {
            List<Path> found = DataSets.entries(level).stream()
                    .filter(file -> fits.test(BidsName.of(file)))
                    .toList();
            if (found.size() > 1) {
                throw ambiguous(what, found);
            }
            if (!found.isEmpty()) {
                return Optional.of(found.get(0));
            }
        }
        return Optional.empty();
    }

    private InputException ambiguous(String what, List<Path> files) {
        return fault("has several " + what + " that fit it, " + spell(files, " and ") + ". Remove all but one.");
    }

    private InputException fault(String text) {
        return new InputException(run.getFileName() + ": " + text);
    }

    private static String spell(List<Path> files, String between) {
        return files.stream().map(Path::toString).collect(Collectors.joining(between));
    }
}
