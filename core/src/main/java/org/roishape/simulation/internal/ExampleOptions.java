package org.roishape.simulation.internal;

import org.roishape.task.internal.Option;
import org.roishape.task.internal.OptionSet;

/** Which study is simulated. The demo simulates them all, so it takes only the seed. */
public final class ExampleOptions {
    public static final double DEFAULT_STRETCH = 1.6;

    public static final OptionSet DEMO = OptionSet.of();

    public static final Option<Long> SEED = Option.seed("seed", "Seed")
            .byDefault(1L)
            .help("The same seed gives the same study.")
            .in(DEMO);

    public static final OptionSet ALL = OptionSet.of(DEMO);

    public static final Option<String> STUDY = Option.text("study", "Study")
            .nodeOnly()
            .byDefault("moments")
            .help("Which method the simulated data are for.")
            .in(ALL);

    public static final Option<Integer> SUBJECTS = Option.integer("subjects", "Set the number of subjects")
            .nodeOnly()
            .byDefault(0)
            .atLeast(0)
            .help("The number of subjects, in each group if there are two. 0 takes the study's usual size.")
            .in(ALL);

    public static final Option<Boolean> PAIRED = Option.toggle("paired", "Give each subject both conditions")
            .nodeOnly()
            .help("For two groups of maps: give each subject both conditions.")
            .in(ALL);

    public static final Option<Double> STRETCH = Option.number("stretch", "Stretch")
            .nodeOnly()
            .byDefault(DEFAULT_STRETCH)
            .within(1, 4)
            .help(
                    "For two groups of maps: how many times longer group B's activation is in the reshaped region; 1 for no change.")
            .in(ALL);

    public static final Option<Boolean> PURE_NOISE = Option.toggle("pureNoise", "Plant no signal")
            .nodeOnly()
            .help("For BOLD runs: plant no signal, to see what the methods find by chance.")
            .in(ALL);

    private ExampleOptions() {}
}
