package org.roishape.mesh.internal;

import java.util.Arrays;

/**
 * Distances along a mesh, as shortest paths that follow edges and cross pairs of triangles (Dijkstra 1959). That is how
 * Connectome Workbench defines them. For one thread.
 */
public final class Geodesics {
    private final SurfaceMesh.Steps steps;
    private final float[] best;
    private final boolean[] wanted;
    private final int[] touched;

    /** A binary heap of a distance's bits above a vertex. */
    private long[] heap = new long[64];

    private int waiting;

    /** Takes vertices in the order of their distance. */
    @FunctionalInterface
    public interface Visitor {
        /** Returns whether to go on. */
        boolean visit(int vertex, float millimetres);
    }

    public Geodesics(SurfaceMesh mesh) {
        steps = mesh.steps();
        best = new float[mesh.size()];
        wanted = new boolean[mesh.size()];
        touched = new int[mesh.size()];
        Arrays.fill(best, Float.POSITIVE_INFINITY);
    }

    /** The distance to each of some distinct vertices; infinite where no path leads. */
    public float[] to(int source, int[] targets) {
        for (int target : targets) {
            wanted[target] = true;
        }
        int[] left = {targets.length};
        int reached = search(source, (vertex, millimetres) -> !wanted[vertex] || --left[0] > 0);
        float[] distances = new float[targets.length];
        for (int n = 0; n < targets.length; n++) {
            distances[n] = best[targets[n]];
            wanted[targets[n]] = false;
        }
        forget(reached);
        return distances;
    }

    /** Visits the source, and then ever farther vertices. */
    public void walk(int source, Visitor visitor) {
        forget(search(source, visitor));
    }

    private void forget(int reached) {
        for (int n = 0; n < reached; n++) {
            best[touched[n]] = Float.POSITIVE_INFINITY;
        }
    }

    private int search(int source, Visitor visitor) {
        int reached = 0;
        touched[reached++] = source;
        best[source] = 0;
        waiting = 0;
        push(source);
        while (waiting > 0) {
            long first = pop();
            int vertex = (int) first;
            float distance = Float.intBitsToFloat((int) (first >>> Integer.SIZE));
            if (distance > best[vertex]) {
                continue;
            }
            if (!visitor.visit(vertex, distance)) {
                break;
            }
            int[] targets = steps.targets()[vertex];
            float[] lengths = steps.lengths()[vertex];
            for (int n = 0; n < targets.length; n++) {
                int next = targets[n];
                if (distance + lengths[n] < best[next]) {
                    if (best[next] == Float.POSITIVE_INFINITY) {
                        touched[reached++] = next;
                    }
                    best[next] = distance + lengths[n];
                    push(next);
                }
            }
        }
        return reached;
    }

    private void push(int vertex) {
        long entry = ((long) Float.floatToRawIntBits(best[vertex]) << Integer.SIZE) | vertex;
        heap = waiting < heap.length ? heap : Arrays.copyOf(heap, 2 * waiting);
        int at = waiting++;
        for (; at > 0 && heap[(at - 1) / 2] > entry; at = (at - 1) / 2) {
            heap[at] = heap[(at - 1) / 2];
        }
        heap[at] = entry;
    }

    private long pop() {
        long first = heap[0];
        long last = heap[--waiting];
        int at = 0;
        for (int child = 1; child < waiting; child = 2 * at + 1) {
            child += child + 1 < waiting && heap[child + 1] < heap[child] ? 1 : 0;
            if (heap[child] >= last) {
                break;
            }
            heap[at] = heap[child];
            at = child;
        }
        heap[at] = last;
        return first;
    }
}
