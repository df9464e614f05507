package org.roishape.table.internal;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.roishape.task.InputException;
import org.roishape.task.internal.Option;
import org.roishape.task.internal.OptionSet;
import org.roishape.task.internal.Values;

/**
 * What a caller knows about a table before it is read.
 *
 * @param codePage of a file that is not Unicode; null if the user named none
 * @param bytesPerRow the memory that the caller needs for each row besides the table, to refuse a large one at once
 * @param header whether a row of cells is the header; null to go by names and widths. Its names may then repeat.
 * @param markers what means missing, beyond the usual
 */
public record Reading(
        @Nullable Charset codePage,
        int bytesPerRow,
        @Nullable Predicate<List<String>> header,
        Markers markers) {
    public static final Reading USUAL = new Reading(null, 0, null, Markers.NONE);

    public static final OptionSet OPTIONS = OptionSet.of();

    public static final Option<String> ENCODING = Option.text("encoding", "Code page of tables")
            .label("NAME")
            .help("For tables and lists that are not Unicode, such as cp1251 or shift_jis. If not set, windows-1252 or"
                    + " Windows' own, with a warning.")
            .in(OPTIONS);

    public static Reading of(Values values) {
        return new Reading(values.find(ENCODING).map(Reading::charset).orElse(null), 0, null, Markers.NONE);
    }

    public Reading needing(int bytes) {
        return new Reading(codePage, bytes, header, markers);
    }

    public Reading headedBy(Predicate<List<String>> cells) {
        return new Reading(codePage, bytesPerRow, cells, markers);
    }

    public Reading with(Markers own) {
        return new Reading(codePage, bytesPerRow, header, own);
    }

    /** Also by the names that Windows, Python and R use, some of which Java gives to IBM's variants. */
    private static Charset charset(String typed) {
        String name = typed.strip().toLowerCase(Locale.ROOT);
        String bare = name.replaceAll("[-_ ]", "").replaceFirst("^(cp|windows|win|ms)(?=[0-9])", "");
        try {
            return switch (bare) {
                case "932", "shiftjis", "sjis" -> Charset.forName("windows-31j");
                case "936", "949", "950", "874" -> Charset.forName("ms" + bare);
                case "gb2312" -> Charset.forName("GBK");
                case "65001", "utf8sig", "utf8bom" -> StandardCharsets.UTF_8;
                case "mac", "macroman", "macintosh" -> Charset.forName("x-MacRoman");
                default ->
                    Charset.forName(
                            bare.matches("[0-9]+")
                                    ? "cp" + bare
                                    : Charset.isSupported(bare) ? bare : name.replace('_', '-'));
            };
        } catch (IllegalArgumentException e) {
            throw new InputException(
                    "'" + typed + "' is not a known code page. Name one such as cp1251, cp1250, shift_jis or gbk.", e);
        }
    }
}
