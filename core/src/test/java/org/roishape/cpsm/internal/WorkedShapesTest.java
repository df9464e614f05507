package org.roishape.cpsm.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.roishape.cpsm.Comparison;
import org.roishape.cpsm.Cpsm;
import org.roishape.cpsm.CpsmSettings;
import org.roishape.cpsm.SliceScore;
import org.roishape.image.Affine;
import org.roishape.image.Grid;
import org.roishape.image.Image;

class WorkedShapesTest {
    private static final CpsmSettings DEFAULTS = CpsmSettings.defaults();

    /** A square about the middle of a 9 x 9 slice, whose edge is at a distance of 2 along the axes. */
    private static final String SQUARE =
            "......... ......... ..#####.. ..#####.. ..#####.. ..#####.. ..#####.. ......... .........";

    /** How a lone pixel, given from the middle of the 9 x 9 slice, matches a reference. */
    private static SliceScore pixel(String reference, int x, int y) {
        Image drawn = Drawings.of(reference);
        double[] values = new double[81];
        values[drawn.grid().index(4 + x, 4 + y, 0)] = 3;
        return Cpsm.compare(drawn, Image.of(drawn.grid(), values), DEFAULTS.withPrimary(CpsmSettings.Primary.LARGEST))
                .slices()
                .get(0);
    }

    @Test
    void aPixelOnTheReferencesEdgeIsAGain() {
        assertThat(pixel(SQUARE, 2, 1)).isEqualTo(new SliceScore(0, 0, 1, 0, 0, 0, 0, 0, 0));
    }

    @Test
    void aPixelOnTheSameRayIsTranslated() {
        assertThat(pixel(SQUARE, 4, 0)).isEqualTo(new SliceScore(0, 0, 0, 0, 0, 1, 0, 4, 1));
        assertThat(pixel(SQUARE, -1, -1).translationMse()).isCloseTo(2, within(1e-12));
        assertThat(pixel(SQUARE, 4, -2).translationMse()).isCloseTo(5, within(1e-12));
    }

    @Test
    void aPixelAtTheSameRadiusInTheSameQuadrantIsRotated() {
        String bar = "......... ......... ......... ..#####.. ..#####.. ..#####.. ......... ......... .........";
        SliceScore turned = pixel(bar, 1, 2);
        assertThat(turned.rotated()).isOne();
        assertThat(turned.rotationMse()).isCloseTo(Math.pow(Math.atan2(2, 1) - Math.atan2(1, 2), 2), within(1e-12));
        assertThat(turned.term()).isEqualTo(0.5);
        // (2, 0) has the radius of (0, 2), but 90 degrees starts the next quadrant.
        assertThat(pixel(bar, 0, 2)).isEqualTo(new SliceScore(0, 0, 0, 0, 0, 1, 0, 1, 1));
    }

    @Test
    void anyOtherPixelIsAPenaltyAndSoIsTheOrigin() {
        assertThat(pixel(SQUARE, 3, 1)).isEqualTo(new SliceScore(0, 0, 0, 1, 0, 0, 0, 0, 0.5));
        assertThat(pixel(SQUARE, 0, 0).penalty()).isOne();
    }

    @Test
    void theOriginRoundsHalvesUp() {
        // From the right pixel, the left one and the observed one lie on one ray; from the left one they would not.
        String two = "......... ......... ......... ......... ...##.... ......... ......... ......... .........";
        assertThat(pixel(two, -3, 0).translationMse()).isEqualTo(4);
        assertThat(pixel(two, 2, 0).penalty()).isOne();
    }

    @Test
    void slicesAreRescaledAndSummed() {
        Comparison result = Cpsm.compare(
                Drawings.of(".###. .....", ".###. .....", "..... .....", "..... ....#"),
                Drawings.of(".###. .....", "..### .....", "..#.. .....", "#.... ....."),
                DEFAULTS);
        // The upper common slice has 2 of at most 3 gains and the only translation: 2 / (2 * 2 / 3).
        assertThat(result.slices()).extracting(SliceScore::term).containsExactly(0.0, 1.5);
        assertThat(result.cpsmPerSlice()).isEqualTo(0.75);
        assertThat(result.dice()).isEqualTo(10 / 13.0);
        assertThat(result.spr()).isOne();
        assertThat(result.dcmVoxels()).isCloseTo(Math.hypot(3 / 7.0, 5 / 7.0 - 0.5), within(1e-12));
        assertThat(result.dcmMillimetres()).isCloseTo(Math.hypot(6 / 7.0, 15 / 7.0 - 1.5), within(1e-12));
        assertThat(result.meanDistance()).isCloseTo((2 + 3 + 2) / 13.0, within(1e-12));
    }

    @Test
    void theRimOfAHoleASecondContourAndTheImagesBorderAreAllEdges() {
        Image shape = Drawings.of("##### ##### ##.## ##### #####", "#...# ..... ..... ..... .....");
        assertThat(Cpsm.compare(shape, shape, DEFAULTS).slices())
                .extracting(SliceScore::gain)
                .containsExactly(16 + 4, 2);
    }

    @Test
    void whatCannotBeMeasuredHasANote() {
        Image left = Drawings.of("#..", "...", "...");
        Image far = Drawings.of("...", "...", "..#");
        Image empty = Drawings.of("...", "...", "...");
        assertThat(Cpsm.compare(left, empty, DEFAULTS).note()).isEqualTo("the map has no voxel at or above 3");
        assertThat(Cpsm.compare(empty, left, DEFAULTS).note()).isEqualTo("the reference has no voxel at or above 3");
        assertThat(Cpsm.compare(left, far, DEFAULTS).note()).startsWith("no cluster overlaps");
        Comparison apart = Cpsm.compare(left, far, DEFAULTS.withPrimary(CpsmSettings.Primary.LARGEST));
        assertThat(apart.note()).contains("share no slice", "no SPR");
        assertThat(new double[] {apart.cpsm(), apart.cpsmPerSlice(), apart.spr()})
                .containsOnly(Double.NaN);
        assertThat(apart.hausdorff95()).isEqualTo(Math.sqrt(16 + 36));
        Image elsewhere = Image.of(new Grid(3, 1, 3, Affine.scaling(2, 2, 3, 500, 0, 0)), left.values());
        assertThat(Cpsm.compare(left, elsewhere, DEFAULTS).note()).contains("no finite value");
    }
}
