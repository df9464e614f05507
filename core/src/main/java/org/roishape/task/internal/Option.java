package org.roishape.task.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.roishape.task.InputException;

/**
 * The one declaration of an option: its names, default, bounds, unit and help. Flags and the manual's tables are made
 * from it, and a test holds each dialog to it. Start from a type, such as {@link #number}, and end with {@link
 * Builder#in}.
 *
 * @param <T> the type of its value
 */
public final class Option<T> {
    private final Builder<T> declared;
    private final String flag;

    private Option(Builder<T> declared) {
        this.declared = declared;
        flag = declared.flag.isEmpty() ? (isOnByDefault() ? "--no-" : "--") + hyphenated(declared.key) : declared.flag;
    }

    /** The key is the node's settings key, and in lower case with hyphens also the flag, unless that is named. */
    public static Builder<Double> number(String key, String title) {
        return new Builder<>(key, title, Double.class, false, "X");
    }

    public static Builder<Integer> integer(String key, String title) {
        return new Builder<>(key, title, Integer.class, false, "N");
    }

    public static Builder<Long> seed(String key, String title) {
        return new Builder<>(key, title, Long.class, false, "N");
    }

    /** Off unless declared otherwise. The flag of one that is on by default turns it off, as {@code --no-KEY}. */
    public static Builder<Boolean> toggle(String key, String title) {
        return new Builder<Boolean>(key, title, Boolean.class, false, "").byDefault(false);
    }

    public static Builder<String> text(String key, String title) {
        return new Builder<>(key, title, String.class, false, "TEXT");
    }

    /** The name of a column of the input. */
    public static Builder<String> column(String key, String title) {
        return text(key, title).label("COL");
    }

    /** A list, separated by commas where it is typed. */
    public static Builder<List<String>> texts(String key, String title) {
        return new Builder<List<String>>(key, title, String.class, true, "TEXT").byDefault(List.of());
    }

    /** A list of items such as {@code stat=z}. The flag takes one at a time, so an item may hold commas. */
    public static Builder<List<String>> pairs(String key, String title) {
        Builder<List<String>> builder = texts(key, title);
        builder.pairs = true;
        return builder;
    }

    public static Builder<List<Integer>> integers(String key, String title) {
        return new Builder<List<Integer>>(key, title, Integer.class, true, "N").byDefault(List.of());
    }

    public static Builder<Path> file(String key, String title) {
        return new Builder<>(key, title, Path.class, false, "FILE");
    }

    /** Several files, for each of which the flag is repeated. */
    public static Builder<List<Path>> files(String key, String title) {
        return new Builder<List<Path>>(key, title, Path.class, true, "FILE").byDefault(List.of());
    }

    public static <E extends Enum<E>> Builder<E> choice(String key, String title, E byDefault) {
        return new Builder<E>(key, title, byDefault.getDeclaringClass(), false, "NAME").byDefault(byDefault);
    }

    public String key() {
        return declared.key;
    }

    public String flag() {
        return flag;
    }

    private static String hyphenated(String key) {
        StringBuilder words = new StringBuilder();
        for (int n = 0; n < key.length(); n++) {
            boolean starts = n > 0 && Character.isUpperCase(key.charAt(n)) && !Character.isUpperCase(key.charAt(n - 1));
            words.append(starts ? "-" : "").append(Character.toLowerCase(key.charAt(n)));
        }
        return words.toString();
    }

    /** What stands for the value in the command's help, such as MM. */
    public String label() {
        return declared.label;
    }

    /** As in the dialog, with the unit. */
    public String title() {
        return declared.unit.isEmpty() ? declared.title : declared.title + " (" + declared.unit + ")";
    }

    /** The title without the unit. */
    String name() {
        return declared.title;
    }

    public String help() {
        return declared.help;
    }

    /** The value's class; for a list, that of its items. */
    public Class<?> type() {
        return declared.type;
    }

    public boolean isList() {
        return declared.list;
    }

    public boolean holdsPairs() {
        return declared.pairs;
    }

    public boolean isRepeatable() {
        return declared.repeatable;
    }

    public boolean takesSeveral() {
        return declared.several;
    }

    public boolean isRequired() {
        return declared.required;
    }

    public boolean isOnByDefault() {
        return declared.byDefault instanceof Boolean on && on;
    }

    public boolean hasFlag() {
        return declared.hasFlag;
    }

    public boolean hasWidget() {
        return declared.hasWidget;
    }

    /** What sets it in a dialog; empty if nothing does. */
    public String control() {
        return declared.hasWidget ? title() : declared.control;
    }

    /** Empty for an option that is simply not set. */
    public Optional<T> byDefault() {
        return Optional.ofNullable(declared.byDefault);
    }

    public Bounds bounds() {
        return declared.bounds;
    }

    /** The option without which this one has no effect. */
    public Optional<Option<?>> needed() {
        return Optional.ofNullable(declared.needed);
    }

    /** The words that a text may be; empty for any. */
    public List<String> words() {
        return declared.words;
    }

    /** A value as users type it and the manual shows it. */
    public static String spell(Object value) {
        if (value instanceof Enum<?> choice) {
            return choice.name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
        if (value instanceof List<?> items) {
            return String.join(",", items.stream().map(Option::spell).toList());
        }
        return value instanceof Double number ? Bounds.spell(number) : value.toString();
    }

    void check(Object value) {
        String name = "'" + declared.title + "'" + (hasFlag() ? " (" + flag() + ")" : "");
        if (value instanceof Number number && !bounds().contain(number.doubleValue())) {
            throw new InputException(name + " must be " + bounds().describe(declared.unit) + ", not " + spell(value)
                    + "." + declared.advice);
        }
        if (!words().isEmpty() && words().stream().noneMatch(value.toString()::equalsIgnoreCase)) {
            throw new InputException(name + " must be one of " + String.join(", ", words()) + ", not " + value + ".");
        }
    }

    @Override
    public String toString() {
        return key();
    }

    /** An option being declared. */
    public static final class Builder<T> {
        private final String key;
        private final String title;
        private final Class<?> type;
        private final boolean list;
        private String label;
        private String flag = "";
        private String unit = "";
        private String help = "";
        private String advice = "";
        private @Nullable T byDefault;
        private Bounds bounds = Bounds.ANY;
        private List<String> words = List.of();
        private @Nullable Option<?> needed;
        private boolean pairs;
        private boolean several;
        private boolean repeatable;
        private boolean required;
        private boolean hasFlag = true;
        private boolean hasWidget = true;
        private String control = "";

        private Builder(String key, String title, Class<?> type, boolean list, String label) {
            this.key = key;
            this.title = title;
            this.type = type;
            this.list = list;
            this.label = label;
        }

        public Builder<T> byDefault(T value) {
            byDefault = value;
            return this;
        }

        public Builder<T> flag(String name) {
            flag = name;
            return this;
        }

        public Builder<T> label(String text) {
            label = text;
            return this;
        }

        /** Such as mm, s or voxels; in capitals it is also the label. */
        public Builder<T> unit(String name) {
            unit = name;
            return label(name.toUpperCase(Locale.ROOT));
        }

        public Builder<T> atLeast(double least) {
            bounds = new Bounds(least, false, bounds.most(), bounds.excludesMost());
            return this;
        }

        public Builder<T> above(double least) {
            bounds = new Bounds(least, true, bounds.most(), bounds.excludesMost());
            return this;
        }

        public Builder<T> atMost(double most) {
            bounds = new Bounds(bounds.least(), bounds.excludesLeast(), most, false);
            return this;
        }

        public Builder<T> below(double most) {
            bounds = new Bounds(bounds.least(), bounds.excludesLeast(), most, true);
            return this;
        }

        public Builder<T> within(double least, double most) {
            return atLeast(least).atMost(most);
        }

        /** A sentence that follows the refusal of a number out of bounds. */
        public Builder<T> advice(String text) {
            advice = " " + text;
            return this;
        }

        public Builder<T> oneOf(String... allowed) {
            words = List.of(allowed);
            return this;
        }

        /** The command refuses it without another option. */
        public Builder<T> needs(Option<?> other) {
            needed = other;
            return this;
        }

        /** The flag of a list takes all arguments up to the next flag, as a shell's wildcard gives them. */
        public Builder<T> several() {
            several = true;
            return this;
        }

        /** The flag of a text may be given again, and each time adds a line. */
        public Builder<T> repeatable() {
            repeatable = true;
            return this;
        }

        /** The command cannot be called without it. */
        public Builder<T> required() {
            required = true;
            return this;
        }

        /** The node gets this from a port, or has a control of another kind for it. */
        public Builder<T> commandOnly() {
            hasWidget = false;
            return this;
        }

        /** As {@link #commandOnly}, where the manual can name the node's own control. */
        public Builder<T> commandOnly(String nodeControl) {
            control = nodeControl;
            return commandOnly();
        }

        public Builder<T> nodeOnly() {
            hasFlag = false;
            return this;
        }

        /** One or two plain sentences that hold for the flag and the dialog alike. */
        public Builder<T> help(String text) {
            help = text;
            return this;
        }

        /** Ends the declaration, and lists the option among an analysis's. */
        public Option<T> in(Consumer<Option<?>> set) {
            Option<T> option = new Option<>(this);
            set.accept(option);
            return option;
        }
    }
}
