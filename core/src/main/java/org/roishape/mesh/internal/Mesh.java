package org.roishape.mesh.internal;

import java.util.Arrays;
import java.util.function.UnaryOperator;

/** A closed triangle mesh whose triangles run anticlockwise when seen from outside. */
public final class Mesh {
    public final Vec[] vertices;

    /** Three vertex numbers a triangle. */
    public final int[] corners;

    public Mesh(Vec[] vertices, int[] corners) {
        this.vertices = vertices;
        this.corners = corners;
    }

    public int triangles() {
        return corners.length / 3;
    }

    public Vec corner(int triangle, int which) {
        return vertices[corners[3 * triangle + which]];
    }

    public Vec centre(int t) {
        return corner(t, 0).plus(corner(t, 1)).plus(corner(t, 2)).times(1.0 / 3);
    }

    public Vec low(int t) {
        return corner(t, 0).min(corner(t, 1)).min(corner(t, 2));
    }

    public Vec high(int t) {
        return corner(t, 0).max(corner(t, 1)).max(corner(t, 2));
    }

    public Vec low() {
        return Arrays.stream(vertices).reduce(vertices[0], Vec::min);
    }

    public Vec high() {
        return Arrays.stream(vertices).reduce(vertices[0], Vec::max);
    }

    /** The outward normal, as long as the triangle's area. */
    public Vec areaVector(int t) {
        return corner(t, 1)
                .minus(corner(t, 0))
                .cross(corner(t, 2).minus(corner(t, 0)))
                .times(0.5);
    }

    public double area() {
        double sum = 0;
        for (int t = 0; t < triangles(); t++) {
            sum += areaVector(t).length();
        }
        return sum;
    }

    public double volume() {
        double sum = 0;
        for (int t = 0; t < triangles(); t++) {
            sum += areaVector(t).dot(corner(t, 0).minus(vertices[0])) / 3;
        }
        return sum;
    }

    /** The mesh under an affine map, still facing outward if the map mirrors. */
    public Mesh mapped(UnaryOperator<Vec> map) {
        Mesh mesh = new Mesh(Arrays.stream(vertices).map(map).toArray(Vec[]::new), corners.clone());
        if (mesh.volume() < 0) {
            for (int i = 0; i < corners.length; i += 3) {
                mesh.corners[i] = corners[i + 1];
                mesh.corners[i + 1] = corners[i];
            }
        }
        return mesh;
    }

    /** The point of a triangle that is nearest to p. */
    public Vec nearest(int t, Vec p) {
        Vec a = corner(t, 0);
        Vec ab = corner(t, 1).minus(a);
        Vec ac = corner(t, 2).minus(a);
        Vec ap = p.minus(a);
        double bb = ab.dot(ab);
        double bc = ab.dot(ac);
        double cc = ac.dot(ac);
        double pb = ap.dot(ab);
        double pc = ap.dot(ac);
        double determinant = bb * cc - bc * bc;
        double s = (cc * pb - bc * pc) / determinant;
        double u = (bb * pc - bc * pb) / determinant;
        if (!(s >= 0 && u >= 0 && s + u <= 1)) {
            double onAb = clamp(pb / bb);
            double onAc = clamp(pc / cc);
            double length = bb - 2 * bc + cc;
            double reach = pc - pb + bb - bc;
            double onBc = clamp(reach / length);
            double toAb = onAb * (onAb * bb - 2 * pb);
            double toAc = onAc * (onAc * cc - 2 * pc);
            double toBc = bb - 2 * pb + onBc * (onBc * length - 2 * reach);
            boolean far = toBc < toAb && toBc < toAc;
            s = far ? 1 - onBc : toAb <= toAc ? onAb : 0;
            u = far ? onBc : toAb <= toAc ? 0 : onAc;
        }
        return a.plus(s, ab).plus(u, ac);
    }

    private static double clamp(double value) {
        return value > 0 ? Math.min(1, value) : 0;
    }

    /** Marks the points with whole coordinates inside the mesh, first axis fastest. */
    public boolean[] inside(int nx, int ny, int nz) {
        boolean[] inside = new boolean[nx * ny * nz];
        for (int t = 0; t < triangles(); t++) {
            Vec low = low(t);
            Vec high = high(t);
            for (int k = (int) Math.max(0, Math.floor(low.z())); k <= high.z() && k < nz; k++) {
                for (int j = (int) Math.max(0, Math.floor(low.y())); j <= high.y() && j < ny; j++) {
                    // The offsets keep a line of sight off the edges of a mesh built on the same lattice.
                    double x = crossing(t, j + 1.3e-7, k + 0.7e-7 * Math.PI);
                    if (x < nx - 1) {
                        inside[(int) Math.max(0, Math.ceil(x)) + nx * (j + ny * k)] ^= true;
                    }
                }
            }
        }
        for (int row = 0; row < inside.length; row += nx) {
            for (int i = 1; i < nx; i++) {
                inside[row + i] ^= inside[row + i - 1];
            }
        }
        return inside;
    }

    /** Where the line along the first axis through (y, z) meets a triangle, or NaN. */
    private double crossing(int t, double y, double z) {
        Vec a = corner(t, 0);
        Vec b = corner(t, 1);
        Vec c = corner(t, 2);
        double wa = (b.y() - y) * (c.z() - z) - (b.z() - z) * (c.y() - y);
        double wb = (c.y() - y) * (a.z() - z) - (c.z() - z) * (a.y() - y);
        double wc = (a.y() - y) * (b.z() - z) - (a.z() - z) * (b.y() - y);
        boolean hit = (wa > 0 && wb > 0 && wc > 0) || (wa < 0 && wb < 0 && wc < 0);
        return hit ? (wa * a.x() + wb * b.x() + wc * c.x()) / (wa + wb + wc) : Double.NaN;
    }
}
