package org.roishape.job.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.roishape.figure.Figure;
import org.roishape.image.VolumeSource;
import org.roishape.image.internal.SurfaceImage;
import org.roishape.imagefile.internal.SurfaceWriter;
import org.roishape.report.OutputFolder;
import org.roishape.report.Report;
import org.roishape.report.internal.Host;
import org.roishape.report.internal.InputLog;
import org.roishape.table.Column;
import org.roishape.table.Table;
import org.roishape.task.InputException;
import org.roishape.task.Progress;

/**
 * What a job works with: where its results go, its report, the record of its inputs, and progress.
 *
 * @param tables the columns of the result tables written so far, by file name
 */
public record JobRun(
        OutputFolder out, Report report, InputLog inputs, Progress progress, Map<String, List<Column>> tables)
        implements Host {
    public JobRun(OutputFolder out, Report report, InputLog inputs, Progress progress) {
        this(out, report, inputs, progress, Collections.synchronizedMap(new LinkedHashMap<>()));
    }

    public Path write(String name, Table table) {
        tables.put(name, table.columns());
        return out.write(name, table);
    }

    @Override
    public Path store(String name, VolumeSource image) {
        if (image instanceof SurfaceImage map) {
            List<Path> files = new ArrayList<>();
            SurfaceWriter.maps(
                            name,
                            map.layout(),
                            List.of(map.title(name)),
                            List.<double[]>of(map.flat().values()))
                    .forEach((file, bytes) -> files.add(write(file, bytes)));
            return files.get(0);
        }
        return out.write(name + ".nii.gz", image);
    }

    /** Writes a result file that is neither an image nor a table. */
    public Path write(String name, byte[] bytes) {
        Path file = out.file(name);
        try {
            return Files.write(file, bytes);
        } catch (IOException e) {
            throw InputException.writing(out.destination(file), e);
        }
    }

    @Override
    public void figures(List<Figure> figures) {
        figures.forEach(report::figure);
    }
}
