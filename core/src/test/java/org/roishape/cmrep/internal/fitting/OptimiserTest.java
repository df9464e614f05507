package org.roishape.cmrep.internal.fitting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.roishape.cmrep.CmRepModel;
import org.roishape.cmrep.Shapes;
import org.roishape.cmrep.internal.model.Atom;
import org.roishape.cmrep.internal.model.Boundary;
import org.roishape.cmrep.internal.model.DenseVectors;
import org.roishape.cmrep.internal.model.Sheet;
import org.roishape.cmrep.internal.model.Zernike;

class OptimiserTest {
    private static final int DEGREE = 6;
    private static final Target TARGET = new Target(new Boundary(Shapes.sheet(Shapes.curved())).mesh);

    @Test
    void theAdjointGradientMatchesFiniteDifferencesOnAValidModel() {
        assertGradient(Shapes.bumpy(3, DEGREE, 1));
    }

    @Test
    void theAdjointGradientMatchesFiniteDifferencesWhilePenaltiesAct() {
        double[][] fields = Shapes.bumpy(4, DEGREE, 3);
        fields[2][Zernike.index(2, 0)] += 2;
        fields[2][Zernike.index(2, 2)] -= 2.8;
        fields[Atom.PHI][0] -= 0.9;
        assertThat(Boundary.defect(new Sheet(DEGREE, fields))).isPresent();

        assertGradient(fields);
    }

    private static void assertGradient(double[][] fields) {
        int count = fields[0].length;
        double[] mode = new Random(5).doubles(Atom.FIELDS * count).toArray();
        double length = Math.sqrt(DenseVectors.dot(mode, mode));
        ShapePrior prior = new ShapePrior(
                new double[][] {Arrays.stream(mode).map(v -> v / length).toArray()}, new double[] {0.9});
        Objective objective = new Objective(
                new Stage(4, 4, Sheet.RAYS, 2, 1, 10, 100),
                Weights.FREE,
                0.6,
                TARGET,
                prior,
                Shapes.bumpy(9, DEGREE, 1),
                fields,
                0.05);
        double[][] gradient = new double[Atom.FIELDS][count];
        double[][] unused = new double[Atom.FIELDS][count];
        objective.evaluate(fields, gradient);
        double h = 1e-7;
        for (int field = 0; field < Atom.FIELDS; field++) {
            for (int i = 0; i < count; i++) {
                double[][] moved = Sheet.resized(fields, DEGREE);
                moved[field][i] += h;
                double above = objective.evaluate(moved, unused);
                moved[field][i] -= 2 * h;
                double difference = (above - objective.evaluate(moved, unused)) / (2 * h);

                assertThat(gradient[field][i])
                        .as("field %d, term %d", field, i)
                        .isCloseTo(difference, within(1e-4 * (0.1 + Math.abs(difference))));
            }
        }
    }

    @Test
    void bfgsFindsTheMinimumOfRosenbrocksValley() {
        double[] x = {-1.2, 1};
        Bfgs.Cost valley = (p, gradient) -> {
            double off = p[1] - p[0] * p[0];
            gradient[0] = -2 * (1 - p[0]) - 400 * p[0] * off;
            gradient[1] = 200 * off;
            return (1 - p[0]) * (1 - p[0]) + 100 * off * off;
        };

        new Bfgs().minimise(valley, x, 100, () -> {});

        assertThat(x).containsExactly(new double[] {1, 1}, within(1e-5));
    }

    @Test
    void theDistanceMapOfASphereIsTheDistanceFromItsRadius() {
        Target sphere = new Target(Shapes.boundary(CmRepModel.ellipsoid(10.001, 10.001, 10)));

        for (double r = 6; r < 12.5; r += 0.7) {
            assertThat(sphere.distance(0.48 * r, -0.6 * r, 0.64 * r, new double[3]))
                    .isCloseTo(r - 10, within(0.1));
        }
    }
}
