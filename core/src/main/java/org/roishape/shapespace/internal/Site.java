package org.roishape.shapespace.internal;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.roishape.mesh.internal.Vec;

/** A structure on one side of the head. Sites sort by structure, and then left before right. */
public record Site(Structure structure, boolean left) implements Comparable<Site> {
    private static final Comparator<Site> ORDER =
            Comparator.comparing(Site::structure).thenComparing(site -> !site.left);

    public static final List<Site> ALL = of(List.of(Structure.values()));

    /** Both sides of each structure, in order. */
    public static List<Site> of(Collection<Structure> structures) {
        return structures.stream()
                .flatMap(structure -> Stream.of(new Site(structure, true), new Site(structure, false)))
                .sorted()
                .toList();
    }

    public String side() {
        return left ? "left" : "right";
    }

    /** For file names, such as {@code caudate_left}. */
    public String stem() {
        return structure.label() + "_" + side();
    }

    /** A position or direction of the right structure, as it is on this side. */
    public Vec fromRight(Vec v) {
        return left ? new Vec(-v.x(), v.y(), v.z()) : v;
    }

    @Override
    public int compareTo(Site other) {
        return ORDER.compare(this, other);
    }

    /** Such as "left caudate". */
    @Override
    public String toString() {
        return side() + " " + structure.label();
    }
}
