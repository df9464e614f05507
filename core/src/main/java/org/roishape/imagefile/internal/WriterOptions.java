package org.roishape.imagefile.internal;

import org.roishape.task.internal.Option;
import org.roishape.task.internal.OptionSet;

/** How a workflow's images are written to files. */
public final class WriterOptions {
    public static final OptionSet ALL = OptionSet.of();

    public static final Option<Boolean> COMPRESS = Option.toggle("compress", "Compress")
            .nodeOnly()
            .byDefault(true)
            .help("Write .nii.gz rather than .nii.")
            .in(ALL);

    public static final Option<String> IF_EXISTS = Option.text("ifExists", "If a file exists")
            .nodeOnly()
            .byDefault("fail")
            .help("What to do about a file of the same name in the folder.")
            .in(ALL);

    private WriterOptions() {}
}
