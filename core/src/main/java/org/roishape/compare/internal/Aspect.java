package org.roishape.compare.internal;

import java.util.List;
import org.roishape.task.internal.Option;

/** The questions that are asked of each region, in the order in which they are answered. */
public enum Aspect {
    AMPLITUDE,
    PATTERN,
    POSITION,
    SHAPE;

    /** Those that are tested on features of each map. The pattern is tested on the voxels. */
    static final List<Aspect> OF_FEATURES = List.of(AMPLITUDE, POSITION, SHAPE);

    /** Whether strength or noise alone can change it, so that it counts only where the pattern differs. */
    boolean needsPattern() {
        return this == POSITION || this == SHAPE;
    }

    static String titles(List<Aspect> aspects, String between) {
        return String.join(between, aspects.stream().map(Aspect::title).toList());
    }

    /** As the results spell it. */
    public String title() {
        return Option.spell(this);
    }

    /** The features in whose units the effect is told. */
    public List<Feature> measures() {
        return switch (this) {
            case AMPLITUDE -> List.of(Feature.MEAN);
            case PATTERN -> List.of();
            case POSITION -> List.of(Feature.X, Feature.Y, Feature.Z);
            case SHAPE -> List.of(Feature.SPREAD, Feature.ELONGATION, Feature.FLATNESS, Feature.SKEW);
        };
    }
}
