package org.roishape.wavelet.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.roishape.events.Event;
import org.roishape.events.Events;
import org.roishape.events.TaskRun;
import org.roishape.table.Numbers;
import org.roishape.task.InputException;
import org.roishape.task.internal.WarningKind;

/**
 * A run's blocks.
 *
 * @param states each volume's condition; empty for rest
 * @param transitions the last volume of every block but the final one
 */
record Paradigm(List<String> states, int[] transitions, List<String> warnings) {
    /** Headers hold the TR in single precision, so a volume may miss its onset by this many seconds. */
    private static final double SLACK = 1e-3;

    private static final int FEWEST_VOLUMES = 20;
    private static final int SHORTEST_BLOCK_VOLUMES = 3;
    private static final double SHORTEST_BLOCK_SECONDS = 5;
    private static final int FEW_TRANSITIONS = 6;

    /** @param mergeGap trials of one condition at most this many seconds apart form one block */
    static Paradigm of(TaskRun run, double mergeGap) {
        int volumes = run.volumes();
        if (volumes < FEWEST_VOLUMES) {
            throw new InputException("The run has " + volumes + " volumes, too few for a wavelet transform. At least "
                    + FEWEST_VOLUMES + " are needed.");
        }
        if (!run.clock().uneven().isEmpty()) {
            throw new InputException("The sidecar's VolumeTiming is uneven, and a wavelet transform needs evenly"
                    + " spaced volumes. Use a run with a constant TR.");
        }
        List<Event> blocks = merged(run.events().list(), mergeGap);
        requireBlocks(blocks, run.repetitionTime());
        List<String> states = new ArrayList<>();
        int overlapping = 0;
        for (int n = 0; n < volumes; n++) {
            double time = n * run.repetitionTime() + SLACK;
            Set<String> active = new TreeSet<>();
            blocks.stream()
                    .filter(block -> block.onset() <= time && time < block.end())
                    .forEach(block -> active.add(block.condition()));
            overlapping += active.size() > 1 ? 1 : 0;
            states.add(String.join(" + ", active));
        }
        int[] transitions = IntStream.range(0, volumes - 1)
                .filter(n -> !states.get(n).equals(states.get(n + 1)))
                .toArray();
        long usable =
                Arrays.stream(transitions).filter(n -> isUsable(n, volumes)).count();
        if (usable == 0) {
            throw new InputException("No block starts or ends within the run, apart from its first and last "
                    + Morlet.margin(0) + " volumes, so there is no transition to measure. Check the events.");
        }
        List<String> warnings = new ArrayList<>();
        if (overlapping > 0) {
            warnings.add(WarningKind.CAUTION.of("Conditions overlap in " + overlapping
                    + " volumes. Each combination counts as a block of its own, with its own transitions."));
        }
        if (usable < FEW_TRANSITIONS) {
            warnings.add(WarningKind.CAUTION.of(
                    "Only " + usable + " transitions can be measured, so coherence is coarse and mostly noise."));
        }
        return new Paradigm(states, transitions, warnings);
    }

    private static List<Event> merged(List<Event> events, double gap) {
        List<Event> blocks = new ArrayList<>();
        Map<String, Integer> latest = new HashMap<>();
        for (Event event : events) {
            Integer at = latest.get(event.condition());
            if (at != null && event.onset() <= blocks.get(at).end() + gap + SLACK) {
                Event block = blocks.get(at);
                double end = Math.max(block.end(), event.end());
                blocks.set(at, new Event(block.condition(), block.onset(), end - block.onset(), 1));
            } else {
                latest.put(event.condition(), blocks.size());
                blocks.add(event);
            }
        }
        return blocks;
    }

    private static void requireBlocks(List<Event> blocks, double repetitionTime) {
        double median = blocks.stream().mapToDouble(Event::duration).sorted().toArray()[blocks.size() / 2];
        double least = Math.max(SHORTEST_BLOCK_SECONDS, SHORTEST_BLOCK_VOLUMES * repetitionTime);
        if (median + SLACK < least) {
            throw new InputException("The design is event-related: its median event lasts " + Numbers.format(median, 3)
                    + " s, and the method needs blocks of " + Numbers.format(least, 3)
                    + " s or more. If the events are trials within blocks, set the merge gap (--merge-gap)"
                    + " to the pause between trials; otherwise keep only the rows of the blocks.");
        }
    }

    private static boolean isUsable(int transition, int volumes) {
        return transition >= Morlet.margin(0) && transition + 1 < volumes - Morlet.margin(0);
    }

    /**
     * The transitions, each moved at random to anywhere between the middles of its two blocks. One shift for all would
     * not do: a regular paradigm has only a few distinct shifts, some of which bring it back onto itself.
     */
    int[] shifted(UniformRandomProvider random) {
        int volumes = states.size();
        int[] moved = transitions.clone();
        for (int k = 0; k < moved.length; k++) {
            int at = transitions[k];
            int before = k == 0 ? -1 : transitions[k - 1];
            int after = k == moved.length - 1 ? volumes - 1 : transitions[k + 1];
            int from = Math.max((before + at + 2) / 2, Morlet.margin(0));
            int to = Math.min((at + after) / 2, volumes - Morlet.margin(0) - 2);
            moved[k] = isUsable(at, volumes) ? from + random.nextInt(to - from + 1) : at;
        }
        return moved;
    }

    /** The run's events, with time stretched so that the transitions fall where {@link #shifted} has put them. */
    Events moved(TaskRun run, int[] shifted) {
        double tr = run.repetitionTime();
        DoubleUnaryOperator stretch = time -> {
            double volume = time / tr - 0.5;
            int next =
                    (int) Arrays.stream(transitions).filter(at -> at <= volume).count();
            int from = Math.max(0, next - 1);
            int to = Math.min(transitions.length - 1, next);
            // A change of block lies within half a volume of its transition, and moves by just as much.
            double room = transitions[to] - transitions[from] - 1.0;
            double share = room <= 0 ? 0 : Math.max(0, Math.min(1, (volume - transitions[from] - 0.5) / room));
            return time
                    + tr
                            * ((1 - share) * (shifted[from] - transitions[from])
                                    + share * (shifted[to] - transitions[to]));
        };
        return Events.of(run.events().list().stream()
                .map(event -> {
                    double onset = stretch.applyAsDouble(event.onset());
                    double duration = Math.max(0, stretch.applyAsDouble(event.end()) - onset);
                    return new Event(event.condition(), onset, duration, event.weight());
                })
                .toList());
    }
}
