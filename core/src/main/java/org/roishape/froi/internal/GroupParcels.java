package org.roishape.froi.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.roishape.image.Grid;
import org.roishape.image.Smoothing;
import org.roishape.roi.Roi;
import org.roishape.roi.RoiSource;
import org.roishape.roi.internal.Domain;
import org.roishape.roi.internal.Region;
import org.roishape.table.Numbers;
import org.roishape.task.InputException;
import org.roishape.task.Parallel;
import org.roishape.task.Progress;
import org.roishape.task.internal.Values;

/**
 * Parcels from the overlap of the subjects' thresholded localisers (Fedorenko et al. 2010, J Neurophysiol 104:1177). The
 * maps are read twice, so that none has to be kept.
 */
final class GroupParcels implements RoiSource {
    private static final double FWHM_PER_SIGMA = Math.sqrt(8 * Math.log(2));

    /** The smoothed percentage of subjects that are active, by point. */
    final double[] overlap;
    /** By parcel, the percentage of subjects that are active somewhere in it. */
    final List<Double> active = new ArrayList<>();

    private final List<Roi> rois = new ArrayList<>();
    private final FroiDesign design;
    private final RowMaps maps;
    private final Values values;
    private final Parcels whole;

    GroupParcels(FroiDesign design, RowMaps maps, Domain domain, Values values, Progress progress) {
        this.design = design;
        this.maps = maps;
        this.values = values;
        whole = new Parcels(domain, List.of(Roi.whole(domain.grid())));
        double[] counts = new double[whole.points.length];
        BitSet withData = new BitSet();
        int subjects = forEachSubject(progress.part(0, 0.5), chosen -> {
            IntStream.of(chosen.places()[0]).forEach(point -> counts[point]++);
            IntStream.range(0, counts.length)
                    .filter(point -> !Double.isNaN(chosen.map()[point]))
                    .forEach(withData::set);
        });
        if (subjects < 2) {
            throw new InputException("Parcels are made from two or more subjects, but " + subjects
                    + " had a localiser. Give parcels as an atlas (--atlas).");
        }
        overlap = smooth(
                Arrays.stream(counts).map(count -> 100 * count / subjects).toArray());
        double least = values.get(FroiOptions.PARCEL_OVERLAP);
        keep(
                hills(withData.stream().filter(point -> overlap[point] >= least).toArray()),
                subjects,
                progress.part(0.5, 1));
        if (rois.isEmpty()) {
            throw new InputException(
                    "No parcel has " + Numbers.format(values.get(FroiOptions.PARCEL_SUBJECTS))
                            + "% of the subjects active, counting "
                            + Pick.ofActivity(values).describe("voxels") + ". Lower the"
                            + " threshold (--parcel-threshold), or take a percentage if the maps are not z-maps (--parcel-percent 10).");
        }
    }

    /** Gives where each subject with a localiser is active, and counts them. */
    private int forEachSubject(Progress progress, Consumer<Chosen> visitor) {
        int[] subjects = {0};
        Parallel.forEach(
                design.participants.size(),
                "Making parcels",
                progress,
                n -> {
                    List<Participant.LocaliserRun> runs =
                            design.participants.get(n).localisers();
                    Localisers localisers = new Localisers(
                            design.reservesRun() ? runs.stream().limit(1).toList() : runs,
                            maps,
                            whole,
                            Pick.ofActivity(values));
                    return localisers.choose(localisers.all());
                },
                (chosen, n) -> {
                    if (chosen.withData()[0] > 0) {
                        subjects[0]++;
                        visitor.accept(chosen);
                    }
                });
        return subjects[0];
    }

    private double[] smooth(double[] percent) {
        double width = values.get(FroiOptions.PARCEL_SMOOTHING);
        if (whole.domain.layout().isEmpty()) {
            return Smoothing.gaussian(whole.domain.grid(), percent, width);
        }
        double[] smooth = new double[percent.length];
        for (Region sheet : whole.domain.split(whole.points)) {
            double[] own = sheet.smooth(at(percent, sheet), width / FWHM_PER_SIGMA);
            IntStream.range(0, own.length).forEach(place -> smooth[sheet.points()[place]] = own[place]);
        }
        return smooth;
    }

    private static double[] at(double[] map, Region region) {
        return IntStream.of(region.points()).mapToDouble(point -> map[point]).toArray();
    }

    /** The points of each hill of the overlap, the highest first. */
    private List<int[]> hills(int[] points) {
        List<int[]> all = new ArrayList<>();
        for (Region sheet : whole.domain.split(points)) {
            int[] hills = Watershed.hills(at(overlap, sheet), sheet.isSurface() ? sheet.neighbours() : touching(sheet));
            Map<Integer, IntStream.Builder> members = new TreeMap<>();
            for (int place = 0; place < hills.length; place++) {
                members.computeIfAbsent(hills[place], first -> IntStream.builder())
                        .add(sheet.points()[place]);
            }
            members.values().forEach(hill -> all.add(hill.build().toArray()));
        }
        all.sort(Comparator.comparingDouble(hill ->
                -IntStream.of(hill).mapToDouble(point -> overlap[point]).max().orElseThrow()));
        return all;
    }

    /** The voxels that share even a corner. By faces alone, every step of a slanting ridge would be a top. */
    private static int[][] touching(Region voxels) {
        Grid grid = voxels.grid();
        int[] indices = voxels.indices();
        int[] places = new int[grid.size()];
        Arrays.fill(places, -1);
        IntStream.range(0, indices.length).forEach(place -> places[indices[place]] = place);
        return IntStream.of(indices)
                .mapToObj(v -> IntStream.range(0, 27)
                        .map(step -> {
                            int i = grid.i(v) + step % 3 - 1;
                            int j = grid.j(v) + step / 3 % 3 - 1;
                            int k = grid.k(v) + step / 9 - 1;
                            return grid.contains(i, j, k) ? places[grid.index(i, j, k)] : -1;
                        })
                        .filter(place -> place >= 0 && place != places[v])
                        .toArray())
                .toArray(int[][]::new);
    }

    private void keep(List<int[]> hills, int subjects, Progress progress) {
        int[] counts = new int[hills.size()];
        forEachSubject(progress, chosen -> {
            BitSet own = new BitSet();
            IntStream.of(chosen.places()[0]).forEach(own::set);
            Arrays.setAll(counts, h -> counts[h] + (IntStream.of(hills.get(h)).anyMatch(own::get) ? 1 : 0));
        });
        for (int h = 0; h < counts.length; h++) {
            double percent = 100.0 * counts[h] / subjects;
            if (percent >= values.get(FroiOptions.PARCEL_SUBJECTS)) {
                int label = rois.size() + 1;
                rois.add(new Roi("parcel_" + label, label, whole.domain.grid(), hills.get(h), 1));
                active.add(percent);
            }
        }
    }

    @Override
    public List<Roi> cut(Grid grid) {
        return rois.stream().map(roi -> roi.on(grid)).toList();
    }

    @Override
    public List<Roi> on(Domain domain) {
        return cut(domain.grid());
    }

    @Override
    public List<String> warnings() {
        return List.of();
    }
}
