package org.roishape.cmrep.internal.model;

import java.util.Optional;
import java.util.stream.IntStream;
import org.roishape.mesh.internal.Mesh;
import org.roishape.mesh.internal.MeshIndex;
import org.roishape.mesh.internal.Vec;

/** The boundary of a sheet as a closed mesh, by inverse skeletonisation, and its validity. */
public final class Boundary {
    private static final int RINGS = 32;
    private static final int RAYS = Sheet.RAYS / 2;

    /** How far |∇R|² may be from 1 anywhere on the edge. */
    private static final double EDGE_TOLERANCE = 1e-3;

    public final Mesh mesh;

    /** For each vertex: u1, u2 and ξ, which is 0 on the rim. */
    public final Vec[] coordinates;

    public final double[] radii;

    public Boundary(Sheet sheet) {
        this(sheet, 1);
    }

    /** With only every nth ring and ray, where n is a power of two. */
    public Boundary(Sheet sheet, int every) {
        int rings = RINGS / every;
        int rays = RAYS / every;
        int step = Sheet.RAYS / rays;
        PolarGrid grid = sheet.grid(rings);
        double[][][] jets = sheet.on(grid);
        int bands = 2 * rings - 1;
        Vec[] vertices = new Vec[bands * rays + 2];
        coordinates = new Vec[vertices.length];
        radii = new double[vertices.length];
        Atom atom = new Atom();
        for (int band = 0; band < bands; band++) {
            int ring = Math.min(band, bands - 1 - band);
            int side = Integer.signum(rings - 1 - band);
            double r = grid.radius(ring);
            for (int ray = 0; ray < rays; ray++) {
                atom.load(jets, ring * grid.rays + step * ray, side == 0 ? 0 : Atom.EXACT);
                double angle = grid.angle(step * ray);
                vertices[band * rays + ray] = atom.point(side < 0 ? -1 : 1);
                coordinates[band * rays + ray] = new Vec(r * StrictMath.cos(angle), r * StrictMath.sin(angle), side);
                radii[band * rays + ray] = atom.radius();
            }
        }
        Atom centre = sheet.at(0, 0);
        for (int pole = 0; pole < 2; pole++) {
            vertices[bands * rays + pole] = centre.point(1 - 2 * pole);
            coordinates[bands * rays + pole] = new Vec(0, 0, 1 - 2 * pole);
            radii[bands * rays + pole] = centre.radius();
        }
        mesh = new Mesh(vertices, triangles(bands, rays));
    }

    private static int[] triangles(int bands, int rays) {
        IntStream.Builder corners = IntStream.builder();
        int last = (bands - 1) * rays;
        for (int ray = 0; ray < rays; ray++) {
            int next = (ray + 1) % rays;
            corners.add(bands * rays).add(ray).add(next);
            corners.add(bands * rays + 1).add(last + next).add(last + ray);
            for (int at = 0; at < last; at += rays) {
                corners.add(at + ray).add(at + rays + ray).add(at + rays + next);
                corners.add(at + ray).add(at + rays + next).add(at + next);
            }
        }
        return corners.build().toArray();
    }

    /**
     * Says why a sheet is not a valid medial model, if it is not. Local conditions are checked between the points at
     * which they were imposed, most densely on the edge. They do not rule out distant parts meeting, so the mesh is
     * then searched for intersections.
     */
    public static Optional<String> defect(Sheet sheet) {
        return localDefect(sheet, new PolarGrid(1, 8 * Sheet.RAYS, sheet.degree()))
                .or(() -> localDefect(sheet, new PolarGrid(2 * RINGS, 2 * Sheet.RAYS, sheet.degree())))
                .or(() -> new MeshIndex(new Boundary(sheet).mesh).intersectsItself()
                        ? Optional.of("its boundary intersects itself")
                        : Optional.empty());
    }

    private static Optional<String> localDefect(Sheet sheet, PolarGrid grid) {
        double[][][] jets = sheet.on(grid);
        Atom atom = new Atom();
        Vec[] normals = new Vec[grid.nodes];
        for (int node = 0; node < grid.nodes; node++) {
            boolean edge = node >= grid.nodes - grid.rays;
            atom.load(jets, node, edge ? 0 : Atom.EXACT);
            normals[node] = Vec.of(atom.normal, 0);
            Vec inner = normals[node >= grid.rays ? node - grid.rays : node];
            Vec before = normals[node % grid.rays > 0 ? node - 1 : node];
            if (!(atom.phi > 0)) {
                return Optional.of("its radius is not positive everywhere");
            }
            if (!(normals[node].dot(inner) > 0.5 && normals[node].dot(before) > 0.5)) {
                return Optional.of("its medial sheet is creased");
            }
            if (!(atom.unfoldedness(1) > 0 && atom.unfoldedness(-1) > 0)) {
                return Optional.of("its boundary is folded");
            }
            if (edge ? !(Math.abs(atom.heightSquared) < EDGE_TOLERANCE * atom.phi) : !(atom.heightSquared > 0)) {
                return Optional.of("its radius changes faster than a medial sheet allows");
            }
        }
        return Optional.empty();
    }
}
