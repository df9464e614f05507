package org.roishape.wavelet.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.roishape.table.Numbers;
import org.roishape.task.internal.WarningKind;

/**
 * Whether a gain means anything. Choosing the voxels with the highest votes raises coherence even in noise.
 *
 * @param chanceGains of the same optimisation on shifted paradigms
 * @param rival with what a second run gave
 */
record Evidence(double gain, double[] chanceGains, Rival rival) {
    private static final double LEVEL = 0.05;

    /** A shift that starts without any coherence has no gain to compare. */
    Evidence {
        chanceGains = Arrays.stream(chanceGains).filter(Double::isFinite).toArray();
    }

    double chanceGain() {
        return Arrays.stream(chanceGains).average().orElse(Double.NaN);
    }

    private long asHigh() {
        return Arrays.stream(chanceGains).filter(chance -> chance >= gain).count();
    }

    double p() {
        return chanceGains.length == 0 || Double.isNaN(gain) ? Double.NaN : (asHigh() + 1.0) / (chanceGains.length + 1);
    }

    double heldOutBefore() {
        return rival.heldOut().before();
    }

    double heldOutAfter() {
        return rival.heldOut().after();
    }

    double heldOutGain() {
        return heldOutBefore() > 0 ? heldOutAfter() / heldOutBefore() - 1 : Double.NaN;
    }

    private boolean beatsChance() {
        return p() <= LEVEL && gain > 0;
    }

    String verdict() {
        return againstChance() + " " + inSecondRun();
    }

    /** The parts of the verdict that speak against the result. */
    List<String> warnings() {
        List<String> doubts = new ArrayList<>();
        if (!beatsChance()) {
            doubts.add(WarningKind.CAUTION.of(againstChance()));
        }
        if (heldOutGain() <= 0) {
            doubts.add(WarningKind.CAUTION.of(inSecondRun()));
        }
        return doubts;
    }

    private String againstChance() {
        if (Double.isNaN(gain)) {
            return "The starting ROIs interact at no transition, so there is no gain to judge.";
        }
        String subject = "The gain of " + percent(gain);
        if (chanceGains.length == 0) {
            return subject + " was not compared with chance. Selection alone raises coherence, even in noise.";
        }
        String figures = chanceGains.length + " time-shifted paradigms gained " + percent(chanceGain())
                + " on average, and " + asHigh() + " of them as much (p = " + Numbers.format(p(), 2) + ").";
        if (beatsChance()) {
            return subject + " is above chance: " + figures;
        }
        return asHigh() == 0 && gain > 0
                ? subject + " cannot be told from chance with fewer than 19 shifts: " + figures
                : subject + " is no better than chance: " + figures;
    }

    private String inSecondRun() {
        if (Double.isNaN(heldOutGain())) {
            return "There is no gain from a second run, which would be the stronger check.";
        }
        return heldOutGain() > 0
                ? "In the second run, the same ROIs gain " + percent(heldOutGain()) + "."
                : "The gain does not hold in the second run, where it is " + percent(heldOutGain()) + ".";
    }

    static String percent(double share) {
        return Numbers.format(100 * share, 3) + "%";
    }
}
