package org.roishape.image.internal;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.roishape.image.Affine;
import org.roishape.image.Grid;
import org.roishape.task.InputException;

/**
 * What the values of a surface map stand for: one brain structure after another, each with some vertices of a mesh or
 * some voxels of a grid. Immutable. Equal layouts are one object, since a study holds one for every map.
 */
public final class PointLayout {
    public static final String LEFT = "CORTEX_LEFT";
    public static final String RIGHT = "CORTEX_RIGHT";

    /** A hemisphere whose side is not stated. */
    public static final String EITHER = "CORTEX";

    /** For a map, and for a mesh. The finest in common use has 163,842. */
    public static final int MOST_POINTS = 1 << 22;

    private static final int MOST_PARTS = 256;
    private static final Map<PointLayout, WeakReference<PointLayout>> KNOWN = new WeakHashMap<>();

    private final List<Part> parts;
    private final @Nullable Grid volume;
    private final boolean cifti;
    private final int[] offsets;
    private final int hash;

    /**
     * One structure's points.
     *
     * @param structure CIFTI's name, without its prefix
     * @param meshSize the vertices of its whole mesh, or 0 for voxels
     * @param indices each point's vertex, or its voxel on the layout's grid
     */
    @SuppressWarnings("ArrayRecordComponent")
    public record Part(String structure, int meshSize, int[] indices) {
        public boolean isSurface() {
            return meshSize > 0;
        }

        /** Such as "left" or "cerebellum". */
        public String title() {
            return structure.replace("CORTEX_", "").replace('_', ' ').toLowerCase(Locale.ROOT);
        }

        /** Such as "the left hemisphere". */
        public String phrase() {
            return structure.equals(EITHER)
                    ? "a hemisphere"
                    : "the " + title() + (structure.startsWith(EITHER) ? " hemisphere" : "");
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Part that
                    && structure.equals(that.structure)
                    && meshSize == that.meshSize
                    && Arrays.equals(indices, that.indices);
        }

        @Override
        public int hashCode() {
            return 31 * (31 * structure.hashCode() + meshSize) + Arrays.hashCode(indices);
        }
    }

    private PointLayout(List<Part> parts, @Nullable Grid volume, boolean cifti) {
        this.parts = List.copyOf(parts);
        this.volume = parts.stream().allMatch(Part::isSurface) ? null : volume;
        this.cifti = cifti;
        offsets = new int[parts.size() + 1];
        for (int n = 0; n < parts.size(); n++) {
            offsets[n + 1] = offsets[n] + parts.get(n).indices.length;
            require(offsets[n + 1] <= MOST_POINTS && n < MOST_PARTS, "has over " + MOST_POINTS + " points");
        }
        hash = Objects.hash(this.parts, this.volume, cifti);
    }

    /**
     * Refuses points that are listed twice or lie outside their mesh or grid; the caller adds the file's name.
     *
     * @param cifti whether results on these points are written as CIFTI, and not as GIfTI
     */
    public static PointLayout of(List<Part> parts, @Nullable Grid volume, boolean cifti) {
        PointLayout layout = new PointLayout(parts, volume, cifti);
        synchronized (KNOWN) {
            WeakReference<PointLayout> known = KNOWN.get(layout);
            PointLayout same = known == null ? null : known.get();
            if (same != null) {
                return same;
            }
            layout.check();
            KNOWN.put(layout, new WeakReference<>(layout));
            return layout;
        }
    }

    /** Every vertex of one mesh. */
    public static PointLayout hemisphere(String structure, int vertices) {
        require(vertices > 0 && vertices <= MOST_POINTS, "claims " + vertices + " vertices, not 1 to " + MOST_POINTS);
        return of(
                List.of(new Part(
                        structure, vertices, IntStream.range(0, vertices).toArray())),
                null,
                false);
    }

    private void check() {
        require(!parts.isEmpty(), "lists no vertex or voxel");
        BitSet voxels = new BitSet();
        Set<String> surfaces = new HashSet<>();
        for (Part part : parts) {
            require(part.indices.length > 0, "lists no point of " + part.phrase());
            require(!part.isSurface() || surfaces.add(part.structure), "lists " + part.phrase() + " twice");
            require(part.meshSize >= 0 && part.meshSize <= MOST_POINTS, "claims a mesh of " + part.meshSize);
            int limit = part.isSurface() ? part.meshSize : volume == null ? 0 : volume.size();
            BitSet seen = part.isSurface() ? new BitSet() : voxels;
            for (int index : part.indices) {
                if (index < 0 || index >= limit || seen.get(index)) {
                    require(false, "lists a point of " + part.phrase() + " twice, or outside its mesh or grid");
                }
                seen.set(index);
            }
        }
    }

    private static void require(boolean condition, String fault) {
        if (!condition) {
            throw new InputException(fault + ". Save it again.");
        }
    }

    public List<Part> parts() {
        return parts;
    }

    /** The parts that lie on a mesh. */
    public List<Part> surfaces() {
        return parts.stream().filter(Part::isSurface).toList();
    }

    public boolean hasSurface() {
        return !surfaces().isEmpty();
    }

    /** The grid of its voxels, if it has any. */
    public Optional<Grid> volume() {
        return Optional.ofNullable(volume);
    }

    public boolean isCifti() {
        return cifti;
    }

    /** The number of points. */
    public int size() {
        return offsets[parts.size()];
    }

    /** The first point of one of its parts. */
    public int offset(Part part) {
        return offsets[parts.indexOf(part)];
    }

    public Part partOf(int point) {
        return parts.get(numberOf(point));
    }

    /** A point's vertex, or its voxel. */
    public int index(int point) {
        int part = numberOf(point);
        return parts.get(part).indices[point - offsets[part]];
    }

    /** The place of a point's part among the parts. */
    public int numberOf(int point) {
        int found = Arrays.binarySearch(offsets, point);
        return found >= 0 ? found : -found - 2;
    }

    /** The points that are voxels, in rising order. */
    public int[] voxelPoints() {
        return IntStream.range(0, parts.size())
                .filter(n -> !parts.get(n).isSurface())
                .flatMap(n -> IntStream.range(offsets[n], offsets[n + 1]))
                .toArray();
    }

    /** A line with a place for each point, for code that needs no geometry. */
    public Grid flatGrid() {
        return new Grid(size(), 1, 1, Affine.IDENTITY);
    }

    /** Such as "29696 of 32492 vertices of the left hemisphere and 5446 voxels". */
    public String describe() {
        Stream<String> meshes = surfaces().stream()
                .map(part -> (part.indices.length == part.meshSize ? "" : part.indices.length + " of ") + part.meshSize
                        + " vertices of " + part.phrase());
        Stream<String> voxels = volume().stream().map(grid -> voxelPoints().length + " voxels");
        return String.join(" and ", Stream.concat(meshes, voxels).toList());
    }

    /** Whatever stores this must have a version of its own. */
    public void write(DataOutput out) throws IOException {
        out.writeBoolean(cifti);
        out.writeBoolean(volume != null);
        if (volume != null) {
            for (int axis = 0; axis < 3; axis++) {
                out.writeInt(volume.length(axis));
            }
            for (double number : volume.affine().toArray()) {
                out.writeDouble(number);
            }
        }
        out.writeInt(parts.size());
        for (Part part : parts) {
            out.writeUTF(part.structure);
            out.writeInt(part.meshSize);
            out.writeInt(part.indices.length);
            for (int index : part.indices) {
                out.writeInt(index);
            }
        }
    }

    public static PointLayout read(DataInput in) throws IOException {
        boolean cifti = in.readBoolean();
        Grid volume = null;
        if (in.readBoolean()) {
            int[] lengths = {in.readInt(), in.readInt(), in.readInt()};
            double[] numbers = new double[12];
            for (int n = 0; n < numbers.length; n++) {
                numbers[n] = in.readDouble();
            }
            volume = new Grid(lengths[0], lengths[1], lengths[2], Affine.of(numbers));
        }
        List<Part> parts = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            String structure = in.readUTF();
            int meshSize = in.readInt();
            int count = in.readInt();
            require(count >= 0 && count <= MOST_POINTS, "is damaged");
            int[] indices = new int[count];
            for (int n = 0; n < count; n++) {
                indices[n] = in.readInt();
            }
            parts.add(new Part(structure, meshSize, indices));
        }
        return of(parts, volume, cifti);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof PointLayout that
                && hash == that.hash
                && cifti == that.cifti
                && Objects.equals(volume, that.volume)
                && parts.equals(that.parts);
    }

    @Override
    public int hashCode() {
        return hash;
    }
}
