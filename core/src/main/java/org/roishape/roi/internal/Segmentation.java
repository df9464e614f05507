package org.roishape.roi.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.roishape.image.Image;
import org.roishape.imagefile.internal.formats.Segment;
import org.roishape.imageinput.internal.ImageInput;
import org.roishape.task.InputException;
import org.roishape.task.Progress;

/**
 * The segments that a file names, each under a label of its own.
 *
 * @param layers each voxel's label, in as many layers as the overlaps need
 */
public record Segmentation(List<LabelRuns> layers, Map<Integer, String> names) {
    /** Segments keep their values as labels, unless two share one; then all are numbered in their order. */
    public static Segmentation of(ImageInput image) {
        List<Segment> segments = image.segments();
        boolean distinct = segments.stream().map(Segment::value).distinct().count() == segments.size();
        List<LabelRuns> layers = new ArrayList<>();
        Map<Integer, String> names = new HashMap<>();
        Map<Integer, Map<Integer, Integer>> labelsByLayer = new HashMap<>();
        for (int n = 0; n < segments.size(); n++) {
            Segment segment = segments.get(n);
            int label = distinct ? segment.value() : n + 1;
            names.put(label, segment.name());
            if (labelsByLayer
                            .computeIfAbsent(segment.layer(), layer -> new HashMap<>())
                            .put(segment.value(), label)
                    != null) {
                throw new InputException(image.place() + ": the segment '" + segment.name()
                        + "' has the layer and value of another. Save it again in Slicer.");
            }
        }
        if (image.volumes() == 1) {
            return new Segmentation(List.of(LabelRuns.read(image, Double.NaN)), names);
        }
        image.forEachVolume(Progress.NONE, (values, layer) -> {
            try {
                Map<Integer, Integer> labels = labelsByLayer.getOrDefault(layer, Map.of());
                layers.add(LabelRuns.of(Image.of(image.grid(), values), Double.NaN)
                        .map(value -> value == 0 ? 0 : relabel(value, labels)));
            } catch (InputException e) {
                throw e.at(image.place());
            }
        });
        return new Segmentation(layers, names);
    }

    /** Among several layers, a value that no segment has could be taken for another layer's segment. */
    private static int relabel(int value, Map<Integer, Integer> labels) {
        Integer label = labels.get(value);
        if (label == null) {
            throw new InputException("holds the value " + value + " where no segment has it. Save it again in Slicer.");
        }
        return label;
    }
}
