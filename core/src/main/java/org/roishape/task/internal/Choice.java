package org.roishape.task.internal;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One thing that was settled in reading the input. Every reader records its choices, doubtful or not, and the report
 * and {@code --check} show them all. A doubtful one is a warning as well.
 *
 * @param text a sentence that names files without their folders, so that it holds on any machine
 * @param override the options that settle it otherwise, as users know them; empty if there is none
 */
public record Choice(Topic topic, String text, String override) {
    /** The title of the report's section. */
    public static final String HEADING = "How the input was read";

    /** What a choice is about, in the order in which they are shown. */
    public enum Topic {
        FILES("Files"),
        SUBJECTS("Subjects"),
        JOIN("Joins"),
        MISSING("Missing values"),
        ROWS("Rows"),
        RUNS("Runs"),
        DESIGN("Design"),
        AVERAGING("Averaging"),
        SPACE("Space"),
        REGIONS("Regions");

        private final String title;

        Topic(String title) {
            this.title = title;
        }

        public String title() {
            return title;
        }

        /** A choice on this topic, with the options that override it. */
        public Choice choice(String text, Option<?>... overrides) {
            return new Choice(
                    this,
                    text,
                    Stream.of(overrides)
                            .map(option ->
                                    option.hasWidget() ? option.flag() + " (" + option.title() + ")" : option.flag())
                            .collect(Collectors.joining(", ")));
        }
    }

    // Written out, since Java takes a hundredth of a second to set up a record's own, and every command needs these.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Choice choice
                && topic == choice.topic
                && text.equals(choice.text)
                && override.equals(choice.override);
    }

    @Override
    public int hashCode() {
        return text.hashCode();
    }

    /** The same, with its options in a face's terms. */
    public Choice worded(Face face) {
        return new Choice(topic, face.word(text), face.word(override));
    }

    /** Each once, by topic, and within that in the order given. */
    public static Map<Topic, List<Choice>> byTopic(Collection<Choice> choices) {
        Map<Topic, List<Choice>> topics = new EnumMap<>(Topic.class);
        for (Choice choice : new LinkedHashSet<>(choices)) {
            topics.computeIfAbsent(choice.topic, first -> new ArrayList<>()).add(choice);
        }
        // Spaces are met image by image, in an order that depends on how a study is split into shards.
        topics.getOrDefault(Topic.SPACE, new ArrayList<>()).sort(Comparator.comparing(Choice::text));
        return topics;
    }

    /** A file or a table's source without its folders. */
    public static String name(Object file) {
        String text = file.toString();
        return text.substring(Math.max(text.lastIndexOf('/'), text.lastIndexOf('\\')) + 1);
    }

    /** Such as "1 row" or "12 rows". */
    public static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }
}
