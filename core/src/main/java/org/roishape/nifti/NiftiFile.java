package org.roishape.nifti;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;
import org.roishape.image.Affine;
import org.roishape.image.Grid;
import org.roishape.image.Image;
import org.roishape.image.Metadata;
import org.roishape.image.VolumeSource;
import org.roishape.image.internal.MapValues;
import org.roishape.image.internal.PointLayout;
import org.roishape.image.internal.Statistic;
import org.roishape.image.internal.Timing;
import org.roishape.imagefile.internal.OwnSpace;
import org.roishape.imagefile.internal.Sidecar;
import org.roishape.imagefile.internal.SurfaceNames;
import org.roishape.imagefile.internal.formats.Contents;
import org.roishape.imagefile.internal.formats.ImageFormats;
import org.roishape.imagefile.internal.formats.ImageHeader;
import org.roishape.imagefile.internal.formats.RunVisitor;
import org.roishape.imagefile.internal.formats.SurfaceHeaders;
import org.roishape.imagefile.internal.formats.Voxels;
import org.roishape.task.InputException;
import org.roishape.task.Progress;
import org.roishape.task.internal.WarningKind;

/**
 * An image on disk: NIfTI-1, NIfTI-2, Analyze, MGH, NRRD or AFNI's HEAD and BRIK. Opening reads and checks the header and holds nothing open. Every
 * fault is an {@link InputException} that names the file.
 */
public final class NiftiFile implements VolumeSource {
    private final Path path;
    private final ImageHeader header;
    private final Metadata metadata;
    private final Timing timing;
    private final List<String> warnings;

    private NiftiFile(Path path, ImageHeader header) {
        this.path = path;
        this.header = header;
        List<String> found = new ArrayList<>(header.warnings());
        Metadata stated = OwnSpace.marked(path, header.metadata());
        Sidecar sidecar = header.voxels().volumes() == 1
                ? new Sidecar(Double.NaN, Timing.NONE)
                : Sidecar.of(
                        header.contents().layout() == null
                                ? path
                                : path.resolveSibling(SurfaceNames.stem(path) + ".nii"),
                        stated.repetitionTime(),
                        found);
        metadata = stated.withRepetitionTime(sidecar.repetitionTime());
        timing = sidecar.timing();
        warnings = found.stream()
                .map(text -> WarningKind.at(path.getFileName(), text))
                .toList();
    }

    private NiftiFile(NiftiFile file, ImageHeader header) {
        path = file.path;
        metadata = file.metadata;
        timing = file.timing;
        warnings = file.warnings;
        this.header = header;
    }

    /** Opens a file, or a pair by either half. A surface map opens too, but refuses to be read as a volume. */
    public static NiftiFile open(Path path) {
        return new NiftiFile(path, ImageFormats.read(path));
    }

    /** For RoiShape's own use: what the values stand for, in a surface map or a CIFTI file. */
    public Optional<PointLayout> layout() {
        return Optional.ofNullable(header.contents().layout());
    }

    /** For RoiShape's own use. */
    public ImageHeader header() {
        return header;
    }

    /** For RoiShape's own use: the same file, seen as {@link SurfaceHeaders} allows. */
    public NiftiFile with(ImageHeader view) {
        return new NiftiFile(this, view);
    }

    /** For RoiShape's own use: this left hemisphere and the right one as one image. */
    public NiftiFile withRight(ImageHeader right) {
        return with(SurfaceHeaders.joined(header, right));
    }

    /** A CIFTI file that has only voxels is a volume. */
    private ImageHeader volume() {
        PointLayout layout = header.contents().layout();
        if (layout != null && layout.hasSurface()) {
            throw SurfaceHeaders.needsVolume(path, layout);
        }
        return layout == null ? header : SurfaceHeaders.voxelPart(header);
    }

    /** The path that was opened. */
    public Path path() {
        return path;
    }

    /** The files that make up the image, the header's first. */
    public List<Path> files() {
        return header.files();
    }

    @Override
    public Grid grid() {
        return volume().grid();
    }

    /** The affine in the file's own units; it differs from the grid's only if those are not millimetres. */
    public Affine fileAffine() {
        return volume().fileAffine();
    }

    /** All dimensions past the third count as volumes. */
    @Override
    public int volumes() {
        return header.voxels().volumes();
    }

    @Override
    public Metadata metadata() {
        return metadata;
    }

    @Override
    public Statistic statistic() {
        return header.contents().statistic();
    }

    @Override
    public Timing timing() {
        return timing;
    }

    /**
     * For RoiShape's own use: what the header says that the values are.
     *
     * @hidden
     */
    public Contents contents() {
        return header.contents();
    }

    /** What had to be assumed or corrected, each naming the file. Show them to the user. */
    public List<String> warnings() {
        return warnings;
    }

    /** Reads all volumes. */
    public Image read() {
        return read(this::newVolume);
    }

    private Image read(Supplier<double[]> buffers) {
        List<double[]> all = new ArrayList<>();
        volume().voxels().scan(Progress.NONE, volumes(), buffers, (values, t) -> all.add(values));
        return Image.of(grid(), all, metadata).as(statistic());
    }

    /** Reads an image that must have a single volume, such as a map or a mask. */
    public Image readMap() {
        return readMap(double[]::new);
    }

    /** Like {@link #readMap()}, into an array of the asked length that the caller provides and may use again. */
    public Image readMap(IntFunction<double[]> array) {
        if (volumes() > 1) {
            throw new InputException(path + ": has " + volumes()
                    + " volumes where one is needed. Save the volume that you mean as a file of its own.");
        }
        return read(() -> array.apply(grid().size()));
    }

    /**
     * For RoiShape's own use: like {@link #readMap()}, in no more precision than the file has.
     *
     * @hidden
     */
    public MapValues readValues(MapValues.Memory memory) {
        return volume().voxels() instanceof Voxels voxels && voxels.areSingles()
                ? MapValues.of(grid(), voxels.readSingles(memory::singles))
                : MapValues.of(readMap(memory::doubles));
    }

    /** Reads one volume, counted from 0. */
    public Image readVolume(int volume) {
        if (volume < 0 || volume >= volumes()) {
            throw new InputException(
                    path + ": has " + volumes() + " volumes, so number " + (volume + 1) + " cannot be read.");
        }
        List<double[]> wanted = new ArrayList<>();
        forEachVolume(Progress.NONE, (values, t) -> {
            if (t == volume) {
                wanted.add(volumes() == 1 ? values : values.clone());
            }
        });
        return Image.of(grid(), wanted, metadata.withRepetitionTime(Double.NaN));
    }

    @Override
    public void forEachVolume(Progress progress, ObjIntConsumer<double[]> visitor) {
        List<double[]> reused = new ArrayList<>();
        Supplier<double[]> buffer = () -> {
            if (reused.isEmpty()) {
                reused.add(newVolume());
            }
            return reused.get(0);
        };
        volume().voxels().scan(progress, 1, buffer, visitor);
    }

    /** Streams an image with a single volume as runs of equal values. For RoiShape's own use. */
    public void forEachRun(Progress progress, RunVisitor visitor) {
        if (volume().voxels() instanceof Voxels voxels) {
            voxels.scanRuns(progress, visitor);
        } else {
            visitor.visitAll(readMap().values());
        }
    }

    private double[] newVolume() {
        return new double[grid().size()];
    }
}
