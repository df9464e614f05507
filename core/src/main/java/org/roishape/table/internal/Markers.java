package org.roishape.table.internal;

import java.text.Normalizer;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.roishape.task.internal.Option;
import org.roishape.task.internal.OptionSet;
import org.roishape.task.internal.Values;

/**
 * The user's words and codes for missing, beyond the usual ones. Each is a value, or COLUMN=VALUE for one column.
 *
 * @param isId tells by its name a column that only a rule of its own applies to, since a subject may well be number 99
 */
public record Markers(List<String> missing, List<String> kept, Predicate<String> isId) {
    public static final Markers NONE = new Markers(List.of(), List.of(), name -> false);

    public static final OptionSet OPTIONS = OptionSet.of();

    public static final Option<List<String>> MISSING = Option.texts("missing", "Also missing")
            .label("[COL=]VALUE")
            .help("Further words and codes that mean missing in the study's tables, such as refused or age=999.")
            .in(OPTIONS);

    public static final Option<List<String>> NOT_MISSING = Option.texts("notMissing", "Not missing")
            .label("[COL=]VALUE")
            .help("Words that usually mean missing but are values in the study's tables, such as site=NA.")
            .in(OPTIONS);

    private static final Pattern NUMBER = Pattern.compile("[-+]?[0-9]+(\\.[0-9]*)?(e[-+]?[0-9]{1,3})?");

    public static Markers of(Values values, Predicate<String> isId) {
        return new Markers(values.get(MISSING), values.get(NOT_MISSING), isId);
    }

    /** The {@link #key keys} of the values that mean missing in a column. */
    public Set<String> missingIn(String column) {
        return valuesFor(missing, column, !missing.isEmpty() && !isId.test(column));
    }

    /** Likewise, of those that do not. */
    public Set<String> keptIn(String column) {
        return valuesFor(kept, column, true);
    }

    /** The columns that the rules name. */
    public List<String> columns() {
        return Stream.concat(missing.stream(), kept.stream())
                .filter(rule -> rule.contains("="))
                .map(rule -> rule.substring(0, rule.indexOf('=')).strip())
                .distinct()
                .toList();
    }

    /** The same whatever the letter case, and for 999, 999,00 and 9.99e2. */
    public static String key(String value) {
        String text = Normalizer.normalize(value, Normalizer.Form.NFKC).strip().toLowerCase(Locale.ROOT);
        String number = text.replace('\u2212', '-').replace(',', '.');
        return NUMBER.matcher(number).matches() ? Double.toString(Double.parseDouble(number)) : number;
    }

    private static Set<String> valuesFor(List<String> rules, String column, boolean general) {
        Set<String> values = new HashSet<>();
        for (String rule : rules) {
            int sign = rule.indexOf('=');
            if (sign < 0 ? general : Headers.phrase(rule.substring(0, sign)).equals(Headers.phrase(column))) {
                values.add(key(rule.substring(sign + 1)));
            }
        }
        return values;
    }
}
