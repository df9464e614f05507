package org.roishape.group.internal;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.roishape.group.internal.pointwise.Neighbourhood;
import org.roishape.group.internal.pointwise.PointData;
import org.roishape.group.internal.pointwise.Stratum;
import org.roishape.image.Grid;
import org.roishape.image.Image;
import org.roishape.image.Metadata;
import org.roishape.image.Resampling;
import org.roishape.image.VoxelLookup;
import org.roishape.image.internal.Background;
import org.roishape.roi.Roi;
import org.roishape.roi.RoiSource;
import org.roishape.shapespace.internal.Correspondence;
import org.roishape.shapespace.internal.ShapeGrid;
import org.roishape.shapespace.internal.ShapeTag;
import org.roishape.table.Numbers;
import org.roishape.task.InputException;
import org.roishape.task.Parallel;
import org.roishape.task.Progress;
import org.roishape.task.internal.Values;
import org.roishape.task.internal.WarningKind;

/**
 * A test's images, read once into a temporary file. Its points are the voxels inside the mask where every image has
 * data, numbered in RAS order, or for surface maps as {@link CortexPoints} has them.
 */
final class StoredCohort implements PointData {
    /** An image with less than this share of the usual coverage is named in a warning. */
    private static final double POOR_COVERAGE = 0.75;

    /** Images whose zeros differ by more than this share of the points may differ in their field of view. */
    private static final double UNEVEN_ZEROS = 0.05;

    private final int[] rows;
    private final CohortImages images;
    private final boolean zerosAreData;
    private final boolean resample;
    private final AtomicInteger resampled = new AtomicInteger();
    private final Scratch scratch;
    private final Grid grid;
    private final Metadata metadata;
    private final boolean shape;
    private final BitSet inMask;

    /** The voxels kept in the file, as indices on the first image's grid and on that grid in RAS order. */
    private final int[] stored;

    private final int[] storedRas;
    private final BitSet inSome = new BitSet();
    private final BitSet inAll = new BitSet();
    private final int[] coverage;
    private final int[] zeros;
    private final double[] covariateSum;

    /** Where in a stored row each point is. */
    private final int[] points;

    private final @Nullable CortexPoints cortex;
    private final Correspondence correspondence = new Correspondence();

    private record Read(
            @Nullable ShapeTag tag,
            BitSet data,
            int zeros,
            Scratch.Packed map,
            Scratch.@Nullable Packed covariate,
            double[] covariateValues) {}

    /** @param rows which of the images, in the order in which they are numbered here */
    StoredCohort(int[] rows, CohortImages images, Values settings, Scratch scratch, Progress progress) {
        this.rows = rows.clone();
        this.images = images;
        zerosAreData = settings.get(GroupOptions.ZEROS_ARE_DATA);
        resample = settings.get(GroupOptions.RESAMPLE);
        this.scratch = scratch;
        Image first = images.maps().apply(rows[0]);
        grid = first.grid();
        metadata = first.metadata().spaceOnly();
        shape = ShapeGrid.holds(first);
        inMask = maskOn(grid, shape, images.mask());
        Grid ras = grid.toRas();
        VoxelLookup lookup = VoxelLookup.between(ras, grid);
        CohortImages.Cortex surface = images.cortex();
        int[] order = surface == null
                ? new int[0]
                : CortexPoints.order(surface.domain().layout().orElseThrow());
        IntUnaryOperator fromRas = v -> surface == null ? lookup.nearest(ras.i(v), ras.j(v), ras.k(v)) : order[v];
        BitSet possible = dataIn(first.values(), zerosAreData);
        storedRas = IntStream.range(0, ras.size())
                .filter(v -> possible.get(fromRas.applyAsInt(v)))
                .toArray();
        stored = Arrays.stream(storedRas).map(fromRas).toArray();
        coverage = new int[rows.length];
        zeros = new int[rows.length];
        covariateSum = new double[images.covariate() == null ? 0 : stored.length];
        inAll.or(inMask);
        Parallel.forEach(
                rows.length,
                "Reading images",
                progress,
                n -> read(rows[n], n == 0 ? first : images.maps().apply(rows[n])),
                this::keep);
        if (correspondence.structures().size() > 1) {
            throw new InputException(
                    "The samples are of different structures (" + String.join(", ", correspondence.structures())
                            + "), whose coordinates do not correspond. Keep the rows of one, as by structure=hippocampus.");
        }
        points = IntStream.range(0, stored.length)
                .filter(s -> inAll.get(stored[s]))
                .toArray();
        if (points.length == 0) {
            throw new InputException(nothingToTest());
        }
        cortex = surface == null
                ? null
                : new CortexPoints(
                        surface.domain(),
                        Arrays.stream(points).map(s -> stored[s]).toArray());
    }

    private static BitSet maskOn(Grid grid, boolean shape, @Nullable RoiSource mask) {
        BitSet inside = new BitSet();
        if (mask == null) {
            inside.set(0, grid.size());
            return inside;
        }
        List<Roi> regions = mask.cut(grid);
        // Shape coordinates span 2 mm about the world's origin, where a brain mask would cut them at random.
        if (shape && regions.stream().anyMatch(roi -> roi.coverage() < 1)) {
            throw new InputException(
                    "The images are in shape coordinates, and the mask is not. Sample the mask through a model by nearest neighbour, or leave it out.");
        }
        regions.forEach(roi -> Arrays.stream(roi.voxels()).forEach(inside::set));
        if (inside.isEmpty()) {
            throw new InputException(
                    "The mask holds no voxel of the images. Check that it is not empty and is in their space.");
        }
        return inside;
    }

    private BitSet dataIn(double[] values, boolean zeroCounts) {
        long[] words = new long[(values.length + 63) / 64];
        for (int v = 0; v < values.length; v++) {
            if ((zeroCounts || values[v] != 0) && Double.isFinite(values[v])) {
                words[v >> 6] |= 1L << v;
            }
        }
        BitSet data = BitSet.valueOf(words);
        data.and(inMask);
        return data;
    }

    private Read read(int row, Image map) {
        String name = images.names().apply(row);
        if (ShapeGrid.holds(map) != shape) {
            throw new InputException(name + " and " + firstName()
                    + ": only one of them is in shape coordinates. Test shape samples and voxel maps separately.");
        }
        ShapeTag tag = ShapeTag.of(map).orElse(null);
        double[] values = aligned(map, name, zerosAreData);
        BitSet data = dataIn(values, zerosAreData);
        int zero =
                zerosAreData ? (int) data.stream().filter(v -> values[v] == 0).count() : 0;
        IntFunction<Image> covariates = images.covariate();
        if (covariates == null) {
            return new Read(tag, data, zero, Scratch.Packed.of(gather(values)), null, new double[0]);
        }
        double[] covariate = aligned(covariates.apply(row), "The covariate image of " + name, true);
        data.and(dataIn(covariate, true));
        double[] kept = gather(covariate);
        return new Read(tag, data, zero, Scratch.Packed.of(gather(values)), Scratch.Packed.of(kept), kept);
    }

    private double[] aligned(Image image, String name, boolean zeroCounts) {
        if (image.volumes() > 1) {
            throw new InputException(
                    name + ": has " + image.volumes() + " volumes where one is needed. Choose a volume.");
        }
        if (resample && !image.grid().hasSameVoxels(grid)) {
            resampled.incrementAndGet();
            return Resampling.trilinear(zeroCounts ? image : Background.asMissing(image), grid)
                    .values();
        }
        if (!image.grid().hasSameVoxels(grid)) {
            throw new InputException(name + ": its voxels (" + describe(image.grid()) + ") are not those of "
                    + firstName() + " (" + describe(grid)
                    + "). Resample all images to one grid (--resample), if they are in the same space.");
        }
        return Resampling.nearest(image, grid).values();
    }

    private static String describe(Grid grid) {
        Grid ras = grid.toRas();
        return ras.nx() + " x " + ras.ny() + " x " + ras.nz() + " from " + corner(ras, 0) + " to "
                + corner(ras, ras.size() - 1);
    }

    private static String corner(Grid grid, int voxel) {
        return Arrays.stream(grid.world(voxel))
                .mapToObj(x -> Numbers.format(x, 5))
                .collect(Collectors.joining(" "));
    }

    private double[] gather(double[] values) {
        double[] kept = new double[stored.length];
        for (int s = 0; s < kept.length; s++) {
            kept[s] = values[stored[s]];
        }
        return kept;
    }

    private void keep(Read read, int n) {
        if (read.tag != null) {
            correspondence.add(images.names().apply(rows[n]), read.tag);
        }
        inSome.or(read.data());
        inAll.and(read.data());
        coverage[n] = read.data().cardinality();
        zeros[n] = read.zeros();
        scratch.append(read.map());
        if (read.covariate() != null) {
            scratch.append(read.covariate());
            Arrays.setAll(covariateSum, s -> covariateSum[s] + read.covariateValues()[s]);
        }
    }

    private String firstName() {
        return images.names().apply(rows[0]);
    }

    private int leastCovered() {
        return IntStream.range(0, coverage.length)
                .boxed()
                .min(Comparator.comparingInt(n -> coverage[n]))
                .orElseThrow();
    }

    private String nothingToTest() {
        int least = leastCovered();
        return "No point" + (images.mask() == null ? "" : " of the mask") + " has data in every image; "
                + images.names().apply(rows[least]) + " has the fewest, " + coverage[least]
                + ". Remove images that are empty or in another space"
                + (zerosAreData ? "." : ", or count zeros as data.");
    }

    List<String> warnings() {
        List<String> warnings = new ArrayList<>(correspondence.warnings());
        int lost = (images.mask() == null ? inSome : inMask).cardinality() - points.length;
        if (lost > 0) {
            warnings.add(WarningKind.CAUTION.of(lost + " of the " + (lost + points.length)
                    + (images.mask() == null ? " points with any data" : " points in the mask")
                    + " were not tested, because at least one image is " + (zerosAreData ? "" : "0 or ")
                    + "not finite there."));
        }
        int usual = Arrays.stream(coverage).sorted().toArray()[coverage.length / 2];
        for (int n = 0; n < coverage.length; n++) {
            if (coverage[n] < POOR_COVERAGE * usual) {
                warnings.add(WarningKind.CAUTION.of(images.names().apply(rows[n]) + " has data at " + coverage[n]
                        + " points, against a median of " + usual
                        + ", and so limits what is tested. Check that it is not thresholded or misaligned."));
            }
        }
        warnings.addAll(unevenZeros());
        if (resampled.get() > 0) {
            warnings.add(WarningKind.CAUTION.of(resampled.get() + " images were interpolated onto the grid of "
                    + firstName() + ". That smooths them, which can pass for an effect if it goes with the groups."));
        }
        if (images.mask() != null) {
            warnings.addAll(images.mask().warnings());
        }
        return warnings;
    }

    /** Where zeros count as values, a smaller field of view would pass for a weaker signal. */
    private List<String> unevenZeros() {
        int most = IntStream.range(0, zeros.length)
                .boxed()
                .max(Comparator.comparingInt(n -> zeros[n]))
                .orElseThrow();
        int fewest = Arrays.stream(zeros).min().orElseThrow();
        return zeros[most] - fewest <= UNEVEN_ZEROS * (points.length - fewest)
                ? List.of()
                : List.of(
                        WarningKind.DOUBT.of(
                                "Zeros are counted as data, and "
                                        + images.names().apply(rows[most]) + " has " + zeros[most]
                                        + " of them where another image has " + fewest
                                        + ". If they mark unequal coverage, p-values may be wrong: do not count zeros as data, or give a mask."));
    }

    /** The number of points. */
    int size() {
        return points.length;
    }

    boolean isShape() {
        return shape;
    }

    @Override
    public boolean hasCovariate() {
        return images.covariate() != null;
    }

    Grid rasGrid() {
        return grid.toRas();
    }

    /** Each point's voxel on {@link #rasGrid}, rising. */
    int[] rasVoxels() {
        return Arrays.stream(points).map(s -> storedRas[s]).toArray();
    }

    /** Null unless the images are surface maps. */
    @Nullable
    CortexPoints cortex() {
        return cortex;
    }

    /** Voxels form clusters if they touch, if only by a corner, and are neighbours in TFCE if they share a face. */
    List<Stratum> strata(boolean tfce) {
        if (cortex != null) {
            return cortex.strata(rows, this);
        }
        Neighbourhood clusters = Neighbourhood.corners(rasGrid(), rasVoxels());
        return List.of(
                new Stratum(rows, this, clusters, tfce ? Neighbourhood.faces(rasGrid(), rasVoxels()) : clusters));
    }

    @Override
    public void read(int from, int count, double[][] values, double[][] covariate) {
        ByteBuffer buffer = Scratch.buffer(Double.BYTES * (points[from + count - 1] - points[from] + 1));
        for (int n = 0; n < values.length; n++) {
            scratch.read(hasCovariate() ? 2 * n : n, points, from, count, buffer, values[n]);
        }
        for (int n = 0; n < covariate.length; n++) {
            scratch.read(2 * n + 1, points, from, count, buffer, covariate[n]);
        }
    }

    /** A value per point as an image on the first image's grid, NaN elsewhere. */
    Image image(IntToDoubleFunction value) {
        double[] values = new double[grid.size()];
        Arrays.fill(values, Double.NaN);
        for (int point = 0; point < points.length; point++) {
            values[stored[points[point]]] = value.applyAsDouble(point);
        }
        Image image = Image.of(grid, values).with(metadata);
        return shape
                ? correspondence.common().map(tag -> tag.mark(image)).orElseGet(() -> ShapeGrid.mark(image))
                : image;
    }

    Image meanCovariate() {
        return image(point -> covariateSum[points[point]] / coverage.length);
    }
}
