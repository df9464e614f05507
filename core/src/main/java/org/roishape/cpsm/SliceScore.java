package org.roishape.cpsm;

import org.roishape.table.Columns;

/**
 * The four features of one slice that both clusters occupy, before they are rescaled.
 *
 * @param slice counted from 0 upwards, on the reference's grid in RAS order
 * @param z the height of the slice's middle, in millimetres
 * @param term what the slice adds to CPSM
 */
public record SliceScore(
        int slice,
        double z,
        int gain,
        int penalty,
        int rotated,
        int translated,
        double rotationMse,
        double translationMse,
        double term) {
    public static final Columns<SliceScore> COLUMNS = Columns.<SliceScore>of()
            .integer("slice", "The axial slice, from 0 at the bottom of the reference's grid", SliceScore::slice)
            .number("z_mm", "The height of the slice's middle", SliceScore::z)
            .integer("gain", "Alpha: edge pixels that are on the reference's edge", SliceScore::gain)
            .integer("penalty", "Beta: edge pixels that match in neither radius nor direction", SliceScore::penalty)
            .number(
                    "rotation_mse",
                    "Omega: mean squared angle of the rotated pixels, in radians squared",
                    SliceScore::rotationMse)
            .number(
                    "translation_mse",
                    "Delta: mean squared shift of the translated pixels, in pixels squared",
                    SliceScore::translationMse)
            .integer("rotated", "Edge pixels that match in radius and quadrant", SliceScore::rotated)
            .integer("translated", "Edge pixels that match in direction", SliceScore::translated)
            .number("cpsm_term", "What the slice adds to CPSM", SliceScore::term);
}
