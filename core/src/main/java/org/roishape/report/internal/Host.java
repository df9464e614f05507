package org.roishape.report.internal;

import java.util.List;
import java.util.function.Supplier;
import org.roishape.figure.Figure;
import org.roishape.image.VolumeSource;
import org.roishape.report.Report;
import org.roishape.task.Progress;

/** The command or node in which an analysis runs. */
public interface Host {
    /** The report.html or the view; its warnings reach the terminal or the node. Only for the calling thread. */
    Report report();

    Progress progress();

    /** Through which to open the files that options name. */
    InputLog inputs();

    /**
     * Keeps a computed image, from any thread. A {@code SurfaceImage} becomes CIFTI or GIfTI.
     *
     * @param name without a suffix, and perhaps in a folder, such as {@code samples/01_depth}
     * @return what stands for the image in a result row: its path, or a KNIME cell
     */
    Object store(String name, VolumeSource image);

    /** Shows figures in the report; a node also puts them on its image outputs, in turn. */
    void figures(List<Figure> figures);

    /** Takes figures for a node's image outputs, in whose place the report has a viewer. A command draws none. */
    default void portFigures(Supplier<List<Figure>> figures) {}
}
