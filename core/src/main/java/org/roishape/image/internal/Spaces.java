package org.roishape.image.internal;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.roishape.image.Metadata;
import org.roishape.task.internal.Choice;
import org.roishape.task.internal.WarningKind;

/** Notes which world spaces an analysis's inputs claim, to warn if they differ. Any thread may use it. */
public final class Spaces {
    /** How an image's intent name begins if it marks a subject's own space, for which NIfTI has no reliable code. */
    public static final String MARK = "space-";

    /** The mark of the maps that FEAT leaves unregistered. */
    public static final String FEAT = MARK + "FEAT";

    private static final Pattern IN_NAME = Pattern.compile("(?:^|_)space-([A-Za-z0-9]+)|\\+(orig)\\b");

    /** Of each space the name that sorts first, so that the order of reading does not matter. */
    private final Map<Space, String> examples = new EnumMap<>(Space.class);

    /** The first two of the subjects that have images in their own space. */
    private final TreeSet<String> owners = new TreeSet<>();

    private boolean anyUnmarked;
    private boolean anyByFeat;
    private boolean pooled;

    /** The spaces that can be told apart. The codes for "scanner" and "aligned" are also found on template images. */
    public enum Space {
        MNI("MNI space"),
        TALAIRACH("Talairach space"),
        OWN("a subject's own space");

        private final String title;

        Space(String title) {
            this.title = title;
        }

        public String title() {
            return title;
        }

        /** From a word such as MNI152, TAL or T1w. */
        public static Optional<Space> called(String word) {
            String lower = word.strip().toLowerCase(Locale.ROOT);
            if (lower.matches("(mni|icbm).*")) {
                return Optional.of(MNI);
            }
            if (lower.matches("(tal|tlrc|tt_|t88).*|tt")) {
                return Optional.of(TALAIRACH);
            }
            return lower.matches(
                            "t1w|t2w|anat|orig|native|fsnative|individual|scanner|func|bold(ref)?|sbref|run|acpc|feat")
                    ? Optional.of(OWN)
                    : Optional.empty();
        }

        /** By the BIDS space or AFNI view in an image's name, and else by its header. */
        public static Optional<Space> of(String name, Metadata metadata) {
            String intent = metadata.intentName();
            return called(inName(name))
                    .or(() -> intent.startsWith(MARK) ? called(intent.substring(MARK.length())) : Optional.empty())
                    .or(() -> switch (metadata.space()) {
                        case 3 -> Optional.of(TALAIRACH);
                        case 4 -> Optional.of(MNI);
                        default -> Optional.empty();
                    });
        }
    }

    /** The BIDS space or AFNI view in a name, or empty. */
    public static String inName(String name) {
        Matcher named = IN_NAME.matcher(name);
        return named.find() ? named.group(named.group(1) == null ? 2 : 1) : "";
    }

    public void note(String name, Metadata metadata) {
        note(name, metadata, "");
    }

    /** Notes an image of a subject, whose name is empty if it is not known. */
    public synchronized void note(String name, Metadata metadata, String subject) {
        Optional<Space> space = Space.of(name, metadata);
        anyUnmarked |= space.isEmpty();
        anyByFeat |= metadata.intentName().equals(FEAT);
        space.ifPresent(found -> note(name, found, subject));
    }

    public synchronized void note(String name, Space space, String subject) {
        examples.merge(space, name, (known, other) -> known.compareTo(other) <= 0 ? known : other);
        if (space == Space.OWN && !subject.isEmpty()) {
            own(subject);
        }
    }

    private void own(String subject) {
        owners.add(subject);
        if (owners.size() > 2) {
            owners.pollLast();
        }
    }

    /** Says that a coordinate must mean the same place in every subject, as it must where all share their regions. */
    public synchronized void pool() {
        pooled = true;
    }

    public void addAll(Spaces other) {
        other.copy().addTo(this);
    }

    private synchronized Spaces copy() {
        Spaces copy = new Spaces();
        addTo(copy);
        return copy;
    }

    private void addTo(Spaces other) {
        synchronized (other) {
            examples.forEach((space, name) -> other.note(name, space, ""));
            owners.forEach(other::own);
            other.anyUnmarked |= anyUnmarked;
            other.anyByFeat |= anyByFeat;
            other.pooled |= pooled;
        }
    }

    public synchronized List<Choice> choices() {
        List<Choice> choices = new ArrayList<>();
        examples.keySet()
                .forEach(space -> choices.add(Choice.Topic.SPACE.choice(
                        "Images that are marked as in " + space.title + " were read. Nothing was registered.")));
        if (anyUnmarked) {
            choices.add(Choice.Topic.SPACE.choice(
                    "Images that name no known space were read. Their world coordinates were taken as they are."));
        }
        return choices;
    }

    public synchronized List<String> warnings() {
        String feat = anyByFeat
                ? " FEAT does not register the maps in a first level's stats folder: use those in reg_standard or in a"
                        + " higher level."
                : "";
        if (examples.size() > 1) {
            return List.of(WarningKind.DOUBT.of("The inputs are not marked as in the same space: "
                    + examples.entrySet().stream()
                            .map(example -> example.getValue() + " is in " + example.getKey().title)
                            .collect(Collectors.joining(", and "))
                    + ". Coordinates were taken as they are. Convert them, unless a mark is wrong." + feat));
        }
        return pooled && owners.size() > 1
                ? List.of(WarningKind.DOUBT.of(
                        "The maps of " + owners.first() + ", " + owners.last() + " and perhaps others are each in a"
                                + " subject's own space, but were taken to be in the same space. Register them to a template,"
                                + " or give each subject regions of its own." + feat))
                : List.of();
    }
}
