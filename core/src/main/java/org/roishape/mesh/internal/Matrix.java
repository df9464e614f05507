package org.roishape.mesh.internal;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.SingularValueDecomposition;

/** A 3 × 3 matrix, by its columns. */
public record Matrix(Vec x, Vec y, Vec z) {
    public static final Matrix ZERO = new Matrix(Vec.ZERO, Vec.ZERO, Vec.ZERO);
    public static final Matrix IDENTITY = new Matrix(new Vec(1, 0, 0), new Vec(0, 1, 0), new Vec(0, 0, 1));

    /** An eigenvalue with its unit eigenvector, whose sign is arbitrary. */
    public record Axis(double value, Vec direction) {}

    /** The product a·bᵀ. */
    public static Matrix outer(Vec a, Vec b) {
        return new Matrix(a.times(b.x()), a.times(b.y()), a.times(b.z()));
    }

    /** Orthonormal, left-handed axes, from roughly where the first two point. */
    public static Matrix leftHanded(Vec first, Vec second) {
        return new Matrix(first.unit(), second.unit(), second.cross(first).unit()).nearestOrthogonal(-1);
    }

    public Matrix plus(double factor, Matrix o) {
        return new Matrix(x.plus(factor, o.x), y.plus(factor, o.y), z.plus(factor, o.z));
    }

    public Vec times(Vec v) {
        return x.times(v.x()).plus(v.y(), y).plus(v.z(), z);
    }

    public Matrix times(Matrix o) {
        return new Matrix(times(o.x), times(o.y), times(o.z));
    }

    public Matrix transposed() {
        return new Matrix(new Vec(x.x(), y.x(), z.x()), new Vec(x.y(), y.y(), z.y()), new Vec(x.z(), y.z(), z.z()));
    }

    public double trace() {
        return x.x() + y.y() + z.z();
    }

    public double determinant() {
        return x.cross(y).dot(z);
    }

    /** The axes of a covariance, largest first. */
    public List<Axis> principal() {
        SingularValueDecomposition svd = decomposed();
        return IntStream.range(0, 3)
                .mapToObj(i ->
                        new Axis(svd.getSingularValues()[i], Vec.of(svd.getU().getColumn(i), 0)))
                .sorted(Comparator.comparingDouble(axis -> -axis.value))
                .toList();
    }

    /** A power of a covariance. */
    public Matrix power(double exponent) {
        Matrix sum = ZERO;
        for (Axis axis : principal()) {
            sum = sum.plus(StrictMath.pow(axis.value, exponent), outer(axis.direction, axis.direction));
        }
        return sum;
    }

    /** The nearest rotation (hand 1), or the nearest rotation with a mirroring (hand −1). */
    public Matrix nearestOrthogonal(double hand) {
        SingularValueDecomposition svd = decomposed();
        Vec u1 = Vec.of(svd.getU().getColumn(0), 0);
        Vec u2 = Vec.of(svd.getU().getColumn(1), 0);
        Vec v1 = Vec.of(svd.getV().getColumn(0), 0);
        Vec v2 = Vec.of(svd.getV().getColumn(1), 0);
        return outer(u1, v1).plus(1, outer(u2, v2)).plus(hand, outer(u1.cross(u2), v1.cross(v2)));
    }

    private SingularValueDecomposition decomposed() {
        double[][] columns = {x.toArray(), y.toArray(), z.toArray()};
        return new SingularValueDecomposition(
                MatrixUtils.createRealMatrix(columns).transpose());
    }
}
