package org.roishape.cmrep.internal.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.roishape.mesh.internal.Vec;

/**
 * The radius equation as Yushkevich et al. state it: Δ_m φ = ρ on the sheet, with |∇_m φ|² = 4φ on
 * its edge. A Galerkin method on the disc's polynomials, with Newton's method for the edge.
 */
public final class PoissonRadius {
    private static final int RINGS = 32;
    private static final int RAYS = 128;
    private static final int ITERATIONS = 100;

    private final Sheet sheet;
    private final int degree;
    private final int count;
    private final double[][] stiffness;
    private final double[] load;
    private final List<EdgePoint> edge = new ArrayList<>();

    /** Each polynomial's value and derivative by arc length, and the arc that the point covers. */
    private record EdgePoint(double[] value, double[] along, double arc) {}

    private PoissonRadius(Sheet sheet, DoubleBinaryOperator rho) {
        this.sheet = sheet;
        degree = Math.min(Zernike.MAX_DEGREE, sheet.degree() + 8);
        count = Zernike.count(degree);
        stiffness = new double[count][count];
        load = new double[count];
        GaussIntegrator rule = new GaussIntegratorFactory().legendre(RINGS, 0, 1);
        double turn = 2 * Math.PI / RAYS;
        for (int ray = 0; ray < RAYS; ray++) {
            for (int ring = 0; ring < RINGS; ring++) {
                addInterior(rule.getPoint(ring), ray * turn, rule.getWeight(ring) * turn, rho);
            }
            double cos = StrictMath.cos(ray * turn);
            double sin = StrictMath.sin(ray * turn);
            Atom atom = sheet.at(cos, sin);
            double speed =
                    Vec.of(atom.m2, 0).times(cos).plus(-sin, Vec.of(atom.m1, 0)).length();
            double[][] basis = basis(1, ray * turn);
            for (int i = 0; i < count; i++) {
                basis[2][i] /= speed;
            }
            edge.add(new EdgePoint(basis[0], basis[2], speed * turn));
        }
    }

    /** The sheet with the radius that ρ(u1, u2) gives it, or nothing if there is no solution. */
    public static Optional<Sheet> solve(Sheet sheet, DoubleBinaryOperator rho) {
        return new PoissonRadius(sheet, rho).solve();
    }

    /** The valid Poisson model whose source is the Laplacian of a fitted radius, if there is one. */
    public static Optional<Sheet> nearest(Sheet fitted) {
        return solve(fitted, (u1, u2) -> fitted.at(u1, u2).laplacian())
                .filter(solved -> Boundary.defect(solved).isEmpty());
    }

    private Optional<Sheet> solve() {
        double slope = -load[0] / edge.stream().mapToDouble(EdgePoint::arc).sum();
        double[] phi = new double[count];
        phi[0] = slope * slope / 4;
        for (int iteration = 0; slope > 0 && iteration < ITERATIONS; iteration++) {
            double[] step = newtonStep(phi);
            double length = 1;
            while (length > 1e-6 && !isFeasible(moved(phi, step, length))) {
                length /= 2;
            }
            if (length <= 1e-6) {
                break;
            }
            phi = moved(phi, step, length);
            if (DenseVectors.dot(step, step) < 1e-20 * DenseVectors.dot(phi, phi)) {
                double[][] fields = sheet.fields();
                fields[Atom.PHI] = phi;
                return Optional.of(new Sheet(degree, fields));
            }
        }
        return Optional.empty();
    }

    /** Values, and derivatives outward and round the disc per unit length. */
    private double[][] basis(double r, double angle) {
        double[][] radial = Zernike.radial(degree, r);
        double[] wave = Zernike.waves(2 * degree + 2, StrictMath.cos(angle), StrictMath.sin(angle));
        double[][] basis = new double[3][count];
        for (int i = 0; i < count; i++) {
            int slot = Zernike.slot(i);
            basis[0][i] = radial[0][i] * wave[slot];
            basis[1][i] = radial[1][i] * wave[slot];
            basis[2][i] = radial[0][i] * Zernike.turned(wave, slot) / r;
        }
        return basis;
    }

    private void addInterior(double r, double angle, double weight, DoubleBinaryOperator rho) {
        double cos = StrictMath.cos(angle);
        double sin = StrictMath.sin(angle);
        Atom atom = sheet.at(r * cos, r * sin);
        Vec outward = Vec.of(atom.m1, 0).times(cos).plus(sin, Vec.of(atom.m2, 0));
        Vec round = Vec.of(atom.m2, 0).times(cos).plus(-sin, Vec.of(atom.m1, 0));
        double[][] basis = basis(r, angle);
        double source = weight * r * atom.area * rho.applyAsDouble(r * cos, r * sin);
        double factor = weight * r / atom.area;
        for (int i = 0; i < count; i++) {
            load[i] += source * basis[0][i];
            double first = factor * (round.dot(round) * basis[1][i] - outward.dot(round) * basis[2][i]);
            double second = factor * (outward.dot(outward) * basis[2][i] - outward.dot(round) * basis[1][i]);
            DenseVectors.addTwo(stiffness[i], first, basis[1], second, basis[2]);
        }
    }

    /** The squared slope of φ across the edge that the edge condition asks for. */
    private static double slopeSquared(EdgePoint point, double[] phi) {
        double along = DenseVectors.dot(point.along(), phi);
        return 4 * DenseVectors.dot(point.value(), phi) - along * along;
    }

    private boolean isFeasible(double[] phi) {
        return edge.stream().allMatch(point -> slopeSquared(point, phi) > 0);
    }

    private double[] newtonStep(double[] phi) {
        double[][] jacobian = new double[count][];
        double[] residual = load.clone();
        for (int i = 0; i < count; i++) {
            jacobian[i] = stiffness[i].clone();
            residual[i] += DenseVectors.dot(stiffness[i], phi);
        }
        for (EdgePoint point : edge) {
            double slope = Math.sqrt(slopeSquared(point, phi));
            double along = DenseVectors.dot(point.along(), phi);
            for (int i = 0; i < count; i++) {
                double weight = point.arc() * point.value()[i] / slope;
                residual[i] += weight * slope * slope;
                DenseVectors.addTwo(jacobian[i], 2 * weight, point.value(), -along * weight, point.along());
            }
        }
        DecompositionSolver solver = new LUDecomposition(MatrixUtils.createRealMatrix(jacobian), 0).getSolver();
        return solver.solve(new ArrayRealVector(residual)).toArray();
    }

    private static double[] moved(double[] phi, double[] step, double length) {
        double[] moved = phi.clone();
        for (int i = 0; i < moved.length; i++) {
            moved[i] -= length * step[i];
        }
        return moved;
    }
}
