package org.roishape.cpsm.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.roishape.cpsm.Comparison;
import org.roishape.cpsm.Cpsm;
import org.roishape.cpsm.CpsmMaps;
import org.roishape.cpsm.CpsmSettings;
import org.roishape.image.Affine;
import org.roishape.image.Grid;
import org.roishape.image.Image;
import org.roishape.image.Smoothing;
import org.roishape.task.Progress;

/** Maps drawn as text: '#' is active, and the top line is the front. */
final class Drawings {
    private Drawings() {}

    /** Each argument is a slice, from the bottom, with its lines parted by spaces. Voxels are 2 x 2 x 3 mm. */
    static Image of(String... slices) {
        String[] first = slices[0].split(" ", -1);
        Grid grid = new Grid(first[0].length(), first.length, slices.length, Affine.scaling(2, 2, 3, 0, 0, 0));
        return Image.of(
                grid,
                IntStream.range(0, grid.size())
                        .mapToDouble(v ->
                                slices[grid.k(v)].split(" ", -1)[grid.ny() - 1 - grid.j(v)].charAt(grid.i(v)) == '#'
                                        ? 3
                                        : 0)
                        .toArray());
    }

    /** Ragged clusters with holes, which reach the image's edges. */
    static Image random(Grid grid, long seed) {
        double[] noise = new Random(seed).doubles(grid.size(), -10, 14).toArray();
        return Image.of(grid, Smoothing.gaussian(grid, noise, 4.5));
    }

    static List<Comparison> all(CpsmMaps maps, CpsmSettings.Reference reference) {
        List<Comparison> rows = new ArrayList<>();
        Cpsm.run(maps, CpsmSettings.defaults().withReference(reference), Progress.NONE, rows::add);
        return rows;
    }

    static CpsmMaps maps(List<Image> images) {
        return CpsmMaps.of(
                IntStream.range(0, images.size()).mapToObj(row -> "m" + row).toList(), images::get);
    }

    /** All measures, without the reference's name. */
    static List<Object> measures(Comparison comparison) {
        return Comparison.columns(false).values(comparison).stream()
                .skip(1)
                .map(cell -> cell instanceof Double number ? (Object) Math.round(1e9 * number) : cell)
                .toList();
    }
}
