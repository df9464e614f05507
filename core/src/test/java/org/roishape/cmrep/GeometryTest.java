package org.roishape.cmrep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.apache.commons.math3.special.BesselJ;
import org.junit.jupiter.api.Test;
import org.roishape.cmrep.internal.model.Atom;
import org.roishape.cmrep.internal.model.Boundary;
import org.roishape.cmrep.internal.model.Sheet;
import org.roishape.cmrep.internal.model.Zernike;
import org.roishape.mesh.internal.MeshIndex;
import org.roishape.mesh.internal.Vec;

class GeometryTest {
    private static final double A = 20;
    private static final double B = 9;
    private static final double C = 4;
    private static final CmRepModel ELLIPSOID = CmRepModel.ellipsoid(A, B, C);
    private static final CmRepModel CURVED = Shapes.curved();

    private static void assertIsTheEllipsoid(CmRepModel model) {
        for (Vec p : model.boundary().vertices) {
            assertThat(new Vec(p.x() / A, p.y() / B, p.z() / C).length()).isCloseTo(1, within(1e-8));
        }
        double[] m = model.toWorld(0.5, -0.3, 0);
        double radius = C * Math.sqrt(1 - m[0] * m[0] / (A * A - C * C) - m[1] * m[1] / (B * B - C * C));
        assertThat(model.thickness(0.5, -0.3)).isCloseTo(2 * radius, within(1e-8));
    }

    private static CmRepModel withPhi(CmRepModel model, double[] phi) {
        double[][] fields = Sheet.resized(model.sheet.fields(), 6);
        fields[Atom.PHI] = phi;
        return new CmRepModel(new Sheet(6, fields), model.frame, CmRepModel.GENERATED);
    }

    @Test
    void inverseSkeletonisationOfAnEllipsoidsSheetGivesTheEllipsoid() {
        assertIsTheEllipsoid(ELLIPSOID);
        assertThat(ELLIPSOID.volume()).isCloseTo(4 * Math.PI / 3 * A * B * C, within(5.0));
    }

    @Test
    void theBiharmonicProblemRecoversAnEllipsoidFromItsEdgeRadiusAlone() {
        double[] exact = ELLIPSOID.sheet.fields()[Atom.PHI];
        double[] edgeOnly = new double[6];
        edgeOnly[0] = exact[0] + Math.sqrt(3) * exact[Zernike.index(2, 0)];
        edgeOnly[Zernike.index(2, 2)] = exact[Zernike.index(2, 2)];

        assertIsTheEllipsoid(withPhi(ELLIPSOID, edgeOnly));
    }

    @Test
    void thePoissonProblemRecoversAnEllipsoidFromItsConstantSource() {
        double rho = -2 * C * C * (1 / (A * A - C * C) + 1 / (B * B - C * C));
        CmRepModel bareSheet = withPhi(ELLIPSOID, new double[] {1});

        assertIsTheEllipsoid(bareSheet.withPoissonSource((u1, u2) -> rho).orElseThrow());
        assertThat(ELLIPSOID.poissonSource(0.2, 0.7)).isCloseTo(rho, within(1e-9));
    }

    @Test
    void bothFormsGiveTheSameRadiusOnACurvedSheet() {
        CmRepModel solved = withPhi(CURVED, new double[] {1})
                .withPoissonSource(CURVED::poissonSource)
                .orElseThrow();

        for (double u = -0.7; u <= 0.7; u += 0.1) {
            assertThat(solved.thickness(u, -u)).isCloseTo(CURVED.thickness(u, -u), within(1e-3));
        }
    }

    @Test
    void aPositiveSourceHasNoSolution() {
        assertThat(ELLIPSOID.withPoissonSource((u1, u2) -> 0.5)).isEmpty();
    }

    @Property(tries = 50, seed = "1")
    void theRadiusRisesAtRateOneOnTheEdge(@ForAll @DoubleRange(min = 0, max = 6.28) double angle) {
        Atom atom = CURVED.sheet.at(Math.cos(angle), Math.sin(angle));

        assertThat(Vec.of(atom.tangent, 0).length() / atom.radius()).isCloseTo(1, within(1e-9));
    }

    @Property(tries = 400, seed = "2")
    void shapeCoordinatesSurviveTheTripToTheWorldAndBack(
            @ForAll @DoubleRange(min = 0, max = 0.99) double r,
            @ForAll @DoubleRange(min = 0, max = 6.28) double angle,
            @ForAll @DoubleRange(min = -0.99, max = 0.99) double xi) {
        double[] u = {r * Math.cos(angle), r * Math.sin(angle), xi};
        double[] x = CURVED.toWorld(u[0], u[1], u[2]);

        assertThat(CURVED.toShape(x[0], x[1], x[2]).orElseThrow()).containsExactly(u, within(1e-4));
    }

    @Test
    void aPointOutsideHasNoShapeCoordinates() {
        assertThat(ELLIPSOID.toShape(0, 0, C + 0.01)).isEmpty();
        assertThat(ELLIPSOID.toShape(A + 0.01, 0, 0)).isEmpty();
        assertThat(ELLIPSOID.toShape(A - 0.01, 0, 0)).isPresent();
    }

    @Test
    void depthIsTheDistanceToTheBoundary() {
        MeshIndex boundary = new MeshIndex(CURVED.boundary());

        for (double u = -0.6; u <= 0.6; u += 0.15) {
            assertThat(boundary.distance(Vec.of(CURVED.toWorld(u, 0.5, u), 0)))
                    .isCloseTo(CURVED.depth(u, 0.5, u), within(0.02));
        }
    }

    @Test
    void theVolumeElementIsTheJacobianOfTheCoordinates() {
        Sheet sheet = CURVED.sheet;
        double h = 1e-5;
        Vec d1 = sheet.at(0.4 + h, 0.6).point(-0.7).minus(sheet.at(0.4 - h, 0.6).point(-0.7));
        Vec d2 = sheet.at(0.4, 0.6 + h).point(-0.7).minus(sheet.at(0.4, 0.6 - h).point(-0.7));
        Vec d3 = sheet.at(0.4, 0.6).point(-0.7 + h).minus(sheet.at(0.4, 0.6).point(-0.7 - h));

        assertThat(sheet.at(0.4, 0.6).jacobian(-0.7)).isCloseTo(d1.cross(d2).dot(d3) / (8 * h * h * h), within(1e-3));
    }

    @Test
    void aSheetBentMoreTightlyThanItsRadiusIsFolded() {
        double[][] fields = Sheet.ellipsoid(A, B, C).fields();
        fields[2][Zernike.index(2, 0)] = 2;
        fields[2][Zernike.index(2, 2)] = -2 * Math.sqrt(2);

        assertThat(Boundary.defect(new Sheet(2, fields))).contains("its boundary is folded");
        assertThat(Boundary.defect(CURVED.sheet)).isEmpty();
    }

    @Test
    void aLoopWithNoLocalFaultIsCaughtByTheGlobalCheck() {
        assertThat(Boundary.defect(rolled(0.8 * Math.PI))).isEmpty();
        assertThat(Boundary.defect(rolled(1.1 * Math.PI))).contains("its boundary intersects itself");
    }

    /** A long ellipsoid's sheet, rolled round a cylinder so that each end turns through an angle. */
    private static Sheet rolled(double angle) {
        double[][] fields = Sheet.resized(Sheet.ellipsoid(40, 12, 3).fields(), 18);
        double radius = 2 * fields[0][Zernike.index(1, 1)] / angle;
        for (int n = 0; n <= 18; n++) {
            for (int k = n % 2; k <= n; k += 2) {
                // exp(i·angle·u1) has the coefficients i^n·J_(n+1)(angle), up to these factors.
                int i = Zernike.index(n, k);
                double bessel = BesselJ.value(n + 1, angle);
                fields[n % 2 == 1 ? 0 : 2][i] =
                        (n / 2 % 2 == 0 ? 1 : -1) * radius * Zernike.edgeValue(i) * 2 * bessel / angle;
            }
        }
        return new Sheet(18, fields);
    }
}
