package org.roishape.knime.example;

import java.util.Optional;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.After;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.layout.Section;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.migration.Migration;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.OptionalWidget;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsPositiveIntegerValidation;
import org.roishape.knime.node.Declared;
import org.roishape.knime.node.Limits;
import org.roishape.knime.node.OffWhenSaved;
import org.roishape.knime.node.OptionalNumber;
import org.roishape.simulation.internal.ExampleOptions;
import org.roishape.task.internal.OptionSet;
import org.roishape.task.internal.Values;

@LoadDefaultsForAbsentFields
final class ExampleStudyParameters implements Declared {
    enum Design {
        @Label(value = "Two groups of maps", description = "For Moment Invariants and Group Statistics.")
        MOMENTS,
        @Label(value = "Two groups, six kinds of change", description = "For Shape Comparison.")
        CHANGES,
        @Label(value = "Hippocampi with maps", description = "For the cm-rep nodes and Group Statistics.")
        CMREP,
        @Label(value = "Subcortical segmentations", description = "For CM-Rep Fit by structure and CM-Rep Morphometry.")
        SUBCORTEX,
        @Label(
                value = "One activation, some outliers",
                description = "For CPSM Compare, Peak Finder and Group Statistics.")
        CPSM,
        @Label(value = "BOLD runs", description = "For Activation Map and the XWT Coherence Optimizer.")
        XWT,
        @Label(value = "BOLD runs with fibres", description = "For the XWT Coherence Optimizer and Fibre Consistency.")
        FIBRES,
        @Label(value = "Localiser runs", description = "For Functional ROIs.")
        LOCALISER
    }

    static final class LeastStretch extends Limits.Least {
        LeastStretch() {
            super(ExampleOptions.STRETCH);
        }
    }

    static final class MostStretch extends Limits.Most {
        MostStretch() {
            super(ExampleOptions.STRETCH);
        }
    }

    @Section(title = "Simulated study")
    interface Simulation {}

    @Section(title = "Planted effect")
    @After(Simulation.class)
    @Effect(predicate = HasEffect.class, type = Effect.EffectType.SHOW)
    interface Planted {}

    interface StudyRef extends ParameterReference<Design> {}

    static final class HasTwoGroups implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer is) {
            return is.getEnum(StudyRef.class).isOneOf(Design.MOMENTS);
        }
    }

    static final class HasEffect implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer is) {
            return is.getEnum(StudyRef.class).isOneOf(Design.MOMENTS, Design.XWT);
        }
    }

    static final class HasRuns implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer is) {
            return is.getEnum(StudyRef.class).isOneOf(Design.XWT);
        }
    }

    @Widget(title = "Study", description = "Which method the simulated data are for.")
    @ValueReference(StudyRef.class)
    @Layout(Simulation.class)
    Design study = Design.MOMENTS;

    @Widget(title = "Seed", description = "The same seed gives the same study.")
    @Layout(Simulation.class)
    long seed = Values.DEFAULTS.get(ExampleOptions.SEED);

    @Widget(
            title = "Set the number of subjects",
            description =
                    "The number of subjects, in each group if there are two. Otherwise the study has its usual size.")
    @NumberInputWidget(minValidation = IsPositiveIntegerValidation.class)
    @Layout(Simulation.class)
    @OptionalWidget(defaultProvider = Subjects.class)
    @Migration(Subjects.class)
    Optional<Integer> subjects = Optional.empty();

    static final class Subjects extends OptionalNumber<Integer> {
        Subjects() {
            super(ExampleOptions.SUBJECTS, 12);
        }
    }

    @Widget(
            title = "Give each subject both conditions",
            description = "For two groups of maps: give each subject both conditions.")
    @Layout(Simulation.class)
    @Effect(predicate = HasTwoGroups.class, type = Effect.EffectType.SHOW)
    boolean paired;

    @Widget(
            title = "Add a grey-matter mask",
            description =
                    "For BOLD runs: add the column <i>grey_matter</i>, within which the optimiser keeps its ROIs.")
    @Migration(OffWhenSaved.class)
    @Layout(Simulation.class)
    @Effect(predicate = HasRuns.class, type = Effect.EffectType.SHOW)
    boolean greyMatter = true;

    @Widget(
            title = "Stretch",
            description =
                    "For two groups of maps: how many times longer group B's activation is in the reshaped region; 1 for no change.")
    @NumberInputWidget(minValidation = LeastStretch.class, maxValidation = MostStretch.class)
    @Layout(Planted.class)
    @Effect(predicate = HasTwoGroups.class, type = Effect.EffectType.SHOW)
    double stretch = Values.DEFAULTS.get(ExampleOptions.STRETCH);

    @Widget(
            title = "Plant no signal",
            description = "For BOLD runs: plant no signal, to see what the methods find by chance.")
    @Layout(Planted.class)
    @Effect(predicate = HasRuns.class, type = Effect.EffectType.SHOW)
    boolean pureNoise;

    int subjectsOr(int usual) {
        return subjects.filter(count -> count != 0).orElse(usual);
    }

    @Override
    public OptionSet options() {
        return ExampleOptions.ALL;
    }
}
