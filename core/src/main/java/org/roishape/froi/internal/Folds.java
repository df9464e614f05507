package org.roishape.froi.internal;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.roishape.study.internal.Outcome;
import org.roishape.task.InputException;
import org.roishape.task.Progress;
import org.roishape.task.internal.WarningKind;

/** Measures each of a subject's maps in the ROIs that its other runs choose. */
final class Folds {
    private final Participant one;
    private final RowMaps maps;
    private final Parcels parcels;
    private final Localisers localisers;
    /** By row, the localiser runs whose ROIs it was measured in. */
    final Map<Integer, List<Integer>> choosers = new LinkedHashMap<>();

    Folds(Participant one, RowMaps maps, Parcels parcels, Localisers localisers) {
        this.one = one;
        this.maps = maps;
        this.parcels = parcels;
        this.localisers = localisers;
    }

    /**
     * A condition's response in each parcel.
     *
     * @param expected whether it is worth a warning if it has none
     */
    List<FoldMeans> measure(String condition, boolean expected, Progress progress) {
        List<FoldMeans.Sums> sums =
                Stream.generate(FoldMeans.Sums::new).limit(parcels.count()).toList();
        Set<String> lost = new LinkedHashSet<>();
        String barred = "";
        boolean any = false;
        for (Participant.Entry entry : one.entries()) {
            if (entry.condition().equals(condition)) {
                progress.checkCancelled();
                barred = one.unmeasured().getOrDefault(entry.run(), barred);
                any |= one.isMeasured(entry) && fold(entry, sums, lost);
            }
        }
        if (!any && lost.isEmpty()) {
            lost.add(barred.isEmpty() ? "there is no map of this condition" : barred);
        }
        if (!lost.isEmpty() && expected) {
            maps.row(one.firstRow())
                    .warn(List.of(
                            WarningKind.LOSS.of(one.name() + (any ? " lacks a fold of '" : " has no response to '")
                                    + condition + "': " + String.join("; ", lost) + ".")));
        }
        sums.forEach(sum -> lost.forEach(sum::note));
        return sums.stream().map(FoldMeans.Sums::finish).toList();
    }

    private boolean fold(Participant.Entry entry, List<FoldMeans.Sums> sums, Set<String> lost) {
        List<Integer> others = localisers.without(entry.run());
        if (others.isEmpty()) {
            lost.add("no other run's localiser could be read");
            return false;
        }
        Outcome<double[]> read = read(entry);
        double[] map = read.result();
        if (map == null) {
            lost.add(read.reason());
            return false;
        }
        localisers.sources(others).forEach(source -> refuseCopy(entry, map, source));
        choosers.put(entry.row(), others);
        Chosen chosen = localisers.choose(others);
        for (int p = 0; p < parcels.count(); p++) {
            add(map, chosen, p, sums.get(p));
        }
        return true;
    }

    private Outcome<double[]> read(Participant.Entry entry) {
        return localisers.sources(localisers.all()).stream()
                .filter(source -> source.entry().equals(entry) && source.column() == maps.columns.images)
                .findFirst()
                .map(source -> new Outcome<>(source.map(), ""))
                .orElseGet(() -> maps.read(entry.row(), maps.columns.images, parcels));
    }

    private void refuseCopy(Participant.Entry entry, double[] map, Localisers.Source source) {
        if (Copies.areOne(map, source.map())) {
            throw new InputException(
                    one.name() + ": " + maps.name(entry.row(), maps.columns.images) + " ('" + entry.condition()
                            + "', run '" + entry.run() + "') is the same map as the localiser "
                            + maps.name(source.entry().row(), source.column())
                            + " (run '" + source.entry().run()
                            + "'), or a copy of it. Choosing and measuring on the same data is"
                            + " circular, and inflates the response. Give each run its own map.");
        }
    }

    private void add(double[] map, Chosen chosen, int parcel, FoldMeans.Sums sum) {
        int[] places = chosen.places()[parcel];
        double total = 0;
        int present = 0;
        for (int place : places) {
            if (!Double.isNaN(map[place])) {
                total += map[place];
                present++;
            }
        }
        if (chosen.withData()[parcel] == 0) {
            sum.note(OwnRoi.emptiness(parcels.rois.get(parcel), 0));
        } else if (present == 0) {
            sum.note(places.length == 0 ? "in a fold, nothing is above the threshold" : "a map has no data in the ROI");
        } else {
            if (present < places.length) {
                sum.note("a map has no data in part of the ROI");
            }
            sum.add(places.length, total / present, mean(map, parcels.start(parcel), parcels.start(parcel + 1)));
        }
    }

    private static double mean(double[] map, int from, int to) {
        double total = 0;
        int present = 0;
        for (int place = from; place < to; place++) {
            if (!Double.isNaN(map[place])) {
                total += map[place];
                present++;
            }
        }
        return total / present;
    }
}
