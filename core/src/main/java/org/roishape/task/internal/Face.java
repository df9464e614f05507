package org.roishape.task.internal;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Words remedies for the command line, a node or the library. A warning, note or error names an option by its flag,
 * best in brackets after a sentence that is whole without them: "list it as levels (--levels site)". A node shows its
 * control there, and the library its method. One that lacks the option leaves the brackets out.
 */
public final class Face {
    /** Leaves messages as they are. */
    public static final Face COMMAND = new Face(Terms.FLAGS, OptionSet.of());

    /** Messages also name these flags of fMRIPrep. */
    public static final Set<String> FOREIGN_FLAGS = Set.of("--level", "--anat-only", "--output-spaces");

    private static final String FLAG = "--[a-z]+(?:-[a-z]+)*+";

    /** A flag alone in brackets, perhaps with a value, which may have brackets of its own. */
    private static final String BRACKETED =
            " \\((?:as in )?(" + FLAG + ")(?: ((?:(?!, | --)[^()]|\\([^()]{0,80}\\)){1,200}))?\\)";

    /** A flag in a sentence, perhaps with a number, a condition, or the title that a {@link Choice} adds. */
    private static final String BARE = "(?<![^\\s(])(" + FLAG + ")(?![\\w/]|\\.\\w)"
            + "(?: (\\d+\\b|[^\\s=]+=\\S*[^\\s.,;)]|A:B)| \\(([A-Z](?:[^()]|\\(\\w+\\)){0,60})\\))?";

    private enum Terms {
        FLAGS,
        CONTROLS,
        METHODS
    }

    /** Most commands never need it. */
    private static final class Mentions {
        static final Pattern ANY = Pattern.compile(BRACKETED + "|" + BARE);
    }

    private final Terms terms;
    private final Map<String, Option<?>> byFlag = new HashMap<>();

    private Face(Terms terms, OptionSet options) {
        this.terms = terms;
        for (Option<?> option : options.list()) {
            if (option.hasFlag() && (terms != Terms.CONTROLS || option.hasWidget())) {
                byFlag.put(option.flag(), option);
            }
        }
    }

    /** For a node whose dialog has controls for these options. */
    public static Face node(OptionSet options) {
        return new Face(Terms.CONTROLS, options);
    }

    /** For an entry point of the library that has methods for these options. */
    public static Face library(OptionSet options) {
        return new Face(Terms.METHODS, options);
    }

    /** The library's name for a flag: {@code startTime} for {@code --no-start-time}. */
    public static String method(String flag) {
        return Pattern.compile("-(.)")
                .matcher(flag.replaceFirst("^--(no-)?", ""))
                .replaceAll(letter -> letter.group(1).toUpperCase(Locale.ROOT));
    }

    /** A message in this face's terms. A warning keeps its kind. */
    public String word(String message) {
        if (terms == Terms.FLAGS || !message.contains("--")) {
            return message;
        }
        return WarningKind.reworded(
                message,
                Mentions.ANY.matcher(message).replaceAll(found -> Matcher.quoteReplacement(word(found, message))));
    }

    private String word(MatchResult found, String message) {
        boolean bracketed = found.group(1) != null;
        String flag = found.group(bracketed ? 1 : 3);
        String value = found.group(bracketed ? 2 : 4);
        if (FOREIGN_FLAGS.contains(flag)) {
            return found.group();
        }
        Option<?> option = byFlag.get(flag);
        String title = found.group(5);
        String named = terms == Terms.METHODS ? call(flag, option, value) : control(flag, option, title, value);
        if (!bracketed) {
            return named;
        }
        boolean justNamed = message.startsWith(named, found.start() - named.length());
        return option == null || justNamed ? "" : " (" + named + ")";
    }

    private static String control(
            String flag, @Nullable Option<?> option, @Nullable String title, @Nullable String value) {
        if (option != null) {
            String setting = option.isOnByDefault() && title == null ? "off" : value;
            return "'" + option.name() + "'" + (setting == null ? "" : " = " + setting);
        }
        if (title != null) {
            return "'" + title + "'";
        }
        return flag.equals("--where")
                ? "a Row Filter node"
                : "the " + flag.substring(2).replace('-', ' ');
    }

    private static String call(String flag, @Nullable Option<?> option, @Nullable String value) {
        return method(flag) + "(" + (option == null ? "..." : arguments(option, value)) + ")";
    }

    private static String arguments(Option<?> option, @Nullable String value) {
        if (option.type() == Boolean.class) {
            return String.valueOf(!option.isOnByDefault());
        }
        if (value == null || Number.class.isAssignableFrom(option.type())) {
            return value == null ? "..." : value;
        }
        if (option.type().isEnum()) {
            return value.toUpperCase(Locale.ROOT).replace('-', '_');
        }
        String unquoted = value.replaceFirst("^(['\"])(.*)\\1$", "$2");
        return (option.isList() && !option.holdsPairs() ? Stream.of(unquoted.split(",")) : Stream.of(unquoted))
                .collect(Collectors.joining("\", \"", "\"", "\""));
    }
}
