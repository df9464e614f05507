package org.roishape.imagefile.internal.formats;

import java.util.List;
import org.roishape.image.internal.Statistic;

/**
 * What a header says that its values are.
 *
 * @param volumeLabels a name for each volume, or none at all
 */
public record Contents(Statistic statistic, List<String> volumeLabels, List<Segment> segments) {
    static final Contents UNSTATED = new Contents(Statistic.NONE, List.of(), List.of());
}
