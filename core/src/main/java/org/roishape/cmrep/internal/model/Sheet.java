package org.roishape.cmrep.internal.model;

import java.util.Arrays;

/**
 * A medial sheet m(u) with its squared radius φ(u), in the structure's own frame. Immutable.
 *
 * <p>The sheet is a polynomial on the unit disc. φ solves the biharmonic equation Δ²φ = Δ²P with φ
 * = P and |∇φ|² = 4φ on the edge, where the polynomial P carries the source term and the edge
 * radius, and the Laplacian is that of the disc. The solution is a series in closed form.
 */
public final class Sheet {

    /** The number of points on the edge at which the edge condition is solved. */
    public static final int RAYS = 256;

    /** Polar derivatives are singular at the centre, so it is evaluated this far off. */
    private static final double CENTRE = 1e-5;

    private static final double[] NONE = {};

    private final int degree;
    private final double[][] fields;
    private final double[] slopes;

    /** Coefficients are cut off, or padded with zeros, to the degree. */
    public Sheet(int degree, double[][] fields) {
        this.degree = degree;
        this.fields = resized(fields, degree);
        slopes = new EdgeCondition(new PolarGrid(1, RAYS, degree)).missingSlopes(this.fields);
    }

    /** The exact medial model of an ellipsoid with semi-axes a, b &gt; c. */
    public static Sheet ellipsoid(double a, double b, double c) {
        double[][] fields = new double[Atom.FIELDS][Zernike.count(2)];
        double a2 = a * a - c * c;
        double b2 = b * b - c * c;
        fields[0][Zernike.index(1, 1)] = a2 / a / 2;
        fields[1][Zernike.index(1, -1)] = b2 / b / 2;
        // φ = c² − p u1² − q u2²
        double p = c * c * a2 / (a * a);
        double q = c * c * b2 / (b * b);
        fields[Atom.PHI][0] = c * c - (p + q) / 4;
        fields[Atom.PHI][Zernike.index(2, 0)] = -(p + q) / (4 * Math.sqrt(3));
        fields[Atom.PHI][Zernike.index(2, 2)] = -(p - q) / (2 * Math.sqrt(6));
        return new Sheet(2, fields);
    }

    public static double[][] resized(double[][] fields, int degree) {
        double[][] copy = new double[Atom.FIELDS][];
        Arrays.setAll(copy, field -> Arrays.copyOf(fields[field], Zernike.count(degree)));
        return copy;
    }

    public int degree() {
        return degree;
    }

    /** A copy of the coefficients. */
    public double[][] fields() {
        return resized(fields, degree);
    }

    /** A grid with {@link #RAYS} rays on which {@link #on} can evaluate this sheet. */
    public PolarGrid grid(int rings) {
        return new PolarGrid(rings, RAYS, degree);
    }

    /** The jets by field, row and node. */
    double[][][] on(PolarGrid grid) {
        double[][][] jets = new double[Atom.FIELDS][PolarGrid.JET][grid.nodes];
        for (int field = 0; field < Atom.FIELDS; field++) {
            grid.evaluate(fields[field], field == Atom.PHI ? slopes : NONE, jets[field]);
        }
        return jets;
    }

    /** The geometry at a point of the closed disc, with derivatives by u1 and u2. */
    public Atom at(double u1, double u2) {
        double distance = Math.sqrt(u1 * u1 + u2 * u2);
        double cos = distance > 0 ? u1 / distance : 1;
        double sin = distance > 0 ? u2 / distance : 0;
        double r = Math.min(1, Math.max(CENTRE, distance));
        double[] wave = Zernike.waves(RAYS, cos, sin);
        double[][] radial = Zernike.radial(degree, r);
        double[][][] jets = new double[Atom.FIELDS][PolarGrid.JET][1];
        for (int field = 0; field < Atom.FIELDS; field++) {
            double[] polar = new double[PolarGrid.JET];
            for (int i = 0; i < fields[field].length; i++) {
                addTerm(polar, fields[field][i], radial, i, wave, Zernike.slot(i));
            }
            if (field == Atom.PHI) {
                double[][] biharmonic = Zernike.biharmonic(RAYS, r);
                for (int slot = 0; slot < RAYS; slot++) {
                    addTerm(polar, slopes[slot], biharmonic, slot, wave, slot);
                }
            }
            toCartesian(polar, r, cos, sin, jets[field]);
            jets[field][PolarGrid.VALUE][0] += polar[PolarGrid.R] * Math.min(0, distance - r);
        }
        return new Atom().load(jets, 0, r >= 1 ? 0 : Atom.EXACT);
    }

    private static void addTerm(double[] polar, double weight, double[][] radial, int i, double[] wave, int slot) {
        int k = slot / 2;
        double angular = weight * wave[slot];
        double turned = weight * Zernike.turned(wave, slot);
        polar[PolarGrid.VALUE] += radial[0][i] * angular;
        polar[PolarGrid.R] += radial[1][i] * angular;
        polar[PolarGrid.T] += radial[0][i] * turned;
        polar[PolarGrid.RR] += radial[2][i] * angular;
        polar[PolarGrid.RT] += radial[1][i] * turned;
        polar[PolarGrid.TT] -= radial[0][i] * angular * k * k;
    }

    private static void toCartesian(double[] polar, double r, double c, double s, double[][] jet) {
        double a = polar[PolarGrid.R];
        double b = polar[PolarGrid.T] / r;
        double aa = polar[PolarGrid.RR];
        double ab = (polar[PolarGrid.RT] - b) / r;
        double bb = (polar[PolarGrid.TT] / r + a) / r;
        jet[PolarGrid.VALUE][0] = polar[PolarGrid.VALUE];
        jet[PolarGrid.R][0] = c * a - s * b;
        jet[PolarGrid.T][0] = s * a + c * b;
        jet[PolarGrid.RR][0] = c * c * aa - 2 * c * s * ab + s * s * bb;
        jet[PolarGrid.RT][0] = c * s * (aa - bb) + (c * c - s * s) * ab;
        jet[PolarGrid.TT][0] = s * s * aa + 2 * c * s * ab + c * c * bb;
    }
}
