package org.roishape.cmrep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.roishape.image.Affine;
import org.roishape.image.Grid;
import org.roishape.image.Image;
import org.roishape.image.Resampling;
import org.roishape.mesh.internal.Vec;
import org.roishape.nifti.NiftiFile;
import org.roishape.simulation.SimulatedHippocampus;
import org.roishape.task.InputException;
import org.roishape.task.Progress;
import org.roishape.testing.Shared;

class FitTest {
    private static final CmRepFitter FITTER = CmRepFitter.defaults();
    private static final Image MASK = SimulatedHippocampus.of(1, 0).mask();
    private static final CmRepModel MODEL =
            FITTER.fit(MASK, Progress.NONE).model().orElseThrow();

    private static CmRepFit fit(Predicate<Vec> inside) {
        return FITTER.fit(Shapes.mask(inside), Progress.NONE);
    }

    /** The same voxels, carried elsewhere in the world. */
    private static Image moved(Affine move) {
        Grid grid = MASK.grid();
        return Image.of(new Grid(grid.nx(), grid.ny(), grid.nz(), move.after(grid.affine())), MASK.values());
    }

    private static void assertCorresponds(CmRepModel model, Affine move, double voxel) {
        for (double[] u : new double[][] {{0.7, 0.4, 0.8}, {-0.8, -0.3, -0.8}, {0, 0.8, 0}}) {
            Vec expected = Vec.of(MODEL.toWorld(u[0], u[1], u[2]), 0).through(move);
            assertThat(Vec.of(model.toWorld(u[0], u[1], u[2]), 0)
                            .minus(expected)
                            .length())
                    .isLessThan(1.5 * voxel);
        }
    }

    @Test
    void anEllipsoidsMaskGivesItsKnownThickness() {
        CmRepFit fit = fit(p -> Shapes.inEllipsoid(
                new Vec(p.x(), 0.96 * p.y() + 0.28 * p.z(), 0.96 * p.z() - 0.28 * p.y()), 10.2, 22.3, 5.4));

        assertThat(fit.dice()).isGreaterThan(0.985);
        assertThat(fit.boundaryError()).isLessThan(0.15);
        assertThat(fit.volumeError()).isCloseTo(0, within(0.005));
        assertThat(fit.model().orElseThrow().thickness(0, 0)).isCloseTo(10.8, within(0.4));
        assertThat(fit.note()).contains("orientation is uncertain");
    }

    @Test
    void theHeadIsAnteriorTheLateralSideRightAndTheUpperFaceUp() {
        assertThat(MODEL.side()).isEqualTo(Side.RIGHT);
        assertThat(MODEL.toWorld(0.8, 0, 0)[1]).isGreaterThan(MODEL.toWorld(-0.8, 0, 0)[1] + 20);
        assertThat(MODEL.toWorld(0, 0.8, 0)[0]).isGreaterThan(MODEL.toWorld(0, -0.8, 0)[0] + 5);
        assertThat(MODEL.toWorld(0, 0, 1)[2]).isGreaterThan(MODEL.toWorld(0, 0, -1)[2] + 4);
    }

    @Test
    void theSameMaskInAnotherAxisOrderAndAWiderFieldGivesTheSameModel() {
        Grid wider = new Grid(70, 60, 90, Affine.of(0, -1, 0, 55, 0, 0, 1, -70, -1, 0, 0, 20));

        assertThat(FITTER.fit(Resampling.nearest(MASK, wider), Progress.NONE).model())
                .contains(MODEL);
    }

    @Test
    void aLeftStructureIsMirroredIntoTheSameCoordinates() {
        Affine mirror = Affine.scaling(-1, 1, 1, 0, 0, 0);
        CmRepModel left = FITTER.fit(moved(mirror), Progress.NONE).model().orElseThrow();

        assertThat(left.side()).isEqualTo(Side.LEFT);
        assertCorresponds(left, mirror, 1);
    }

    @Test
    void withItsSideGivenAnUpsideDownStructureKeepsItsCoordinates() {
        Affine turn = Affine.of(-0.8, 0, 0.6, 5, 0, 1, 0, 0, -0.6, 0, -0.8, 0);
        CmRepFit fit = FITTER.withSide(Side.RIGHT).fit(moved(turn), Progress.NONE);

        assertCorresponds(fit.model().orElseThrow(), turn, 1);
        assertThat(fit.note()).contains("unusual way");
    }

    @Test
    void thickSlicesGiveTheSameCoordinates() {
        Grid slices = new Grid(96, 34, 104, Affine.scaling(0.5, 2, 0.5, 1.75, -56, -38.25));
        CmRepFit fit = FITTER.fit(Resampling.nearest(MASK, slices), Progress.NONE);

        assertThat(fit.dice()).isGreaterThan(0.94);
        assertCorresponds(fit.model().orElseThrow(), Affine.IDENTITY, 2);
    }

    @Test
    void masksThatCannotBeFittedGiveAReasonAndNoModel() {
        Vec apart = new Vec(15, 0, 0);
        List<CmRepFit> fits = List.of(
                fit(p -> false),
                fit(p -> p.length() < 2),
                fit(p -> p.z() == 0 && p.length() < 12),
                fit(p -> Shapes.inEllipsoid(p.minus(apart), 7, 20, 4) || Shapes.inEllipsoid(p.plus(apart), 7, 20, 4)),
                FITTER.withLabels(List.of(17)).fit(MASK, Progress.NONE));
        List<String> reasons = List.of("empty", "too small", "too thin", "2 pieces", "no voxel has label 17");

        for (int i = 0; i < fits.size(); i++) {
            assertThat(fits.get(i).note()).contains(reasons.get(i));
            assertThat(fits.get(i).model()).isEmpty();
            assertThat(fits.get(i).dice()).isNaN();
        }
    }

    @Test
    void aStrayPieceIsLeftOutCountedAgainstTheFitAndNoted() {
        double[] values = MASK.values().clone();
        values[MASK.grid().index(2, 2, 2)] = 1;
        CmRepFit fit = FITTER.fit(Image.of(MASK.grid(), values), Progress.NONE);

        assertThat(fit.note()).contains("largest of 2 pieces").contains("leaving out 1 of");
        assertThat(fit.dice()).isGreaterThan(0.95);
    }

    @Test
    void aFinThatNoSheetCanFillIsNoted() {
        CmRepFit fit = fit(p -> Shapes.inEllipsoid(p, 12, 26, 3) || (p.z() > 0 && Shapes.inEllipsoid(p, 2.5, 12, 14)));

        assertThat(fit.note()).contains("may branch");
    }

    @Test
    void aFlatForkIsNotedEvenThoughOneSheetCanFillIt() {
        CmRepFit fit =
                fit(p -> Math.abs(p.y()) < 24 && Math.hypot(Math.abs(p.x()) - 0.7 * Math.max(0, p.y()), p.z()) < 4);

        assertThat(fit.note()).contains("branches into 3 arms");
    }

    @Test
    void aRingIsNoted() {
        CmRepFit fit = fit(p -> Math.hypot(Math.hypot(p.x(), p.y() / 1.5) - 13, p.z()) < 3.5);

        assertThat(fit.note()).containsPattern("may branch|poor fit");
    }

    @Test
    void aProbabilityMapNeedsAThreshold() {
        Image shares = Shapes.image(MASK.grid(), p -> 0.3);

        assertThatThrownBy(() -> FITTER.fit(shares, Progress.NONE))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("probability map");
        assertThat(FITTER.withMaskThreshold(0.5).fit(shares, Progress.NONE).note())
                .contains("empty");
    }

    @Test
    void aProbabilityMapInWholePercentIsNoted() {
        Image percent = Shapes.image(
                MASK.grid(),
                p -> Math.max(0, Math.rint(100 - 8 * Math.hypot(p.x() - 20, p.y() + 20))) * (p.z() == 0 ? 1 : 0));

        assertThat(FITTER.fit(percent, Progress.NONE).note()).contains("give a mask threshold");
    }

    @Test
    void aFitCanBeCancelled() {
        Progress cancelling = new Progress() {
            private int checks;

            @Override
            public void update(double fraction, String activity) {}

            @Override
            public void checkCancelled() {
                if (++checks > 50) {
                    throw new CancellationException();
                }
            }
        };

        assertThatThrownBy(() -> FITTER.fit(MASK, cancelling)).isInstanceOf(CancellationException.class);
    }

    @Test
    void realHippocampiAreFittedMoreCloselyThanByTheAuthorsProgram() {
        List<String> subjects = List.of("001", "003", "004", "006", "007");
        double[] baseline = {0.935, 0.926, 0.924, 0.932, 0.935};
        for (int i = 0; i < baseline.length; i++) {
            Image mask = NiftiFile.open(Shared.file("data/hippocampus/hippocampus_" + subjects.get(i) + ".nii.gz"))
                    .readMap();
            CmRepFit fit = FITTER.fit(mask, Progress.NONE);

            assertThat(fit.dice()).isGreaterThan(Math.max(0.94, baseline[i]));
            assertThat(fit.boundaryError()).isLessThan(0.25);
            assertThat(fit.volumeError()).isCloseTo(0, within(0.02));
            assertThat(fit.note()).isEmpty();
            assertEveryVoxelHasCoordinates(fit.model().orElseThrow(), mask.grid());
        }
    }

    private static void assertEveryVoxelHasCoordinates(CmRepModel model, Grid grid) {
        for (int voxel : model.placed().voxelsInside(grid)) {
            Vec x = Vec.of(grid.world(voxel), 0);
            Vec u = model.locate(x);
            assertThat(Vec.of(model.toWorld(u.x(), u.y(), u.z()), 0).minus(x).length())
                    .isLessThan(0.05);
        }
    }

    @Test
    void anAtlassRightCaudateIsFittedInsideTheWholeHead() {
        Image atlas = NiftiFile.open(Shared.file("data/atlas/aal.nii.gz")).readMap();
        CmRepFit fit = FITTER.withLabels(List.of(72)).fit(atlas, Progress.NONE);

        assertThat(fit.dice()).isGreaterThan(0.92);
        assertThat(fit.model().orElseThrow().side()).isEqualTo(Side.RIGHT);
    }
}
