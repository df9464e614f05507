package org.roishape.report.internal.quality;

import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;
import org.roishape.image.Image;
import org.roishape.study.internal.StudyRow;

/** Checks maps as an analysis reads them: on any thread, in any order, and perhaps more than once. */
public final class RowChecks {
    private final Map<Integer, Map.Entry<String, MapCheck>> byRow = new ConcurrentSkipListMap<>();

    /**
     * Checks a row's map unless that is done, and returns the map.
     *
     * @param inMillimetres false for shape coordinates, in which a smoothness means nothing
     */
    public Image seen(int number, StudyRow row, String file, Image map, boolean inMillimetres) {
        if (!byRow.containsKey(number)) {
            MapCheck check = MapCheck.of(map);
            byRow.put(
                    number,
                    Map.entry(
                            QualityControl.name(row.nameOr(file), file),
                            inMillimetres ? check : check.withSmoothness(Double.NaN)));
        }
        return map;
    }

    /** Takes the check of a row's surface map. */
    public void add(int number, StudyRow row, String file, MapCheck check) {
        byRow.put(number, Map.entry(QualityControl.name(row.nameOr(file), file), check));
    }

    public QualityControl control() {
        QualityControl control = new QualityControl();
        byRow.values().forEach(named -> control.add(named.getKey(), named.getValue()));
        return control;
    }
}
