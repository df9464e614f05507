package org.roishape.compare.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.roishape.image.internal.Spaces;
import org.roishape.inference.internal.design.DesignModel;
import org.roishape.study.internal.Outcome;
import org.roishape.study.internal.StudyRow;
import org.roishape.task.Progress;
import org.roishape.task.internal.Values;

/**
 * Measures some consecutive rows of a study, for {@link CompareAnalysis#merge} to test. Shared regions take two passes,
 * and the second needs the first of every shard. The grid and the design are those of the whole study.
 */
public final class CompareShard {
    private final Values values;
    private final CompareInput input;
    private final DesignModel planned;
    private final List<? extends StudyRow> rows;
    private final int first;
    private final Progress progress;

    /** Takes the rows from {@code first} up to, but without, {@code end}. */
    public CompareShard(Values values, CompareInput input, int first, int end, Progress progress) {
        this.values = CompareOptions.check(values);
        this.input = input;
        this.first = first;
        this.progress = progress;
        planned = DesignModel.of(input.table(), this.values);
        rows = input.rows().subList(first, end);
    }

    /** The grid of the whole study, from every map's header. A header that is bad is left to its own shard. */
    public CommonPoints grid(Spaces spaces) {
        StudyMaps all = StudyMaps.headers(
                input.rows(), input.images(), values, row -> CompareAnalysis.excluded(planned, row), progress.silent());
        for (int row : CompareAnalysis.requireAny(all)) {
            Path file = input.rows().get(row).path(input.images());
            spaces.note(String.valueOf(file.getFileName()), all.image(row).metadata());
        }
        input.surfaces().domain(all.image(all.used()[0]));
        return CommonPoints.choose(all);
    }

    /** The first pass. */
    public void cover(CommonPoints grid, Path file) {
        StudyMaps maps = open();
        ShardCoverage.write(file, maps, grid, regions(maps, grid).cover(progress.part(0.1, 1)));
    }

    /** Whether a first pass was on this grid. */
    public static boolean isOn(CommonPoints grid, Path coverage) {
        return ShardCoverage.grid(coverage).equals(grid);
    }

    /** Whether a map that the first pass skipped as unreadable can be read now. */
    public boolean canReadMore(Path coverage) {
        List<StudyMaps.Entry> entries = ShardCoverage.entries(coverage);
        StudyMaps skipped = StudyMaps.headers(
                rows,
                input.images(),
                values,
                row -> Outcome.noted(entries.get(row).reason()).wasSkipped() ? "" : "not skipped",
                progress.silent());
        skipped.forEach(
                "Reading", progress.silent(), (row, reader) -> reader.read(skipped.image(row)), (map, row) -> {});
        return skipped.used().length > 0;
    }

    /** The second pass, after this shard's own first pass and with the decision of all. */
    public void measure(Path coverage, ShardCoverage common, Function<String, Path> files) {
        StudyMaps maps = new StudyMaps(rows, input.images(), values, ShardCoverage.entries(coverage));
        Patterns patterns = new Patterns(planned, input, first);
        try (ValuesFile store = ValuesFile.create(files.apply(ShardFeatures.VALUES))) {
            StudyFeatures features =
                    regions(maps, common.grid).measure(common.regions, Weighing.of(values), patterns, store, progress);
            ShardFeatures.write(features, patterns, files);
        }
    }

    /** The only pass where rows have regions of their own. Returns why rows were skipped as unreadable. */
    public List<String> measureOwn(Function<String, Path> files) {
        StudyMaps maps = open();
        StudyFeatures features = OwnRegions.measure(maps, input, Weighing.of(values), progress.part(0.1, 1));
        ShardFeatures.write(features, new Patterns(planned, input, first), files);
        return maps.entries().stream()
                .map(entry -> Outcome.noted(entry.reason()))
                .filter(Outcome::wasSkipped)
                .map(Outcome::cause)
                .toList();
    }

    private StudyMaps open() {
        return new StudyMaps(
                rows,
                input.images(),
                values,
                row -> CompareAnalysis.excluded(planned, first + row),
                progress.part(0, 0.1));
    }

    private SharedRegions regions(StudyMaps maps, CommonPoints grid) {
        return new SharedRegions(
                maps,
                CommonGrid.of(
                        grid,
                        input.surfaces(),
                        input.rows().get(0).nameOr("The first map"),
                        input.regions().apply(input.rows().get(0))),
                0);
    }
}
