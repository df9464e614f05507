package org.roishape.compare.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.roishape.report.Checksums;

/** The voxels on which a whole study is measured, from what its shards found in their first pass. */
public final class ShardCoverage {
    /** What the first pass of a shard writes. */
    public static final String FILE = "coverage.bin";

    final CommonPoints grid;
    final List<Coverage.Common> regions;

    private ShardCoverage(CommonPoints grid, List<Coverage.Common> regions) {
        this.grid = grid;
        this.regions = regions;
    }

    /** Joins the files of all shards. Empty if they are on different grids, as after maps have been exchanged. */
    public static Optional<ShardCoverage> join(List<Path> files) {
        Set<CommonPoints> grids = new HashSet<>();
        List<Coverage> joined = new ArrayList<>();
        for (Path file : files) {
            ShardFile.read(file, in -> {
                StudyMaps.Entry.read(in);
                grids.add(CommonPoints.read(in));
                int count = grids.size() == 1 ? in.readInt() : 0;
                for (int roi = 0; roi < count; roi++) {
                    Coverage part = Coverage.read(in);
                    if (roi == joined.size()) {
                        joined.add(part);
                    } else {
                        joined.set(roi, joined.get(roi).and(part));
                    }
                }
            });
        }
        return grids.size() == 1
                ? Optional.of(new ShardCoverage(
                        grids.iterator().next(),
                        joined.stream().map(Coverage::decide).toList()))
                : Optional.empty();
    }

    /** Stays the same for as long as the same voxels and maps are to be measured. */
    public String checksum() {
        StringBuilder text =
                new StringBuilder(Arrays.toString(grid.grid().affine().toArray()));
        text.append(List.of(grid.grid().nx(), grid.grid().ny(), grid.grid().nz()));
        regions.forEach(region -> text.append(region.least()).append(Arrays.toString(region.positions())));
        return Checksums.of(text.toString());
    }

    static void write(Path file, StudyMaps maps, CommonPoints grid, List<Coverage> coverages) {
        ShardFile.write(file, grid.layout() != null, out -> {
            StudyMaps.Entry.write(maps.entries(), out);
            grid.write(out);
            out.writeInt(coverages.size());
            for (Coverage coverage : coverages) {
                coverage.write(out);
            }
        });
    }

    static List<StudyMaps.Entry> entries(Path file) {
        List<StudyMaps.Entry> entries = new ArrayList<>();
        ShardFile.read(file, in -> entries.addAll(StudyMaps.Entry.read(in)));
        return entries;
    }

    static CommonPoints grid(Path file) {
        List<CommonPoints> only = new ArrayList<>();
        ShardFile.read(file, in -> {
            StudyMaps.Entry.read(in);
            only.add(CommonPoints.read(in));
        });
        return only.get(0);
    }
}
