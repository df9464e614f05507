package org.roishape.compare.internal;

import java.io.IOException;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.roishape.image.Grid;
import org.roishape.image.internal.PointLayout;
import org.roishape.imageinput.internal.ImageInput;
import org.roishape.task.InputException;

/**
 * The points on which a study's shared regions are measured: a grid in RAS order, or the layout of surface maps.
 *
 * @param layout null for volumes
 */
public record CommonPoints(Grid grid, @Nullable PointLayout layout) {
    /** Points that fewer maps have must not decide how all are measured. */
    private static final double USUAL_SHARE = 0.1;

    /** Of the usual grids the coarsest, since repeating voxels would change a map's shape, and of those the widest. */
    static CommonPoints choose(StudyMaps maps) {
        int[] used = maps.used();
        Map<CommonPoints, Integer> uses = new LinkedHashMap<>();
        ImageInput first = maps.image(used[0]);
        for (int row : used) {
            ImageInput image = maps.image(row);
            requireAlike(image, first);
            PointLayout layout = image.isOnSurface() ? image.layout().orElseThrow() : null;
            uses.merge(
                    new CommonPoints(layout == null ? image.grid().toRas() : layout.flatGrid(), layout),
                    1,
                    Integer::sum);
        }
        double usual = Math.min(
                USUAL_SHARE * used.length,
                uses.values().stream().flatMapToInt(IntStream::of).max().orElseThrow());
        return uses.entrySet().stream()
                .filter(use -> use.getValue() >= usual)
                .max(Comparator.<Map.Entry<CommonPoints, Integer>>comparingDouble(
                                use -> use.getKey().roundedVolume())
                        .thenComparingInt(use -> use.getKey().grid.size())
                        .thenComparing(Map.Entry::getValue)
                        .thenComparing(use -> use.getKey().grid.toString()))
                .orElseThrow()
                .getKey();
    }

    private static void requireAlike(ImageInput image, ImageInput first) {
        if (image.isOnSurface() != first.isOnSurface()) {
            throw new InputException((image.isOnSurface() ? image : first).place() + ": is a surface map, but "
                    + (image.isOnSurface() ? first : image).name() + " is a volume. Give maps of one kind.");
        }
        Optional<Grid> own = image.layout().flatMap(PointLayout::volume);
        Optional<Grid> usual = first.layout().flatMap(PointLayout::volume);
        if (image.isOnSurface()
                && own.isPresent()
                && usual.isPresent()
                && !own.equals(usual)
                && !own.get().hasSameVoxels(usual.get())) {
            throw new InputException(image.place() + ": its voxels lie on another grid than those of " + first.name()
                    + ". Bring all maps to the same grayordinates, as with 'wb_command -cifti-resample'.");
        }
    }

    /** On a scale of half percents, so that the rounding in headers decides nothing. */
    private double roundedVolume() {
        return Math.rint(200 * Math.log(grid.voxelVolume()));
    }

    void write(ShardFile.Out out) throws IOException {
        out.grid(grid);
        out.layout(layout);
    }

    static CommonPoints read(ShardFile.In in) throws IOException {
        return new CommonPoints(in.grid(), in.layout());
    }
}
