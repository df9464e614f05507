package org.roishape.mesh.internal;

import java.util.function.IntConsumer;

/** Sorts a mesh's triangles into boxes, to find nearest points and self-intersections. */
public final class MeshIndex {
    private final Mesh mesh;
    private final Vec origin;
    private final double cell;
    private final int[] size = new int[3];
    private final int[] start;
    private final int[] members;
    private final Vec[] low;
    private final Vec[] high;

    public MeshIndex(Mesh mesh) {
        this.mesh = mesh;
        origin = mesh.low();
        Vec extent = mesh.high().minus(origin);
        cell = extent.length() / Math.min(128, Math.sqrt(mesh.triangles()) / 2);
        for (int axis = 0; axis < 3; axis++) {
            size[axis] = (int) (extent.get(axis) / cell) + 1;
        }
        low = new Vec[mesh.triangles()];
        high = new Vec[mesh.triangles()];
        start = new int[size[0] * size[1] * size[2] + 1];
        for (int t = 0; t < low.length; t++) {
            low[t] = mesh.low(t);
            high[t] = mesh.high(t);
            forBoxes(low[t], high[t], box -> start[box]++);
        }
        for (int box = 1; box < start.length; box++) {
            start[box] += start[box - 1];
        }
        members = new int[start[start.length - 1]];
        for (int t = 0; t < low.length; t++) {
            int triangle = t;
            forBoxes(low[t], high[t], box -> members[--start[box]] = triangle);
        }
    }

    private void forBoxes(Vec from, Vec to, IntConsumer action) {
        int i0 = box(from, 0);
        int i1 = box(to, 0);
        int j0 = box(from, 1);
        int j1 = box(to, 1);
        int k1 = box(to, 2);
        for (int k = box(from, 2); k <= k1; k++) {
            for (int j = j0; j <= j1; j++) {
                for (int i = i0; i <= i1; i++) {
                    action.accept(i + size[0] * (j + size[1] * k));
                }
            }
        }
    }

    private int box(Vec p, int axis) {
        return Math.max(0, Math.min(size[axis] - 1, (int) ((p.get(axis) - origin.get(axis)) / cell)));
    }

    /** The exact distance from a point to the mesh. */
    public double distance(Vec p) {
        double[] best = {Double.POSITIVE_INFINITY};
        for (double reach = cell / 4; Double.isFinite(reach); reach *= 2) {
            Vec margin = new Vec(reach, reach, reach);
            forBoxes(p.minus(margin), p.plus(margin), box -> {
                for (int at = start[box]; at < start[box + 1]; at++) {
                    int t = members[at];
                    if (gapSquared(t, p) < best[0]) {
                        Vec gap = mesh.nearest(t, p).minus(p);
                        best[0] = Math.min(best[0], gap.dot(gap));
                    }
                }
            });
            if (best[0] <= reach * reach) {
                break;
            }
        }
        return Math.sqrt(best[0]);
    }

    private double gapSquared(int t, Vec p) {
        return gapSquared(low[t].x(), high[t].x(), p.x())
                + gapSquared(low[t].y(), high[t].y(), p.y())
                + gapSquared(low[t].z(), high[t].z(), p.z());
    }

    private static double gapSquared(double from, double to, double at) {
        double gap = at < from ? from - at : at > to ? at - to : 0;
        return gap * gap;
    }

    /** Whether an edge of any triangle passes through another triangle. */
    public boolean intersectsItself() {
        for (int box = 0; box + 1 < start.length; box++) {
            for (int first = start[box]; first < start[box + 1]; first++) {
                for (int second = first + 1; second < start[box + 1]; second++) {
                    int a = members[first];
                    int b = members[second];
                    if (reaches(a, b) && reaches(b, a) && (pierces(a, b) || pierces(b, a))) {
                        return true;
                    }
                }
            }
        }
        return false;
    }

    private boolean reaches(int a, int b) {
        return high[a].x() >= low[b].x() && high[a].y() >= low[b].y() && high[a].z() >= low[b].z();
    }

    private boolean pierces(int a, int b) {
        for (int edge = 0; edge < 3; edge++) {
            int from = mesh.corners[3 * a + edge];
            int to = mesh.corners[3 * a + (edge + 1) % 3];
            if (!touches(b, from) && !touches(b, to) && crosses(from, to, b)) {
                return true;
            }
        }
        return false;
    }

    private boolean touches(int t, int vertex) {
        int[] corners = mesh.corners;
        return corners[3 * t] == vertex || corners[3 * t + 1] == vertex || corners[3 * t + 2] == vertex;
    }

    private boolean crosses(int from, int to, int t) {
        Vec p = mesh.vertices[from];
        Vec along = mesh.vertices[to].minus(p);
        Vec a = mesh.corner(t, 0).minus(p);
        Vec b = mesh.corner(t, 1).minus(p);
        Vec c = mesh.corner(t, 2).minus(p);
        double wa = b.cross(c).dot(along);
        double wb = c.cross(a).dot(along);
        double wc = a.cross(b).dot(along);
        if (!(wa * wb > 0 && wa * wc > 0)) {
            return false;
        }
        double fraction = a.cross(b).dot(c) / (wa + wb + wc);
        return fraction > 0 && fraction < 1;
    }
}
