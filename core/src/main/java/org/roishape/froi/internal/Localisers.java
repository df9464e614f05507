package org.roishape.froi.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.roishape.study.internal.Outcome;

/** One subject's localiser maps, and the ROIs that any of its runs choose. For one thread. */
final class Localisers {
    /** The runs that could be read, in the study's order. */
    final List<Run> runs = new ArrayList<>();
    /** Why others could not. */
    final List<String> notes = new ArrayList<>();

    private final Parcels parcels;
    private final Pick pick;
    private final Map<List<Integer>, Chosen> chosen = new HashMap<>();

    /**
     * A run's localiser.
     *
     * @param sources the maps that it was made of, and the measured maps of their rows
     */
    @SuppressWarnings("ArrayRecordComponent")
    record Run(String name, double[] map, List<Source> sources) {}

    /** One map as it was read. */
    @SuppressWarnings("ArrayRecordComponent")
    record Source(Participant.Entry entry, int column, double[] map) {}

    Localisers(List<Participant.LocaliserRun> wanted, RowMaps maps, Parcels parcels, Pick pick) {
        this.parcels = parcels;
        this.pick = pick;
        for (Participant.LocaliserRun run : wanted) {
            List<Source> sources = new ArrayList<>();
            for (Participant.Entry term : run.terms()) {
                read(term, maps.columns.choosing, maps).ifPresent(sources::add);
            }
            if (sources.size() == run.terms().size()) {
                double[] map = sources.size() == 1
                        ? sources.get(0).map
                        : MathArrays.ebeSubtract(sources.get(0).map, sources.get(1).map);
                if (maps.columns.choosing != maps.columns.images) {
                    run.terms()
                            .forEach(term ->
                                    read(term, maps.columns.images, maps).ifPresent(sources::add));
                }
                runs.add(new Run(run.name(), map, sources));
            }
        }
    }

    private Optional<Source> read(Participant.Entry term, int column, RowMaps maps) {
        Outcome<double[]> read = maps.read(term.row(), column, parcels);
        if (read.result() == null) {
            notes.add("localiser run '" + term.run() + "': " + read.reason());
        }
        return Optional.ofNullable(read.result()).map(map -> new Source(term, column, map));
    }

    /** The numbers of all runs. */
    List<Integer> all() {
        return numbers(n -> true);
    }

    /** The numbers of the runs that may choose what is measured in this one. */
    List<Integer> without(String run) {
        return numbers(n -> !runs.get(n).name.equals(run));
    }

    /** The ROIs of the odd runs and of the even ones, which share no data; none for a single run. */
    List<Chosen> halves() {
        return runs.size() < 2
                ? List.of()
                : List.of(choose(numbers(n -> n % 2 == 0)), choose(numbers(n -> n % 2 == 1)));
    }

    private List<Integer> numbers(IntPredicate wanted) {
        return IntStream.range(0, runs.size()).filter(wanted).boxed().toList();
    }

    List<Source> sources(List<Integer> numbers) {
        return numbers.stream().flatMap(n -> runs.get(n).sources.stream()).toList();
    }

    /** By the mean of some runs, which has data where all of them have. With no run, the ROIs are empty. */
    Chosen choose(List<Integer> numbers) {
        return chosen.computeIfAbsent(numbers, first -> pick.choose(parcels, mean(numbers)));
    }

    private double[] mean(List<Integer> numbers) {
        if (numbers.size() == 1) {
            return runs.get(numbers.get(0)).map;
        }
        double[] mean = new double[parcels.points.length];
        for (int number : numbers) {
            double[] map = runs.get(number).map;
            for (int place = 0; place < mean.length; place++) {
                mean[place] += map[place];
            }
        }
        double count = numbers.size();
        for (int place = 0; place < mean.length; place++) {
            mean[place] /= count;
        }
        return mean;
    }
}
