package org.roishape.cmrep.internal.fitting;

import java.util.List;
import org.roishape.cmrep.internal.model.Radius;
import org.roishape.cmrep.internal.model.Sheet;
import org.roishape.shapespace.internal.Structure;

/**
 * How a fit proceeds after its affine stage.
 *
 * @param fine the stages after each of which the volume is matched
 * @param repairs stages on a denser grid, tried in turn while the model is not valid
 * @param attempts tried in turn until one gives a valid model
 * @param radius the equation whose solution must be valid
 */
public record Schedule(
        List<Stage> coarse,
        List<Stage> fine,
        List<Stage> repairs,
        List<Attempt> attempts,
        Weights weights,
        Radius radius) {
    /** Of the Zernike polynomials in the last stage. */
    public static final int DEGREE = 18;

    /** For a start that is only roughly in place, such as an ellipsoid. A sharper rim would reach between voxels. */
    public static final Schedule FREE = new Schedule(
            List.of(new Stage(3, 12, 64, 2, 60, 10, 30), new Stage(6, 12, 64, 1.5, 150, 10, 10)),
            List.of(
                    new Stage(10, 16, 128, 1.2, 200, 10, 5),
                    new Stage(DEGREE, 24, 128, 1, 250, 20, 3),
                    new Stage(DEGREE, 24, 128, 1, 80, 20, 3)),
            List.of(repair(DEGREE, 50, 3), repair(DEGREE, 100, 12), repair(DEGREE, 200, 48)),
            List.of(new Attempt(1, 0.6), new Attempt(10, 0.6), new Attempt(1000, 0.6)),
            Weights.FREE,
            Radius.BIHARMONIC);

    /** For the structure's own template, placed by anatomy, which needs fewer steps. */
    public static final Schedule ANCHORED = anchored(DEGREE, 64, 0.3);

    /** Finer detail than this lets the narrow sheet in a caudate's tail twist. */
    private static final Schedule TAILED = anchored(13, 128, 0.33);

    /**
     * One try at the whole fit.
     *
     * @param stiffness a factor on every stage's
     * @param leastRadius as a share of the mask's volume over its area
     */
    public record Attempt(double stiffness, double leastRadius) {}

    /** The schedule for a named structure. */
    public static Schedule of(Structure structure) {
        return structure == Structure.CAUDATE ? TAILED : ANCHORED;
    }

    public Schedule with(Radius equation) {
        return new Schedule(coarse, fine, repairs, attempts, weights, equation);
    }

    /** Too sharp a rim fails the edge condition, and too blunt a one narrows the sheet, so attempts try both. */
    private static Schedule anchored(int degree, int firstRays, double leastRadius) {
        return new Schedule(
                List.of(new Stage(4, 12, 64, 2, 50, 10, 20)),
                List.of(
                        new Stage(9, 16, firstRays, 1.4, 150, 10, 5),
                        new Stage(degree, 24, 128, 1, 80, 20, 3),
                        new Stage(degree, 24, Sheet.RAYS, 1, 70, 20, 3)),
                List.of(repair(degree, 60, 3), repair(degree, 240, 6)),
                List.of(
                        new Attempt(1, leastRadius),
                        new Attempt(1.5, 0.45),
                        new Attempt(2, 0.25),
                        new Attempt(3, 0.55),
                        new Attempt(6, 0.4),
                        new Attempt(30, 0.6),
                        new Attempt(1000, 0.6)),
                Weights.ANCHORED,
                Radius.BIHARMONIC);
    }

    private static Stage repair(int degree, double penalty, double stiffness) {
        return new Stage(degree, 32, Sheet.RAYS, 1, 60, penalty, stiffness);
    }
}
