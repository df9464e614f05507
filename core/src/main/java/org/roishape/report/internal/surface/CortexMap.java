package org.roishape.report.internal.surface;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.roishape.figure.internal.Palette;
import org.roishape.figure.internal.Scale;
import org.roishape.report.internal.Verdict;
import org.roishape.roi.Roi;
import org.roishape.roi.internal.Domain;

/** One map in a {@link CortexViewer}. All arrays have a value for each point of the viewer's domain, NaN for none. */
public final class CortexMap {
    final String name;
    final String quantity;
    final double[] values;
    final Map<String, double[]> readouts = new LinkedHashMap<>();
    final Map<String, double[]> outlines = new LinkedHashMap<>();
    final List<double[]> places = new ArrayList<>();

    /** The method of the correction, or empty, and its p-values. */
    String method = "";

    double[] p = new double[0];
    List<Roi> regions = List.of();
    Scale scale;

    /** Whether the values are −log10 p. */
    boolean ofP;

    /** Shows the values unthresholded; the quantity is what they are, such as "t". */
    public CortexMap(String name, String quantity, double[] values) {
        this.name = name;
        this.quantity = quantity;
        this.values = values;
        DoubleSummaryStatistics range =
                Arrays.stream(values).filter(Double::isFinite).summaryStatistics();
        double most = Math.max(0, range.getMax());
        scale = range.getMin() < 0
                ? Scale.about(Palette.DIVERGING, Math.max(most, -range.getMin()))
                : new Scale(Palette.HOT, 0, most, 0);
    }

    /** A brain in which the regions with a significant corrected p-value are coloured by it. */
    public static CortexMap ofRegions(String name, Domain domain, List<Roi> rois, ToDoubleFunction<Roi> corrected) {
        double[] strengths = new double[domain.grid().size()];
        Arrays.fill(strengths, Double.NaN);
        for (Roi roi : rois) {
            // A p of 1 must not become 0, which slices take for no data.
            double strength = Math.max(1e-9, -Math.log10(corrected.applyAsDouble(roi)));
            IntStream.of(roi.voxels()).forEach(point -> strengths[point] = strength);
        }
        CortexMap map = new CortexMap(name, "−log10 corrected p", strengths).regions(rois);
        map.ofP = true;
        map.scale = new Scale(Palette.HOT, 0, Math.max(3, map.scale.high()), (float) -Math.log10(Verdict.ALPHA));
        return map;
    }

    /** Hides values of a smaller magnitude. */
    public CortexMap threshold(double magnitude) {
        // The weakest values that are left must stand out from the grey, which the pale middle of a whole map's scale
        // does not.
        Palette palette = magnitude > 0 && scale.low() < 0 ? Palette.COLD_HOT : scale.palette();
        scale = new Scale(palette, scale.low(), scale.high(), Math.max(0, magnitude));
        return this;
    }

    /** Reads out corrected p-values, outlines where they are significant, and fades the rest. */
    public CortexMap corrected(String by, double[] byPoint) {
        method = by;
        p = byPoint;
        return this;
    }

    /** Reads out another map's value at the cursor. */
    public CortexMap readout(String what, double[] byPoint) {
        readouts.put(what, byPoint);
        return this;
    }

    /** Outlines the labels above 0. */
    public CortexMap outline(String what, double[] labels) {
        outlines.put(what, labels);
        return this;
    }

    /** Outlines and names regions on the domain's grid. Maps that are given the same list share it in the page. */
    public CortexMap regions(List<Roi> rois) {
        regions = rois;
        return this;
    }

    /** Adds a world point of interest. The cursor starts at the first, or else at the extreme. */
    public CortexMap through(double[] point) {
        places.add(point);
        return this;
    }

    boolean isTested() {
        return !method.isEmpty();
    }

    /** With what is significant first. */
    Map<String, double[]> allOutlines() {
        Map<String, double[]> all = new LinkedHashMap<>();
        if (isTested()) {
            all.put(
                    "significant by " + method,
                    Arrays.stream(p).map(each -> each <= Verdict.ALPHA ? 1 : 0).toArray());
        }
        all.putAll(outlines);
        return all;
    }

    Map<String, double[]> allReadouts() {
        Map<String, double[]> all = new LinkedHashMap<>(readouts);
        if (isTested()) {
            all.put("corrected p (" + method + ")", p);
        }
        return all;
    }
}
