package org.roishape.glm;

import java.nio.file.Path;
import java.util.List;
import org.roishape.glm.internal.NuisanceRegressors;
import org.roishape.table.Table;

/** Nuisance regressors, such as head motion, with a row per volume. */
public final class Confounds {
    public static final Confounds NONE = new Confounds(NuisanceRegressors.NONE);

    final NuisanceRegressors inner;

    Confounds(NuisanceRegressors inner) {
        this.inner = inner;
    }

    /** Reads a table with a header, such as fMRIPrep's, or a motion file without one. See {@link #of}. */
    public static Confounds read(Path file, List<String> wanted) {
        return new Confounds(NuisanceRegressors.read(file, wanted));
    }

    /**
     * Takes columns of a table. A value missing in the first row, as derivatives have, becomes its column's mean.
     *
     * @param wanted column names, which may end in {@code *}, or numbers from 1 if there is no header. If none is
     *     given, all columns are taken, except that fMRIPrep's table gives its six motion parameters. The columns
     *     that flag non-steady volumes are always taken.
     */
    public static Confounds of(Table table, List<String> wanted) {
        return new Confounds(NuisanceRegressors.of(table, wanted));
    }

    /** The chosen columns' names. */
    public List<String> names() {
        return inner.names();
    }
}
