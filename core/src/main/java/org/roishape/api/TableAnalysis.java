// EntryPointsTest writes this file from the declarations of the options. Do not edit it.
package org.roishape.api;

import java.nio.file.Path;
import java.util.function.Function;

/**
 * An analysis that reads a table or a study, whose rows it can choose and join to others.
 *
 * @param <A> the analysis
 * @since 1.2
 */
public abstract class TableAnalysis<A> extends Analysis<A> {
    TableAnalysis(Request request, Function<Request, A> copy) {
        super(request, copy);
    }

    /** Use only rows that meet these conditions, such as stat=z. Name a column twice to allow either value. */
    public final A where(String... values) {
        return with("--where", values);
    }

    /**
     * A table with a row per subject, whose columns are added to each of that subject's rows. If not set, a
     * folder's BIDS participants.tsv.
     */
    public final A participants(Path value) {
        return with("--participants", value);
    }

    /**
     * The column with the ids in the table of subjects, then any that tell a subject's rows apart, as in
     * scan_no,visit=session. After an equals sign stands the study's column.
     */
    public final A joinBy(String... values) {
        return with("--join-by", values);
    }

    /** Further words and codes that mean missing in the study's tables, such as refused or age=999. */
    public final A missing(String... values) {
        return with("--missing", values);
    }

    /** Words that usually mean missing but are values in the study's tables, such as site=NA. */
    public final A notMissing(String... values) {
        return with("--not-missing", values);
    }
}
