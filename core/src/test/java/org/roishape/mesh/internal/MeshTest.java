package org.roishape.mesh.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.roishape.cmrep.Shapes;

class MeshTest {
    private static boolean[] noise(long seed) {
        Random random = new Random(seed);
        boolean[] mask = new boolean[7 * 7 * 7];
        for (int at = 0; at < mask.length; at++) {
            mask[at] = at % 7 % 6 > 0 && at / 7 % 7 % 6 > 0 && at / 49 % 6 > 0 && random.nextBoolean();
        }
        return mask;
    }

    private static void assertClosedAndOriented(Mesh mesh) {
        Set<List<Integer>> edges = new HashSet<>();
        for (int at = 0; at < mesh.corners.length; at++) {
            assertThat(edges.add(List.of(mesh.corners[at], mesh.corners[at - at % 3 + (at + 1) % 3])))
                    .isTrue();
        }
        assertThat(edges).allMatch(edge -> edges.contains(List.of(edge.get(1), edge.get(0))));
        assertThat(mesh.volume()).isPositive();
    }

    @Property(tries = 20, seed = "1")
    void theIsosurfaceIsClosedAndHoldsExactlyTheMasksVoxels(@ForAll long seed) {
        Mesh mesh = Isosurface.of(noise(seed), 7, 7, 7);

        assertClosedAndOriented(mesh);
        assertThat(mesh.inside(7, 7, 7)).isEqualTo(noise(seed));
    }

    @Property(tries = 20, seed = "2")
    void theIndexFindsTheDistanceThatAFullSearchFinds(@ForAll long seed) {
        Mesh mesh = Isosurface.of(noise(seed), 7, 7, 7);
        Vec p = Vec.of(new Random(seed).doubles(3, -4, 10).toArray(), 0);
        double searched = IntStream.range(0, mesh.triangles())
                .mapToDouble(t -> mesh.nearest(t, p).minus(p).length())
                .min()
                .orElseThrow();

        assertThat(new MeshIndex(mesh).distance(p)).isCloseTo(searched, within(1e-12));
    }

    @Test
    void theNearestPointOfATriangleIsOnItsFaceAnEdgeOrACorner() {
        Mesh triangle = new Mesh(new Vec[] {Vec.ZERO, new Vec(2, 0, 0), new Vec(0, 2, 0)}, new int[] {0, 1, 2});

        assertThat(triangle.nearest(0, new Vec(0.5, 0.25, 3))).isEqualTo(new Vec(0.5, 0.25, 0));
        assertThat(triangle.nearest(0, new Vec(3, 3, 1))).isEqualTo(new Vec(1, 1, 0));
        assertThat(triangle.nearest(0, new Vec(-1, 1, 1))).isEqualTo(new Vec(0, 1, 0));
        assertThat(triangle.nearest(0, new Vec(5, -1, 0))).isEqualTo(new Vec(2, 0, 0));
    }

    @Test
    void aMirroredModelsBoundaryIsAClosedSphereFacingOutward() {
        Mesh mesh = Shapes.boundary(Shapes.curved());

        assertClosedAndOriented(mesh);
        assertThat(mesh.vertices.length - mesh.triangles() / 2).isEqualTo(2);
    }
}
