package org.roishape.imagefile.internal.formats;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.roishape.image.Grid;
import org.roishape.image.internal.PointLayout;
import org.roishape.image.internal.PointLayout.Part;
import org.roishape.task.InputException;
import org.roishape.task.Progress;

/** The ways to see the values of a file that has a {@link PointLayout}. */
public final class SurfaceHeaders {
    private SurfaceHeaders() {}

    /** The refusal of whatever needs a volume. */
    public static InputException needsVolume(Object place, PointLayout layout) {
        return new InputException(place + ": is a " + (layout.isCifti() ? "CIFTI file" : "surface map") + " with "
                + layout.describe() + ", but this needs a volume. Give the map in a volume space"
                + (layout.volume().isPresent() ? ", such as its voxels from 'wb_command -cifti-separate'" : "")
                + ". Surface maps go into compare, group, glm and froi.");
    }

    /** As a line of values. */
    public static ImageHeader flat(ImageHeader header) {
        return on(layout(header).flatGrid(), header, header.voxels());
    }

    /** Its voxels as a volume that is NaN elsewhere. */
    public static ImageHeader voxelPart(ImageHeader header) {
        PointLayout layout = layout(header);
        return on(
                layout.volume().orElseThrow(),
                header,
                new Scattered(header.files().get(0), header.voxels(), layout));
    }

    /** Two hemispheres' files as one image. */
    public static ImageHeader joined(ImageHeader left, ImageHeader right) {
        List<Part> parts = List.of(side(left, PointLayout.LEFT), side(right, PointLayout.RIGHT));
        Contents one = left.contents();
        Contents other = right.contents();
        if (left.voxels().volumes() != right.voxels().volumes()
                || (!one.volumeLabels().equals(other.volumeLabels())
                        && one.volumeLabels().containsAll(other.volumeLabels())
                        && other.volumeLabels().containsAll(one.volumeLabels()))) {
            throw new InputException(left.files().get(0) + ": has other maps, or has them in another order, than "
                    + right.files().get(0).getFileName() + ". Save both hemispheres alike.");
        }
        PointLayout layout = PointLayout.of(parts, null, false);
        List<Map<Integer, String>> tables =
                one.labelTables().equals(other.labelTables()) ? one.labelTables() : List.of();
        return ImageHeader.ofPoints(
                Stream.concat(left.files().stream(), right.files().stream()).toList(),
                left.metadata(),
                new Joined(
                        left.voxels(),
                        right.voxels(),
                        parts.get(0).meshSize(),
                        parts.get(1).meshSize()),
                new Contents(one.statistic(), one.volumeLabels(), List.of(), tables, layout),
                List.of());
    }

    private static Part side(ImageHeader header, String wanted) {
        Path file = header.files().get(0);
        PointLayout layout = header.contents().layout();
        if (layout == null || layout.isCifti()) {
            throw new InputException(
                    file + ": is not one hemisphere's surface map, so it cannot be joined with another."
                            + " Give it a row of its own.");
        }
        Part own = layout.parts().get(0);
        Part part = new Part(wanted, own.meshSize(), own.indices());
        if (!own.structure().equals(wanted) && !own.structure().equals(PointLayout.EITHER)) {
            throw new InputException(file + ": holds " + own.phrase() + ", but stands for " + part.phrase()
                    + ". Check whether the hemispheres were swapped.");
        }
        return part;
    }

    private static PointLayout layout(ImageHeader header) {
        return Objects.requireNonNull(header.contents().layout());
    }

    private static ImageHeader on(Grid grid, ImageHeader header, StoredValues values) {
        Contents all = header.contents();
        return new ImageHeader(
                header.files(),
                grid,
                grid.affine(),
                header.metadata(),
                values,
                new Contents(all.statistic(), all.volumeLabels(), all.segments(), all.labelTables(), null),
                header.warnings());
    }

    private record Scattered(Path file, StoredValues points, PointLayout layout) implements StoredValues {
        @Override
        public int volumes() {
            return points.volumes();
        }

        @Override
        public void scan(Progress progress, int held, Supplier<double[]> buffers, ObjIntConsumer<double[]> visitor) {
            HeaderChecks.requireMemory(file, 8L * layout.volume().orElseThrow().size() * held);
            double[] line = new double[layout.size()];
            points.scan(progress, 1, () -> line, (values, t) -> {
                double[] volume = buffers.get();
                Arrays.fill(volume, Double.NaN);
                int offset = 0;
                for (Part part : layout.parts()) {
                    for (int n = 0; !part.isSurface() && n < part.indices().length; n++) {
                        volume[part.indices()[n]] = values[offset + n];
                    }
                    offset += part.indices().length;
                }
                visitor.accept(volume, t);
            });
        }
    }

    /** Holds as many of the left maps as fit, and reads both files again for the rest. */
    private record Joined(StoredValues left, StoredValues right, int leftSize, int rightSize) implements StoredValues {
        @Override
        public int volumes() {
            return left.volumes();
        }

        @Override
        public void scan(Progress progress, int held, Supplier<double[]> buffers, ObjIntConsumer<double[]> visitor) {
            int together =
                    (int) Math.max(1, Math.min(volumes(), Runtime.getRuntime().maxMemory() / 64 / leftSize));
            double[] leftLine = new double[leftSize];
            double[] rightLine = new double[rightSize];
            for (int start = 0; start < volumes(); start += together) {
                int first = start;
                List<double[]> batch = new ArrayList<>();
                left.scan(progress.silent(), held, () -> leftLine, (values, t) -> {
                    if (t >= first && t < first + together) {
                        batch.add(values.clone());
                    }
                });
                right.scan(progress.silent(), held, () -> rightLine, (values, t) -> {
                    if (t >= first && t < first + together) {
                        double[] both = buffers.get();
                        System.arraycopy(batch.get(t - first), 0, both, 0, leftSize);
                        System.arraycopy(values, 0, both, leftSize, rightSize);
                        visitor.accept(both, t);
                        progress.update((t + 1.0) / volumes(), "Reading both hemispheres");
                    }
                });
            }
        }
    }
}
