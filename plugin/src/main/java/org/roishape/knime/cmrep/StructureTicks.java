package org.roishape.knime.cmrep;

import java.util.List;
import java.util.stream.Stream;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.roishape.shapespace.internal.Structure;

/** A check box for each structure that can be fitted by name. */
@LoadDefaultsForAbsentFields
final class StructureTicks implements NodeParameters {
    @Widget(title = "Hippocampus", description = "Fit the hippocampus on both sides of each label image.")
    boolean hippocampus;

    @Widget(title = "Amygdala", description = "Fit the amygdala on both sides of each label image.")
    boolean amygdala;

    @Widget(title = "Caudate", description = "Fit the caudate on both sides of each label image.")
    boolean caudate;

    @Widget(title = "Putamen", description = "Fit the putamen on both sides of each label image.")
    boolean putamen;

    @Widget(title = "Pallidum", description = "Fit the pallidum on both sides of each label image.")
    boolean pallidum;

    @Widget(title = "Thalamus", description = "Fit the thalamus on both sides of each label image.")
    boolean thalamus;

    @Widget(title = "Accumbens", description = "Fit the accumbens on both sides of each label image.")
    boolean accumbens;

    List<String> ticked() {
        return Stream.of(Structure.values())
                .filter(this::isTicked)
                .map(Structure::label)
                .toList();
    }

    private boolean isTicked(Structure structure) {
        return switch (structure) {
            case HIPPOCAMPUS -> hippocampus;
            case AMYGDALA -> amygdala;
            case CAUDATE -> caudate;
            case PUTAMEN -> putamen;
            case PALLIDUM -> pallidum;
            case THALAMUS -> thalamus;
            case ACCUMBENS -> accumbens;
        };
    }
}
