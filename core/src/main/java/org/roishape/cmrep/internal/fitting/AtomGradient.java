package org.roishape.cmrep.internal.fitting;

import org.roishape.cmrep.internal.model.Atom;
import org.roishape.cmrep.internal.model.PolarGrid;

/** An atom that also collects a cost's gradient by its parts, and passes it back to the jets. */
final class AtomGradient extends Atom {
    /** The gradient by field, jet row and node. */
    final double[][][] by;

    double by11;
    double by12;
    double by22;
    double byArea;
    private double byHeight;
    private final double[] byTangent = new double[3];
    private final double[] byNormal = new double[3];

    AtomGradient(int nodes) {
        by = new double[Atom.FIELDS][PolarGrid.JET][nodes];
    }

    void addSpoke(int side, int axis, double weight) {
        byTangent[axis] += weight;
        byNormal[axis] += weight * side * height;
        byHeight += weight * side * normal[axis];
    }

    /** Adds a gradient by the eigenvalue that {@link #unfoldedness} has just returned. */
    void addUnfoldedness(int node, int side, double eigenvalue, double weight) {
        double b11 = a11 - eigenvalue * g11;
        double b12 = a12 - eigenvalue * g12;
        double b22 = a22 - eigenvalue * g22;
        // The adjugate of the singular A − λg is a multiple of the eigenvector's outer product.
        double norm = b22 * g11 - 2 * b12 * g12 + b11 * g22;
        if (!(norm > 0)) {
            return;
        }
        double v11 = weight * b22 / norm;
        double v12 = -2 * weight * b12 / norm;
        double v22 = weight * b11 / norm;
        by11 += (1 - eigenvalue) * v11;
        by12 += (1 - eigenvalue) * v12;
        by22 += (1 - eigenvalue) * v22;
        for (int field = 0; field < Atom.FIELDS; field++) {
            double factor = field == Atom.PHI ? 0.5 : spoke(side, field);
            by[field][PolarGrid.RR][node] -= factor * v11;
            by[field][PolarGrid.RT][node] -= factor * v12;
            by[field][PolarGrid.TT][node] -= factor * v22;
        }
        for (int axis = 0; axis < 3; axis++) {
            addSpoke(side, axis, -(v11 * m11[axis] + v12 * m12[axis] + v22 * m22[axis]));
        }
    }

    /** Moves what was collected for this node into {@link #by}, and starts afresh. */
    void flush(int node) {
        double bySquare = byHeight * heightRate;
        double byC1 = dot(byTangent, m1) + bySquare * phi1 / 2;
        double byC2 = dot(byTangent, m2) + bySquare * phi2 / 2;
        double inverse = 1 / (area * area);
        // c solves g c = −∇φ / 2, and w solves its adjoint.
        double w1 = (g22 * byC1 - g12 * byC2) * inverse;
        double w2 = (g11 * byC2 - g12 * byC1) * inverse;
        by[Atom.PHI][PolarGrid.VALUE][node] += bySquare;
        by[Atom.PHI][PolarGrid.R][node] += (bySquare * c1 - w1) / 2;
        by[Atom.PHI][PolarGrid.T][node] += (bySquare * c2 - w2) / 2;
        double byDeterminant = byArea * area * inverse / 2;
        by11 += byDeterminant * g22 - w1 * c1;
        by12 -= 2 * byDeterminant * g12 + w1 * c2 + w2 * c1;
        by22 += byDeterminant * g11 - w2 * c2;
        double n1 = dot(byNormal, m1);
        double n2 = dot(byNormal, m2);
        double tilt1 = (g22 * n1 - g12 * n2) * inverse;
        double tilt2 = (g11 * n2 - g12 * n1) * inverse;
        for (int axis = 0; axis < 3; axis++) {
            by[axis][PolarGrid.R][node] +=
                    c1 * byTangent[axis] + 2 * by11 * m1[axis] + by12 * m2[axis] - tilt1 * normal[axis];
            by[axis][PolarGrid.T][node] +=
                    c2 * byTangent[axis] + 2 * by22 * m2[axis] + by12 * m1[axis] - tilt2 * normal[axis];
            byTangent[axis] = 0;
            byNormal[axis] = 0;
        }
        by11 = 0;
        by12 = 0;
        by22 = 0;
        byArea = 0;
        byHeight = 0;
    }
}
