package org.roishape.job.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.roishape.task.internal.Face;
import org.roishape.task.internal.Values;

/** What a command or a program asks of a {@link Job}. A job asks for these only once it runs. */
public interface Arguments {
    /** The study, table or image; at least one. */
    List<Path> paths();

    Values values();

    /** What a report lists as its settings. */
    Map<String, String> settings();

    /** In whose terms remedies are worded. */
    Face face();

    /** What to throw when the call itself is wrong, whatever the files hold. */
    RuntimeException refusal(String message);
}
