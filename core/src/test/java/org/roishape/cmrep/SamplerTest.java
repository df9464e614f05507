package org.roishape.cmrep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.roishape.image.Affine;
import org.roishape.image.Grid;
import org.roishape.image.Image;
import org.roishape.image.Metadata;
import org.roishape.mesh.internal.Vec;
import org.roishape.shapespace.internal.ShapeGrid;
import org.roishape.task.InputException;
import org.roishape.task.Progress;

class SamplerTest {
    private static final CmRepModel MODEL = Shapes.curved();
    private static final CmRepSampler SAMPLER = CmRepSampler.defaults();
    private static final Grid GRID = ShapeSpace.GRID;
    private static final Grid OBLIQUE =
            new Grid(50, 50, 40, Affine.of(-1.6, 1.2, 0, 35, 1.2, 1.6, 0, -90, 0, 0, 2, -50));
    private static final Image RAMP = Shapes.image(OBLIQUE, SamplerTest::ramp);
    private static final int[] DOMAIN =
            IntStream.range(0, GRID.size()).filter(ShapeGrid::inDomain).toArray();

    private static double ramp(Vec p) {
        return 0.6 * p.x() - 0.48 * p.y() + 0.64 * p.z();
    }

    private static ShapeSample sample(CmRepSampler sampler, Image image) {
        return sampler.sample(MODEL, image, Progress.NONE);
    }

    @Test
    void aLinearImageIsSampledExactlyThroughAnObliqueAffine() {
        ShapeSample sample = sample(SAMPLER, RAMP);

        for (int cell : DOMAIN) {
            double[] u = GRID.world(cell);
            assertThat(sample.image().values()[cell])
                    .isCloseTo(ramp(Vec.of(MODEL.toWorld(u[0], u[1], u[2]), 0)), within(1e-6));
        }
        assertThat(Arrays.stream(sample.image().values()).filter(Double::isFinite))
                .hasSize(DOMAIN.length);
        assertThat(sample.image().metadata().intentName()).isEqualTo(ShapeSpace.INTENT);
        assertThat(sample.coverage()).isEqualTo(1);
        assertThat(sample.note()).isEmpty();
    }

    @Test
    void projectingASampleGivesTheImageBackInsideTheModelAndNothingOutside() {
        double[] back = SAMPLER.project(sample(SAMPLER, RAMP).image(), MODEL, RAMP, Progress.NONE)
                .values();
        double[] inside = MODEL.toMask(RAMP).values();

        int core = 0;
        for (int v = 0; v < back.length; v++) {
            assertThat(Double.isFinite(back[v])).isEqualTo(inside[v] == 1);
            if (inside[v] == 1) {
                Vec u = MODEL.locate(Vec.of(OBLIQUE.world(v), 0));
                boolean interpolated = Math.abs(u.z()) < 0.8 && Math.hypot(u.x(), u.y()) < 0.85;
                core += interpolated ? 1 : 0;
                assertThat(back[v]).isCloseTo(RAMP.values()[v], within(interpolated ? 0.05 : 1.5));
            }
        }
        assertThat(core).isGreaterThan(200);
    }

    @Test
    void nearestNeighbourInventsNoLabels() {
        Image labels = Shapes.image(OBLIQUE, p -> p.y() > -20 ? 10 : 20);
        double[] values = sample(SAMPLER.withNearest(true), labels).image().values();

        assertThat(Arrays.stream(DOMAIN).mapToDouble(cell -> values[cell]).distinct())
                .containsOnly(10.0, 20.0);
    }

    @Test
    void missingValuesStayMissingAndAreNoted() {
        ShapeSample sample =
                sample(SAMPLER.withSmoothing(6, 2), Shapes.image(OBLIQUE, p -> p.y() > -20 ? 3 : Double.NaN));

        assertThat(sample.coverage()).isBetween(0.4, 0.6);
        assertThat(sample.mean()).isCloseTo(3, within(1e-12));
        assertThat(sample.note()).contains("covers");
        assertThat(sample(SAMPLER, Shapes.image(OBLIQUE, p -> 0)).note()).contains("exactly 0");
    }

    @Test
    void everyVolumeOfARunIsSampled() {
        double[] doubled = Arrays.stream(RAMP.values()).map(value -> 2 * value).toArray();
        Image run = Image.of(OBLIQUE, List.of(RAMP.values(), doubled), Metadata.NONE.withRepetitionTime(2));
        Image sample = sample(SAMPLER, run).image();

        assertThat(sample.values(1)[DOMAIN[99]]).isEqualTo(2 * sample.values(0)[DOMAIN[99]]);
        assertThat(sample.metadata().repetitionTime()).isEqualTo(2);
    }

    @Test
    void volumeElementsIntegrateAnEllipsoidsVolumeAndSecondMoment() {
        CmRepModel ellipsoid = CmRepModel.ellipsoid(20, 9, 4);
        double[] elements = ShapeSpace.volumeElement(ellipsoid).values();
        Image squares =
                Shapes.image(new Grid(90, 40, 20, Affine.scaling(0.5, 0.5, 0.5, -22, -10, -5)), p -> p.x() * p.x());

        assertThat(Arrays.stream(DOMAIN).mapToDouble(cell -> elements[cell]).sum())
                .isCloseTo(4 * Math.PI / 3 * 20 * 9 * 4, within(10.0));
        assertThat(SAMPLER.sample(ellipsoid, squares, Progress.NONE).mean()).isCloseTo(20.0 * 20 / 5, within(2.5));
    }

    @Test
    void smoothingDampsAWaveAsAGaussianOfItsWidthDoesAndOnlyInItsDirection() {
        CmRepModel slab = CmRepModel.ellipsoid(30, 12, 3);
        Grid fine = new Grid(260, 30, 10, Affine.scaling(0.25, 1, 1, -32, -15, -5));
        Image wave = Shapes.image(fine, p -> Math.cos(2 * Math.PI * p.x() / 12));
        int centre = GRID.index(24, 10, 2);
        double plain = SAMPLER.sample(slab, wave, Progress.NONE).image().values()[centre];
        double along = SAMPLER.withSmoothing(5, 0)
                .sample(slab, wave, Progress.NONE)
                .image()
                .values()[centre];
        double across = SAMPLER.withSmoothing(0, 5)
                .sample(slab, wave, Progress.NONE)
                .image()
                .values()[centre];

        assertThat(along / plain).isCloseTo(Math.exp(-Math.pow(Math.PI * 5 / 12, 2) / (4 * Math.log(2))), within(0.01));
        assertThat(across / plain).isCloseTo(1, within(0.01));
    }

    @Test
    void smoothingAcrossMixesTheTwoFaces() {
        CmRepModel slab = CmRepModel.ellipsoid(30, 12, 3);
        Image height = Shapes.image(new Grid(70, 30, 10, Affine.scaling(1, 1, 1, -35, -15, -5)), Vec::z);
        double[] values = SAMPLER.withSmoothing(0, 2.4)
                .sample(slab, height, Progress.NONE)
                .image()
                .values();

        // Layers are 1.2 mm apart, so a width of 2.4 mm weights them by 1, 1/2, 1/16 and 1/512.
        double expected = (2.4 + 1.2 / 2 - 1.2 / 512) / (1 + 1.0 / 2 + 1.0 / 16 + 1.0 / 512);
        assertThat(values[GRID.index(24, 10, 4)]).isCloseTo(expected, within(0.04));
    }

    @Test
    void thicknessAndDepthImagesHoldTheModelsValues() {
        double[] u = GRID.world(DOMAIN[3000]);

        assertThat(ShapeSpace.thickness(MODEL).values()[DOMAIN[3000]]).isEqualTo(MODEL.thickness(u[0], u[1]));
        assertThat(ShapeSpace.depth(MODEL).values()[DOMAIN[3000]]).isEqualTo(MODEL.depth(u[0], u[1], u[2]));
    }

    @Test
    void imagesInTheWrongSpaceAreRefused() {
        Image sample = sample(SAMPLER, RAMP).image();
        Image elsewhere = Shapes.image(new Grid(5, 5, 5, Affine.scaling(1, 1, 1, 200, 0, 0)), p -> 0);

        assertThatThrownBy(() -> sample(SAMPLER, sample.with(Metadata.NONE))).hasMessageContaining("already in shape");
        assertThatThrownBy(() -> SAMPLER.project(RAMP, MODEL, RAMP, Progress.NONE))
                .hasMessageContaining("not an image in shape");
        assertThatThrownBy(() -> SAMPLER.project(sample, MODEL, elsewhere, Progress.NONE))
                .hasMessageContaining("outside");
        assertThatThrownBy(() -> SAMPLER.withNearest(true).withSmoothing(4, 0)).isInstanceOf(InputException.class);
    }

    @Test
    void regionsAreNamedFromTailToHeadAndMedialToLateral() {
        assertThat(ShapeSpace.region(0.6, 0.3)).isEqualTo("head, lateral");
        assertThat(ShapeSpace.region(-0.2, -0.3)).isEqualTo("body, medial");
        assertThat(ShapeSpace.region(-0.8, 0.1)).isEqualTo("tail, lateral");
    }
}
