package org.roishape.table.internal;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.roishape.table.Table;
import org.roishape.task.internal.WarningKind;

/** A column's values as people type them. One level spelt in two ways is never merged, only named. */
public final class Levels {
    private static final Pattern SPACING = Pattern.compile("[\\s\\p{Z}\\p{Cf}_]+|(?<=\\p{L})-(?=[\\p{L}\\d])|\\.+$");
    private static final Pattern PADDED_NUMBER = Pattern.compile("0*([0-9]+?)(?:[.,]0+)?");

    private Levels() {}

    /** For a column of groups, conditions, subjects or regions; none for the column -1. */
    public static List<String> warnings(Table table, int column) {
        return column < 0
                ? List.of()
                : warnings(
                        table.columns().get(column).name(),
                        IntStream.range(0, table.size())
                                .mapToObj(row -> table.text(row, column))
                                .toList());
    }

    public static List<String> warnings(String column, Collection<String> values) {
        List<String> warnings = new ArrayList<>();
        Map<String, String> spellings = new HashMap<>();
        for (String value : new LinkedHashSet<>(values)) {
            String other = value.isEmpty() ? null : spellings.putIfAbsent(key(value), value);
            if (other != null) {
                warnings.add(WarningKind.DOUBT.of("Column '" + column + "' has both '" + other + "' and '" + value
                        + "', which are kept apart. If they are one, spell them alike."));
            }
        }
        return warnings;
    }

    /** The same for values that differ in letter case, spacing, a last full stop, or as 1, 01 and 1.0 do. */
    public static String key(String value) {
        String plain = Normalizer.normalize(value, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
        String tight = SPACING.matcher(plain).replaceAll("");
        var number = PADDED_NUMBER.matcher(tight);
        return number.matches() ? number.group(1) : tight;
    }

    /** Puts together again the names that a list was split in at their own commas; the longest known name wins. */
    public static List<String> rejoin(List<String> pieces, Collection<String> known) {
        Map<String, String> withCommas = new HashMap<>();
        known.stream().filter(name -> name.contains(",")).forEach(name -> withCommas.putIfAbsent(tight(name), name));
        List<String> names = new ArrayList<>();
        int from = 0;
        while (from < pieces.size()) {
            int to = withCommas.isEmpty() ? from + 1 : pieces.size();
            while (to > from + 1 && !withCommas.containsKey(tight(String.join(",", pieces.subList(from, to))))) {
                to--;
            }
            String name = String.join(",", pieces.subList(from, to)).strip();
            names.add(withCommas.getOrDefault(tight(name), name));
            from = to;
        }
        return names;
    }

    private static String tight(String name) {
        return name.strip().toLowerCase(Locale.ROOT).replaceAll("\\s*,\\s*", ",");
    }
}
