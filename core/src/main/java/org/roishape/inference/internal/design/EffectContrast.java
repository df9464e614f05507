package org.roishape.inference.internal.design;

/**
 * One comparison within an effect that has several, such as two of its levels.
 *
 * @param weights on {@link DesignModel#contrasts}
 * @param signs on the {@link Conditions}: 1, -1, or 0 for those that take no part
 */
public record EffectContrast(String name, double[] weights, double[] signs) {}
