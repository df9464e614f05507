/**
 * Start here: one entry point for each analysis.
 *
 * <pre>{@code
 * Results<ShapeComparison.Row> results =
 *         ShapeComparison.withDefaults().effect("diagnosis").covariates("age").run(study, atlas);
 * for (ShapeComparison.Row region : results.rows()) {
 *     System.out.println(region.roi() + ": " + region.finding());
 * }
 * }</pre>
 *
 * <p>Each runs the same code as its command, and has a method for each of that command's options.
 *
 * @since 1.2
 */
@NullMarked
package org.roishape.api;

import org.jspecify.annotations.NullMarked;
