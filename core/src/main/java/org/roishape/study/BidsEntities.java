package org.roishape.study;

import java.nio.file.Path;
import java.util.Map;
import org.roishape.study.internal.NamedColumns;

/** What a BIDS file name says about its image. */
public final class BidsEntities {
    private BidsEntities() {}

    /**
     * The entities in the order of the name. {@code sub-01} is kept whole under {@code subject}, as in
     * participants.tsv, and {@code ses-1} gives {@code session} 1; entities may also come from folders above such as
     * {@code sub-01} or {@code sub-01_task-a.feat}. A last part that is no entity is the {@code suffix}.
     */
    public static Map<String, String> of(Path image) {
        return NamedColumns.of(image);
    }
}
