package org.roishape.cmrep.internal.fitting;

import java.util.Arrays;
import org.roishape.cmrep.internal.model.Atom;
import org.roishape.cmrep.internal.model.EdgeCondition;
import org.roishape.cmrep.internal.model.PolarGrid;
import org.roishape.cmrep.internal.model.Sheet;
import org.roishape.cmrep.internal.model.StructureFrame;
import org.roishape.cmrep.internal.model.Zernike;
import org.roishape.mesh.internal.Vec;

/**
 * The cost that one stage of a fit minimises, with its exact gradient by the adjoint method.
 *
 * <p>It sums the distance from the boundary to the mask's surface and back, penalties that keep the
 * model valid, the distortion of the sheet against the template, and the shape prior. Lengths are
 * in the units of {@link StructureFrame}, which are about millimetres for a hippocampus.
 */
final class Objective {
    /** Below this {@link Atom#unfoldedness} the folding penalty starts; the boundary folds at 0. */
    private static final double MIN_UNFOLDEDNESS = 0.25;

    private static final double AREA_CHANGE_WEIGHT = 0.2;
    private static final double PRIOR_WEIGHT = 1e-6;

    /** The softness that {@link Atom#load} is given at the sheet's centre. It falls to 0 on the edge. */
    private static final double CENTRE_HEIGHT_SOFTNESS = 0.02;

    private static final double[] NO_SLOPES = {};

    /** The sheet's metric tensor and area element at one node. */
    private record Metric(double g11, double g12, double g22, double area) {}

    private final Stage stage;
    private final Weights weights;
    private final Target target;
    private final ShapePrior prior;
    private final double[][] template;
    private final PolarGrid grid;
    private final EdgeCondition edgeCondition;

    /** The current model's values and derivatives, by field, row and node. */
    private final double[][][] jets;

    private final AtomGradient atom;
    private final double[] slopeCorrection;
    private final double[] heightSoftnessByRing;
    private final Metric[] templateMetric;
    private final double[][] boundaryAreaShare;
    private final BallDistance surfaceToModel;
    private final double surfaceOffset;
    private final double minSquaredRadius;
    private final double[] distanceGradient = new double[3];
    private double[] missingSlopes = NO_SLOPES;
    private double lowestCost = Double.POSITIVE_INFINITY;

    /**
     * Prepares a stage.
     *
     * @param leastRadius as a share of the mask's volume over its area
     * @param template the aligned template's coefficients
     * @param start the model at which the boundary's area weights are taken
     * @param surfaceOffset how far outside the mask's surface the boundary is to lie
     */
    Objective(
            Stage stage,
            Weights weights,
            double leastRadius,
            Target target,
            ShapePrior prior,
            double[][] template,
            double[][] start,
            double surfaceOffset) {
        this.stage = stage;
        this.weights = weights;
        this.target = target;
        this.prior = prior;
        this.template = template;
        this.surfaceOffset = surfaceOffset;
        double minRadius = leastRadius * target.volumePerArea();
        minSquaredRadius = minRadius * minRadius;
        grid = new PolarGrid(stage.rings(), stage.rays(), Zernike.degree(template[0].length - 1));
        edgeCondition = new EdgeCondition(grid);
        jets = new double[Atom.FIELDS][PolarGrid.JET][grid.nodes];
        atom = new AtomGradient(grid.nodes);
        slopeCorrection = slopeCorrection(stage.degree(), template[0].length);
        heightSoftnessByRing = new double[grid.rings];
        Arrays.setAll(
                heightSoftnessByRing, ring -> CENTRE_HEIGHT_SOFTNESS * (1 - grid.radius(ring) * grid.radius(ring)));
        meetEdgeCondition(template);
        templateMetric = new Metric[grid.nodes];
        for (int node = 0; node < grid.nodes; node++) {
            atom.load(jets, node, 0);
            templateMetric[node] = new Metric(atom.g11, atom.g12, atom.g22, atom.area);
        }
        meetEdgeCondition(start);
        boundaryAreaShare = boundaryAreaShares();
        surfaceToModel = new BallDistance(grid, jets, target.points(stage.spacing()));
    }

    /**
     * For each harmonic, the smallest polynomial of the stage's degree with value 0 and slope 1 on
     * the edge. Meeting the edge condition with these, as far as they go, confines the effect of
     * moving the edge to its neighbourhood. The plain biharmonic terms reach the centre, and would
     * make the problem far stiffer; the set of reachable models is the same.
     */
    private static double[] slopeCorrection(int degree, int count) {
        double[] coefficients = new double[count];
        int slots = 2 * Zernike.MAX_DEGREE + 2;
        double[] valueSquares = new double[slots];
        double[] valueTimesSlope = new double[slots];
        double[] slopeSquares = new double[slots];
        for (int i = 0; i < count; i++) {
            int termDegree = Zernike.degree(i);
            int harmonic = Zernike.slot(i) / 2;
            if (termDegree <= Math.max(degree, harmonic + 2) && harmonic + 2 <= Zernike.degree(count - 1)) {
                coefficients[i] = Stage.stepSize(termDegree) * Stage.stepSize(termDegree);
                int slot = Zernike.slot(i);
                valueSquares[slot] += coefficients[i] * Zernike.edgeValue(i) * Zernike.edgeValue(i);
                valueTimesSlope[slot] += coefficients[i] * Zernike.edgeValue(i) * Zernike.edgeSlope(i);
                slopeSquares[slot] += coefficients[i] * Zernike.edgeSlope(i) * Zernike.edgeSlope(i);
            }
        }
        for (int i = 0; i < count; i++) {
            int slot = Zernike.slot(i);
            if (coefficients[i] > 0) {
                coefficients[i] *= (valueSquares[slot] * Zernike.edgeSlope(i)
                                - valueTimesSlope[slot] * Zernike.edgeValue(i))
                        / (valueSquares[slot] * slopeSquares[slot] - valueTimesSlope[slot] * valueTimesSlope[slot]);
            }
        }
        return coefficients;
    }

    /** Solves for φ, fills the jets, and returns the fields with the slope correction added. */
    double[][] meetEdgeCondition(double[][] fields) {
        double[] slopes = edgeCondition.missingSlopes(fields);
        missingSlopes = slopes;
        double[][] solved = fields.clone();
        solved[Atom.PHI] = fields[Atom.PHI].clone();
        for (int i = 0; i < slopeCorrection.length; i++) {
            solved[Atom.PHI][i] += slopeCorrection[i] * slopes[Zernike.slot(i)];
        }
        Arrays.fill(slopes, 0, correctedSlots(), 0);
        for (int field = 0; field < Atom.FIELDS; field++) {
            grid.evaluate(solved[field], field == Atom.PHI ? slopes : NO_SLOPES, jets[field]);
        }
        return solved;
    }

    /** The edge harmonics whose missing slope {@link #slopeCorrection} supplies; biharmonic terms supply the rest. */
    private int correctedSlots() {
        return 2 * (Zernike.degree(slopeCorrection.length - 1) - 1);
    }

    /** Each spoke tip's share of the boundary's area, by face and node. */
    private double[][] boundaryAreaShares() {
        double[][] shares = new double[2][grid.nodes];
        double total = 0;
        for (int face = 0; face < 2; face++) {
            Vec[] points = new Vec[grid.nodes];
            for (int node = 0; node < grid.nodes; node++) {
                points[node] = atom.load(jets, node, heightSoftnessByRing[node / grid.rays])
                        .point(1 - 2 * face);
            }
            for (int node = 0; node < grid.nodes; node++) {
                int ray = node % grid.rays;
                int inner = node >= grid.rays ? node - grid.rays : (ray + grid.rays / 2) % grid.rays;
                int outer = node + grid.rays < grid.nodes ? node + grid.rays : node;
                Vec ahead = points[node - ray + (ray + 1) % grid.rays];
                Vec behind = points[node - ray + (ray + grid.rays - 1) % grid.rays];
                shares[face][node] = points[outer]
                        .minus(points[inner])
                        .cross(ahead.minus(behind))
                        .length();
                total += shares[face][node];
            }
        }
        for (double[] face : shares) {
            for (int node = 0; node < grid.nodes; node++) {
                face[node] /= total;
            }
        }
        return shares;
    }

    /** Returns the cost and overwrites the gradient. */
    double evaluate(double[][] fields, double[][] gradient) {
        double[][] solved = meetEdgeCondition(fields);
        for (int field = 0; field < Atom.FIELDS; field++) {
            Arrays.fill(gradient[field], 0);
            for (double[] row : atom.by[field]) {
                Arrays.fill(row, 0);
            }
        }
        double cost = prior.cost(PRIOR_WEIGHT * stage.stiffness(), solved, template, gradient);
        cost += surfaceToModel.cost(jets, surfaceOffset, atom.by);
        for (int ring = 0; ring < grid.rings; ring++) {
            for (int node = ring * grid.rays; node < (ring + 1) * grid.rays; node++) {
                atom.load(jets, node, heightSoftnessByRing[ring]);
                cost += spokeCost(node, 1) + spokeCost(node, -1) + distortionCost(node) + thinnessCost(node);
                cost += ring == grid.rings - 1 ? radiusRateCost(node) : 0;
                atom.flush(node);
            }
        }
        double[] gradientBySlopes = new double[grid.rays];
        for (int field = 0; field < Atom.FIELDS; field++) {
            grid.pullBack(atom.by[field], gradient[field], field == Atom.PHI ? gradientBySlopes : NO_SLOPES);
        }
        Arrays.fill(gradientBySlopes, 0, correctedSlots(), 0);
        for (int i = 0; i < slopeCorrection.length; i++) {
            gradientBySlopes[Zernike.slot(i)] += slopeCorrection[i] * gradient[Atom.PHI][i];
        }
        cost += edgeRippleCost(gradientBySlopes);
        edgeCondition.pullBack(gradientBySlopes, gradient);
        if (cost < lowestCost) {
            lowestCost = cost;
            surfaceToModel.keep();
        }
        return cost;
    }

    /**
     * The finer half of a model's edge harmonics, which only the densest grid has. While they are small, the edge
     * condition also holds between the points where it is solved.
     */
    private double edgeRippleCost(double[] gradientBySlopes) {
        double penalty = weights.edgeRipple() * stage.penalty();
        double cost = 0;
        for (int slot = Sheet.RAYS / 2; slot < missingSlopes.length; slot++) {
            cost += penalty * missingSlopes[slot] * missingSlopes[slot];
            gradientBySlopes[slot] += 2 * penalty * missingSlopes[slot];
        }
        return cost;
    }

    /** The cost of one spoke: its tip's distance from the mask's surface, and any folding. */
    private double spokeCost(int node, int side) {
        double weight = boundaryAreaShare[(1 - side) / 2][node];
        double x = atom.m[0] + atom.spoke(side, 0);
        double y = atom.m[1] + atom.spoke(side, 1);
        double z = atom.m[2] + atom.spoke(side, 2);
        double distance = target.distance(x, y, z, distanceGradient) - surfaceOffset;
        double damping = RobustLoss.damping(distance);
        double costSlope = 2 * weight * distance / damping;
        for (int axis = 0; axis < 3; axis++) {
            atom.by[axis][PolarGrid.VALUE][node] += costSlope * distanceGradient[axis];
            atom.addSpoke(side, axis, costSlope * distanceGradient[axis]);
        }
        double cost = weight * RobustLoss.fromDamping(damping);
        double unfoldedness = atom.unfoldedness(side);
        double foldShortfall = MIN_UNFOLDEDNESS - unfoldedness;
        if (foldShortfall > 0) {
            double penalty = weights.fold() * stage.penalty() / grid.nodes;
            double foldDamping = Math.sqrt(1 + foldShortfall * foldShortfall);
            cost += 2 * penalty * (foldDamping - 1);
            atom.addUnfoldedness(node, side, unfoldedness, -2 * penalty * foldShortfall / foldDamping);
        }
        return cost;
    }

    /**
     * Change of area, and shear, against the template: what makes coordinates correspond. Nodes count
     * equally, which stresses the edge, where a polynomial sheet would otherwise collapse.
     */
    private double distortionCost(int node) {
        Metric original = templateMetric[node];
        double perAreaProduct = 1 / (atom.area * original.area());
        double growth = atom.area * atom.area * perAreaProduct;
        double shrinkage = original.area() * original.area() * perAreaProduct;
        double shear = (atom.g11 * original.g22() + atom.g22 * original.g11() - 2 * atom.g12 * original.g12())
                * perAreaProduct;
        double areaWeight = AREA_CHANGE_WEIGHT / grid.nodes;
        double shearWeight = weights.shear() / grid.nodes;
        atom.byArea += (areaWeight * (growth - shrinkage) - shearWeight * shear) * original.area() * perAreaProduct;
        atom.by11 += shearWeight * original.g22() * perAreaProduct;
        atom.by22 += shearWeight * original.g11() * perAreaProduct;
        atom.by12 -= 2 * shearWeight * original.g12() * perAreaProduct;
        double collapse = shrinkage > weights.mostShrinkage() ? shrinkage - weights.mostShrinkage() : 0;
        double penalty = weights.collapse() * stage.penalty() / grid.nodes;
        atom.byArea -= 2 * penalty * collapse * shrinkage * original.area() * perAreaProduct;
        return areaWeight * (growth + shrinkage - 2) + shearWeight * (shear - 2) + penalty * collapse * collapse;
    }

    /** Keeps the radius from falling below its least value. */
    private double thinnessCost(int node) {
        double shortfall = minSquaredRadius - atom.phi;
        if (shortfall <= 0) {
            return 0;
        }
        double penalty = stage.penalty() / grid.rays;
        atom.by[Atom.PHI][PolarGrid.VALUE][node] -= 2 * penalty * shortfall;
        return penalty * shortfall * shortfall;
    }

    /** Keeps the radius from changing along the edge as fast as the edge advances. */
    private double radiusRateCost(int node) {
        double squaredRate = atom.phi2 * atom.phi2 / (4 * atom.g22);
        double excess = squaredRate - weights.mostRadiusRate() * atom.phi;
        if (excess <= 0) {
            return 0;
        }
        double penalty = stage.penalty() / grid.rays;
        double costSlope = 2 * penalty * excess;
        atom.by[Atom.PHI][PolarGrid.VALUE][node] -= costSlope * weights.mostRadiusRate();
        atom.by[Atom.PHI][PolarGrid.T][node] += costSlope * atom.phi2 / (2 * atom.g22);
        atom.by22 -= costSlope * squaredRate / atom.g22;
        return penalty * excess * excess;
    }
}
