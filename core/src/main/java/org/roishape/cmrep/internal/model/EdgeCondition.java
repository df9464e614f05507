package org.roishape.cmrep.internal.model;

/**
 * Enforces |∇φ|² = 4φ on the edge of the sheet, where the two halves of the boundary must meet.
 *
 * <p>Given the sheet and φ along the edge, the condition is a quadratic in the slope of φ across
 * it. This class finds, as a Fourier series, how far a polynomial's slope is from the inward-rising
 * root. Those are the weights of the biharmonic terms that solve the boundary value problem.
 */
public final class EdgeCondition {
    /** Keeps the root defined while the optimiser tries a radius that changes too fast. */
    private static final double SOFTNESS = 1e-6;

    private final PolarGrid grid;
    private final double[][][] edge;

    public EdgeCondition(PolarGrid grid) {
        this.grid = grid;
        edge = new double[Atom.FIELDS][3][grid.rays];
    }

    /** The spectrum of the slope that φ's polynomial lacks. */
    public double[] missingSlopes(double[][] fields) {
        for (int field = 0; field < Atom.FIELDS; field++) {
            double[] value = new double[grid.rays];
            double[] slope = new double[grid.rays];
            for (int i = 0; i < fields[field].length; i++) {
                value[Zernike.slot(i)] += fields[field][i] * Zernike.edgeValue(i);
                slope[Zernike.slot(i)] += fields[field][i] * Zernike.edgeSlope(i);
            }
            grid.synthesise(value, 0, edge[field][PolarGrid.VALUE], 0);
            grid.synthesise(slope, 0, edge[field][PolarGrid.R], 0);
            grid.synthesise(value, 1, edge[field][PolarGrid.T], 0);
        }
        double[] missing = new double[grid.rays];
        for (int ray = 0; ray < grid.rays; ray++) {
            missing[ray] = new Root(ray).slope - edge[Atom.PHI][PolarGrid.R][ray];
        }
        double[] spectrum = new double[grid.rays];
        grid.analyse(missing, 0, 0, spectrum);
        return normalised(spectrum);
    }

    /** Adds to the fields' gradient what follows from a gradient by the last missing slopes. */
    public void pullBack(double[] bySlopes, double[][] gradient) {
        double[] byMissing = new double[grid.rays];
        grid.synthesise(normalised(bySlopes.clone()), 0, byMissing, 0);
        double[][][] by = new double[Atom.FIELDS][3][grid.rays];
        for (int ray = 0; ray < grid.rays; ray++) {
            new Root(ray).pullBack(byMissing[ray], by);
            by[Atom.PHI][PolarGrid.R][ray] = -byMissing[ray];
        }
        for (int field = 0; field < Atom.FIELDS; field++) {
            double[] value = new double[grid.rays];
            double[] slope = new double[grid.rays];
            grid.analyse(by[field][PolarGrid.VALUE], 0, 0, value);
            grid.analyse(by[field][PolarGrid.R], 0, 0, slope);
            grid.analyse(by[field][PolarGrid.T], 0, 1, value);
            for (int i = 0; i < gradient[field].length; i++) {
                gradient[field][i] +=
                        value[Zernike.slot(i)] * Zernike.edgeValue(i) + slope[Zernike.slot(i)] * Zernike.edgeSlope(i);
            }
        }
    }

    private double[] normalised(double[] spectrum) {
        for (int slot = 0; slot < spectrum.length; slot++) {
            spectrum[slot] *= (slot == 0 ? 1.0 : 2.0) / grid.rays;
        }
        return spectrum;
    }

    /** The slope that the condition asks for at one point of the edge. */
    private final class Root {
        private final int ray;
        private final double g11;
        private final double g12;
        private final double g22;
        private final double phi;
        private final double along;
        private final double area;
        private final double raw;
        private final double norm;
        private final double across;
        private final double slope;

        Root(int ray) {
            this.ray = ray;
            g11 = metric(PolarGrid.R, PolarGrid.R);
            g12 = metric(PolarGrid.R, PolarGrid.T);
            g22 = metric(PolarGrid.T, PolarGrid.T);
            phi = edge[Atom.PHI][PolarGrid.VALUE][ray];
            along = edge[Atom.PHI][PolarGrid.T][ray];
            area = Math.sqrt(g11 * g22 - g12 * g12);
            raw = 4 * phi * g22 - along * along;
            norm = Math.sqrt(raw * raw + SOFTNESS);
            across = Math.sqrt(raw > 0 ? (raw + norm) / 2 : SOFTNESS / (2 * (norm - raw)));
            slope = (g12 * along - area * across) / g22;
        }

        private double metric(int a, int b) {
            double sum = 0;
            for (int axis = 0; axis < 3; axis++) {
                sum += edge[axis][a][ray] * edge[axis][b][ray];
            }
            return sum;
        }

        void pullBack(double bySlope, double[][][] by) {
            double w = bySlope / g22;
            double byRaw = -w * area * across / (2 * norm);
            double byDeterminant = -w * across / (2 * area);
            double by11 = byDeterminant * g22;
            double by12 = w * along - 2 * byDeterminant * g12;
            double by22 = byDeterminant * g11 + 4 * byRaw * phi - w * slope;
            by[Atom.PHI][PolarGrid.VALUE][ray] = 4 * byRaw * g22;
            by[Atom.PHI][PolarGrid.T][ray] = w * g12 - 2 * byRaw * along;
            for (int axis = 0; axis < 3; axis++) {
                double mr = edge[axis][PolarGrid.R][ray];
                double mt = edge[axis][PolarGrid.T][ray];
                by[axis][PolarGrid.R][ray] = 2 * by11 * mr + by12 * mt;
                by[axis][PolarGrid.T][ray] = 2 * by22 * mt + by12 * mr;
            }
        }
    }
}
