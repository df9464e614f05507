package org.roishape.inference.internal.pattern;

import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;

/**
 * A study's maps in one region, all on the same points.
 *
 * @param measured which table rows have values here
 * @param values gives a sink every such row's values by point, with the row, and perhaps other rows too
 * @param whitening throws {@link org.roishape.study.internal.Unmeasurable} where the points have no places
 */
public record RegionMaps(
        int points, IntPredicate measured, Consumer<ObjIntConsumer<float[]>> values, Supplier<Whitening> whitening) {}
