package org.roishape.compare.internal;

import java.util.List;
import java.util.function.Function;
import org.roishape.roi.RoiSource;
import org.roishape.roi.internal.Surfaces;
import org.roishape.study.internal.StudyRow;
import org.roishape.table.Table;

/**
 * What is compared.
 *
 * @param table the same rows, for the design
 * @param regions gives a row's regions, on any thread
 * @param ownRegions whether those differ between rows
 * @param surfaces the meshes of surface maps
 */
public record CompareInput(
        List<? extends StudyRow> rows,
        Table table,
        int images,
        Function<StudyRow, RoiSource> regions,
        boolean ownRegions,
        Surfaces surfaces) {
    /** Without meshes. */
    public CompareInput(
            List<? extends StudyRow> rows,
            Table table,
            int images,
            Function<StudyRow, RoiSource> regions,
            boolean ownRegions) {
        this(rows, table, images, regions, ownRegions, Surfaces.NONE);
    }
}
