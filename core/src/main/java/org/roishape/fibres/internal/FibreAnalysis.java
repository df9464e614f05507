package org.roishape.fibres.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.roishape.image.Affine;
import org.roishape.imageinput.internal.ImageInput;
import org.roishape.report.internal.Host;
import org.roishape.roi.Atlas;
import org.roishape.roi.LabelList;
import org.roishape.roi.Roi;
import org.roishape.study.internal.Outcome;
import org.roishape.study.internal.RowOptions;
import org.roishape.study.internal.StudyRow;
import org.roishape.task.InputException;
import org.roishape.task.Parallel;
import org.roishape.task.internal.OptionSet;
import org.roishape.task.internal.Values;
import org.roishape.task.internal.WarningKind;

/** The fibre check: are the fibres through each ROI more alike across subjects after optimisation than before? */
public final class FibreAnalysis {
    public static final OptionSet OPTIONS = OptionSet.of(FibreOptions.ALL, RowOptions.SKIPPING);

    private static final int DRAWN_SUBJECTS = 4;

    private final Values values;
    private final Host host;
    private final LabelList labels;
    private final Map<String, Subject> subjects = new LinkedHashMap<>();
    private final Map<Path, String> owners = new HashMap<>();
    private final List<SubjectRoi> failures = new ArrayList<>();

    /** The input's columns; the affine's is -1 if the subjects share a space. */
    public record Layout(int streamlines, int before, int after, int affine) {
        public Layout {
            if (before == after) {
                throw new InputException("The ROIs before and after come from one column. Choose two.");
            }
        }
    }

    public FibreAnalysis(Values values, Host host) {
        this.values = values;
        this.host = host;
        labels = host.inputs().labels(values, FibreOptions.LABELS);
    }

    /** The regions of the label image in a row's cell. */
    public List<Roi> regions(StudyRow row, int column) {
        ImageInput image = row.image(column);
        Atlas atlas = Atlas.of(image.place(), image.readMap(), labels);
        row.warn(atlas.warnings());
        return atlas.cut(image.grid()).stream().filter(roi -> roi.size() > 0).toList();
    }

    /**
     * Measures all rows and writes the report. A subject may have one row with all its ROIs, or a row for each.
     *
     * @param rois gives the ROIs in a row's cell
     */
    public <R extends StudyRow> FibreTables run(List<R> rows, Layout columns, BiFunction<R, Integer, List<Roi>> rois) {
        boolean skip = values.get(RowOptions.SKIP_UNREADABLE);
        for (R row : rows) {
            String name = row.nameOr(row.text(columns.streamlines()));
            Outcome<Subject> outcome = Outcome.attempt(skip, () -> {
                Affine affine = columns.affine() < 0 ? Affine.IDENTITY : affine(row.path(columns.affine()));
                List<Roi> before = rois.apply(row, columns.before());
                List<Roi> after = rois.apply(row, columns.after());
                Subject subject = subject(name, row, row.path(columns.streamlines()), affine);
                subject.add(before, after, affine);
                return subject;
            });
            noteFailure(name, row, outcome);
        }
        List<Subject> all = List.copyOf(subjects.values());
        List<SubjectRoi> measured = new ArrayList<>();
        Parallel.forEach(
                all.size(),
                "Tracing fibres",
                host.progress(),
                n -> Outcome.attempt(
                        skip,
                        () -> all.get(n)
                                .measure(
                                        values,
                                        n < DRAWN_SUBJECTS,
                                        host.progress().silent())),
                (outcome, n) -> {
                    measured.addAll(Optional.ofNullable(outcome.result()).orElse(List.of()));
                    noteFailure(all.get(n).name(), all.get(n).row(), outcome);
                });
        long read = measured.stream().map(SubjectRoi::subject).distinct().count();
        if (read < 2) {
            throw new InputException("Fibres are compared between subjects, but " + read
                    + " could be measured. Give two or more"
                    + (failures.isEmpty()
                            ? "."
                            : ". The first failure is " + failures.get(0).subject() + ": "
                                    + failures.get(0).note()));
        }
        return finish(measured, columns.affine() >= 0);
    }

    private Affine affine(Path file) {
        Affine affine = AffineFile.read(file);
        host.inputs().note(file);
        return affine;
    }

    private Subject subject(String name, StudyRow row, Path streamlines, Affine affine) {
        Path real;
        try {
            real = streamlines.toRealPath();
        } catch (IOException e) {
            throw InputException.reading(streamlines, e);
        }
        String owner = owners.getOrDefault(real, name);
        if (!owner.equals(name)) {
            throw new InputException(streamlines + ": is given for both " + owner + " and " + name
                    + ", who would look alike for that alone. Give each subject its own streamlines.");
        }
        if (owners.put(real, name) == null) {
            if (subjects.containsKey(name)) {
                throw new InputException(name + ": has several streamline files. Join them into one, or keep one row.");
            }
            if (!real.toFile().isDirectory()) {
                host.inputs().note(streamlines);
            }
        }
        return subjects.computeIfAbsent(name, absent -> new Subject(name, row, streamlines, affine));
    }

    private void noteFailure(String name, StudyRow row, Outcome<?> outcome) {
        if (outcome.result() == null) {
            failures.add(SubjectRoi.failed(name, "", outcome.reason()));
            row.warn(List.of(WarningKind.LOSS.of(name + ": a row was left out, as " + outcome.reason())));
        }
    }

    private FibreTables finish(List<SubjectRoi> measured, boolean withAffines) {
        int size = (int) measured.stream().map(SubjectRoi::subject).distinct().count();
        List<Consistency> rois = new ArrayList<>();
        measured.stream()
                .collect(Collectors.groupingBy(SubjectRoi::roi, LinkedHashMap::new, Collectors.toList()))
                .forEach((roi, members) ->
                        rois.add(new Consistency(roi, members, size, values.get(FibreOptions.DRAWS))));
        List<double[]> family = rois.stream().map(Consistency::scores).toList();
        List<FibreTables.Tested> tested = rois.stream()
                .map(roi -> new FibreTables.Tested(roi, roi.familyWiseP(family)))
                .toList();
        FibreTables tables = FibreTables.of(tested, failures);
        new FibreReport(tested, values, withAffines).write(tables, host);
        return tables;
    }
}
