package org.roishape.task.internal;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Warnings as the terminal, a node and a report show them: repeats merged into one line with a count, and the gravest
 * first. Repeats are of one {@link WarningKind} and read alike but for names and numbers.
 */
public final class Warnings {
    private static final int OTHERS_NAMED = 4;

    /** The file, row or subject that a warning starts with, if a sentence follows it. */
    private static final Pattern PLACE = Pattern.compile("(Skipped: |Left out: |)"
            + "([^:]{1,400}?\\.\\w{2,5}(?:, line \\d+)?(?:, column '[^']*')?|[^:\\s]+(?: [^:\\s]+){0,2}?)"
            + "( has no result: .*|: \\S+ \\S+ .*)");

    /** What varies between repeats: quoted text, and words with a digit, a slash or a file's suffix. */
    private static final Pattern DETAIL =
            Pattern.compile("(?<!\\S)(?:'[^']*'|(?=\\S*(?:[0-9/\\\\]|\\w\\.\\w))\\S*[^\\s.,:;])");

    private Warnings() {}

    /**
     * Warnings that differ only in names and numbers.
     *
     * @param line the first of them, with the count and the start of the others
     * @param members each in full, for a report to unfold
     */
    public record Merged(String line, WarningKind kind, List<String> members) {}

    /** A warning taken apart. */
    private record Parsed(String text, WarningKind kind, String wording, List<String> details) {}

    /** One line for each warning and its repeats. */
    public static List<String> lines(Collection<String> warnings) {
        return merge(warnings).stream().map(Merged::line).toList();
    }

    /** Warnings of equal gravity keep their order. The very same text twice is one warning. */
    public static List<Merged> merge(Collection<String> warnings) {
        Map<String, List<Parsed>> kinds = new LinkedHashMap<>();
        for (String text : new LinkedHashSet<>(warnings)) {
            Parsed parsed = parse(text);
            kinds.computeIfAbsent(parsed.kind + parsed.wording, wording -> new ArrayList<>())
                    .add(parsed);
        }
        return kinds.values().stream()
                .map(alike -> new Merged(
                        alike.get(0).kind.of(line(alike)),
                        alike.get(0).kind,
                        alike.stream().map(Parsed::text).toList()))
                .sorted(Comparator.comparing(merged -> merged.kind.gravity()))
                .toList();
    }

    /** The first few names, and how many more there are. */
    public static String some(Collection<String> names) {
        String first = names.stream().limit(OTHERS_NAMED + 1).collect(Collectors.joining(", "));
        return names.size() > OTHERS_NAMED + 1 ? first + " and " + (names.size() - OTHERS_NAMED - 1) + " more" : first;
    }

    private static Parsed parse(String text) {
        Matcher place = PLACE.matcher(text);
        boolean placed = place.matches();
        String rest = placed ? place.group(3) : text;
        List<String> details = new ArrayList<>(placed ? List.of(place.group(2)) : List.of());
        DETAIL.matcher(rest).results().map(MatchResult::group).forEach(details::add);
        String wording = DETAIL.matcher(rest).replaceAll("\0");
        return new Parsed(text, WarningKind.find(text), placed ? place.group(1) + "\0" + wording : wording, details);
    }

    private static String line(List<Parsed> alike) {
        Parsed first = alike.get(0);
        if (alike.size() == 1) {
            return first.text;
        }
        int[] varying = IntStream.range(0, first.details.size())
                .filter(n -> alike.stream().anyMatch(other -> !detail(other, n).equals(detail(first, n))))
                .toArray();
        String others = alike.stream()
                .skip(1)
                .limit(OTHERS_NAMED)
                .map(other ->
                        IntStream.of(varying).mapToObj(n -> detail(other, n)).collect(Collectors.joining(", ")))
                .collect(Collectors.joining("; "));
        return first.text + " (" + alike.size() + " times; also " + others
                + (alike.size() > OTHERS_NAMED + 1 ? "; ...)" : ")");
    }

    private static String detail(Parsed warning, int n) {
        return n < warning.details.size() ? warning.details.get(n) : "";
    }
}
