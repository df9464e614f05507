package org.roishape.cmrep.internal.fitting;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.roishape.cmrep.internal.model.Atom;
import org.roishape.cmrep.internal.model.Boundary;
import org.roishape.cmrep.internal.model.DenseVectors;
import org.roishape.cmrep.internal.model.PoissonRadius;
import org.roishape.cmrep.internal.model.Radius;
import org.roishape.cmrep.internal.model.Sheet;
import org.roishape.cmrep.internal.model.StructureFrame;
import org.roishape.cmrep.internal.model.Zernike;
import org.roishape.mesh.internal.Mesh;

/** Deforms a template sheet onto a target: affinely first, then from coarse to fine. */
public final class SheetFitter {

    private static final Stage AFFINE = new Stage(2, 8, 64, 2, 40, 1, 1);

    private static final double MAX_OFFSET_STEP = 0.1;

    private final Target target;
    private final ShapePrior prior;
    private final Schedule schedule;
    private final Schedule.Attempt attempt;
    private final Runnable checkpoint;
    private final double[][] start;
    private final Bfgs optimiser = new Bfgs();
    private double[][] reference;
    private double[][] fields;
    private double offset;

    private SheetFitter(
            Target target,
            Sheet template,
            ShapePrior prior,
            Schedule schedule,
            Schedule.Attempt attempt,
            Runnable checkpoint) {
        this.attempt = attempt;
        this.schedule = schedule;
        this.target = target;
        this.prior = prior;
        this.checkpoint = checkpoint;
        reference = Sheet.resized(template.fields(), Math.max(Schedule.DEGREE, template.degree()));
        fields = reference;
        start = reference;
    }

    /** A valid model of the target, smoother than usual if need be, or nothing. */
    public static Optional<Sheet> fit(
            Target target, Sheet template, ShapePrior prior, Schedule schedule, Runnable checkpoint) {
        return candidates(target, template, prior, schedule, checkpoint).findFirst();
    }

    /** The valid model of each attempt that has one. An attempt is made only when its model is asked for. */
    public static Stream<Sheet> candidates(
            Target target, Sheet template, ShapePrior prior, Schedule schedule, Runnable checkpoint) {
        return schedule.attempts().stream()
                .map(attempt -> new SheetFitter(target, template, prior, schedule, attempt, checkpoint).run())
                .filter(Optional::isPresent)
                .map(Optional::orElseThrow);
    }

    private Optional<Sheet> run() {
        double stiffness = attempt.stiffness();
        alignAffinely();
        for (Stage stage : schedule.coarse()) {
            deform(stage.stiffer(stiffness));
        }
        for (Stage stage : schedule.fine()) {
            deform(stage.stiffer(stiffness));
            matchVolume();
        }
        Iterator<Stage> repairs = schedule.repairs().iterator();
        Optional<Sheet> result = valid();
        while (result.isEmpty() && repairs.hasNext()) {
            deform(repairs.next().stiffer(stiffness));
            result = valid();
        }
        return result;
    }

    private Optional<Sheet> valid() {
        Optional<Sheet> fitted =
                Optional.of(sheet()).filter(sheet -> Boundary.defect(sheet).isEmpty());
        return schedule.radius() == Radius.POISSON ? fitted.flatMap(PoissonRadius::nearest) : fitted;
    }

    /**
     * Aims the next stage slightly off the isosurface. That surface cuts the corners of the voxels,
     * and smoothing cuts more, which would leave every model about 2% too small.
     */
    private void matchVolume() {
        Mesh mesh = new Boundary(sheet()).mesh;
        double step = (StructureFrame.VOLUME - mesh.volume()) / mesh.area();
        if (Double.isFinite(step)) {
            offset += Math.max(-MAX_OFFSET_STEP, Math.min(MAX_OFFSET_STEP, step));
        }
    }

    /** The stage's cost with the anchor's. The polynomials are orthonormal, so distance is that of coefficients. */
    private double cost(Objective objective, double[][] at, double[][] gradient) {
        double cost = objective.evaluate(at, gradient);
        double anchor = schedule.weights().anchor();
        for (int axis = 0; axis < 3 && anchor > 0; axis++) {
            for (int i = 0; i < at[axis].length; i++) {
                double moved = at[axis][i] - start[axis][i];
                cost += anchor * moved * moved;
                gradient[axis][i] += 2 * anchor * moved;
            }
        }
        return cost;
    }

    private Sheet sheet() {
        return new Sheet(Zernike.degree(fields[0].length - 1), fields);
    }

    private void alignAffinely() {
        int count = fields[0].length;
        List<double[][]> directions = new ArrayList<>();
        for (int field = 0; field < Atom.FIELDS; field++) {
            double[][] shift = new double[Atom.FIELDS][count];
            shift[field][0] = 1;
            directions.add(shift);
            for (int source = 0; source < Atom.FIELDS; source++) {
                if ((field == Atom.PHI) == (source == Atom.PHI)) {
                    double[][] mix = new double[Atom.FIELDS][count];
                    double size = Math.max(1, Math.sqrt(DenseVectors.dot(fields[source], fields[source])));
                    for (int i = 0; i < count; i++) {
                        mix[field][i] = fields[source][i] / size;
                    }
                    directions.add(mix);
                }
            }
        }
        Objective objective =
                new Objective(AFFINE, schedule.weights(), attempt.leastRadius(), target, prior, reference, fields, 0);
        double[][] gradient = new double[Atom.FIELDS][count];
        double[] x = new double[directions.size()];
        Bfgs.Cost cost = (at, slope) -> {
            double value = cost(objective, combined(directions, at), gradient);
            for (int d = 0; d < at.length; d++) {
                slope[d] = 0;
                for (int field = 0; field < Atom.FIELDS; field++) {
                    slope[d] += DenseVectors.dot(directions.get(d)[field], gradient[field]);
                }
            }
            return value;
        };
        new Bfgs().minimise(cost, x, AFFINE.evaluations(), checkpoint);
        fields = objective.meetEdgeCondition(combined(directions, x));
        reference = fields;
    }

    private double[][] combined(List<double[][]> directions, double[] weights) {
        double[][] sum = new double[Atom.FIELDS][];
        for (int field = 0; field < Atom.FIELDS; field++) {
            sum[field] = fields[field].clone();
            for (int d = 0; d < weights.length; d++) {
                for (int i = 0; i < sum[field].length; i++) {
                    sum[field][i] += weights[d] * directions.get(d)[field][i];
                }
            }
        }
        return sum;
    }

    private void deform(Stage stage) {
        Objective objective = new Objective(
                stage, schedule.weights(), attempt.leastRadius(), target, prior, reference, fields, offset);
        double[][] gradient = new double[Atom.FIELDS][fields[0].length];
        double[] x = new double[Atom.FIELDS * Zernike.count(stage.degree())];
        double[] steps = new double[x.length];
        for (int at = 0; at < x.length; at++) {
            steps[at] = Stage.stepSize(Zernike.degree(at / Atom.FIELDS));
            steps[at] *= at % Atom.FIELDS == Atom.PHI ? ShapePrior.PHI_UNIT : 1;
        }
        Bfgs.Cost cost = (at, slope) -> {
            double value = cost(objective, moved(steps, at), gradient);
            for (int i = 0; i < at.length; i++) {
                slope[i] = steps[i] * gradient[i % Atom.FIELDS][i / Atom.FIELDS];
            }
            return value;
        };
        optimiser.minimise(cost, x, stage.evaluations(), checkpoint);
        fields = objective.meetEdgeCondition(moved(steps, x));
    }

    private double[][] moved(double[] steps, double[] x) {
        double[][] moved = Sheet.resized(fields, Zernike.degree(fields[0].length - 1));
        for (int at = 0; at < x.length; at++) {
            moved[at % Atom.FIELDS][at / Atom.FIELDS] += steps[at] * x[at];
        }
        return moved;
    }
}
