package org.roishape.cmrep.internal.model;

import org.roishape.mesh.internal.Vec;

/**
 * The medial geometry at one point of the sheet: its metric, its ball and its two spokes.
 *
 * <p>A spoke is R·U± = −∇φ/2 ± h·N, with h² = φ − |∇φ|²/4. The formulas hold in any coordinates on
 * the disc. The object is reloaded from node to node, and holds scalars, because a fit visits
 * several million nodes.
 */
public class Atom {
    /** Fields 0, 1 and 2 are the sheet's coordinates. */
    public static final int PHI = 3;

    public static final int FIELDS = 4;

    /** A softness that leaves h exact to rounding. */
    static final double EXACT = 1e-14;

    public final double[] m = new double[3];
    public final double[] m1 = new double[3];
    public final double[] m2 = new double[3];
    public final double[] m11 = new double[3];
    public final double[] m12 = new double[3];
    public final double[] m22 = new double[3];
    public final double[] normal = new double[3];

    /** The part of both spokes that lies in the tangent plane: c1·m1 + c2·m2. */
    public final double[] tangent = new double[3];

    public double phi;
    public double phi1;
    public double phi2;
    double phi11;
    double phi12;
    double phi22;
    public double g11;
    public double g12;
    public double g22;
    public double area;
    public double c1;
    public double c2;
    double heightSquared;
    public double height;

    /** The derivative of the height by its square, softening included. */
    public double heightRate;

    /** The form A = g − s·m_ab − φ_ab/2 of the side last given to {@link #unfoldedness}. */
    public double a11;

    public double a12;
    public double a22;

    /**
     * Reads one node of the jets.
     *
     * @param softness the width over which a negative h² is blended to zero; 0 on the edge, where h
     *     vanishes
     */
    public final Atom load(double[][][] jets, int node, double softness) {
        for (int axis = 0; axis < 3; axis++) {
            double[][] jet = jets[axis];
            m[axis] = jet[PolarGrid.VALUE][node];
            m1[axis] = jet[PolarGrid.R][node];
            m2[axis] = jet[PolarGrid.T][node];
            m11[axis] = jet[PolarGrid.RR][node];
            m12[axis] = jet[PolarGrid.RT][node];
            m22[axis] = jet[PolarGrid.TT][node];
        }
        double[][] jet = jets[PHI];
        phi = jet[PolarGrid.VALUE][node];
        phi1 = jet[PolarGrid.R][node];
        phi2 = jet[PolarGrid.T][node];
        phi11 = jet[PolarGrid.RR][node];
        phi12 = jet[PolarGrid.RT][node];
        phi22 = jet[PolarGrid.TT][node];
        g11 = dot(m1, m1);
        g12 = dot(m1, m2);
        g22 = dot(m2, m2);
        area = Math.sqrt(g11 * g22 - g12 * g12);
        double inverse = 1 / area;
        c1 = (g12 * phi2 - g22 * phi1) * inverse * inverse / 2;
        c2 = (g12 * phi1 - g11 * phi2) * inverse * inverse / 2;
        normal[0] = (m1[1] * m2[2] - m1[2] * m2[1]) * inverse;
        normal[1] = (m1[2] * m2[0] - m1[0] * m2[2]) * inverse;
        normal[2] = (m1[0] * m2[1] - m1[1] * m2[0]) * inverse;
        for (int axis = 0; axis < 3; axis++) {
            tangent[axis] = c1 * m1[axis] + c2 * m2[axis];
        }
        double q = phi + (c1 * phi1 + c2 * phi2) / 2;
        heightSquared = q;
        height = 0;
        heightRate = 0;
        if (softness > 0) {
            double norm = Math.sqrt(q * q + softness * softness);
            height = Math.sqrt(q > 0 ? (q + norm) / 2 : softness * softness / (2 * (norm - q)));
            heightRate = height / (2 * norm);
        }
        return this;
    }

    public static double dot(double[] a, double[] b) {
        return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
    }

    public final double radius() {
        return Math.sqrt(phi);
    }

    /** One coordinate of the spoke on side +1 or −1. */
    public final double spoke(int side, int axis) {
        return tangent[axis] + side * height * normal[axis];
    }

    /** The point x(u, ξ). */
    public final Vec point(double xi) {
        int side = xi < 0 ? -1 : 1;
        return Vec.of(m, 0).plus(Math.abs(xi), new Vec(spoke(side, 0), spoke(side, 1), spoke(side, 2)));
    }

    /**
     * How far the boundary on one side is from folding: the smaller eigenvalue of A against the
     * metric. It is 1 for a flat slab and reaches 0 where neighbouring spokes meet at their tips.
     * While it is positive everywhere, so are 1 − |∇R|² and the Jacobian along every spoke.
     */
    public final double unfoldedness(int side) {
        a11 = g11 - phi11 / 2;
        a12 = g12 - phi12 / 2;
        a22 = g22 - phi22 / 2;
        for (int axis = 0; axis < 3; axis++) {
            double s = spoke(side, axis);
            a11 -= s * m11[axis];
            a12 -= s * m12[axis];
            a22 -= s * m22[axis];
        }
        double inverse = 1 / (area * area);
        double mean = (a11 * g22 + a22 * g11 - 2 * a12 * g12) * inverse / 2;
        double spread = mean * mean - (a11 * a22 - a12 * a12) * inverse;
        return spread > 0 ? mean - Math.sqrt(spread) : mean;
    }

    /** The volume per unit of u1, u2 and ξ at x(u, ξ). It is infinite on the edge. */
    public final double jacobian(double xi) {
        unfoldedness(xi < 0 ? -1 : 1);
        double t = Math.abs(xi);
        double b11 = t * a11 + (1 - t) * (g11 - phi1 * phi1 / (4 * phi));
        double b12 = t * a12 + (1 - t) * (g12 - phi1 * phi2 / (4 * phi));
        double b22 = t * a22 + (1 - t) * (g22 - phi2 * phi2 / (4 * phi));
        return phi * (b11 * b22 - b12 * b12) / (area * height);
    }

    /** The Laplace–Beltrami operator of φ: the source term ρ of the Poisson form. */
    public final double laplacian() {
        double h11 = phi11 + 2 * dot(tangent, m11);
        double h12 = phi12 + 2 * dot(tangent, m12);
        double h22 = phi22 + 2 * dot(tangent, m22);
        return (h11 * g22 + h22 * g11 - 2 * h12 * g12) / (area * area);
    }
}
