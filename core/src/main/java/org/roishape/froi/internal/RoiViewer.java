package org.roishape.froi.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.roishape.image.Grid;
import org.roishape.image.Image;
import org.roishape.imageinput.internal.ImageInput;
import org.roishape.report.internal.Block;
import org.roishape.report.internal.Page;
import org.roishape.report.internal.slices.RegionMap;
import org.roishape.report.internal.slices.Scene;
import org.roishape.report.internal.slices.SliceViewer;
import org.roishape.report.internal.slices.Underlay;
import org.roishape.report.internal.surface.CortexMap;
import org.roishape.report.internal.surface.CortexViewer;

/** Shows each subject's ROIs within the parcels, in slices or on the inflated brain. */
final class RoiViewer implements Block {
    private static final String HEADING = "Each subject's ROIs";
    private static final String QUANTITY = "localiser";
    /** With more subjects, values are rounded, so that the page has room for all. */
    private static final int MOST_EXACT = 60;

    private static final int ROUGH_BITS = 0xffff0000;

    private final Parcels shared;
    private final boolean rounds;
    private final SliceViewer slices;
    private final @Nullable CortexViewer cortex;
    private final @Nullable Underlay underlay;
    private final @Nullable RegionMap outlines;
    /** The name of each subject's scene, in order. */
    final List<String> names = new ArrayList<>();
    /** Only the scene that is being added uses it. */
    private double[] canvas = new double[0];

    RoiViewer(Parcels shared, ImageInput first, int subjects, @Nullable Underlay anatomy) {
        this.shared = shared;
        rounds = subjects > MOST_EXACT;
        String caption = "The mean of all the subject's localiser runs" + (rounds ? ", to two digits," : "")
                + " within the ROIs that it chooses. Choosing inflates these values, so they are no responses.";
        slices = new SliceViewer(HEADING, caption);
        boolean surface = first.isOnSurface();
        cortex = surface ? new CortexViewer(HEADING, caption, shared.domain).underlay(anatomy) : null;
        outlines = surface || shared.count() == 0 ? null : new RegionMap(shared.domain.grid(), shared.rois);
        underlay = anatomy != null || outlines == null ? anatomy : Underlay.extentOf(first.name(), first.firstVolume());
    }

    /** Shows the smoothed percentage of subjects that are active. */
    void addOverlap(double[] percent, double least) {
        String name = slices.label("The group's overlap");
        if (cortex != null) {
            cortex.add(() -> new CortexMap(name, "% of subjects", percent)
                    .threshold(least)
                    .regions(shared.rois));
        } else {
            double[] shown = Arrays.stream(percent)
                    .map(value -> value >= least ? value : 0)
                    .toArray();
            slices.add(() -> placed(Scene.of(name, "% of subjects", Image.of(shared.domain.grid(), shown))));
        }
    }

    void addSubject(String subject, Parcels parcels, Chosen chosen) {
        String name = slices.label(subject);
        names.add(name);
        Grid grid = parcels.domain.grid();
        if (cortex != null) {
            cortex.add(() -> new CortexMap(name, QUANTITY, paint(new double[grid.size()], Double.NaN, parcels, chosen))
                    .regions(parcels.rois));
        } else {
            canvas = canvas.length == grid.size() ? canvas : new double[grid.size()];
            slices.add(() -> placed(Scene.of(name, QUANTITY, Image.of(grid, paint(canvas, 0, parcels, chosen)))));
        }
    }

    private Scene placed(Scene scene) {
        return outlines == null
                ? scene.underlay(underlay)
                : scene.underlay(underlay).regions(outlines);
    }

    private double[] paint(double[] values, double blank, Parcels parcels, Chosen chosen) {
        Arrays.fill(values, blank);
        for (int[] places : chosen.places()) {
            for (int place : places) {
                float value = (float) chosen.map()[place];
                values[parcels.points[place]] =
                        rounds ? Float.intBitsToFloat(Float.floatToRawIntBits(value) & ROUGH_BITS) : value;
            }
        }
        return values;
    }

    @Override
    public void writeTo(Page page) {
        (cortex == null ? slices : cortex).writeTo(page);
    }
}
