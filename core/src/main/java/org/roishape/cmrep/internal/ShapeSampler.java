package org.roishape.cmrep.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.roishape.cmrep.CmRepModel;
import org.roishape.cmrep.ShapeSample;
import org.roishape.cmrep.internal.model.Atom;
import org.roishape.cmrep.internal.sampling.SampleOptions;
import org.roishape.cmrep.internal.sampling.ShapeSmoothing;
import org.roishape.image.Grid;
import org.roishape.image.Image;
import org.roishape.image.Metadata;
import org.roishape.image.VolumeSource;
import org.roishape.image.VoxelLookup;
import org.roishape.mesh.internal.Vec;
import org.roishape.shapespace.internal.ShapeGrid;
import org.roishape.shapespace.internal.ShapeTag;
import org.roishape.shapespace.internal.Structure;
import org.roishape.table.Numbers;
import org.roishape.task.InputException;
import org.roishape.task.Progress;
import org.roishape.task.internal.Values;

/** Carries images from a subject's space into shape coordinates, and back. Immutable. */
public final class ShapeSampler {
    private static final double LOW_COVERAGE = 0.9;

    private final boolean nearest;
    private final double along;
    private final double across;

    private ShapeSampler(Values options) {
        SampleOptions.check(options);
        nearest = options.get(SampleOptions.NEAREST);
        along = options.get(SampleOptions.SMOOTH_ALONG);
        across = options.get(SampleOptions.SMOOTH_ACROSS);
    }

    public static ShapeSampler of(Values options) {
        return new ShapeSampler(options);
    }

    /** A paragraph for the methods section of a paper. */
    public String methods() {
        Grid grid = ShapeGrid.GRID;
        String smoothing = " Samples were smoothed within the structure by a Gaussian of " + Numbers.format(along)
                + " mm FWHM along it and " + Numbers.format(across) + " mm across it.";
        return "Images were sampled by " + (nearest ? "nearest-neighbour" : "trilinear") + " interpolation on a "
                + grid.nx() + " × " + grid.ny() + " × " + grid.nz() + " grid in the shape coordinates (u1, u2, ξ) of a"
                + " cm-rep model (Yushkevich et al.)." + (along + across > 0 ? smoothing : "");
    }

    /**
     * Samples every volume of an image that lies in the model's world space.
     *
     * @throws InputException if the image is already in shape coordinates; the caller adds its name
     */
    public ShapeSample sample(CmRepModel model, VolumeSource image, Progress progress) {
        if (ShapeGrid.holds(image)) {
            throw new InputException("is already in shape coordinates. Give an image in the subject's space.");
        }
        Vec[] points = points(model);
        double[] weights = ModelMaps.volumeElement(model).values();
        VoxelLookup lookup = VoxelLookup.fromWorld(image.grid());
        ShapeSmoothing smoothing = new ShapeSmoothing(points, weights, along, across);
        List<double[]> volumes = new ArrayList<>();
        image.forEachVolume(progress, (values, volume) -> {
            double[] sampled = ShapeGrid.blank();
            for (int cell = 0; cell < sampled.length; cell++) {
                if (ShapeGrid.inDomain(cell)) {
                    sampled[cell] = valueAt(lookup, values, points[cell]);
                }
            }
            volumes.add(smoothing.apply(sampled));
        });
        Metadata metadata = Metadata.NONE.withRepetitionTime(image.metadata().repetitionTime());
        return described(model.tag().mark(Image.of(ShapeGrid.GRID, volumes, metadata)), weights);
    }

    /**
     * Projects an image in shape coordinates into a subject's space. Voxels outside the model are NaN, and nothing is
     * smoothed.
     *
     * @param like gives the result's grid and space; its values are not read
     * @throws InputException if the image is not in shape coordinates, or no voxel of the grid lies in the model; the
     *     caller adds the image's name
     */
    public Image project(Image image, CmRepModel model, VolumeSource like, Progress progress) {
        Image source = ShapeGrid.onGrid(image);
        Structure sampled = ShapeTag.of(image).map(ShapeTag::structure).orElse(null);
        if (sampled != null && sampled != model.tag().structure()) {
            throw new InputException("is in the coordinates of the " + sampled.label() + ", and the model is not."
                    + " Give a model that was fitted as that structure.");
        }
        Grid grid = like.grid();
        int[] voxels = model.placed().voxelsInside(grid);
        if (voxels.length == 0 || ShapeGrid.holds(like)) {
            throw new InputException("cannot be projected, as the model lies outside the reference image. Give a"
                    + " reference in the space of the mask that the model was fitted to.");
        }
        List<double[]> volumes = new ArrayList<>();
        for (int volume = 0; volume < source.volumes(); volume++) {
            volumes.add(new double[grid.size()]);
            Arrays.fill(volumes.get(volume), Double.NaN);
        }
        VoxelLookup lookup = VoxelLookup.fromWorld(ShapeGrid.GRID);
        for (int n = 0; n < voxels.length; n++) {
            if (n % 256 == 0) {
                progress.update((double) n / voxels.length, "Projecting");
            }
            Vec u = ShapeGrid.inward(model.locate(Vec.of(grid.world(voxels[n]), 0)));
            for (int volume = 0; volume < source.volumes(); volume++) {
                volumes.get(volume)[voxels[n]] = valueAt(lookup, source.values(volume), u);
            }
        }
        return Image.of(
                grid,
                volumes,
                like.metadata().spaceOnly().withRepetitionTime(image.metadata().repetitionTime()));
    }

    private double valueAt(VoxelLookup lookup, double[] values, Vec p) {
        if (!nearest) {
            return lookup.trilinear(values, p.x(), p.y(), p.z());
        }
        int voxel = lookup.nearest(p.x(), p.y(), p.z());
        return voxel >= 0 && Double.isFinite(values[voxel]) ? values[voxel] : Double.NaN;
    }

    /** Each cell's world position; those outside the domain are not used. */
    private static Vec[] points(CmRepModel model) {
        Vec[] points = new Vec[ShapeGrid.GRID.size()];
        for (int column = 0; column < ShapeGrid.LAYER; column++) {
            double[] u = ShapeGrid.GRID.world(column);
            Atom atom = model.placed().sheet().at(u[0], u[1]);
            for (int cell = column; cell < points.length; cell += ShapeGrid.LAYER) {
                points[cell] =
                        model.placed().frame().toWorld(atom.point(ShapeGrid.GRID.world(cell)[2]));
            }
        }
        return points;
    }

    private static ShapeSample described(Image sample, double[] weights) {
        double[] values = sample.values();
        double total = 0;
        double covered = 0;
        double zero = 0;
        double sum = 0;
        for (int cell = 0; cell < values.length; cell++) {
            total += ShapeGrid.inDomain(cell) ? weights[cell] : 0;
            if (Double.isFinite(values[cell])) {
                covered += weights[cell];
                zero += values[cell] == 0 ? weights[cell] : 0;
                sum += weights[cell] * values[cell];
            }
        }
        String note = "";
        if (covered < LOW_COVERAGE * total) {
            note = "the image covers " + MaskFit.percent(covered / total)
                    + " of the structure: check that it is in the mask's space";
        } else if (covered - zero < total / 2) {
            note = "the image is exactly 0 in " + MaskFit.percent(zero / total)
                    + " of the structure: check that it is unthresholded and in the mask's space";
        }
        return new ShapeSample(sample, covered / total, sum / covered, note);
    }
}
