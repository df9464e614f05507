package org.roishape.knime.cell;

import java.awt.image.BufferedImage;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.nio.file.Path;
import java.util.UUID;
import org.knime.core.data.filestore.FileStore;
import org.knime.core.data.filestore.FileStoreCell;
import org.knime.core.node.ExecutionContext;
import org.roishape.image.Affine;
import org.roishape.image.Grid;
import org.roishape.task.InputException;

/**
 * A cell that keeps a few facts in the table and its bulk in a file store, which other cells may share. Cells are equal
 * if their content is, wherever it is stored.
 */
public abstract class StoredCell extends FileStoreCell {
    private final String name;

    StoredCell(FileStore store, String name) {
        super(store);
        this.name = name;
    }

    /** For a cell that is being loaded; KNIME attaches its file store afterwards. */
    StoredCell(String name) {
        this.name = name;
    }

    /** What the content is called, such as a file's name without its suffix. */
    public final String name() {
        return name;
    }

    abstract BufferedImage thumbnail() throws IOException;

    /** A few words on the content's size. */
    abstract String extent();

    final Path store() {
        return getFileStores()[0].getFile().toPath();
    }

    /** A file store's name must be unique among all nodes and rounds of a loop. */
    static FileStore newStore(ExecutionContext context) {
        try {
            return context.createFileStore(UUID.randomUUID().toString());
        } catch (IOException e) {
            throw InputException.writing(Path.of("KNIME's temporary folder"), e);
        }
    }

    /** Reads the format's version, which must be from 1 to the newest. */
    static int requireVersion(DataInput in, int newest) throws IOException {
        int version = in.readUnsignedByte();
        if (version < 1 || version > newest) {
            throw new IOException("A cell has format " + version + ", from a newer RoiShape. Update the extension.");
        }
        return version;
    }

    static void write(Grid grid, DataOutput out) throws IOException {
        for (int axis = 0; axis < 3; axis++) {
            out.writeInt(grid.length(axis));
        }
        for (double entry : grid.affine().toArray()) {
            out.writeDouble(entry);
        }
    }

    static Grid readGrid(DataInput in) throws IOException {
        int[] size = {in.readInt(), in.readInt(), in.readInt()};
        double[] affine = new double[12];
        for (int n = 0; n < affine.length; n++) {
            affine[n] = in.readDouble();
        }
        return new Grid(size[0], size[1], size[2], Affine.of(affine));
    }
}
