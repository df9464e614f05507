package org.roishape.moments;

/** Seven numbers of a mass distribution that translation, rotation, mirroring and scale leave unchanged. */
public record Invariants(double j1, double j2, double j3, double b3, double b4, double b5, double b6) {
    /** In the order J1, J2, J3, B3, B4, B5, B6. */
    public double[] toArray() {
        return new double[] {j1, j2, j3, b3, b4, b5, b6};
    }
}
