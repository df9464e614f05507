package org.roishape.froi.internal;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.roishape.roi.RoiSource;
import org.roishape.study.internal.StudyRow;
import org.roishape.table.Table;

/**
 * A study of maps.
 *
 * @param parcels gives a row's parcels; null to make them from the group
 * @param own whether each subject has parcels of its own
 */
public record FroiInput(
        List<? extends StudyRow> rows,
        Table table,
        FroiColumns columns,
        @Nullable Function<StudyRow, RoiSource> parcels,
        boolean own) {}
