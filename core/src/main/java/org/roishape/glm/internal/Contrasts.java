package org.roishape.glm.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.roishape.study.FileNames;
import org.roishape.task.InputException;
import org.roishape.task.internal.Values;
import org.roishape.task.internal.WarningKind;

/** A study's contrasts. Each is read once against all conditions of a task, so that it means the same in every run. */
public final class Contrasts {
    private static final Pattern NAMED = Pattern.compile("([\\p{L}\\p{N}_-]+) = (.+)");

    /**
     * @param name distinct, and safe for a file
     * @param weights by condition, without zeros
     */
    record Named(String name, String understood, Map<String, Double> weights) {}

    private final Map<String, List<Named>> byTask = new LinkedHashMap<>();
    private final List<String> warnings = new ArrayList<>();

    /** @param conditions of each task */
    Contrasts(Values values, Map<String, List<String>> conditions) {
        conditions.keySet().forEach(task -> byTask.put(task, new ArrayList<>()));
        FileNames names = new FileNames();
        for (String line : lines(values)) {
            Matcher named = NAMED.matcher(line);
            String expression = named.matches() ? named.group(2) : line;
            String name = names.next(named.matches() ? named.group(1) : nameOf(expression));
            List<InputException> faults = new ArrayList<>();
            conditions.forEach((task, known) -> {
                try {
                    byTask.computeIfAbsent(task, none -> new ArrayList<>()).add(read(name, expression, known));
                } catch (InputException e) {
                    faults.add(task.isEmpty() ? e : e.at("Task '" + task + "'"));
                    warnings.add(WarningKind.LOSS.of(
                            "Task '" + task + "' has no maps of the contrast " + line + ". " + e.getMessage()));
                }
            });
            if (!faults.isEmpty() && faults.size() == conditions.size()) {
                throw faults.get(0);
            }
        }
    }

    /** One for each contrast; a single blank one stands for all conditions against rest. */
    private static List<String> lines(Values values) {
        List<String> lines = GlmOptions.contrast(values)
                .lines()
                .map(String::strip)
                .filter(line -> !line.isEmpty())
                .distinct()
                .toList();
        return lines.isEmpty() ? List.of("") : lines;
    }

    /** Whether the options ask for no more than one run's own maps can give. */
    public static boolean isPlain(Values values) {
        return lines(values).size() == 1 && !values.get(GlmOptions.PERCENT) && !values.get(GlmOptions.KEEP_RUNS);
    }

    private static String nameOf(String expression) {
        return expression.isEmpty()
                ? "all"
                : expression
                        .replaceAll("\\s+-\\s+", "-vs-")
                        .replace("/", "-over-")
                        .replace('*', 'x')
                        .replaceAll("[\\s()\"]", "");
    }

    private static Named read(String name, String expression, List<String> conditions) {
        if (expression.isEmpty()) {
            return new Named(
                    name,
                    "all conditions",
                    conditions.stream().collect(Collectors.toMap(each -> each, each -> 1.0 / conditions.size())));
        }
        ContrastWeights contrast = ContrastWeights.parse(expression, conditions);
        double[] all = contrast.weights();
        Map<String, Double> weights = new LinkedHashMap<>();
        for (int c = 0; c < all.length; c++) {
            if (all[c] != 0) {
                weights.put(conditions.get(c), all[c]);
            }
        }
        return new Named(name, contrast.toString(), weights);
    }

    /** A task without any usable run has a nameless one, so that its subjects still get a row with a note. */
    List<Named> of(String task) {
        return byTask.getOrDefault(task, List.of(new Named("", "", Map.of())));
    }

    List<String> warnings() {
        return warnings;
    }
}
