package org.roishape.wavelet.internal;

import java.util.Arrays;
import org.roishape.image.Grid;
import org.roishape.image.VoxelLookup;
import org.roishape.roi.Roi;
import org.roishape.wavelet.internal.XwtStarts.Seed;

/**
 * One ROI at the start or at the end.
 *
 * @param roi on the run's own grid
 * @param centre the mean of its voxels, in world millimetres
 * @param peakZ the z of its voxels that is furthest from 0
 * @param series the mean of its voxels' series, in the run's units
 * @param centred the same without mean and trend
 */
record RoiSummary(
        Roi roi,
        double[] centre,
        double vote,
        double z,
        double peakZ,
        double firstComponent,
        double[] series,
        double[] centred) {
    /** What an ROI is summarised from; voxels are on the RAS grid of the shapes. */
    record Source(Grid stored, Shapes shapes, HeldSeries series, Response response) {
        /** Where voxels of the RAS grid are in the run's own. */
        int[] toStored(int[] voxels) {
            Grid ras = shapes.grid();
            VoxelLookup lookup = VoxelLookup.between(ras, stored);
            return Arrays.stream(voxels)
                    .map(v -> lookup.nearest(ras.i(v), ras.j(v), ras.k(v)))
                    .toArray();
        }
    }

    /** @param place the ROI's number in the network, or -1 if it was left out */
    static RoiSummary of(Seed seed, NetworkState state, int place, Source source) {
        int[] voxels = place < 0 ? new int[0] : state.rois()[place];
        Roi roi = Roi.of(seed.name(), seed.label(), source.stored(), source.toStored(voxels));
        if (place < 0) {
            double none = Double.NaN;
            return new RoiSummary(
                    roi, new double[] {none, none, none}, none, none, none, none, new double[0], new double[0]);
        }
        double[] centre = source.shapes().centre(voxels, voxel -> 1);
        HeldSeries series = source.series();
        return new RoiSummary(
                roi,
                source.shapes().grid().affine().apply(centre[0], centre[1], centre[2]),
                Arrays.stream(state.votes()[place]).average().orElseThrow(),
                source.response().meanZ(voxels),
                source.response().peakZ(voxels),
                Signals.firstComponentShare(
                        Arrays.stream(voxels).mapToObj(series::centred).toArray(double[][]::new)),
                Signals.mean(voxels, series::raw),
                Signals.mean(voxels, series::centred));
    }
}
