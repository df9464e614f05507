package org.roishape.roi;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.roishape.image.Grid;
import org.roishape.image.Image;
import org.roishape.imageinput.internal.ImageInput;
import org.roishape.roi.internal.AtlasCut;
import org.roishape.roi.internal.LabelMatch;
import org.roishape.roi.internal.LabelOptions;
import org.roishape.roi.internal.LabelRuns;
import org.roishape.roi.internal.ProbabilityAtlas;
import org.roishape.roi.internal.Segmentation;
import org.roishape.table.internal.Levels;
import org.roishape.task.InputException;
import org.roishape.task.internal.Choice;
import org.roishape.task.internal.Option;
import org.roishape.task.internal.WarningKind;
import org.roishape.task.internal.Warnings;

/** The regions of a label image or mask, with their names. */
public final class Atlas implements RoiSource {
    /** A longer list that mostly names absent regions is a general look-up table, such as FreeSurfer's. */
    private static final int LONGEST_SPECIFIC_LIST = 256;

    private static final int GRIDS_REMEMBERED = 4;

    private final Grid grid;

    /** Each voxel's label. Only regions that overlap need more than one layer. */
    private final List<LabelRuns> layers;

    private final SortedMap<Integer, String> known;
    private final int[] chosen;
    private final List<String> warnings;
    private final List<Choice> choices;
    private final Map<Grid, List<Roi>> cuts = new LinkedHashMap<>();

    private Atlas(
            Grid grid,
            List<LabelRuns> layers,
            SortedMap<Integer, String> known,
            Collection<Integer> chosen,
            List<String> warnings,
            List<Choice> choices) {
        this.choices = List.copyOf(choices);
        this.grid = grid;
        this.layers = layers;
        this.known = known;
        this.chosen = chosen.stream().mapToInt(Integer::intValue).sorted().toArray();
        this.warnings = List.copyOf(warnings);
    }

    /**
     * The regions of a label image, with those that only the list names; unnamed ones are called by their number.
     *
     * @param source names the image in messages
     */
    public static Atlas of(String source, Image image, LabelList list) {
        return of(source, image, list, Double.NaN);
    }

    /** Unless the threshold is NaN, the image is a probability map whose one region is at or above it. */
    public static Atlas of(String source, Image image, LabelList list, double maskThreshold) {
        LabelRuns labels;
        try {
            labels = LabelRuns.of(image, maskThreshold);
        } catch (InputException e) {
            throw e.at(source);
        }
        return of(source, image.grid(), new Segmentation(List.of(labels), Map.of()), list, List.of());
    }

    /**
     * For RoiShape's own use: the same from a file, whose own segments or volumes may have names and overlap.
     *
     * @hidden
     */
    public static Atlas of(ImageInput image, LabelList list, double maskThreshold) {
        List<String> warnings = new ArrayList<>();
        Segmentation regions;
        if (Double.isNaN(maskThreshold) && !image.segments().isEmpty()) {
            regions = Segmentation.of(image);
        } else if (image.volumes() > 1) {
            regions = ProbabilityAtlas.of(image, maskThreshold, warnings);
        } else {
            regions = new Segmentation(List.of(LabelRuns.read(image, maskThreshold)), Map.of());
        }
        return of(image.place(), image.grid(), regions, list, warnings);
    }

    private static Atlas of(String source, Grid grid, Segmentation regions, LabelList list, List<String> noted) {
        List<String> warnings = new ArrayList<>(noted);
        SortedSet<Integer> present = new TreeSet<>();
        regions.layers().forEach(labels -> present.addAll(present(labels, source, warnings)));
        SortedMap<Integer, String> known =
                new TreeMap<>(LabelList.of(regions.names()).names());
        present.addAll(known.keySet());
        LabelMatch.Matched matched = list.matchedTo(present);
        warnings.addAll(0, matched.warnings());
        known.putAll(matched.names());
        List<Choice> choices = matched.names().isEmpty() || present.isEmpty()
                ? List.of()
                : List.of(Choice.Topic.REGIONS.choice(
                        "The names come from " + Choice.name(list.source()) + ", " + matched.account() + ". So label "
                                + present.first() + " is '" + known.getOrDefault(present.first(), "") + "'"
                                + (present.size() == 1
                                        ? "."
                                        : ", and " + present.last() + " is '" + known.getOrDefault(present.last(), "")
                                                + "'."),
                        LabelOptions.COLUMNS,
                        LabelOptions.FIRST));
        List<Integer> unnamed =
                present.stream().filter(label -> !known.containsKey(label)).toList();
        if (!known.isEmpty() && !unnamed.isEmpty()) {
            warnings.add(WarningKind.DOUBT.of(source + ": the label list does not name " + unnamed.size()
                    + " of its labels, such as " + unnamed.get(0) + ". Check that the list belongs to this atlas."));
        }
        unnamed.forEach(label -> known.put(label, Integer.toString(label)));
        Map<String, Integer> uses = new HashMap<>();
        known.values().forEach(name -> uses.merge(name, 1, Integer::sum));
        // Rows are grouped by name later, so two regions must never share one.
        known.replaceAll((label, name) -> uses.getOrDefault(name, 1) > 1 ? name + " (" + label + ")" : name);
        boolean general = known.size() > LONGEST_SPECIFIC_LIST && known.size() > 2 * present.size();
        if (known.isEmpty()) {
            warnings.add(WarningKind.LOSS.of(source + ": has no voxel above 0, so its region is empty."));
            known.put(1, "1");
        }
        return new Atlas(grid, regions.layers(), known, general ? present : known.keySet(), warnings, choices);
    }

    private static Set<Integer> present(LabelRuns runs, String source, List<String> warnings) {
        Set<Integer> present = new HashSet<>();
        // Spares the set most of the runs.
        int[] recent = new int[1021];
        int inside = 0;
        int changes = 0;
        for (int run = 0; run < runs.count(); run++) {
            if (runs.label(run) != 0) {
                inside += runs.end(run) - runs.start(run);
                int label = runs.label(run);
                if (recent[label % recent.length] != label) {
                    recent[label % recent.length] = label;
                    present.add(label);
                }
                changes++;
            }
        }
        if (present.size() > 20 && inside > 10 * present.size() && changes > 0.7 * inside) {
            warnings.add(WarningKind.DOUBT.of(
                    source + ": its labels change from voxel to voxel like a probability map in whole numbers."
                            + " If it is one, give a mask threshold."));
        }
        return present;
    }

    /** Only the regions with these numbers or names; all of them if none is given. */
    public Atlas select(List<String> wanted) {
        if (wanted.isEmpty()) {
            return this;
        }
        SortedMap<Integer, String> named = new TreeMap<>(known);
        TreeSet<Integer> labels = new TreeSet<>();
        List<String> all = new ArrayList<>(warnings);
        Levels.rejoin(wanted, known.values()).forEach(text -> labels.add(labelOf(text, all)));
        for (int label : labels) {
            if (named.putIfAbsent(label, Integer.toString(label)) == null) {
                all.add("The atlas has no label " + label + ", so that ROI is empty.");
            }
        }
        return new Atlas(grid, layers, named, labels, all, choices);
    }

    private int labelOf(String text, List<String> notes) {
        Optional<Map.Entry<Integer, String>> named = known.entrySet().stream()
                .filter(region -> region.getValue().equalsIgnoreCase(text))
                .min((a, b) ->
                        Boolean.compare(b.getValue().equals(text), a.getValue().equals(text)));
        if (text.matches("0*[1-9][0-9]{0,8}")) {
            int number = Integer.parseInt(text);
            int other = named.map(Map.Entry::getKey).orElse(number);
            if (other != number && known.containsKey(number)) {
                notes.add(WarningKind.DOUBT.of(
                        "ROI " + text + " was taken as the label number, which may be wrong: it is also the name of"
                                + " label " + other + "."));
            }
            return known.containsKey(number) ? number : other;
        }
        return named.orElseThrow(() -> new InputException("The atlas has no region '" + text
                        + "'. Give a label number, or a name from the label list such as "
                        + known.values().stream().limit(3).collect(Collectors.joining(", ")) + "."))
                .getKey();
    }

    /** The name of the region at a world point, if there is one; of overlapping ones, the first layer's. */
    public Optional<String> nameAt(double x, double y, double z) {
        int voxel = grid.nearest(x, y, z);
        return voxel < 0
                ? Optional.empty()
                : layers.stream()
                        .map(labels -> known.get(labels.label(labels.runOf(voxel))))
                        .filter(Objects::nonNull)
                        .findFirst();
    }

    /** The grid of the label image. */
    public Grid grid() {
        return grid;
    }

    @Override
    public List<String> warnings() {
        return warnings;
    }

    @Override
    public List<Choice> choices() {
        return choices;
    }

    /**
     * For RoiShape's own use: the chosen regions' names, and the image that they are from.
     *
     * @hidden
     */
    public Choice choice(String source, Option<?>... overrides) {
        return Choice.Topic.REGIONS.choice(
                source + " gave " + Choice.count(chosen.length, "region") + ": "
                        + Warnings.some(IntStream.of(chosen)
                                .mapToObj(label -> known.getOrDefault(label, ""))
                                .toList()) + ".",
                overrides);
    }

    @Override
    public synchronized List<Roi> cut(Grid onto) {
        if (!cuts.containsKey(onto) && cuts.size() == GRIDS_REMEMBERED) {
            cuts.remove(cuts.keySet().iterator().next());
        }
        return cuts.computeIfAbsent(onto, this::lookUp);
    }

    private List<Roi> lookUp(Grid onto) {
        AtlasCut cut = new AtlasCut(grid, onto, chosen.length);
        for (LabelRuns labels : layers) {
            cut.add(labels.map(label -> label == 0 ? -1 : Arrays.binarySearch(chosen, label)));
        }
        List<Roi> rois = new ArrayList<>();
        for (int region = 0; region < chosen.length; region++) {
            int label = chosen[region];
            rois.add(new Roi(known.getOrDefault(label, ""), label, onto, cut.voxels(region), cut.coverage(region)));
        }
        return List.copyOf(rois);
    }
}
