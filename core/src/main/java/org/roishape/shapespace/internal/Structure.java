package org.roishape.shapespace.internal;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.roishape.mesh.internal.Vec;
import org.roishape.task.InputException;

/** A subcortical structure that can be fitted by name. */
public enum Structure {
    HIPPOCAMPUS(17, 53, "hippocampal hippo hipp"),
    AMYGDALA(18, 54, "amyg"),
    CAUDATE(11, 50, "caudatus caud"),
    PUTAMEN(12, 51, "puta put"),
    PALLIDUM(13, 52, "pallidus pall gp"),
    THALAMUS(10, 49, "thal"),
    ACCUMBENS(26, 58, "accu nacc nac");

    private static final String ALL = "all";

    private final int leftNumber;
    private final int rightNumber;
    private final String otherNames;

    /**
     * How a right structure lies in an upright head, in right, anterior, superior coordinates.
     *
     * @param centre its mean centroid, in millimetres from the mean of all 14 centroids
     * @param along where u1 points
     * @param normal where ξ points
     */
    public record Lie(Vec centre, Vec along, Vec normal) {
        public Lie {
            normal = normal.unit();
            along = along.plus(-along.dot(normal), normal).unit();
        }

        /** Where u2 points: the axes of a right structure are left-handed. */
        public Vec across() {
            return along.cross(normal);
        }
    }

    Structure(int leftNumber, int rightNumber, String otherNames) {
        this.leftNumber = leftNumber;
        this.rightNumber = rightNumber;
        this.otherNames = otherNames;
    }

    public static Optional<Structure> named(String name) {
        return Arrays.stream(values())
                .filter(structure -> structure.label().equalsIgnoreCase(name.strip()))
                .findFirst();
    }

    /** The structures of a list of names, in which "all" stands for every one. */
    public static Set<Structure> chosen(List<String> names) {
        Set<Structure> chosen = EnumSet.noneOf(Structure.class);
        for (String name : names) {
            if (name.strip().equalsIgnoreCase(ALL)) {
                chosen.addAll(List.of(values()));
            } else {
                chosen.add(named(name)
                        .orElseThrow(() -> new InputException("'" + name + "' is not a structure. Give all, or any of "
                                + Arrays.stream(values()).map(Structure::label).collect(Collectors.joining(", "))
                                + ". Both sides are fitted.")));
            }
        }
        return chosen;
    }

    /** The name in tables, flags and files. */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** The voxel value in FreeSurfer's and FIRST's segmentations. */
    public int number(boolean left) {
        return left ? leftNumber : rightNumber;
    }

    /** Whether a lower-case word of a label list names this structure. */
    public boolean isCalled(String word) {
        return word.equals(label()) || List.of(otherNames.split(" ")).contains(word);
    }

    /** Means over the people of the built-in templates; validation/MakeTemplates.java prints them. */
    public Lie lie() {
        return switch (this) {
            case HIPPOCAMPUS ->
                new Lie(new Vec(22.6, -17.6, -9.1), new Vec(0.04, 0.81, -0.58), new Vec(0.18, 0.57, 0.8));
            case AMYGDALA -> new Lie(new Vec(20.4, -0.7, -14.3), new Vec(1, 0, 0), new Vec(0.11, 0.87, 0.49));
            case CAUDATE -> new Lie(new Vec(11.7, 10.8, 12.4), new Vec(-0.09, 0.87, -0.48), new Vec(-0.95, 0.07, 0.31));
            case PUTAMEN -> new Lie(new Vec(23, 5.2, 3.4), new Vec(-0.3, 0.91, -0.27), new Vec(-0.95, -0.28, 0.12));
            case PALLIDUM -> new Lie(new Vec(17.5, 1, 1.8), new Vec(-0.55, 0.84, -0.01), new Vec(-0.79, -0.52, 0.33));
            case THALAMUS -> new Lie(new Vec(10, -14, 8.9), new Vec(-0.38, 0.92, 0.1), new Vec(-0.85, -0.39, 0.35));
            case ACCUMBENS -> new Lie(new Vec(7.9, 15.3, -3.2), new Vec(0.22, 0.94, 0.27), new Vec(0.7, -0.34, 0.62));
        };
    }

    public Parts parts() {
        return switch (this) {
            case HIPPOCAMPUS -> Parts.HIPPOCAMPUS;
            case AMYGDALA ->
                Parts.inThirds("medial", "central", "lateral", "inferior", "superior", "posterior", "anterior");
            case CAUDATE -> Parts.inThirds("tail", "body", "head", "inferior", "superior", "lateral", "medial");
            case PUTAMEN, PALLIDUM, THALAMUS ->
                Parts.inThirds("posterior", "middle", "anterior", "inferior", "superior", "lateral", "medial");
            case ACCUMBENS ->
                Parts.inThirds("posterior", "middle", "anterior", "medial", "lateral", "ventromedial", "dorsolateral");
        };
    }
}
