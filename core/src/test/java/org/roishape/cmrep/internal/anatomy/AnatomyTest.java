package org.roishape.cmrep.internal.anatomy;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.roishape.cmrep.ShapeSpace;
import org.roishape.image.Image;
import org.roishape.mesh.internal.Matrix;
import org.roishape.mesh.internal.Spread;
import org.roishape.mesh.internal.Vec;
import org.roishape.shapespace.internal.Correspondence;
import org.roishape.shapespace.internal.ShapeTag;
import org.roishape.shapespace.internal.Site;
import org.roishape.shapespace.internal.Structure;

class AnatomyTest {
    private static final Site LEFT_THALAMUS = new Site(Structure.THALAMUS, true);
    private static final Site RIGHT_AMYGDALA = new Site(Structure.AMYGDALA, false);
    private static final Matrix MIRROR = new Matrix(new Vec(-1, 0, 0), new Vec(0, 1, 0), new Vec(0, 0, 1));

    private static Vec gaussian(Random random) {
        return new Vec(random.nextGaussian(), random.nextGaussian(), random.nextGaussian());
    }

    private static Matrix aboutX(double degrees) {
        double angle = Math.toRadians(degrees);
        Vec y = new Vec(0, Math.cos(angle), Math.sin(angle));
        return new Matrix(new Vec(1, 0, 0), y, new Vec(1, 0, 0).cross(y));
    }

    /** Long, flat structures in their places, each moved by about a millimetre. */
    private static Map<Site, Spread> head(List<Site> sites, Matrix turn, Random random) {
        Map<Site, Spread> head = new TreeMap<>();
        for (Site site : sites) {
            Structure.Lie lie = site.structure().lie();
            Vec along = turn.times(site.fromRight(lie.along()));
            Vec across = turn.times(site.fromRight(lie.across()));
            Matrix covariance =
                    Matrix.IDENTITY.plus(20, Matrix.outer(along, along)).plus(4, Matrix.outer(across, across));
            Vec centre = turn.times(site.fromRight(lie.centre())).plus(0.6, gaussian(random));
            head.put(site, new Spread(centre.plus(new Vec(90, -40, 7)), covariance));
        }
        return head;
    }

    private static double errorOfNormal(HeadPose pose, Site site, Matrix turn) {
        return pose.axes(site)
                .up()
                .minus(turn.times(site.fromRight(site.structure().lie().normal())))
                .length();
    }

    @Test
    void namesAreReadAsAtlasesSpellThem() {
        for (String name : List.of(
                "Left-Thalamus-Proper*", "Thalamus_L", "L_Thal", "Thalamus Left", "LeftThalamus", "thalamus (lh)")) {
            assertThat(SiteLabels.of(Map.of(7, name)).numbers(LEFT_THALAMUS))
                    .as(name)
                    .containsExactly(7);
        }
        SiteLabels others = SiteLabels.of(Map.of(
                1,
                "ParaHippocampal_L",
                2,
                "Left-Hypothalamus",
                3,
                "Thalamus",
                4,
                "Left-Caudate-Putamen",
                5,
                "Thal_AV_L"));
        assertThat(Site.ALL).allMatch(site -> others.numbers(site).isEmpty());
    }

    @Test
    void partsMakeUpAStructureOnlyWhereNoNameIsTheWhole() {
        SiteLabels labels = SiteLabels.of(Map.of(
                1,
                "Globus pallidus internal R",
                2,
                "Globus pallidus external R",
                3,
                "Right-Amygdala",
                4,
                "Right-Amygdala-Anterior"));

        assertThat(labels.numbers(new Site(Structure.PALLIDUM, false))).containsExactly(1, 2);
        assertThat(labels.numbers(RIGHT_AMYGDALA)).containsExactly(3);
        assertThat(labels.warnings()).singleElement().asString().contains("right pallidum");
    }

    @Test
    void aHeadIsFoundAtAnyTiltAndItsMirrorImageIsTold() {
        Random random = new Random(1);
        for (int n = 0; n < 50; n++) {
            boolean mirrored = n % 2 == 1;
            Matrix turn = new Matrix(gaussian(random), gaussian(random), gaussian(random))
                    .nearestOrthogonal(mirrored ? -1 : 1);
            HeadPose pose = HeadPose.of(head(Site.ALL, turn, random)).orElseThrow();

            assertThat(pose.isMirrored()).isEqualTo(mirrored);
            assertThat(pose.isFixed()).isTrue();
            assertThat(errorOfNormal(pose, RIGHT_AMYGDALA, turn)).isLessThan(0.06);
        }
    }

    @Test
    void twoHippocampiAloneFollowATiltButAreNotCertain() {
        List<Site> sites = Site.of(List.of(Structure.HIPPOCAMPUS));
        for (Matrix turn : List.of(aboutX(-40), aboutX(40), MIRROR)) {
            HeadPose pose = HeadPose.of(head(sites, turn, new Random(2))).orElseThrow();

            assertThat(pose.isFixed()).isFalse();
            assertThat(pose.isMirrored()).isEqualTo(turn.equals(MIRROR));
            assertThat(errorOfNormal(pose, sites.get(0), turn)).isLessThan(0.1);
        }
    }

    @Test
    void oneLabelInTheWrongPlaceIsSingledOutAndShuffledOnesAreNoHead() {
        Map<Site, Spread> head = head(Site.ALL, Matrix.IDENTITY, new Random(3));
        head.put(LEFT_THALAMUS, head.get(RIGHT_AMYGDALA));
        assertThat(Site.ALL.stream().filter(HeadPose.of(head).orElseThrow()::isAstray))
                .containsExactly(LEFT_THALAMUS);

        Map<Site, Spread> shuffled = new TreeMap<>();
        for (int n = 0; n < Site.ALL.size(); n++) {
            shuffled.put(Site.ALL.get(n), head.get(Site.ALL.get((3 * n + 1) % Site.ALL.size())));
        }
        assertThat(HeadPose.of(shuffled)).isEmpty();
    }

    @Test
    void aTagFitsInAHeaderAndNamesTheParts() {
        Image blank = Image.of(ShapeSpace.GRID, new double[ShapeSpace.GRID.size()]);
        ShapeTag named = ShapeTag.of(LEFT_THALAMUS, "0a1b2c3d");
        Matrix axes = Matrix.leftHanded(new Vec(-1, -1, -1), new Vec(-1, 2, -1));
        Image unnamed = new ShapeTag(null, "right", "a".repeat(32), axes).mark(blank);

        assertThat(ShapeTag.of(named.mark(blank))).contains(named);
        assertThat(ShapeTag.region(named.mark(blank), 0.8, 0.1, -0.8)).isEqualTo("anterior, superior, lateral face");
        assertThat(ShapeTag.region(unnamed, 0.8, 0.1, -0.8)).isEqualTo("head, lateral");
        assertThat(unnamed.metadata().description()).hasSizeLessThan(80);
        assertThat(ShapeTag.of(unnamed).orElseThrow().axes().z().dot(axes.z())).isGreaterThan(0.999);
    }

    @Test
    void modelsThatLieAnotherWayAreNamed() {
        Correspondence cohort = new Correspondence();
        double[] degrees = {0, 12, 180, -9, 5, 90, -14};
        for (int n = 0; n < degrees.length; n++) {
            cohort.add(
                    "s" + n,
                    new ShapeTag(null, "left", "generated", aboutX(degrees[n]).times(MIRROR)));
        }

        assertThat(cohort.turned()).containsExactly(2, 5);
        assertThat(cohort.warnings()).singleElement().asString().contains("2 of 7", "s2, s5", "--structures");
    }
}
