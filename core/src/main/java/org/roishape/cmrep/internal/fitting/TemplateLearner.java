package org.roishape.cmrep.internal.fitting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.jspecify.annotations.Nullable;
import org.roishape.cmrep.internal.model.Atom;
import org.roishape.cmrep.internal.model.Boundary;
import org.roishape.cmrep.internal.model.PlacedSheet;
import org.roishape.cmrep.internal.model.Sheet;
import org.roishape.cmrep.internal.model.Zernike;
import org.roishape.mesh.internal.Mesh;
import org.roishape.mesh.internal.Vec;
import org.roishape.shapespace.internal.Structure;
import org.roishape.task.InputException;
import org.roishape.task.Parallel;
import org.roishape.task.Progress;

/** Averages models in their own frames, and finds how they vary beyond an affine change. */
public final class TemplateLearner {
    public static final int FEWEST = 3;

    private static final int DEGREE = Schedule.DEGREE;

    /** Modes are taken from at most this many models, evenly spread, which bounds the decomposition's time. */
    private static final int MOST_FOR_MODES = 250;

    /** Seven structures with this many modes each stay within the size limit of one file. */
    private static final int NAMED_MODES = 20;

    /**
     * What a template is made of.
     *
     * @param leftOut the positions of the models that lie the other way round from the rest, and were not used
     */
    public record Result(Sheet mean, ShapePrior prior, Orientation orientation, List<Integer> leftOut) {}

    private TemplateLearner() {}

    /** Takes named structures as anatomy oriented them, and otherwise leaves out those that lie the other way. */
    public static Result learn(List<PlacedSheet> models, @Nullable Structure structure, Progress progress) {
        boolean named = structure != null;
        if (models.size() < FEWEST) {
            throw new InputException("A template needs at least " + FEWEST + " models, and there are " + models.size()
                    + ". Fit more subjects, or do without a template.");
        }
        List<ShapeMoments> shapes =
                Parallel.map(models.size(), "Learning a template", progress, i -> moments(models.get(i)));
        Orientation majority = Orientation.learn(shapes);
        List<Integer> leftOut = new ArrayList<>();
        List<ShapeMoments> agreeing = new ArrayList<>();
        List<double[][]> cohort = new ArrayList<>();
        for (int i = 0; i < models.size(); i++) {
            boolean left = models.get(i).frame().isLeft();
            if (named
                    || majority.choose(shapes.get(i), frame -> frame.isLeft() == left)
                                    .flips()
                            == 0) {
                agreeing.add(shapes.get(i));
                cohort.add(Sheet.resized(models.get(i).sheet().fields(), DEGREE));
            } else {
                leftOut.add(i);
            }
        }
        if (cohort.size() < FEWEST) {
            throw unlike();
        }
        Sheet mean = validMean(cohort, structure == null ? Schedule.FREE : Schedule.of(structure), progress);
        return new Result(
                mean,
                prior(cohort, mean.fields(), named ? NAMED_MODES : ShapePrior.MAX_MODES),
                Orientation.learn(agreeing),
                List.copyOf(leftOut));
    }

    /** Whether a model is so long, flat, tapered and bent that its shape alone fixes its axes, as a hippocampus is. */
    public static boolean orientsItself(PlacedSheet model) {
        ShapeMoments shape = moments(model);
        return shape.spread.x() > 1.7 * shape.spread.y()
                && shape.spread.y() > 1.4 * shape.spread.z()
                && shape.standardised[0] < -0.1
                && shape.standardised[1] < -0.2;
    }

    private static InputException unlike() {
        return new InputException("The models have no common shape. Learn from good fits of one structure.");
    }

    private static ShapeMoments moments(PlacedSheet model) {
        Mesh mesh = new Boundary(model.sheet()).mesh;
        Vec low = mesh.low();
        Vec cell = mesh.high().minus(low).times(1.0 / 39);
        boolean[] inside = mesh.mapped(p -> p.minus(low))
                .mapped(p -> new Vec(p.x() / cell.x(), p.y() / cell.y(), p.z() / cell.z()))
                .inside(40, 40, 40);
        List<Vec> points = new ArrayList<>();
        for (int at = 0; at < inside.length; at++) {
            int j = at / 40 % 40;
            int k = at / 1600;
            if (inside[at]) {
                points.add(model.frame().toWorld(low.plus(new Vec(at % 40 * cell.x(), j * cell.y(), k * cell.z()))));
            }
        }
        return new ShapeMoments(model.frame(), points);
    }

    /** The mean of valid models' coefficients need not be valid, so it is fitted to the mean of their boundaries. */
    private static Sheet validMean(List<double[][]> cohort, Schedule schedule, Progress progress) {
        double[][] mean = new double[Atom.FIELDS][Zernike.count(DEGREE)];
        Mesh shape = new Boundary(new Sheet(DEGREE, cohort.get(0))).mesh;
        Arrays.fill(shape.vertices, Vec.ZERO);
        for (double[][] fields : cohort) {
            progress.checkCancelled();
            for (int field = 0; field < Atom.FIELDS; field++) {
                for (int i = 0; i < mean[field].length; i++) {
                    mean[field][i] += fields[field][i] / cohort.size();
                }
            }
            Vec[] vertices = new Boundary(new Sheet(DEGREE, fields)).mesh.vertices;
            Arrays.setAll(shape.vertices, v -> shape.vertices[v].plus(1.0 / cohort.size(), vertices[v]));
        }
        return SheetFitter.fit(
                        new Target(shape),
                        new Sheet(DEGREE, mean),
                        ShapePrior.SMOOTH,
                        schedule,
                        progress::checkCancelled)
                .orElseThrow(TemplateLearner::unlike);
    }

    private static ShapePrior prior(List<double[][]> cohort, double[][] mean, int mostModes) {
        double[] constant = new double[mean[0].length];
        constant[0] = 1;
        RealMatrix sheetTerms = columns(constant, mean[0], mean[1], mean[2]);
        RealMatrix radiusTerms = columns(constant, mean[Atom.PHI]);
        DecompositionSolver forSheet = new SingularValueDecomposition(sheetTerms).getSolver();
        DecompositionSolver forRadius = new SingularValueDecomposition(radiusTerms).getSolver();
        double[][] departures = new double[Math.min(cohort.size(), MOST_FOR_MODES)][];
        for (int row = 0; row < departures.length; row++) {
            double[][] fields = cohort.get((int) ((long) row * cohort.size() / departures.length));
            double[][] aligned = new double[Atom.FIELDS][];
            for (int field = 0; field < Atom.FIELDS; field++) {
                ArrayRealVector values = new ArrayRealVector(fields[field]);
                aligned[field] = field == Atom.PHI
                        ? radiusTerms.operate(forRadius.solve(values)).toArray()
                        : sheetTerms.operate(forSheet.solve(values)).toArray();
            }
            departures[row] = ShapePrior.departure(fields, aligned);
        }
        SingularValueDecomposition svd = new SingularValueDecomposition(MatrixUtils.createRealMatrix(departures));
        double[] variances =
                Arrays.stream(svd.getSingularValues()).map(s -> s * s).toArray();
        double noise = Arrays.stream(variances).sum() / departures[0].length + 1e-9;
        int count = (int) Arrays.stream(variances)
                .limit(Math.min(mostModes, departures.length - 1))
                .filter(variance -> variance > noise)
                .count();
        return new ShapePrior(
                IntStream.range(0, count).mapToObj(svd.getV()::getColumn).toArray(double[][]::new),
                Arrays.stream(variances, 0, count)
                        .map(variance -> 1 - noise / variance)
                        .toArray());
    }

    private static RealMatrix columns(double[]... columns) {
        return MatrixUtils.createRealMatrix(columns).transpose();
    }
}
