package org.roishape.cpsm.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.roishape.image.Image;
import org.roishape.roi.RoiSource;
import org.roishape.task.InputException;

/** The maps to compare, by row. A map may be asked for more than once, and from several threads at a time. */
public final class ComparedMaps {
    private final List<String> names;
    private final IntFunction<Image> maps;
    private final List<String> groups;
    private final @Nullable RoiSource rois;
    private final @Nullable Template template;
    private final boolean skipUnreadable;

    record Template(String name, Image image) {}

    private ComparedMaps(
            List<String> names,
            IntFunction<Image> maps,
            List<String> groups,
            @Nullable RoiSource rois,
            @Nullable Template template,
            boolean skipUnreadable) {
        this.names = names;
        this.maps = maps;
        this.groups = groups;
        this.rois = rois;
        this.template = template;
        this.skipUnreadable = skipUnreadable;
    }

    /** Takes a name per row; names that repeat get their row's number. */
    public static ComparedMaps of(List<String> names, IntFunction<Image> maps) {
        Map<String, Long> uses = names.stream().collect(Collectors.groupingBy(name -> name, Collectors.counting()));
        List<String> distinct = IntStream.range(0, names.size())
                .mapToObj(row ->
                        names.get(row) + (uses.getOrDefault(names.get(row), 1L) > 1 ? " (row " + (row + 1) + ")" : ""))
                .toList();
        return new ComparedMaps(distinct, maps, List.of(), null, null, false);
    }

    /** Takes means and pairs within groups: one name per row, empty for a row without a group. */
    public ComparedMaps within(List<String> rowGroups) {
        if (rowGroups.size() != names.size()) {
            throw new IllegalArgumentException(rowGroups.size() + " groups for " + names.size() + " rows");
        }
        return new ComparedMaps(names, maps, List.copyOf(rowGroups), rois, template, skipUnreadable);
    }

    /** Compares within each of these regions in turn. */
    public ComparedMaps withRois(RoiSource regions) {
        return new ComparedMaps(names, maps, groups, regions, template, skipUnreadable);
    }

    /** The image for {@link ReferenceKind#IMAGE}, and what the {@code reference} column calls it. */
    public ComparedMaps withReference(String name, Image image) {
        return new ComparedMaps(names, maps, groups, rois, new Template(name, image), skipUnreadable);
    }

    /** Whether an {@link InputException} from reading a map becomes its row's note, instead of ending the run. */
    public ComparedMaps skippingUnreadable(boolean skip) {
        return new ComparedMaps(names, maps, groups, rois, template, skip);
    }

    int size() {
        return names.size();
    }

    String name(int row) {
        return names.get(row);
    }

    Image read(int row) {
        return single(name(row), maps.apply(row));
    }

    static Image single(String name, Image image) {
        if (image.volumes() > 1) {
            throw new InputException(
                    name + ": has " + image.volumes() + " volumes where one is needed. Choose a volume.");
        }
        return image;
    }

    boolean isGrouped() {
        return !groups.isEmpty();
    }

    /** Each group's rows, in order of first appearance. Rows without a group are under the empty name. */
    Map<String, List<Integer>> groups() {
        return IntStream.range(0, size())
                .boxed()
                .collect(Collectors.groupingBy(
                        row -> isGrouped() ? groups.get(row) : "all", LinkedHashMap::new, Collectors.toList()));
    }

    @Nullable
    RoiSource rois() {
        return rois;
    }

    Template template() {
        if (template == null) {
            throw new InputException("No reference image was given. Give one, or choose another kind of reference.");
        }
        return template;
    }

    boolean skipsUnreadable() {
        return skipUnreadable;
    }
}
