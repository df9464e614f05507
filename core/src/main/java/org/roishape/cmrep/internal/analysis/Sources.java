package org.roishape.cmrep.internal.analysis;

import java.nio.file.Path;
import java.util.function.Supplier;
import org.roishape.cmrep.CmRepModel;
import org.roishape.cmrep.internal.files.ModelText;
import org.roishape.report.internal.InputLog;
import org.roishape.study.Study;
import org.roishape.table.Table;
import org.roishape.task.InputException;

/** Keeps track of where models and images came from, for reports and error messages. */
public final class Sources {
    static final String STRUCTURE = "structure";
    static final String SIDE = "fitted_side";

    private Sources() {}

    /** Reads a model file, noting its checksum. */
    public static CmRepModel model(Path file, InputLog inputs) {
        CmRepModel model = CmRepModel.read(file);
        inputs.note(file);
        return model;
    }

    /** Like {@link #model}, without the costly search for folds, for an analysis that only measures the surface. */
    public static CmRepModel uncheckedModel(Path file, InputLog inputs) {
        CmRepModel model = checkedModel(file);
        inputs.note(file);
        return model;
    }

    /** Reads again a model that this analysis has written or checked, without the costly check of its validity. */
    static CmRepModel checkedModel(Path file) {
        return ModelText.read(file, bytes -> CmRepModel.parse(new ModelText.Reader(bytes, ModelText.MODEL).trusted()));
    }

    /** What to call a row of a table of results: its subject, with its side and structure if it has one. */
    public static String rowName(Table table, int row, String fallback) {
        int subjects = Study.subjectColumn(table);
        int structures = table.find(STRUCTURE);
        int sides = table.find(SIDE);
        String subject = subjects < 0 ? fallback : table.text(row, subjects);
        return structures < 0 || sides < 0 || table.text(row, sides).isEmpty()
                ? subject
                : subject + ", " + table.text(row, sides) + " " + table.text(row, structures);
    }

    /** Names the file or image in any fault that the work finds with it. */
    public static <T> T about(String place, Supplier<T> work) {
        try {
            return work.get();
        } catch (InputException e) {
            throw String.valueOf(e.getMessage()).startsWith(place) ? e : e.at(place);
        }
    }
}
