package org.roishape.shapespace.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.roishape.mesh.internal.Matrix;
import org.roishape.task.internal.WarningKind;

/**
 * Tells from their tags whether equal coordinates mean the same anatomy in a cohort's models or samples.
 *
 * <p>Named structures are oriented by anatomy, so they need only share a structure and a template. Other models are
 * oriented by their shape, which may mislead. Heads lie much alike in scanners, so a model whose axes point another way
 * than the rest's is taken not to correspond.
 */
public final class Correspondence {
    /** A model is turned if it is this many times the median angle from the most typical one, within these bounds. */
    private static final double TIMES_MEDIAN = 3;

    private static final double LEAST_DEGREES = 35;
    private static final double MOST_DEGREES = 50;

    /** The most typical model is sought among this many, evenly spread. */
    private static final int CANDIDATES = 200;

    private static final int MOST_NAMES = 5;

    private final List<Member> members = new ArrayList<>();
    private final Map<String, Set<String>> templates = new TreeMap<>();
    private @Nullable ShapeTag common;
    private int count;

    private record Member(int position, String name, Matrix axes) {}

    /** Takes the next model or sample. */
    public void add(String name, ShapeTag tag) {
        Structure structure = tag.structure();
        templates
                .computeIfAbsent(structure == null ? "not named" : structure.label(), key -> new TreeSet<>())
                .add(tag.template());
        Matrix axes = tag.axes();
        if (axes != null) {
            members.add(new Member(count, name, axes));
        }
        common = ShapeTag.common(common == null ? tag : common, tag);
        count++;
    }

    /** The tag for a mean or a t-map of all that were added. */
    public Optional<ShapeTag> common() {
        return Optional.ofNullable(common);
    }

    /** The structures that were added, of which a test at each point must have only one. */
    public Set<String> structures() {
        return templates.keySet();
    }

    /** The positions of those that lie another way than the rest. */
    public List<Integer> turned() {
        return turnedMembers().stream().map(Member::position).toList();
    }

    /** Why the models of a structure may not correspond; empty if they do. */
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        templates.values().stream()
                .filter(ids -> ids.size() > 1)
                .distinct()
                .forEach(ids -> warnings.add(
                        WarningKind.DOUBT.of("The models come from different templates (" + String.join(", ", ids)
                                + "), so their coordinates correspond less well. Fit them all from one.")));
        if (!turned().isEmpty()) {
            warnings.add(aboutTurned());
        }
        return warnings;
    }

    /** One line on those that are {@link #turned}, with the remedy. */
    public String aboutTurned() {
        List<Member> turned = turnedMembers();
        String names = turned.stream().limit(MOST_NAMES).map(Member::name).collect(Collectors.joining(", "));
        return WarningKind.DOUBT.of("The models do not correspond: " + turned.size() + " of " + members.size()
                + " lie another way than the rest (" + names + (turned.size() > MOST_NAMES ? ", …" : "")
                + "), so equal coordinates are not the same anatomy, unless those heads are turned in their images."
                + " Fit them by name, with --structures.");
    }

    private List<Member> turnedMembers() {
        if (members.isEmpty()) {
            return List.of();
        }
        int stride = members.size() / CANDIDATES + 1;
        List<Member> some =
                members.stream().filter(m -> m.position % stride == 0).toList();
        Member typical = some.stream()
                .min(Comparator.comparingDouble(
                        one -> some.stream().mapToDouble(m -> degrees(one, m)).sum()))
                .orElse(members.get(0));
        double median =
                members.stream().mapToDouble(m -> degrees(typical, m)).sorted().toArray()[members.size() / 2];
        double limit = Math.max(LEAST_DEGREES, Math.min(MOST_DEGREES, TIMES_MEDIAN * median));
        return members.stream().filter(m -> degrees(typical, m) > limit).toList();
    }

    private static double degrees(Member a, Member b) {
        double cosine = (a.axes.transposed().times(b.axes).trace() - 1) / 2;
        return Math.toDegrees(Math.acos(Math.max(-1, Math.min(1, cosine))));
    }
}
