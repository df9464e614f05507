package org.roishape.moments.internal;

import org.roishape.moments.Invariants;

/** Sums the central moments of point masses up to the sixth order, and gives their invariants. */
public final class MomentTensor {
    /** The number of powers, from 0 to 6. */
    public static final int ORDERS = 7;

    private static final double[] FACTORIAL = {1, 1, 2, 6, 24, 120, 720};

    private final double[] eta = new double[ORDERS * ORDERS * ORDERS];

    /**
     * The moments of points.
     *
     * @param shares of the mass; the array is overwritten
     * @param offsets x, y and z of each in turn, from the centre, in units of the cube root of the whole mass
     */
    public static MomentTensor of(double[] shares, double[] offsets) {
        MomentTensor tensor = new MomentTensor();
        double[] withY = new double[shares.length];
        for (int p = 0; p < ORDERS; p++) {
            System.arraycopy(shares, 0, withY, 0, shares.length);
            for (int q = 0; p + q < ORDERS; q++) {
                tensor.sumPowersOfZ(at(p, q, 0), ORDERS - p - q, withY, offsets);
            }
            for (int n = 0; n < shares.length; n++) {
                shares[n] *= offsets[3 * n];
            }
        }
        return tensor;
    }

    /** Sums at least so many powers side by side, and multiplies each weight by its y. */
    private void sumPowersOfZ(int first, int needed, double[] weights, double[] offsets) {
        double s0 = 0;
        double s1 = 0;
        double s2 = 0;
        double s3 = 0;
        double s4 = 0;
        double s5 = 0;
        double s6 = 0;
        for (int n = 0; n < weights.length; n++) {
            double z = offsets[3 * n + 2];
            double term = weights[n];
            weights[n] = term * offsets[3 * n + 1];
            s0 += term;
            term *= z;
            s1 += term;
            if (needed > 2) {
                term *= z;
                s2 += term;
                term *= z;
                s3 += term;
            }
            if (needed > 4) {
                term *= z;
                s4 += term;
                term *= z;
                s5 += term;
                s6 += term * z;
            }
        }
        System.arraycopy(new double[] {s0, s1, s2, s3, s4, s5, s6}, 0, eta, first, needed);
    }

    /** Adds points that share their z, given the sums of their shares times each power of y and then of x, and clears those. */
    public void takePlane(double[][] powerSums, double z) {
        for (int n = 0; n < ORDERS * ORDERS; n++) {
            int p = n / ORDERS;
            int q = n % ORDERS;
            double term = powerSums[q][p];
            powerSums[q][p] = 0;
            for (int r = 0; p + q + r < ORDERS; r++, term *= z) {
                eta[at(p, q, r)] += term;
            }
        }
    }

    public Invariants invariants() {
        double xx = eta[at(2, 0, 0)];
        double yy = eta[at(0, 2, 0)];
        double zz = eta[at(0, 0, 2)];
        double xy = eta[at(1, 1, 0)];
        double xz = eta[at(1, 0, 1)];
        double yz = eta[at(0, 1, 1)];
        double j1 = xx + yy + zz;
        double j2 = xx * yy + xx * zz + yy * zz - xy * xy - xz * xz - yz * yz;
        double j3 = xx * yy * zz + 2 * xy * xz * yz - xx * yz * yz - yy * xz * xz - zz * xy * xy;
        // A flat or symmetric shape has exact zeros; the logarithm of their rounding noise would pass for a feature.
        return new Invariants(
                j1,
                zeroBelow(j2, 1e-12 * j1 * j1),
                zeroBelow(j3, 1e-12 * Math.pow(j1, 3)),
                zeroBelow(contraction(3), 1e-22 * Math.pow(j1, 3)),
                contraction(4),
                zeroBelow(contraction(5), 1e-22 * Math.pow(j1, 5)),
                contraction(6));
    }

    /** The moment tensor of this order, contracted with itself. */
    private double contraction(int order) {
        double sum = 0;
        for (int p = 0; p <= order; p++) {
            for (int q = 0; p + q <= order; q++) {
                int r = order - p - q;
                double moment = eta[at(p, q, r)];
                sum += FACTORIAL[order] / (FACTORIAL[p] * FACTORIAL[q] * FACTORIAL[r]) * moment * moment;
            }
        }
        return sum;
    }

    private static int at(int p, int q, int r) {
        return (p * ORDERS + q) * ORDERS + r;
    }

    private static double zeroBelow(double value, double least) {
        return value < least ? 0 : value;
    }
}
