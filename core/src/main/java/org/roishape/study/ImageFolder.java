package org.roishape.study;

import java.nio.file.Path;
import java.util.List;
import org.roishape.study.internal.FolderScan;

/** Finds the images in a folder. */
public final class ImageFolder {
    /** Stands at the start of every report that RoiShape writes. */
    public static final String REPORT_MARK = FolderScan.REPORT_MARK;

    private ImageFolder() {}

    /**
     * The images in a folder and below it, sorted, each pair once. Hidden files and folders are passed over; broken
     * links are listed, so that reading them says what is missing. RoiShape's own results are listed only if there is
     * nothing else, or a second run would take the first one's maps for subjects.
     */
    public static List<Path> list(Path folder) {
        return new FolderScan(folder).images();
    }
}
