package org.roishape.roi.internal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.roishape.image.Image;
import org.roishape.imageinput.internal.ImageInput;
import org.roishape.table.Numbers;
import org.roishape.task.InputException;
import org.roishape.task.Progress;
import org.roishape.task.internal.WarningKind;

/** An atlas with a volume for each region, which holds its probability or its mask. Volume 1 has label 1. */
public final class ProbabilityAtlas {
    private ProbabilityAtlas() {}

    /**
     * A layer for each volume.
     *
     * @param threshold the least value inside a region; with NaN the volumes must be masks
     */
    public static Segmentation of(ImageInput image, double threshold, List<String> warnings) {
        List<LabelRuns> layers = new ArrayList<>();
        BitSet covered = new BitSet();
        long[] inside = {0};
        double[] highest = {0};
        image.forEachVolume(Progress.NONE, (values, volume) -> {
            for (int voxel = 0; voxel < values.length; voxel++) {
                double value = values[voxel];
                if (Double.isNaN(threshold) && value != 0 && value != 1 && !Double.isNaN(value)) {
                    throw new InputException(
                            image.place() + ": has " + image.volumes() + " volumes, where a label image"
                                    + " has one. If it is a probabilistic atlas, give the least probability inside a region as"
                                    + " the mask threshold (--mask-threshold), or use its maximum-probability version.");
                }
                if (value >= (Double.isNaN(threshold) ? 1 : threshold)) {
                    covered.set(voxel);
                    inside[0]++;
                }
                highest[0] = value > highest[0] ? value : highest[0];
            }
            layers.add(LabelRuns.of(Image.of(image.grid(), values), Double.isNaN(threshold) ? 1 : threshold)
                    .map(label -> label * (volume + 1)));
        });
        if (layers.size() > 2 && inside[0] > 0.8 * layers.size() * covered.cardinality()) {
            throw new InputException(
                    image.place() + ": its " + layers.size() + " volumes cover nearly the same voxels, as"
                            + " those of a run do. Give an atlas or, if it is a probabilistic one, a higher mask threshold.");
        }
        if (threshold > highest[0] || (threshold < 1 && highest[0] > 50)) {
            warnings.add(WarningKind.DOUBT.of(image.place() + ": its values reach " + Numbers.format(highest[0], 3)
                    + ", so the mask threshold of " + Numbers.format(threshold)
                    + " may be wrong. Give it on the same scale, in percent or as a fraction."));
        }
        if (inside[0] > covered.cardinality()) {
            warnings.add(WarningKind.CAUTION.of(
                    image.place() + ": its regions overlap, and share their voxels there. For regions that do not,"
                            + " use the atlas's maximum-probability version."));
        }
        List<String> labels = image.volumeLabels();
        Map<Integer, String> names = new HashMap<>();
        for (int n = 0; n < layers.size(); n++) {
            names.put(n + 1, labels.isEmpty() ? Integer.toString(n + 1) : labels.get(n));
        }
        return new Segmentation(layers, names);
    }
}
