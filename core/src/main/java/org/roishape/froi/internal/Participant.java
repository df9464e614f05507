package org.roishape.froi.internal;

import java.util.List;
import java.util.Map;

/**
 * One subject's maps, and which of them may choose and which may be measured.
 *
 * @param name with what is kept apart, such as its session
 * @param stem a distinct name for its files
 * @param part what is kept apart, or empty
 * @param localisers the runs that have the whole localiser
 * @param unmeasured runs in which nothing may be measured, with the reason
 */
record Participant(
        String name,
        String stem,
        String part,
        List<Entry> entries,
        List<LocaliserRun> localisers,
        Map<String, String> unmeasured) {

    /** One map. */
    record Entry(int row, String run, String condition) {}

    /** A run with the localiser's map, or with two of which the second is subtracted. */
    record LocaliserRun(String name, List<Entry> terms) {}

    boolean isMeasured(Entry entry) {
        return !unmeasured.containsKey(entry.run);
    }

    int firstRow() {
        return entries.get(0).row;
    }
}
