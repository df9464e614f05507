package org.roishape.knime.cell;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.List;
import java.util.Locale;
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
import org.roishape.imagefile.internal.FileKind;
import org.roishape.imagefile.internal.Sidecar;
import org.roishape.knime.location.Location;
import org.roishape.nifti.ImageNames;
import org.roishape.nifti.NiftiFile;
import org.roishape.nifti.NiftiWriter;
import org.roishape.task.InputException;
import org.roishape.task.Progress;

/** An image or a run. Its file store is a folder with a thumbnail and, unless the cell is a link, the image's files. */
public final class ImageCell extends StoredCell implements ImageValue {
    public static final DataType TYPE = DataType.getType(ImageCell.class);

    private static final int FORMAT = 1;
    private static final String THUMBNAIL = "thumbnail.png";

    private final Facts facts;

    /**
     * @param file the file's name in the store or, for a link, its {@link Location}
     * @param stamp for a link, the files' sizes and times when they were read; else empty
     */
    private record Facts(Grid grid, int volumes, Metadata metadata, String digest, String file, String stamp) {}

    private ImageCell(FileStore store, String name, Facts facts) {
        super(store, name);
        this.facts = facts;
    }

    private ImageCell(String name, Facts facts) {
        super(name);
        this.facts = facts;
    }

    /** Stores a computed image, without loss of its values. */
    public static ImageCell of(ExecutionContext context, String name, VolumeSource image, Progress progress) {
        FileStore store = newStore(context);
        Path file = startFolder(store, image).resolve("image.nii.gz");
        NiftiWriter.write(image, file, progress.silent());
        return new ImageCell(
                store, name, facts(NiftiFile.open(file), Digests.of(List.of(file), progress), "image.nii.gz", ""));
    }

    /** Stores a file's own bytes. */
    public static ImageCell copyOf(ExecutionContext context, NiftiFile image, Progress progress) {
        FileStore store = newStore(context);
        Path folder = startFolder(store, image);
        MessageDigest digest = Digests.start();
        Path header = image.files().get(0);
        image.files().forEach(file -> Digests.pass(file, digest, folder.resolve(storedName(file, image)), progress));
        String stored = storedName(header, image);
        Sidecar.write(image.timing(), folder.resolve(stored));
        return new ImageCell(store, ImageNames.stem(image.path()), facts(image, Digests.finish(digest), stored, ""));
    }

    /** The voxels of an NRRD pair keep their name, since its header states it. */
    private static String storedName(Path file, NiftiFile image) {
        Path header = image.files().get(0);
        String name = String.valueOf(file.getFileName());
        if (image.files().size() > 1 && FileKind.of(header.toString()) == FileKind.NRRD) {
            return name;
        }
        String suffix = name.startsWith(ImageNames.stem(header))
                ? name.substring(ImageNames.stem(header).length())
                : "";
        return "image" + (suffix.isEmpty() ? ".nii" : suffix.toLowerCase(Locale.ROOT));
    }

    /** Points to a file, and refuses it later if its bytes have changed. */
    public static ImageCell linkTo(ExecutionContext context, NiftiFile image, Location location, Progress progress) {
        FileStore store = newStore(context);
        startFolder(store, image);
        String stamp = stamp(image);
        return new ImageCell(
                store,
                ImageNames.stem(image.path()),
                facts(image, Digests.of(image.files(), progress), location.text(), stamp));
    }

    private static Facts facts(NiftiFile image, String digest, String file, String stamp) {
        return new Facts(image.grid(), image.volumes(), image.metadata(), digest, file, stamp);
    }

    private static Path startFolder(FileStore store, VolumeSource image) {
        Path folder = store.getFile().toPath();
        byte[] png = new Figure("", "", Thumbnails.of(image)).png();
        try {
            Files.write(Files.createDirectories(folder).resolve(THUMBNAIL), png);
        } catch (IOException e) {
            throw InputException.writing(folder, e);
        }
        return folder;
    }

    private static String stamp(NiftiFile image) {
        StringBuilder stamp = new StringBuilder();
        for (Path file : image.files()) {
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

    /** The file with the voxels. */
    public NiftiFile open(Progress progress) {
        if (facts.stamp.isEmpty()) {
            return NiftiFile.open(store().resolve(facts.file));
        }
        NiftiFile linked = NiftiFile.open(new Location(facts.file).resolve());
        if (!stamp(linked).equals(facts.stamp)
                && !Digests.of(linked.files(), progress).equals(facts.digest)) {
            throw new InputException(
                    linked.path() + ": has changed since it was linked. Execute the NIfTI Reader again.");
        }
        return linked;
    }

    @Override
    BufferedImage thumbnail() throws IOException {
        return ImageIO.read(store().resolve(THUMBNAIL).toFile());
    }

    @Override
    String extent() {
        Grid grid = facts.grid;
        return grid.nx() + " x " + grid.ny() + " x " + grid.nz() + (facts.volumes > 1 ? " x " + facts.volumes : "");
    }

    @Override
    public String toString() {
        return "Image " + name() + ", " + extent() + ", " + facts.grid.orientation()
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
            out.writeByte(FORMAT);
            out.writeUTF(cell.name());
            write(facts.grid, out);
            out.writeInt(facts.volumes);
            out.writeDouble(facts.metadata.repetitionTime());
            out.writeInt(facts.metadata.space());
            for (String text : List.of(
                    facts.metadata.intentName(), facts.metadata.description(), facts.digest, facts.file, facts.stamp)) {
                out.writeUTF(text);
            }
        }

        @Override
        public ImageCell deserialize(DataCellDataInput in) throws IOException {
            requireVersion(in, FORMAT);
            String name = in.readUTF();
            Grid grid = readGrid(in);
            int volumes = in.readInt();
            Metadata metadata = new Metadata(in.readDouble(), in.readInt(), in.readUTF(), in.readUTF());
            return new ImageCell(name, new Facts(grid, volumes, metadata, in.readUTF(), in.readUTF(), in.readUTF()));
        }
    }
}
