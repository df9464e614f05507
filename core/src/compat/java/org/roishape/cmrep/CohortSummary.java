package org.roishape.cmrep;

import java.util.List;
import org.roishape.cmrep.internal.CohortMeans;
import org.roishape.figure.Figure;
import org.roishape.image.Image;

/**
 * Gathers the rows of a fit or a sampling, one at a time, for the warnings and mean flat maps of a whole study. Named
 * structures are kept apart, by structure and side.
 */
public final class CohortSummary {
    private final CohortMeans inner = new CohortMeans();

    /** Counts a row of the study, with or without a model. */
    public void addRow(String note) {
        inner.addRow(note);
    }

    public void addModel(CmRepModel model) {
        inner.addModel(model);
    }

    /** Takes a model that warnings may call by this name. */
    public void addModel(String name, CmRepModel model) {
        inner.addModel(name, model);
    }

    public void addSample(Image sample) {
        inner.addSample(sample);
    }

    public List<String> warnings() {
        return inner.warnings();
    }

    /** Flat maps of the mean sample, if there are samples, and of the mean thickness, if there are models. */
    public List<Figure> figures() {
        return inner.figures();
    }
}
