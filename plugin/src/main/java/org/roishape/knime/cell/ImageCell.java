package org.roishape.knime.cell;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataCellDataInput;
import org.knime.core.data.DataCellDataOutput;
import org.knime.core.data.DataCellSerializer;
import org.knime.core.data.DataType;
import org.knime.core.data.filestore.FileStore;
import org.knime.core.node.ExecutionContext;
import org.roishape.figure.Figure;
import org.roishape.image.Grid;
import org.roishape.image.Metadata;
import org.roishape.image.VolumeSource;
import org.roishape.image.internal.PointLayout;
import org.roishape.image.internal.SurfaceImage;
import org.roishape.imagefile.internal.FileKind;
import org.roishape.imagefile.internal.Sidecar;
import org.roishape.imagefile.internal.SurfaceWriter;
import org.roishape.imageinput.internal.ImageInput;
import org.roishape.knime.location.Location;
import org.roishape.nifti.ImageNames;
import org.roishape.nifti.NiftiFile;
import org.roishape.nifti.NiftiWriter;
import org.roishape.task.InputException;
import org.roishape.task.Progress;

/** An image or a run. Its file store is a folder with a thumbnail and, unless the cell is a link, the image's files. */
public final class ImageCell extends StoredCell implements ImageValue {
    public static final DataType TYPE = DataType.getType(ImageCell.class);

    /** Format 2 adds what a surface map needs. A volume is still written as 1, which earlier releases read. */
    private static final int FORMAT = 2;

    private static final String RIGHT_FOLDER = "right/";
    private static final String THUMBNAIL = "thumbnail.png";

    private final Facts facts;

    /**
     * @param file the file's name in the store or, for a link, its {@link Location}
     * @param stamp for a link, the files' sizes and times when they were read; else empty
     * @param points for a surface map or a CIFTI file, what it has values for, in words; else empty
     * @param right like {@code file}, for the right hemisphere if that has a file of its own; else empty
     */
    private record Facts(
            Grid grid,
            int volumes,
            Metadata metadata,
            String digest,
            String file,
            String stamp,
            String points,
            String right) {}

    private ImageCell(FileStore store, String name, Facts facts) {
        super(store, name);
        this.facts = facts;
    }

    private ImageCell(String name, Facts facts) {
        super(name);
        this.facts = facts;
    }

    /** Stores a computed image: a volume without loss of its values, and a surface map in single precision. */
    public static ImageCell of(ExecutionContext context, String name, VolumeSource image, Progress progress) {
        FileStore store = newStore(context);
        Path folder = startFolder(store, image);
        List<String> names = new ArrayList<>();
        if (image instanceof SurfaceImage map) {
            SurfaceWriter.maps(
                            "image",
                            map.layout(),
                            List.of(map.title(name)),
                            List.<double[]>of(map.flat().values()))
                    .forEach((file, bytes) -> names.add(save(folder, file, bytes)));
        } else {
            names.add("image.nii.gz");
            NiftiWriter.write(image, folder.resolve(names.get(0)), progress.silent());
        }
        List<NiftiFile> sides =
                names.stream().map(folder::resolve).map(NiftiFile::open).toList();
        return new ImageCell(store, name, facts(sides, Digests.of(files(sides), progress), names, ""));
    }

    /** Stores the own bytes of a file, or of the left and the right hemisphere's. */
    public static ImageCell copyOf(ExecutionContext context, List<NiftiFile> sides, Progress progress) {
        FileStore store = newStore(context);
        Path folder = startFolder(store, joined(sides));
        MessageDigest digest = Digests.start();
        List<String> names = new ArrayList<>();
        for (NiftiFile image : sides) {
            String within = names.isEmpty() ? "" : RIGHT_FOLDER;
            Path own = newFolder(folder.resolve(within));
            image.files().forEach(file -> Digests.pass(file, digest, own.resolve(storedName(file, image)), progress));
            String stored = storedName(image.files().get(0), image);
            Sidecar.write(image.timing(), own.resolve(stored));
            names.add(within + stored);
        }
        return new ImageCell(
                store, ImageNames.stem(sides.get(0).path()), facts(sides, Digests.finish(digest), names, ""));
    }

    /** NRRD's data files keep the name and folder that their header states. A surface map's name may tell its side. */
    private static String storedName(Path file, NiftiFile image) {
        Path header = image.files().get(0);
        String name = String.valueOf(file.getFileName());
        if (image.files().size() > 1 && FileKind.of(header.toString()) == FileKind.NRRD) {
            return header.resolveSibling("").relativize(file).toString();
        }
        if (image.layout().isPresent()) {
            return name;
        }
        String suffix = name.startsWith(ImageNames.stem(header))
                ? name.substring(ImageNames.stem(header).length())
                : "";
        return "image" + (suffix.isEmpty() ? ".nii" : suffix.toLowerCase(Locale.ROOT));
    }

    /** Points to a file or to two hemispheres' files, and refuses them later if their bytes have changed. */
    public static ImageCell linkTo(
            ExecutionContext context, List<NiftiFile> sides, List<Location> locations, Progress progress) {
        FileStore store = newStore(context);
        startFolder(store, joined(sides));
        String stamp = stamp(sides);
        List<String> names =
                locations.stream().limit(sides.size()).map(Location::text).toList();
        return new ImageCell(
                store,
                ImageNames.stem(sides.get(0).path()),
                facts(sides, Digests.of(files(sides), progress), names, stamp));
    }

    /** One file, or two hemispheres as one image. */
    public static NiftiFile joined(List<NiftiFile> sides) {
        return sides.size() == 1
                ? sides.get(0)
                : sides.get(0).withRight(sides.get(1).header());
    }

    private static List<Path> files(List<NiftiFile> sides) {
        return sides.stream().flatMap(side -> side.files().stream()).toList();
    }

    private static Facts facts(List<NiftiFile> sides, String digest, List<String> names, String stamp) {
        NiftiFile image = joined(sides);
        return new Facts(
                ImageInput.of(image).flat().grid(),
                image.volumes(),
                image.metadata(),
                digest,
                names.get(0),
                stamp,
                image.layout().map(PointLayout::describe).orElse(""),
                names.size() > 1 ? names.get(1) : "");
    }

    private static Path startFolder(FileStore store, VolumeSource image) {
        Path folder = newFolder(store.getFile().toPath());
        save(folder, THUMBNAIL, new Figure("", "", Thumbnails.of(image)).png());
        return folder;
    }

    private static Path newFolder(Path folder) {
        try {
            return Files.createDirectories(folder);
        } catch (IOException e) {
            throw InputException.writing(folder, e);
        }
    }

    private static String save(Path folder, String name, byte[] bytes) {
        try {
            Files.write(folder.resolve(name), bytes);
        } catch (IOException e) {
            throw InputException.writing(folder, e);
        }
        return name;
    }

    private static String stamp(List<NiftiFile> sides) {
        StringBuilder stamp = new StringBuilder();
        for (Path file : files(sides)) {
            try {
                stamp.append(Files.size(file))
                        .append('@')
                        .append(Files.getLastModifiedTime(file).toInstant())
                        .append(' ');
            } catch (IOException e) {
                throw InputException.reading(file, e);
            }
        }
        return stamp.toString();
    }

    public Grid grid() {
        return facts.grid;
    }

    public int volumes() {
        return facts.volumes;
    }

    /** As when the image was read; the TR may come from a sidecar that the store does not hold. */
    public Metadata metadata() {
        return facts.metadata;
    }

    /** Whether it holds a surface map or a CIFTI file, whose {@link #grid} is a line of its points. */
    public boolean hasPoints() {
        return !facts.points.isEmpty();
    }

    /** The file with the values. */
    public NiftiFile open(Progress progress) {
        return joined(sides(progress));
    }

    /** The one file, or the left and the right hemisphere's. */
    public List<NiftiFile> sides(Progress progress) {
        boolean linked = !facts.stamp.isEmpty();
        List<NiftiFile> sides = Stream.of(facts.file, facts.right)
                .filter(name -> !name.isEmpty())
                .map(name -> NiftiFile.open(linked ? new Location(name).resolve() : store().resolve(name)))
                .toList();
        if (linked
                && !stamp(sides).equals(facts.stamp)
                && !Digests.of(files(sides), progress).equals(facts.digest)) {
            throw new InputException(
                    sides.get(0).path() + ": has changed since it was linked. Execute the NIfTI Reader again.");
        }
        return sides;
    }

    @Override
    BufferedImage thumbnail() throws IOException {
        return ImageIO.read(store().resolve(THUMBNAIL).toFile());
    }

    @Override
    String extent() {
        Grid grid = facts.grid;
        return (hasPoints() ? grid.size() + " points" : grid.nx() + " x " + grid.ny() + " x " + grid.nz())
                + (facts.volumes > 1 ? " x " + facts.volumes : "");
    }

    @Override
    public String toString() {
        return "Image " + name() + ", " + extent() + ", " + (hasPoints() ? facts.points : facts.grid.orientation())
                + (facts.stamp.isEmpty() ? "" : ", linked");
    }

    @Override
    protected boolean equalsDataCell(DataCell other) {
        return other instanceof ImageCell cell
                && name().equals(cell.name())
                && facts.digest.equals(cell.facts.digest)
                && facts.metadata.equals(cell.facts.metadata);
    }

    @Override
    public int hashCode() {
        return facts.digest.hashCode();
    }

    /** The cell's part in a stored table. */
    public static final class Serializer implements DataCellSerializer<ImageCell> {
        @Override
        public void serialize(ImageCell cell, DataCellDataOutput out) throws IOException {
            Facts facts = cell.facts;
            out.writeByte(cell.hasPoints() ? FORMAT : 1);
            out.writeUTF(cell.name());
            write(facts.grid, out);
            out.writeInt(facts.volumes);
            out.writeDouble(facts.metadata.repetitionTime());
            out.writeInt(facts.metadata.space());
            for (String text : List.of(
                    facts.metadata.intentName(), facts.metadata.description(), facts.digest, facts.file, facts.stamp)) {
                out.writeUTF(text);
            }
            if (cell.hasPoints()) {
                out.writeUTF(facts.points);
                out.writeUTF(facts.right);
            }
        }

        @Override
        public ImageCell deserialize(DataCellDataInput in) throws IOException {
            boolean points = requireVersion(in, FORMAT) > 1;
            String name = in.readUTF();
            Grid grid = readGrid(in);
            int volumes = in.readInt();
            Metadata metadata = new Metadata(in.readDouble(), in.readInt(), in.readUTF(), in.readUTF());
            return new ImageCell(
                    name,
                    new Facts(
                            grid,
                            volumes,
                            metadata,
                            in.readUTF(),
                            in.readUTF(),
                            in.readUTF(),
                            points ? in.readUTF() : "",
                            points ? in.readUTF() : ""));
        }
    }
}
