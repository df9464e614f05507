package org.roishape.compare.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.roishape.report.internal.quality.MapCheck;

/** Stores what a shard has measured, and puts the shards of a study together again. */
final class ShardFeatures {
    /** The rows, and all that is tested. */
    private static final String FEATURES = "features.bin";

    /** For the report: each measured map's quality control. */
    private static final String CHECKS = "checks.bin";

    /** For the report: the measured voxels, and each level's sums on them. */
    private static final String PATTERNS = "patterns.bin";

    /** For the pattern test, since format 2: every map's values in the shared regions. */
    static final String VALUES = "values.bin";

    private ShardFeatures() {}

    /** @param firstRows each shard's first row in the study, and then the number of rows */
    static StudyPatterns values(List<Path> folders, int[] firstRows, StudyFeatures features, Patterns patterns) {
        if (features.hasOwnRegions()) {
            return StudyPatterns.ofOwnRegions(features);
        }
        if (!folders.stream().allMatch(folder -> Files.exists(folder.resolve(VALUES)))) {
            return StudyPatterns.lacking(features, "the shards are of release 1.1, which kept no voxels");
        }
        return StudyPatterns.of(features, patterns, (roi, sink) -> {
            for (int shard = 0; shard < folders.size(); shard++) {
                int first = firstRows[shard];
                try (ValuesFile file = ValuesFile.open(folders.get(shard).resolve(VALUES))) {
                    file.start(firstRows[shard + 1] - first, patterns.rois());
                    file.read(roi, (values, row) -> sink.accept(values, first + row));
                }
            }
        });
    }

    static void write(StudyFeatures features, Patterns patterns, Function<String, Path> files) {
        ShardFile.write(files.apply(FEATURES), features.hasSurface(), out -> {
            StudyMaps.Entry.write(features.maps().entries(), out);
            features.write(out);
        });
        ShardFile.write(files.apply(CHECKS), out -> {
            for (int row : features.maps().used()) {
                write(features.check(row).orElseThrow().stored(), out);
            }
        });
        ShardFile.write(files.apply(PATTERNS), patterns.terrain().isPresent(), patterns::write);
    }

    /** The rows of all shards, which must be given in order. */
    static List<StudyMaps.Entry> entries(List<Path> folders) {
        List<StudyMaps.Entry> entries = new ArrayList<>();
        folders.forEach(
                folder -> ShardFile.read(folder.resolve(FEATURES), in -> entries.addAll(StudyMaps.Entry.read(in))));
        return entries;
    }

    /** Reads a shard whose first row is this one of the study, and returns the row after its last. */
    static int read(Path folder, int first, StudyFeatures features, Patterns patterns) {
        List<StudyMaps.Entry> entries = new ArrayList<>();
        ShardFile.read(folder.resolve(FEATURES), in -> {
            entries.addAll(StudyMaps.Entry.read(in));
            features.read(in, first);
        });
        ShardFile.read(folder.resolve(CHECKS), in -> {
            for (int row = 0; row < entries.size(); row++) {
                if (entries.get(row).reason().isEmpty()) {
                    features.put(first + row, check(in));
                }
            }
        });
        ShardFile.read(folder.resolve(PATTERNS), patterns::add);
        return first + entries.size();
    }

    private static void write(MapCheck.Stored check, ShardFile.Out out) throws IOException {
        out.grid(check.grid());
        out.writeDouble(check.volume());
        out.writeDouble(check.magnitude());
        out.writeDouble(check.smoothness());
        out.bytes(check.copy());
        out.text(check.thumbnail());
    }

    private static MapCheck check(ShardFile.In in) throws IOException {
        return new MapCheck(new MapCheck.Stored(
                in.grid(), in.readDouble(), in.readDouble(), in.readDouble(), in.bytes(), in.text()));
    }
}
