package org.roishape.glm.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.roishape.table.Table;
import org.roishape.table.TableReader;
import org.roishape.task.InputException;
import org.roishape.task.internal.Values;
import org.roishape.task.internal.WarningKind;

/** Nuisance regressors, such as head motion, with a row per volume. */
public final class NuisanceRegressors {
    public static final NuisanceRegressors NONE = new NuisanceRegressors("", List.of(), List.of(), List.of());

    private static final List<String> MOTION = List.of("trans_x", "trans_y", "trans_z", "rot_x", "rot_y", "rot_z");

    private static final String NON_STEADY = "non_steady_state_outlier";
    private static final String GLOBAL_SIGNAL = "global_signal";

    /** Early fMRIPrep's names, in lower case and without the number that ends some, and today's. */
    private static final Map<String, String> RENAMED = Map.ofEntries(
            Map.entry("x", "trans_x"),
            Map.entry("y", "trans_y"),
            Map.entry("z", "trans_z"),
            Map.entry("rotx", "rot_x"),
            Map.entry("roty", "rot_y"),
            Map.entry("rotz", "rot_z"),
            Map.entry("globalsignal", GLOBAL_SIGNAL),
            Map.entry("whitematter", "white_matter"),
            Map.entry("framewisedisplacement", "framewise_displacement"),
            Map.entry("stddvars", "std_dvars"),
            Map.entry("non_stddvars", "dvars"),
            Map.entry("acompcor", "a_comp_cor_"),
            Map.entry("tcompcor", "t_comp_cor_"),
            Map.entry("nonsteadystateoutlier", NON_STEADY),
            Map.entry("aromaaggrcomp", "aroma_motion_"));

    private final String source;
    private final List<String> names;
    private final List<double[]> columns;
    private final List<String> warnings;

    private NuisanceRegressors(String source, List<String> names, List<double[]> columns, List<String> warnings) {
        this.source = source;
        this.names = List.copyOf(names);
        this.columns = List.copyOf(columns);
        this.warnings = List.copyOf(warnings);
    }

    /** Reads a table with a header, such as fMRIPrep's, or a motion file without one. See {@link #of}. */
    public static NuisanceRegressors read(Path file, List<String> wanted) {
        return of(TableReader.readLoose(file), wanted);
    }

    /**
     * Takes columns of a table. A value missing in the first row, as derivatives have, becomes its column's mean.
     *
     * @param wanted column names, which may end in {@code *}, or numbers from 1 if there is no header. If none is
     *     given, all columns are taken, except that fMRIPrep's table gives its six motion parameters. The columns
     *     that flag non-steady volumes are always taken.
     */
    public static NuisanceRegressors of(Table table, List<String> wanted) {
        return of(table, Values.DEFAULTS.with(GlmOptions.CONFOUND_NAMES, wanted));
    }

    /** The same, by declared options. */
    public static NuisanceRegressors of(Table table, Values values) {
        List<String> wanted = values.get(GlmOptions.CONFOUND_NAMES);
        List<String> warnings = new ArrayList<>(table.warnings());
        List<String> patterns = wanted.isEmpty() ? List.of("*") : wanted;
        List<String> present =
                table.columns().stream().map(column -> today(column.name())).toList();
        boolean fmriprep = (present.contains("framewise_displacement") || present.contains(GLOBAL_SIGNAL))
                && present.containsAll(MOTION);
        if (wanted.isEmpty() && fmriprep) {
            patterns = MOTION;
            warnings.add(
                    WarningKind.CAUTION.of(
                            "Of the " + table.columns().size()
                                    + " confounds in fMRIPrep's table, the six motion parameters are used. Name columns to use others."));
        } else if (wanted.isEmpty() && present.contains(GLOBAL_SIGNAL)) {
            warnings.add(WarningKind.CAUTION.of(
                    "All confounds are used, the global signal too, which can remove or invert task effects."
                            + " Name columns to leave it out."));
        }
        Set<Integer> chosen = new LinkedHashSet<>();
        patterns.forEach(pattern -> chosen.addAll(matching(table, pattern.strip())));
        List<Integer> unsteady = columns(table, name -> today(name).startsWith(NON_STEADY));
        if (values.get(GlmOptions.STEADY_ONLY) && chosen.addAll(unsteady)) {
            warnings.add(WarningKind.LOSS.of(
                    "The " + unsteady.size() + " volumes that are flagged as non-steady were left out, by a regressor"
                            + " each. To fit them too, turn that off (--no-steady-only)."));
        }
        List<String> names = new ArrayList<>();
        List<double[]> columns = new ArrayList<>();
        for (int column : chosen) {
            String name = table.columns().get(column).name();
            if (wanted.isEmpty() && !fmriprep && isRemarks(table, column)) {
                warnings.add(WarningKind.LOSS.of(
                        table.source() + ": the column '" + name + "' has no numbers and is no confound."));
                continue;
            }
            names.add(table.find("1") == 0 ? "confound_" + name : name);
            columns.add(values(table, column));
        }
        if (wanted.isEmpty() && names.isEmpty()) {
            throw new InputException(
                    table.source() + ": has no column of numbers. Give a row of confounds per volume.");
        }
        return new NuisanceRegressors(table.source(), names, columns, warnings);
    }

    /** A column's name as fMRIPrep spells it now, or just in lower case. */
    private static String today(String name) {
        String lower = name.strip().toLowerCase(Locale.ROOT).replace(' ', '_').replace('-', '_');
        int end = lower.length();
        while (end > 0 && Character.isDigit(lower.charAt(end - 1))) {
            end--;
        }
        return RENAMED.getOrDefault(lower.substring(0, end), lower.substring(0, end)) + lower.substring(end);
    }

    /** By the names as they stand; only if none fits, by their other spelling. */
    private static List<Integer> matching(Table table, String pattern) {
        if (pattern.endsWith("*")) {
            String start = pattern.substring(0, pattern.length() - 1).toLowerCase(Locale.ROOT);
            List<Integer> found =
                    columns(table, name -> name.toLowerCase(Locale.ROOT).startsWith(start));
            found = found.isEmpty() ? columns(table, name -> today(name).startsWith(today(start))) : found;
            // Runs differ in whether they have any motion_outlier columns, so only that pattern may match nothing.
            if (!found.isEmpty() || start.contains("outlier") || start.matches("non_?steady.*")) {
                return found;
            }
        }
        List<Integer> renamed = columns(table, name -> today(name).equals(today(pattern)));
        return table.find(pattern) < 0 && renamed.size() == 1 ? renamed : List.of(table.require(pattern));
    }

    private static List<Integer> columns(Table table, Predicate<String> named) {
        return IntStream.range(0, table.columns().size())
                .filter(c -> named.test(table.columns().get(c).name()))
                .boxed()
                .toList();
    }

    private static boolean isRemarks(Table table, int column) {
        return table.size() > 0
                && IntStream.range(0, table.size())
                        .noneMatch(row -> table.text(row, column).matches("[-+.,(\u2212\u2013 ]*+[0-9].*"));
    }

    private static double[] values(Table table, int column) {
        double[] values = new double[table.size()];
        for (int row = 0; row < values.length; row++) {
            values[row] = table.number(row, column);
            if (!(Math.abs(values[row]) < 1e100) && !(row == 0 && Double.isNaN(values[row]))) {
                throw new InputException(
                        table.place(row, column)
                                + ": needs a finite number; only the first row may lack one. Fill it in or leave the column out.");
            }
        }
        if (values.length > 0 && Double.isNaN(values[0])) {
            values[0] = Arrays.stream(values, 1, values.length).average().orElse(0);
        }
        return values;
    }

    /** The chosen columns' names. */
    public List<String> names() {
        return names;
    }

    List<String> warnings() {
        return warnings;
    }

    /** The columns, which must have a value for each volume. */
    List<double[]> columns(int volumes) {
        if (!columns.isEmpty() && columns.get(0).length != volumes) {
            throw new InputException(source + ": has " + columns.get(0).length + " rows of confounds for " + volumes
                    + " volumes. Give this run's confounds, and drop the rows of any volumes that were removed.");
        }
        return columns;
    }
}
