package org.roishape.cmrep.internal.analysis;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.roishape.cmrep.CmRepModel;
import org.roishape.cmrep.ShapeSample;
import org.roishape.cmrep.internal.CohortMeans;
import org.roishape.cmrep.internal.ModelMaps;
import org.roishape.cmrep.internal.ShapeSampler;
import org.roishape.cmrep.internal.sampling.SampleOptions;
import org.roishape.imageinput.internal.ImageInput;
import org.roishape.imageinput.internal.VolumeChoice;
import org.roishape.nifti.NiftiFile;
import org.roishape.report.internal.Host;
import org.roishape.report.internal.Verdict;
import org.roishape.table.Column;
import org.roishape.table.Table;
import org.roishape.task.internal.Values;

/** Samples images through models, and reports their means and notes. Any thread may measure and store. */
public final class SampleAnalysis {
    private static final String SAMPLE = "sample";

    /** The images of a result row, which {@link ShapeSample#COLUMNS} follow. */
    public static final List<Column> IMAGES = List.of(
            new Column(SAMPLE, Column.Type.PATH, "The image on the u1, u2, ξ grid"),
            new Column("thickness", Column.Type.PATH, "The model's thickness on that grid, in mm"),
            new Column("depth", Column.Type.PATH, "The distance to the boundary on that grid, in mm"),
            new Column("volume_element", Column.Type.PATH, "The volume that each point stands for, in mm³"));

    private final Values values;
    private final ShapeSampler sampler;
    private final Host host;
    private final CohortMeans cohort = new CohortMeans();
    private final List<String> notes = new ArrayList<>();
    private int rows;
    private int sampled;

    public SampleAnalysis(Values values, Host host) {
        this.values = values;
        this.host = host;
        sampler = ShapeSampler.of(values);
    }

    public ShapeSample measure(CmRepModel model, ImageInput file, Consumer<Collection<String>> warnings) {
        ImageInput image = VolumeChoice.orAll(file, values, warnings);
        return Sources.about(
                image.place(),
                () -> sampler.sample(model, image, host.progress().silent()));
    }

    /** What a named structure adds to the names of its files. */
    public static String suffix(CmRepModel model) {
        return model.site().map(site -> "_" + site.stem()).orElse("");
    }

    /** Stores a model's thickness, depth and volume element, which rows with one model can share. */
    public List<Object> storeGeometry(CmRepModel model, String stem) {
        return List.of(
                host.store(stem + "_thickness", ModelMaps.thickness(model)),
                host.store(stem + "_depth", ModelMaps.depth(model)),
                host.store(stem + "_volume", ModelMaps.volumeElement(model)));
    }

    /** Stores a sample, and returns its row's cells. */
    public List<@Nullable Object> store(ShapeSample sample, String stem, List<Object> geometry) {
        List<@Nullable Object> cells = new ArrayList<>();
        cells.add(host.store(stem + "_sample", sample.image()));
        cells.addAll(geometry);
        cells.addAll(ShapeSample.COLUMNS.values(sample));
        return cells;
    }

    /** Takes the next sample for the report. */
    public void add(String subject, CmRepModel model, ShapeSample sample) {
        String name = subject + model.site().map(site -> ", " + site).orElse("");
        count(name, sample.note());
        sampled++;
        cohort.addSample(sample.image());
        cohort.addModel(name, model);
    }

    /** Takes the next rows of a table of samples for the report, and reads their files. */
    public void addSaved(Table table) {
        int samples = table.require(SAMPLE);
        for (int row = 0; row < table.size(); row++) {
            String name = Sources.rowName(table, row, "Row " + (rows + 1));
            count(name, table.text(row, table.require("note")));
            if (!table.text(row, samples).isEmpty()) {
                Path common = values.find(SampleOptions.MODEL).orElse(null);
                sampled++;
                cohort.addSample(NiftiFile.open(table.path(row, samples)).readVolume(0));
                cohort.addModel(
                        name,
                        Sources.checkedModel(
                                common != null ? common : table.path(row, table.require(FitAnalysis.MODEL.name()))));
            }
        }
    }

    public void finish() {
        host.report().warn(cohort.warnings());
        host.report()
                .verdict(Verdict.summary(
                                sampled + " of " + Verdict.count(rows, "row") + " were sampled into shape coordinates.")
                        .note("Nothing was tested: for that, use group (node Group Statistics)."));
        host.report().add(cohort.viewer(List.of()));
        host.portFigures(cohort::figures);
        if (!notes.isEmpty()) {
            host.report().heading("Notes");
            notes.forEach(host.report()::paragraph);
        }
        host.report().methods(sampler.methods());
    }

    private void count(String name, String note) {
        rows++;
        cohort.addRow(note);
        if (!note.isEmpty()) {
            notes.add(name + ": " + note + ".");
        }
    }
}
