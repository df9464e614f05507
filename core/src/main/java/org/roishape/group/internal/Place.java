package org.roishape.group.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import org.roishape.image.VolumeSource;
import org.roishape.shapespace.internal.ShapeTag;
import org.roishape.shapespace.internal.Site;
import org.roishape.table.Columns;
import org.roishape.task.InputException;
import org.roishape.task.Parallel;
import org.roishape.task.Progress;

/** The named structure and side whose shape samples are tested as one map. */
public record Place(String structure, String side) {
    /** For voxel maps, and for the samples of models that were not fitted by name. */
    public static final Place NONE = new Place("", "");

    public static final Columns<Place> COLUMNS = Columns.<Place>of()
            .text("structure", "The structure whose samples were tested", Place::structure)
            .text("side", "left, right, or both if the design names the side", Place::side);

    private static final String BOTH = "both";

    /**
     * The rows of each place, by what their images' headers say; empty unless the first is of a named structure.
     *
     * @param bothSides whether a structure's two sides are one map
     */
    static Map<Place, int[]> rows(
            int count,
            IntFunction<? extends VolumeSource> images,
            IntFunction<String> names,
            boolean bothSides,
            Progress progress) {
        IntFunction<Optional<Site>> siteOf = n -> ShapeTag.of(images.apply(n)).flatMap(ShapeTag::site);
        if (count == 0 || siteOf.apply(0).isEmpty()) {
            return Map.of();
        }
        SortedMap<Site, List<Integer>> rows = new TreeMap<>();
        Parallel.forEach(count, "Reading headers", progress, siteOf, (found, n) -> {
            Site site = found.orElseThrow(() -> new InputException(names.apply(n)
                    + " is no sample of a named structure, as " + names.apply(0) + " is. Test them separately."));
            rows.computeIfAbsent(new Site(site.structure(), bothSides || site.left()), first -> new ArrayList<>())
                    .add(n);
        });
        Map<Place, int[]> places = new LinkedHashMap<>();
        rows.forEach((site, own) -> places.put(
                new Place(site.structure().label(), bothSides ? BOTH : site.side()),
                own.stream().mapToInt(Integer::intValue).toArray()));
        return places;
    }

    /** For file names. */
    String stem() {
        return structure + "_" + side;
    }

    /** Such as "left caudate". */
    @Override
    public String toString() {
        return side.equals(BOTH) ? structure : side + " " + structure;
    }
}
