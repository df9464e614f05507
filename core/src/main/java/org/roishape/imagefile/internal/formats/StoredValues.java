package org.roishape.imagefile.internal.formats;

import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;
import org.roishape.task.Progress;

/** The way to a file's values, one volume or map after another. */
public interface StoredValues {
    int volumes();

    /** Gives each volume to the visitor in an array from {@code buffers}, of which the caller holds so many. */
    void scan(Progress progress, int volumesHeld, Supplier<double[]> buffers, ObjIntConsumer<double[]> visitor);
}
