package org.roishape.knime.example;

import org.roishape.knime.node.Inputs;
import org.roishape.knime.node.NodeJob;

/** Chooses the simulated study, and holds the columns that the studies share. */
final class ExampleStudies {

    private ExampleStudies() {}

    static NodeJob plan(ExampleStudyParameters parameters, Inputs inputs) {
        return switch (parameters.study) {
            case MOMENTS -> new TwoGroupStudy(parameters);
            case CHANGES -> new SixChanges(parameters);
            case CMREP -> new Hippocampi(parameters);
            case SUBCORTEX -> new Heads(parameters);
            case CPSM -> new OneActivation(parameters);
            case XWT -> new BoldRuns(parameters);
            case FIBRES -> new RunsWithFibres(parameters);
            case LOCALISER -> new LocaliserRuns(parameters);
        };
    }
}
