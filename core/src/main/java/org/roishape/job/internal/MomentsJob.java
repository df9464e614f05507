package org.roishape.job.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.roishape.image.Image;
import org.roishape.image.internal.MapValues;
import org.roishape.imageinput.internal.VolumeChoice;
import org.roishape.mask.internal.RegionOptions;
import org.roishape.mask.internal.Regions;
import org.roishape.moments.internal.MomentAnalysis;
import org.roishape.moments.internal.MomentOptions;
import org.roishape.moments.internal.MomentPlots;
import org.roishape.nifti.ImageNames;
import org.roishape.nifti.NiftiFile;
import org.roishape.report.internal.InputLog;
import org.roishape.report.internal.Summary;
import org.roishape.report.internal.TableRow;
import org.roishape.report.internal.quality.MapCheck;
import org.roishape.report.internal.quality.QualityControl;
import org.roishape.report.internal.slices.Underlay;
import org.roishape.roi.Roi;
import org.roishape.roi.RoiSource;
import org.roishape.study.Study;
import org.roishape.study.internal.ImageRows;
import org.roishape.study.internal.StudyRow;
import org.roishape.table.Column;
import org.roishape.table.Table;
import org.roishape.task.InputException;
import org.roishape.task.internal.OptionSet;

/** Measures every map in every region. */
public final class MomentsJob extends RowWiseJob {
    /** A thread is done with one map before it reads the next, so one array serves for all. */
    private static final ThreadLocal<MapValues.Memory> MEMORY = ThreadLocal.withInitial(MapValues.Memory::new);

    /** Made while each map is in memory. After a merge there are none, and the maps are read again. */
    private final Map<List<?>, MapCheck> checks = new ConcurrentHashMap<>();

    private Supplier<Regions> reading = () -> new Regions(values(), new InputLog());
    private @Nullable Regions regions;

    /** Of the result rows; empty until the first are seen. */
    private String imageColumn = "";

    public MomentsJob(Arguments arguments) {
        super(arguments);
    }

    @Override
    public OptionSet options() {
        return OptionSet.of(RegionOptions.ALL, MomentOptions.ALL, VolumeChoice.ALL, Underlay.OPTIONS);
    }

    @Override
    public String title() {
        return "Moment invariants";
    }

    @Override
    public String tableName() {
        return "moments.tsv";
    }

    @Override
    List<Column> columns() {
        return Stream.concat(Roi.COLUMNS.list().stream(), MomentAnalysis.columns(values()).stream())
                .toList();
    }

    @Override
    void begin(JobRun run) {
        reading = Regions.ahead(checked(() -> MomentOptions.check(RegionOptions.checkFlags(values()))), run.inputs());
    }

    @Override
    RowTask prepare(Study study, JobRun run) {
        MomentAnalysis analysis = new MomentAnalysis(values(), run);
        Function<StudyRow, RoiSource> sources = regions().byRow(study.table());
        int images = study.table().require(study.imageColumn());
        regions().cutAhead(() -> NiftiFile.open(study.path(0)).grid());
        return row -> {
            MomentAnalysis.OpenMap map = analysis.open(row, images, MEMORY.get());
            if (row.index() < MomentPlots.MOST_MAPS) {
                checks.put(List.of(row.path(images), study.rows().volume(row.index())), map.check());
            }
            return sources.apply(row).cut(map.grid()).stream()
                    .map(roi -> {
                        List<@Nullable Object> cells = new ArrayList<>(Roi.COLUMNS.values(roi));
                        cells.addAll(map.measure(row, roi));
                        return cells;
                    })
                    .toList();
        };
    }

    @Override
    public Summary summary(JobRun run) {
        MomentAnalysis analysis = new MomentAnalysis(values(), run);
        return new Summary() {
            @Override
            public void add(Table rows) {
                analysis.count(rows, best -> example(studyOf(rows.where(row -> row == best)), analysis));
                plot(rows, analysis);
            }

            @Override
            public void finish() {
                analysis.report();
            }
        };
    }

    /** Hands on the rows of each measured map together. */
    private void plot(Table rows, MomentAnalysis analysis) {
        if (rows.size() == 0) {
            return;
        }
        if (imageColumn.isEmpty()) {
            imageColumn = studyOf(rows.where(row -> row == 0)).imageColumn();
        }
        ImageRows maps = ImageRows.of(rows, imageColumn, values());
        int images = maps.images();
        int subjects = Study.subjectColumn(rows);
        int roi = rows.require("roi");
        IntFunction<String> subject = row -> subjects < 0 ? "" : rows.text(row, subjects);
        int from = 0;
        for (int to = 1; to <= rows.size(); to++) {
            if (to < rows.size()
                    && Objects.equals(rows.get(to, images), rows.get(from, images))
                    && maps.volume(to).equals(maps.volume(from))
                    && subject.apply(to).equals(subject.apply(from))) {
                continue;
            }
            if (!rows.text(from, roi).isEmpty()) {
                Path file = rows.path(from, images);
                String name = QualityControl.name(
                        subject.apply(from), (ImageNames.stem(file) + " " + maps.volume(from)).strip());
                List<?> key = List.of(file, maps.volume(from));
                int first = from;
                Supplier<@Nullable MapCheck> check = () -> checks.containsKey(key)
                        ? checks.get(key)
                        : analysis.check(new TableRow(studyOf(rows.where(row -> row == first)), 0), images);
                analysis.plot(new MomentPlots.Source(List.of(name, file), name, check), rows, from, to);
            }
            from = to;
        }
    }

    private MomentAnalysis.Example example(Study result, MomentAnalysis analysis) {
        Table table = result.table();
        TableRow row = new TableRow(result, 0);
        Image map = analysis.readAgain(row, result.rows().images());
        double label = table.number(0, table.require("roi_label"));
        RoiSource source = regions().byRow(table).apply(row);
        List<Roi> all = source.cut(map.grid());
        Roi roi = all.stream()
                .filter(each -> each.label() == label)
                .findFirst()
                .orElseThrow(() -> new InputException(
                        result.name(0) + ": its regions have changed since it was measured. Run it again."));
        return new MomentAnalysis.Example(result.name(0), map, roi, all);
    }

    private Regions regions() {
        if (regions == null) {
            regions = reading.get();
        }
        return regions;
    }
}
