package org.roishape.mask.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.roishape.image.Grid;
import org.roishape.image.Image;
import org.roishape.image.internal.PointLayout;
import org.roishape.image.internal.PointLayout.Part;
import org.roishape.imagefile.internal.formats.SurfaceHeaders;
import org.roishape.imageinput.internal.ImageInput;
import org.roishape.imageinput.internal.VolumeChoice;
import org.roishape.roi.Atlas;
import org.roishape.roi.LabelList;
import org.roishape.roi.Roi;
import org.roishape.roi.RoiSource;
import org.roishape.roi.internal.Domain;
import org.roishape.roi.internal.LabelRuns;
import org.roishape.roi.internal.SurfaceOptions;
import org.roishape.table.internal.Levels;
import org.roishape.task.InputException;
import org.roishape.task.internal.Choice;
import org.roishape.task.internal.Values;
import org.roishape.task.internal.WarningKind;
import org.roishape.task.internal.Warnings;

/**
 * The regions of surface atlases or masks, perhaps with volumes for CIFTI's voxels. No distance leads from one hemisphere
 * to the other or to a voxel, so a label gives a region in each of these that it has points in.
 */
final class SurfaceAtlas implements RoiSource {
    private static final Pattern NO_REGION =
            Pattern.compile("(?i)\\?+|unknown|background|unlabell?ed|corpus.?callosum|.*medial.?wall.*");

    private static final Pattern TELLS_SIDE = Pattern.compile("(?i)(.*\\P{Alnum})?([lr]h?|left|right)(\\P{Alnum}.*)?");

    private static final String VOXELS = "voxels";

    private final Values values;
    private final Kind kind;
    private final List<Source> sources = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();
    private final List<Choice> choices = new ArrayList<>();
    private final List<Entry> entries;

    /** What the files are. */
    enum Kind {
        ATLAS,

        /** A row's own atlas, whose names must not depend on which regions that row has. */
        OWN,

        /** Each is one region. */
        MASKS
    }

    /** A file with each point's label, or -1, and the regions among its voxels. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Source(ImageInput image, int[] labels, List<Atlas> voxels) {}

    /** One region, in a part of a source or, with a part of -1, in its voxels. */
    private record Entry(String name, String fullName, int label, int source, int part, int labelInFile) {}

    SurfaceAtlas(List<ImageInput> images, Kind kind, LabelList list, Values values) {
        this.values = values;
        this.kind = kind;
        List<Entry> found = new ArrayList<>();
        images.forEach(image -> add(image, list, found));
        entries = selected(named(found));
        if (entries.isEmpty() && kind != Kind.OWN) {
            throw new InputException(images.get(0).place() + ": has no region besides the medial wall. Give an atlas.");
        }
        choices.add(Choice.Topic.REGIONS.choice(
                Warnings.some(images.stream().map(ImageInput::name).toList()) + " gave "
                        + Choice.count(entries.size(), "region") + ": "
                        + Warnings.some(entries.stream().map(Entry::fullName).toList()) + ".",
                RegionOptions.ROIS));
    }

    private void add(ImageInput file, LabelList list, List<Entry> found) {
        double threshold = values.find(RegionOptions.MASK_THRESHOLD).orElse(Double.NaN);
        PointLayout layout = file.layout().orElse(null);
        if (layout == null) {
            if (kind == Kind.MASKS) {
                throw new InputException(file.place() + ": is a volume among surface masks. Give masks of one kind.");
            }
            Atlas atlas = Atlas.of(file, list, threshold);
            warnings.addAll(atlas.warnings());
            addVoxels(atlas, file, found);
            sources.add(new Source(file, new int[0], List.of(atlas)));
            return;
        }
        ImageInput image = chosenMap(file);
        Map<Integer, String> names = new HashMap<>(image.labelNames());
        // With a table in the file, a list is that of a volume beside it.
        if (names.isEmpty()) {
            names.putAll(list.names());
        }
        int[] labels = labels(image, names, threshold);
        for (int n = 0; n < layout.parts().size(); n++) {
            Part part = layout.parts().get(n);
            int from = layout.offset(part);
            for (int label : part.isSurface()
                    ? present(Arrays.stream(labels, from, from + part.indices().length))
                    : new int[0]) {
                found.add(entry(image, names.getOrDefault(label, Integer.toString(label)), label, n));
            }
        }
        List<Atlas> voxels = new ArrayList<>();
        if (present(IntStream.of(layout.voxelPoints()).map(point -> labels[point])).length > 0) {
            Grid grid = layout.volume().orElseThrow();
            double[] volume = new double[grid.size()];
            Map<Integer, String> used = new HashMap<>();
            for (int point : layout.voxelPoints()) {
                volume[layout.index(point)] = labels[point];
                used.computeIfAbsent(labels[point], label -> names.getOrDefault(label, Integer.toString(label)));
            }
            used.remove(-1);
            voxels.add(Atlas.of(image.place(), Image.of(grid, volume), LabelList.of(used)));
            addVoxels(voxels.get(0), image, found);
        }
        sources.add(new Source(image, labels, voxels));
    }

    private void addVoxels(Atlas atlas, ImageInput image, List<Entry> found) {
        atlas.cut(atlas.grid()).forEach(roi -> found.add(entry(image, roi.name(), roi.label(), -1)));
    }

    private Entry entry(ImageInput image, String name, int label, int part) {
        String called = kind == Kind.MASKS ? image.name() : name;
        return new Entry(called, called, kind == Kind.MASKS ? sources.size() + 1 : label, sources.size(), part, label);
    }

    private static int[] present(IntStream labels) {
        return labels.filter(label -> label >= 0).distinct().sorted().toArray();
    }

    private ImageInput chosenMap(ImageInput file) {
        String chosen = values.find(SurfaceOptions.ATLAS_MAP).orElse("");
        if (file.volumes() > 1 && chosen.isEmpty()) {
            warnings.add(WarningKind.CAUTION.of(file.name() + ": has " + file.volumes()
                    + " maps, of which the first was" + " used. Choose another by its number or name (--atlas-map): "
                    + Warnings.some(file.volumeLabels()) + "."));
        }
        return chosen.isEmpty() ? file.volume(0) : VolumeChoice.of(file, chosen, warnings::addAll);
    }

    private int[] labels(ImageInput image, Map<Integer, String> names, double threshold) {
        Image map = image.flat().readMap();
        int[] labels;
        try {
            labels = LabelRuns.of(map, threshold).toArray();
        } catch (InputException e) {
            throw e.at(image.place());
        }
        Map<Integer, String> wall = new TreeMap<>(names);
        wall.values().removeIf(name -> !NO_REGION.matcher(name).matches());
        Set<String> met = new TreeSet<>();
        for (int point = 0; point < labels.length; point++) {
            // An annotation counts its labels from 0.
            boolean labelled = labels[point] > 0 || (map.values()[point] == 0 && names.containsKey(0));
            if (labelled && wall.containsKey(labels[point])) {
                met.add(wall.get(labels[point]));
            }
            labels[point] = !labelled || wall.containsKey(labels[point]) ? -1 : kind == Kind.MASKS ? 1 : labels[point];
        }
        if (!met.isEmpty()) {
            choices.add(Choice.Topic.REGIONS.choice("In " + image.name() + ", the vertices called " + Warnings.some(met)
                    + " are the medial wall or unlabelled, and so no region."));
        }
        return labels;
    }

    /** Rows are grouped by name later, so two regions must never share one. */
    private List<Entry> named(List<Entry> found) {
        Map<String, Set<String>> sheets = found.stream()
                .collect(Collectors.groupingBy(Entry::name, Collectors.mapping(this::sheet, Collectors.toSet())));
        List<Entry> bySheet = new ArrayList<>();
        for (Entry entry : found) {
            boolean own = kind == Kind.OWN
                    && entry.part >= 0
                    && (sources.size() > 1 || layout(entry).parts().size() > 1)
                    && !TELLS_SIDE.matcher(entry.name).matches();
            bySheet.add(with(
                    entry, own || sheets.getOrDefault(entry.name, Set.of()).size() > 1, sheet(entry)));
        }
        List<Entry> named = bySheet;
        for (boolean byLabel : List.of(true, false)) {
            Map<String, Long> uses =
                    named.stream().collect(Collectors.groupingBy(Entry::fullName, Collectors.counting()));
            named = named.stream()
                    .map(entry -> with(
                            entry,
                            uses.getOrDefault(entry.fullName, 0L) > 1,
                            byLabel ? Integer.toString(entry.label) : "file " + (entry.source + 1)))
                    .toList();
        }
        return named;
    }

    private static Entry with(Entry entry, boolean needed, String addition) {
        String name = entry.fullName + " (" + addition + ")";
        return needed ? new Entry(entry.name, name, entry.label, entry.source, entry.part, entry.labelInFile) : entry;
    }

    private PointLayout layout(Entry entry) {
        return sources.get(entry.source).image.layout().orElseThrow();
    }

    private String sheet(Entry entry) {
        return entry.part < 0 ? VOXELS : layout(entry).parts().get(entry.part).title();
    }

    private List<Entry> selected(List<Entry> all) {
        List<String> wanted = Levels.rejoin(
                values.get(RegionOptions.ROIS),
                all.stream().map(Entry::fullName).toList());
        for (String text : kind == Kind.OWN ? List.<String>of() : wanted) {
            if (all.stream().noneMatch(entry -> isCalled(entry, text))) {
                throw new InputException(
                        "The atlas has no region '" + text + "'. Give a label number, or a name such as "
                                + all.stream().limit(3).map(Entry::fullName).collect(Collectors.joining(", ")) + ".");
            }
        }
        return all.stream()
                .filter(entry -> wanted.isEmpty() || wanted.stream().anyMatch(text -> isCalled(entry, text)))
                .toList();
    }

    private static boolean isCalled(Entry entry, String text) {
        return entry.name.equalsIgnoreCase(text)
                || entry.fullName.equalsIgnoreCase(text)
                || Integer.toString(entry.label).equals(text);
    }

    List<String> names() {
        return entries.stream().map(Entry::fullName).toList();
    }

    @Override
    public List<Roi> cut(Grid grid) {
        if (!entries.isEmpty() && entries.stream().allMatch(entry -> entry.part >= 0)) {
            throw SurfaceHeaders.needsVolume(
                    sources.get(entries.get(0).source).image.place(), layout(entries.get(0)));
        }
        return cut(Domain.of(grid));
    }

    @Override
    public List<Roi> on(Domain domain) {
        return domain.layout().isEmpty() ? cut(domain.grid()) : cut(domain);
    }

    private List<Roi> cut(Domain domain) {
        List<Roi> rois = new ArrayList<>();
        for (int number = 0; number < sources.size(); number++) {
            int current = number;
            Source source = sources.get(number);
            List<Entry> own =
                    entries.stream().filter(entry -> entry.source == current).toList();
            Map<List<Integer>, IntStream.Builder> vertices =
                    own.stream().anyMatch(entry -> entry.part >= 0) ? vertices(source, domain) : Map.of();
            Map<Integer, Roi> voxels = new HashMap<>();
            if (domain.volume().isPresent() || source.image.layout().isEmpty()) {
                source.voxels.forEach(atlas -> atlas.on(domain).forEach(roi -> voxels.put(roi.label(), roi)));
            }
            for (Entry entry : own) {
                Roi found = entry.part < 0 ? voxels.get(entry.labelInFile) : null;
                int[] points = found != null
                        ? found.voxels()
                        : vertices.getOrDefault(List.of(entry.part, entry.labelInFile), IntStream.builder())
                                .build()
                                .toArray();
                double coverage = found != null ? found.coverage() : points.length == 0 ? 0 : 1;
                rois.add(new Roi(entry.fullName, entry.label, domain.grid(), points, coverage));
            }
        }
        return rois;
    }

    /** The domain's points by their part and label in a source. What a CIFTI file leaves out is the medial wall. */
    private Map<List<Integer>, IntStream.Builder> vertices(Source source, Domain domain) {
        PointLayout layout = source.image.layout().orElseThrow();
        Map<List<Integer>, IntStream.Builder> found = new HashMap<>();
        List<String> sides = domain.layout().stream()
                .flatMap(own -> own.surfaces().stream())
                .map(Part::structure)
                .toList();
        if (sources.size() > 1
                && sides.size() == 1
                && !layout.isCifti()
                && Set.of(PointLayout.LEFT, PointLayout.RIGHT)
                        .equals(Set.copyOf(
                                List.of(sides.get(0), layout.parts().get(0).structure())))
                && layout.parts().size() == 1) {
            return found;
        }
        if (sources.size() > 1 && kind != Kind.MASKS && sides.equals(List.of(PointLayout.EITHER))) {
            throw new InputException("The maps and their mesh do not say which hemisphere they are. Give only that"
                    + " one's atlas, or put lh or rh in the mesh's name.");
        }
        int[] sourceOfPoint = domain.lookUp(source.image);
        for (int point = 0; point < sourceOfPoint.length; point++) {
            int at = sourceOfPoint[point];
            if (at >= 0 && source.labels[at] >= 0 && domain.isVertex(point)) {
                int part = layout.numberOf(at);
                found.computeIfAbsent(List.of(part, source.labels[at]), first -> IntStream.builder())
                        .add(point);
            }
        }
        return found;
    }

    @Override
    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    @Override
    public List<Choice> choices() {
        return List.copyOf(choices);
    }
}
