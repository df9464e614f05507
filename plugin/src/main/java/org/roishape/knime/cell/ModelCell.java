package org.roishape.knime.cell;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataCellDataInput;
import org.knime.core.data.DataCellDataOutput;
import org.knime.core.data.DataCellSerializer;
import org.knime.core.data.DataType;
import org.knime.core.data.filestore.FileStore;
import org.knime.core.node.ExecutionContext;
import org.roishape.cmrep.CmRepModel;
import org.roishape.cmrep.CmRepTemplate;
import org.roishape.cmrep.internal.ModelFigures;
import org.roishape.task.InputException;
import org.roishape.task.Progress;

/** A subject's cm-rep model or a cohort's template. Its file store is the versioned file that the command line writes. */
public final class ModelCell extends StoredCell implements ModelValue {
    public static final DataType TYPE = DataType.getType(ModelCell.class);

    private static final int FORMAT = 1;

    private final Facts facts;

    private record Facts(boolean template, String extent, String digest) {}

    private ModelCell(FileStore store, String name, Facts facts) {
        super(store, name);
        this.facts = facts;
    }

    private ModelCell(String name, Facts facts) {
        super(name);
        this.facts = facts;
    }

    public static ModelCell of(ExecutionContext context, String name, CmRepModel model) {
        String extent = model.side().name().toLowerCase(Locale.ROOT) + ", " + Math.round(model.volume()) + " mm3";
        return of(context, name, model.toBytes(), false, extent);
    }

    public static ModelCell of(ExecutionContext context, String name, CmRepTemplate template) {
        return of(context, name, template.toBytes(), true, template.subjects() + " subjects");
    }

    private static ModelCell of(ExecutionContext context, String name, byte[] bytes, boolean template, String extent) {
        FileStore store = newStore(context);
        Path file = store.getFile().toPath();
        try {
            Files.write(file, bytes);
        } catch (IOException e) {
            throw InputException.writing(file, e);
        }
        return new ModelCell(store, name, new Facts(template, extent, Digests.of(List.of(file), Progress.NONE)));
    }

    public boolean isTemplate() {
        return facts.template;
    }

    /** Reads a subject's model. */
    public CmRepModel model() {
        if (facts.template) {
            throw new InputException(
                    name() + ": is a cohort's template, not a subject's model. Use the first output of CM-Rep Fit.");
        }
        return CmRepModel.read(store());
    }

    /** Reads a cohort's template. */
    public CmRepTemplate template() {
        if (!facts.template) {
            throw new InputException(
                    name() + ": is a subject's model, not a template. Use the second output of CM-Rep Fit.");
        }
        return CmRepTemplate.read(store());
    }

    @Override
    BufferedImage thumbnail() {
        return ModelFigures.thumbnail(facts.template ? template().meanShape() : model(), Thumbnails.PIXELS);
    }

    @Override
    String extent() {
        return facts.extent;
    }

    @Override
    public String toString() {
        return (facts.template ? "Template " : "Model ") + name() + ", " + facts.extent;
    }

    @Override
    protected boolean equalsDataCell(DataCell other) {
        return other instanceof ModelCell cell && name().equals(cell.name()) && facts.equals(cell.facts);
    }

    @Override
    public int hashCode() {
        return facts.digest.hashCode();
    }

    /** The cell's part in a stored table. */
    public static final class Serializer implements DataCellSerializer<ModelCell> {
        @Override
        public void serialize(ModelCell cell, DataCellDataOutput out) throws IOException {
            out.writeByte(FORMAT);
            out.writeUTF(cell.name());
            out.writeBoolean(cell.facts.template);
            out.writeUTF(cell.facts.extent);
            out.writeUTF(cell.facts.digest);
        }

        @Override
        public ModelCell deserialize(DataCellDataInput in) throws IOException {
            requireVersion(in, FORMAT);
            return new ModelCell(in.readUTF(), new Facts(in.readBoolean(), in.readUTF(), in.readUTF()));
        }
    }
}
