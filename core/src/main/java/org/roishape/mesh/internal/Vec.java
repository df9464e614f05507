package org.roishape.mesh.internal;

import org.roishape.image.Affine;

/** A point or direction in three dimensions. */
public record Vec(double x, double y, double z) {
    public static final Vec ZERO = new Vec(0, 0, 0);

    public static Vec of(double[] xyz, int at) {
        return new Vec(xyz[at], xyz[at + 1], xyz[at + 2]);
    }

    public Vec plus(Vec o) {
        return new Vec(x + o.x, y + o.y, z + o.z);
    }

    public Vec plus(double factor, Vec o) {
        return new Vec(x + factor * o.x, y + factor * o.y, z + factor * o.z);
    }

    public Vec minus(Vec o) {
        return new Vec(x - o.x, y - o.y, z - o.z);
    }

    public Vec times(double factor) {
        return new Vec(factor * x, factor * y, factor * z);
    }

    public double dot(Vec o) {
        return x * o.x + y * o.y + z * o.z;
    }

    public Vec cross(Vec o) {
        return new Vec(y * o.z - z * o.y, z * o.x - x * o.z, x * o.y - y * o.x);
    }

    public double length() {
        return Math.sqrt(dot(this));
    }

    public Vec unit() {
        return times(1 / length());
    }

    public Vec min(Vec o) {
        return new Vec(Math.min(x, o.x), Math.min(y, o.y), Math.min(z, o.z));
    }

    public Vec max(Vec o) {
        return new Vec(Math.max(x, o.x), Math.max(y, o.y), Math.max(z, o.z));
    }

    public Vec through(Affine map) {
        return new Vec(map.coordinate(0, x, y, z), map.coordinate(1, x, y, z), map.coordinate(2, x, y, z));
    }

    public double get(int axis) {
        return axis == 0 ? x : axis == 1 ? y : z;
    }

    public void store(double[] xyz, int at) {
        xyz[at] = x;
        xyz[at + 1] = y;
        xyz[at + 2] = z;
    }

    public double[] toArray() {
        return new double[] {x, y, z};
    }
}
