package org.roishape.glm.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.roishape.events.Event;
import org.roishape.events.Events;
import org.roishape.events.TaskRun;
import org.roishape.table.Column;
import org.roishape.table.Table;
import org.roishape.task.InputException;

/** The regressors of a run: conditions first, then confounds, cosine drifts and a constant. */
record DesignMatrix(List<String> names, List<double[]> columns, int conditions, int confounds) {
    private static final int MAX_REGRESSORS = 1000;

    static DesignMatrix of(TaskRun run, Events all, NuisanceRegressors confounds, double highPass) {
        int volumes = run.volumes();
        List<String> conditions = all.conditions();
        int drifts = highPass == 0 ? 0 : (int) (2 * volumes * run.repetitionTime() / highPass + 1e-6);
        int count = conditions.size() + confounds.names().size() + drifts + 1;
        if (count > MAX_REGRESSORS) {
            throw new InputException("The model has " + count + " regressors, past the limit of " + MAX_REGRESSORS
                    + ". Use fewer conditions or confounds, or a longer high-pass period.");
        }
        double[] times =
                IntStream.range(0, volumes).mapToDouble(run.clock()::time).toArray();
        boolean even = run.clock().uneven().isEmpty();
        List<String> names = new ArrayList<>(conditions);
        List<double[]> columns = new ArrayList<>();
        for (String condition : conditions) {
            List<Event> events = all.list().stream()
                    .filter(event -> event.condition().equals(condition))
                    .toList();
            columns.add(CanonicalHrf.response(events, times));
        }
        names.addAll(confounds.names());
        columns.addAll(confounds.columns(volumes));
        for (int k = 1; k <= drifts + 1; k++) {
            double frequency = k > drifts ? 0 : Math.PI * k / volumes;
            double[] cosine = new double[volumes];
            Arrays.setAll(cosine, n -> Math.cos(frequency * ((even ? n : times[n] / run.repetitionTime()) + 0.5)));
            names.add(k > drifts ? "constant" : "drift_" + k);
            columns.add(cosine);
        }
        return new DesignMatrix(
                names, columns, conditions.size(), confounds.names().size());
    }

    int volumes() {
        return columns.get(0).length;
    }

    int drifts() {
        return columns.size() - conditions - confounds - 1;
    }

    /** A row per volume. */
    Table table() {
        List<String> distinct = new ArrayList<>();
        for (String name : names) {
            String free = name;
            while (distinct.contains(free)) {
                free += "_";
            }
            distinct.add(free);
        }
        Table.Builder table = Table.builder(distinct.stream()
                .map(name -> new Column(name, Column.Type.NUMBER, "A regressor"))
                .toList());
        for (int n = 0; n < volumes(); n++) {
            int volume = n;
            table.add(columns.stream().map(column -> column[volume]).toList());
        }
        return table.build();
    }
}
