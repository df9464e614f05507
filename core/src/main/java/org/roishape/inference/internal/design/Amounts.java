package org.roishape.inference.internal.design;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.roishape.table.Table;

/** Numbers that are written with one unit, such as 80%, 20 mg or $5. */
final class Amounts {
    private static final Pattern AMOUNT = Pattern.compile(
            "(\\p{Sc}?) ?([-+\u2212]?[0-9]+(?:[.,][0-9]+)?|[-+\u2212]?\\.[0-9]+) ?([%\u2030\u00b0\\p{Sc}\\p{L}][\\p{L}/\u00b2\u00b3^ .]{0,11}[23]?)?");
    private static final Pattern GROUPED = Pattern.compile("[-+\u2212]?[1-9][0-9]{0,2},[0-9]{3}");

    private Amounts() {}

    /** The unit that most of the cells have, if most are such amounts or bare numbers and no other unit occurs. */
    static Optional<String> unit(List<String> cells) {
        List<String> units = cells.stream()
                .map(AMOUNT::matcher)
                .filter(Matcher::matches)
                .map(Amounts::unit)
                .filter(unit -> !unit.isEmpty())
                .toList();
        // One year and two years have the same unit.
        boolean one = units.stream()
                        .map(unit -> unit.toLowerCase(Locale.ROOT).replaceFirst("(?<=..)s$", ""))
                        .distinct()
                        .count()
                == 1;
        return one && 2 * units.size() > cells.size() ? Optional.of(units.get(0)) : Optional.empty();
    }

    private static String unit(Matcher amount) {
        return amount.group(1) + Objects.requireNonNullElse(amount.group(3), "");
    }

    /** A cell's number without its unit; any other cell is an error that names it. */
    static double number(Table table, int row, int column) {
        Matcher amount = AMOUNT.matcher(table.text(row, column));
        if (!amount.matches()
                || unit(amount).isEmpty()
                || GROUPED.matcher(amount.group(2)).matches()) {
            return table.number(row, column);
        }
        return Double.parseDouble(amount.group(2).replace(',', '.').replace('\u2212', '-'));
    }
}
