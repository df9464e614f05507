package org.roishape.simulation.internal;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.util.MathArrays;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.roishape.image.Affine;
import org.roishape.image.Grid;
import org.roishape.image.Image;
import org.roishape.image.Metadata;
import org.roishape.roi.Roi;
import org.roishape.roi.Spheres;
import org.roishape.task.Seeds;

/** Simulated effect maps of three conditions in each run. Within a parcel, each subject's blob has a place of its own. */
public final class SimulatedLocaliser {
    public static final List<String> CONDITIONS = List.of("faces", "bodies", "objects");
    public static final int RUNS = 2;

    private static final Grid GRID = new Grid(46, 16, 16, Affine.scaling(3, 3, 3, -67.5, -22.5, -22.5));
    private static final Metadata SIMULATED = Metadata.NONE.withIntent("", "simulated by RoiShape");
    private static final double RADIUS = 21;
    private static final double SIGMA = 6;
    private static final double JITTER_MM = 5;
    /** Keeps the maps' random streams apart from those of the subjects' anatomy. */
    private static final long FIRST_MAP = 1L << 32;

    /** @param heights by condition */
    private record Site(String name, double x, List<Double> heights) {}

    private static final List<Site> SITES = List.of(
            new Site("selective", -45, List.of(3.0, 1.0, 0.0)),
            new Site("unselective", 0, List.of(2.0, 2.0, 2.0)),
            new Site("silent", 45, List.of(0.0, 0.0, 0.0)));

    private SimulatedLocaliser() {}

    public static List<Roi> parcels() {
        return new Spheres(
                        SITES.stream()
                                .map(site -> new Spheres.Sphere(site.name, site.x, 0, 0, RADIUS))
                                .toList(),
                        List.of())
                .cut(GRID);
    }

    /** In single precision, as a file would hold it. All are counted from 0. */
    public static Image map(long seed, int subject, int run, int condition) {
        double[] values = SmoothNoise.on(
                GRID, Seeds.stream(seed, FIRST_MAP + ((long) subject * RUNS + run) * CONDITIONS.size() + condition));
        ContinuousSampler normal = ZigguratSampler.NormalizedGaussian.of(Seeds.stream(seed, subject));
        for (Site site : SITES) {
            double[] centre = {site.x, 0, 0};
            Arrays.setAll(centre, axis -> centre[axis] + JITTER_MM * normal.sample());
            double peak = site.heights.get(condition) * Math.exp(0.3 * normal.sample());
            Arrays.setAll(
                    values,
                    v -> values[v]
                            + peak * Math.exp(-0.5 * Math.pow(MathArrays.distance(GRID.world(v), centre) / SIGMA, 2)));
        }
        Arrays.setAll(values, v -> (float) values[v]);
        return Image.of(GRID, values).with(SIMULATED);
    }
}
