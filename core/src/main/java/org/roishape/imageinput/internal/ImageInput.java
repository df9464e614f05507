package org.roishape.imageinput.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.IntFunction;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.roishape.image.Grid;
import org.roishape.image.Image;
import org.roishape.image.Metadata;
import org.roishape.image.VolumeSource;
import org.roishape.image.internal.MapValues;
import org.roishape.image.internal.PointLayout;
import org.roishape.image.internal.Statistic;
import org.roishape.image.internal.Timing;
import org.roishape.imagefile.internal.formats.ImageHeader;
import org.roishape.imagefile.internal.formats.RunVisitor;
import org.roishape.imagefile.internal.formats.Segment;
import org.roishape.imagefile.internal.formats.SurfaceHeaders;
import org.roishape.imagefile.internal.formats.VoxelVisitor;
import org.roishape.nifti.ImageNames;
import org.roishape.nifti.NiftiFile;
import org.roishape.task.InputException;
import org.roishape.task.Progress;

/** An image that an analysis is given, as a file or a cell. Its voxels stay on disk until they are asked for. */
public final class ImageInput implements VolumeSource {
    private final String name;
    private final String place;
    private final Grid grid;
    private final @Nullable PointLayout layout;
    private final int volumes;
    private final Metadata metadata;
    private final Supplier<NiftiFile> opener;

    /** The one volume of the file that this stands for, or -1 for all. */
    private final int chosen;

    private @Nullable NiftiFile file;

    private ImageInput(
            String name,
            String place,
            Grid grid,
            int volumes,
            Metadata metadata,
            Supplier<NiftiFile> opener,
            int chosen,
            @Nullable PointLayout layout) {
        this.layout = layout;
        this.chosen = chosen;
        this.name = name;
        this.place = place;
        this.grid = grid;
        this.volumes = volumes;
        this.metadata = metadata;
        this.opener = opener;
    }

    /** An image that is already described, so that its file need not be opened yet. */
    public static ImageInput of(String name, Grid grid, int volumes, Metadata metadata, Supplier<NiftiFile> opener) {
        return new ImageInput(name, name, grid, volumes, metadata, opener, -1, null);
    }

    /** Likewise, for a surface map or a CIFTI file. */
    public static ImageInput of(
            String name, PointLayout layout, int volumes, Metadata metadata, Supplier<NiftiFile> opener) {
        return new ImageInput(
                name, name, layout.volume().orElseGet(layout::flatGrid), volumes, metadata, opener, -1, layout);
    }

    public static ImageInput of(NiftiFile file) {
        return new ImageInput(
                ImageNames.stem(file.path()),
                file.path().toString(),
                file.layout()
                        .map(points -> points.volume().orElseGet(points::flatGrid))
                        .orElseGet(file::grid),
                file.volumes(),
                file.metadata(),
                () -> file,
                -1,
                file.layout().orElse(null));
    }

    /** Reads no further than a source's first volume. */
    public static Image firstVolume(VolumeSource source) {
        VolumeSource stored = source instanceof NiftiFile file ? of(file) : source;
        if (stored instanceof ImageInput image && image.volumes == 1) {
            return Image.of(image.grid(), image.readMap().values());
        }
        List<double[]> first = new ArrayList<>();
        try {
            source.forEachVolume(Progress.NONE, (values, t) -> {
                first.add(values.clone());
                throw new CancellationException();
            });
        } catch (CancellationException stopped) {
            if (first.isEmpty()) {
                throw stopped;
            }
        }
        return Image.of(source.grid(), first.get(0));
    }

    /** The file's name without folder and suffix. */
    public String name() {
        return name;
    }

    /** How a message names the image: by its path, if the user gave one. */
    public String place() {
        return place;
    }

    /** Refuses a surface map, as all ways to read do. Who can take one asks for {@link #flat}. */
    @Override
    public Grid grid() {
        if (layout != null && layout.hasSurface()) {
            throw SurfaceHeaders.needsVolume(place, layout);
        }
        return grid;
    }

    /** What the values stand for, in a surface map or a CIFTI file. */
    public Optional<PointLayout> layout() {
        return Optional.ofNullable(layout);
    }

    /** A CIFTI file that has only voxels is a volume, with NaN where it has none. */
    public boolean isOnSurface() {
        return layout != null && layout.hasSurface();
    }

    /** With a layout, its points as a line of voxels; without, the image itself. */
    public ImageInput flat() {
        return layout == null ? this : view(layout.flatGrid(), SurfaceHeaders::flat);
    }

    /** With a layout, which must have voxels, those as a volume; without, the image itself. */
    public ImageInput voxelPart() {
        return layout == null ? this : view(layout.volume().orElseThrow(), SurfaceHeaders::voxelPart);
    }

    private ImageInput view(Grid seen, UnaryOperator<ImageHeader> view) {
        return new ImageInput(
                name, place, seen, volumes, metadata, () -> file().with(view.apply(file().header())), chosen, null);
    }

    /** The names that the file gives to the values of its first map, if they are labels. */
    public Map<Integer, String> labelNames() {
        List<Map<Integer, String>> tables = file().contents().labelTables();
        return tables.isEmpty() ? Map.of() : tables.get(Math.max(0, chosen));
    }

    @Override
    public int volumes() {
        return volumes;
    }

    @Override
    public Metadata metadata() {
        return metadata;
    }

    @Override
    public Statistic statistic() {
        return file().statistic();
    }

    @Override
    public Timing timing() {
        return volumes > 1 ? file().timing() : Timing.NONE;
    }

    @Override
    public void forEachVolume(Progress progress, ObjIntConsumer<double[]> visitor) {
        file().forEachVolume(progress, (values, t) -> {
            if (chosen < 0 || t == chosen) {
                visitor.accept(values, chosen < 0 ? t : 0);
            }
        });
    }

    /** Gives the voxels of a single volume that are not 0, in order. A file of one volume is never held whole. */
    public void forEachNonZero(Progress progress, VoxelVisitor visitor) {
        forEachRun(progress, visitor.ofNonZero());
    }

    /** Gives a single volume as runs of equal values. A file of one volume is never held whole. */
    public void forEachRun(Progress progress, RunVisitor visitor) {
        if (chosen < 0 && volumes == 1) {
            file().forEachRun(progress, visitor);
        } else {
            visitor.visitAll(readMap().values());
        }
    }

    /** A name for each volume, or none at all. */
    public List<String> volumeLabels() {
        return chosen < 0 ? file().contents().volumeLabels() : List.of();
    }

    /** The regions that a segmentation names, with their layers counted among this image's volumes. */
    public List<Segment> segments() {
        return file().contents().segments().stream()
                .filter(segment -> chosen < 0 || segment.layer() == chosen)
                .map(segment -> chosen < 0 ? segment : new Segment(segment.name(), 0, segment.value()))
                .toList();
    }

    /** One of its volumes, counted from 0, as an image of its own. */
    public ImageInput volume(int volume) {
        Objects.checkIndex(volume, volumes);
        return volumes == 1
                ? this
                : new ImageInput(
                        name, place, grid, 1, metadata.withRepetitionTime(Double.NaN), this::file, volume, layout);
    }

    /** The same image, which results call by another name. */
    public ImageInput named(String other) {
        return new ImageInput(other, place, grid, volumes, metadata, this::file, chosen, layout);
    }

    /** Reads an image that must have a single volume. */
    public Image readMap() {
        return readMap(double[]::new);
    }

    /** Like {@link #readMap()}, into an array of the asked length that the caller may use again. */
    public Image readMap(IntFunction<double[]> array) {
        if (volumes > 1) {
            throw new InputException(
                    place + ": has " + volumes + " volumes where one is needed. Give a map or a mask, not a run.");
        }
        return chosen < 0 ? file().readMap(array) : readInto(array.apply(grid.size()), 0, Progress.NONE);
    }

    /** Like {@link #readMap()}, in no more precision than the file has. */
    public MapValues readValues(MapValues.Memory memory) {
        return chosen < 0 && volumes == 1 ? file().readValues(memory) : MapValues.of(readMap(memory::doubles));
    }

    public Image firstVolume() {
        return firstVolume(this);
    }

    /** Reads one volume, counted from 0. */
    public Image readVolume(int volume, Progress progress) {
        if (volume < 0 || volume >= volumes) {
            throw new InputException(place + ": has " + volumes + " volumes, so number " + (volume + 1)
                    + " cannot be read. Choose another.");
        }
        return readInto(new double[grid.size()], volume, progress);
    }

    private Image readInto(double[] wanted, int volume, Progress progress) {
        forEachVolume(progress.silent(), (values, t) -> {
            if (t == volume) {
                System.arraycopy(values, 0, wanted, 0, wanted.length);
            }
        });
        return Image.of(grid, List.of(wanted), metadata.withRepetitionTime(Double.NaN));
    }

    /** Reads all volumes. */
    public Image read() {
        return chosen < 0 ? file().read().with(metadata) : readMap();
    }

    private synchronized NiftiFile file() {
        if (file == null) {
            file = opener.get();
        }
        return file;
    }
}
