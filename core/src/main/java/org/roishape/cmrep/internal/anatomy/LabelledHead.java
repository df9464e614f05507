package org.roishape.cmrep.internal.anatomy;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.roishape.image.Grid;
import org.roishape.imageinput.internal.ImageInput;
import org.roishape.mesh.internal.Spread;
import org.roishape.mesh.internal.Vec;
import org.roishape.roi.Roi;
import org.roishape.shapespace.internal.Site;
import org.roishape.table.Numbers;
import org.roishape.task.Progress;

/** The voxels of every named structure in a label image. The rest of the image is not kept. */
public final class LabelledHead {
    /** Fewer voxels are a stray label, which says nothing about the head's pose. */
    private static final int FEWEST_VOXELS = 20;

    /** More voxels are no subcortical structure, and get no fit. */
    private static final int MOST_VOXELS = 2_000_000;

    /** Scaled integer storage leaves labels this near to whole numbers; interpolation and probabilities do not. */
    private static final double NEAR_INTEGER = 0.1;

    /** Bounds the memory that an image of intensities can take. */
    private static final int MOST_LABELS = 100_000;

    private final Grid grid;
    private final Map<Site, int[]> voxels = new TreeMap<>();
    private String flaw = "";

    private LabelledHead(Grid grid) {
        this.grid = grid;
    }

    /** The labels above 0 that an image has; none if it is not made of labels. */
    public static SortedSet<Integer> labelsIn(ImageInput image, Progress progress) {
        SortedSet<Integer> labels = new TreeSet<>();
        boolean[] fractions = {false};
        image.forEachRun(progress, (first, count, value) -> {
            fractions[0] |= Math.abs(value - Math.rint(value)) > NEAR_INTEGER;
            if (!fractions[0] && Double.isFinite(value) && Math.rint(value) > 0 && labels.size() < MOST_LABELS) {
                labels.add((int) Math.rint(value));
            }
        });
        return fractions[0] ? new TreeSet<>() : labels;
    }

    /** Streams an image of one volume, once. */
    public static LabelledHead read(ImageInput image, SiteLabels labels, Progress progress) {
        Map<Site, IntStream.Builder> bySite = new TreeMap<>();
        Map<Integer, IntStream.Builder> byLabel = new HashMap<>();
        for (Site site : Site.ALL) {
            IntStream.Builder list = IntStream.builder();
            bySite.put(site, list);
            labels.numbers(site).forEach(number -> byLabel.put(number, list));
        }
        LabelledHead head = new LabelledHead(image.grid());
        image.forEachNonZero(progress, (voxel, value) -> {
            IntStream.Builder list = byLabel.get((int) Math.rint(value));
            if (Math.abs(value - Math.rint(value)) > NEAR_INTEGER && head.flaw.isEmpty()) {
                head.flaw = "holds values such as " + Numbers.format(value, 4) + ", so it is a probability map or was"
                        + " interpolated. Give a label image, resampled only by nearest neighbour.";
            } else if (list != null) {
                list.add(voxel);
            }
        });
        bySite.forEach((site, list) -> head.voxels.put(site, list.build().toArray()));
        return head;
    }

    /** Why the image is not made of labels, or empty. */
    public String flaw() {
        return flaw;
    }

    /** It may be empty. */
    public Roi roi(Site site) {
        return new Roi(site.toString(), 1, grid, voxels.getOrDefault(site, new int[0]), 1);
    }

    /** The centroid and covariance of each structure that the image has. */
    public Map<Site, Spread> spreads() {
        Map<Site, Spread> spreads = new TreeMap<>();
        voxels.forEach((site, all) -> {
            if (all.length >= FEWEST_VOXELS && all.length <= MOST_VOXELS) {
                List<Vec> points = Arrays.stream(all)
                        .mapToObj(v -> Vec.of(grid.world(v), 0))
                        .toList();
                spreads.put(site, Spread.of(points));
            }
        });
        return spreads;
    }
}
