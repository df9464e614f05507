package org.roishape.knime.lda;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.knime.node.parameters.Advanced;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.After;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.layout.Section;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.migration.Migration;
import org.knime.node.parameters.persistence.Persist;
import org.knime.node.parameters.persistence.Persistor;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.choices.filter.ColumnFilter;
import org.knime.node.parameters.widget.message.TextMessage;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsNonNegativeValidation;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsPositiveIntegerValidation;
import org.roishape.inference.internal.TestOptions;
import org.roishape.inference.internal.TestStatistic;
import org.roishape.inference.internal.design.DesignOptions;
import org.roishape.inference.internal.design.ShortList;
import org.roishape.knime.node.Choices;
import org.roishape.knime.node.ColumnLists;
import org.roishape.knime.node.DesignControls;
import org.roishape.knime.node.DesignParameters;
import org.roishape.knime.node.FamilyWiseChoice;
import org.roishape.knime.node.Fields;
import org.roishape.knime.node.Header;
import org.roishape.knime.node.Kind;
import org.roishape.knime.node.Limits;
import org.roishape.knime.node.Notice;
import org.roishape.knime.node.OffWhenSaved;
import org.roishape.task.internal.OptionSet;
import org.roishape.task.internal.Values;

@LoadDefaultsForAbsentFields
final class LdaPermutationParameters extends DesignParameters {
    @Section(title = "Features")
    @After(Design.class)
    interface Features {}

    @Section(title = "Resampling")
    @After(Features.class)
    @Advanced
    interface Resampling {}

    /** An effect takes the group column's place. */
    static final class HasEffect implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer is) {
            return is.getPredicate(DesignControls.NoEffect.class).negate();
        }
    }

    interface GroupRef extends ParameterReference<String> {}

    interface FeaturesRef extends ParameterReference<ColumnFilter> {}

    /** Says what is tested while there is no effect. */
    static final class GroupNotice extends Notice {
        private Supplier<String> effect = () -> Header.NONE;
        private Supplier<String> group = () -> Header.AUTO;

        @Override
        protected void follow(StateProviderInitializer settings) {
            effect = settings.computeFromValueSupplier(DesignControls.EffectRef.class);
            group = settings.computeFromValueSupplier(GroupRef.class);
        }

        @Override
        public Optional<TextMessage.Message> computeState(NodeParametersInput input) {
            if (Header.isNamed(effect.get())) {
                return Optional.empty();
            }
            Optional<String> column = Header.isNamed(group.get())
                    ? Optional.of(group.get())
                    : Header.of(input, 0)
                            .flatMap(header -> IntStream.of(
                                            header.findNamed(group.get(), Kind.GROUP, "group", "condition"))
                                    .filter(found -> found >= 0)
                                    .mapToObj(header::name)
                                    .findFirst());
            return column.flatMap(
                    name -> advanced(List.of("Without an effect, the two groups of '" + name + "' are compared.")));
        }
    }

    static final class FeatureNotice extends Notice {
        private Supplier<ColumnFilter> filter = ColumnFilter::new;

        @Override
        protected void follow(StateProviderInitializer settings) {
            filter = settings.computeFromValueSupplier(FeaturesRef.class);
        }

        @Override
        public Optional<TextMessage.Message> computeState(NodeParametersInput input) {
            List<String> chosen = ColumnLists.chosen(filter.get(), input, Kind.NUMBER);
            return advanced(chosen.isEmpty() ? List.of() : List.of("The features are " + ShortList.of(chosen) + "."));
        }
    }

    enum Statistic {
        @Label(value = "LDA", description = "Fisher's largest eigenvalue.")
        LDA,
        @Label(
                value = "Distance",
                description = "The paper's: the mean scaled distance of one group's rows from the other's centroid.")
        DISTANCE
    }

    static final class MostPermutations extends Limits.Most {
        MostPermutations() {
            super(TestOptions.PERMUTATIONS);
        }
    }

    static final class MostShrinkage extends Limits.Most {
        MostShrinkage() {
            super(TestOptions.SHRINKAGE);
        }
    }

    @Widget(
            title = "Group column",
            description =
                    "Two groups or conditions, in place of an effect. Unless the variance is set to unequal or there are covariates, they get the papers' test, which permutes labels. Left to the node: the column <i>group</i> or <i>condition</i>.",
            advanced = true)
    @ChoicesProvider(Choices.PlainOrAuto.class)
    @Effect(predicate = HasEffect.class, type = Effect.EffectType.HIDE)
    @ValueReference(GroupRef.class)
    @Layout(Design.Tested.class)
    String groupColumn = Header.AUTO;

    @TextMessage(GroupNotice.class)
    @Layout(Design.Tested.class)
    @Nullable
    Void groupNotice;

    @Widget(
            title = "One test for each",
            description =
                    "The column that splits the table; by default <i>roi</i>, if present. With none, the whole table is one test.")
    @ChoicesProvider(Choices.PlainOrAuto.class)
    @Layout(Features.class)
    String byColumn = Header.AUTO;

    @TextMessage(FeatureNotice.class)
    @Layout(Features.class)
    @Nullable
    Void featureNotice;

    @Widget(
            title = "Features",
            description =
                    "If none is chosen: the moment invariants, else the CPSM measures, else all numeric columns outside the design.",
            advanced = true)
    @ChoicesProvider(ColumnLists.Numbers.class)
    @Persist(configKey = "featureFilter")
    @Migration(FeatureNames.class)
    @ValueReference(FeaturesRef.class)
    @Layout(Features.class)
    ColumnFilter features = new ColumnFilter();

    @Persistor(FeatureNames.class)
    String[] featureNames = {};

    static final class FeatureNames extends ColumnLists.FromNames {
        FeatureNames() {
            super("features");
        }
    }

    @Widget(
            title = "Take logarithms",
            description = "Use the logarithm of a feature that is positive throughout. The papers' test always does.",
            advanced = true)
    @Layout(Features.class)
    boolean logPositive = true;

    @Widget(
            title = "Statistic",
            description = "How the difference between the groups is measured: lda, or the paper's distance.")
    @ValueSwitchWidget
    @Effect(predicate = HasEffect.class, type = Effect.EffectType.HIDE)
    @Layout(Resampling.class)
    Statistic statistic = Statistic.LDA;

    @Widget(
            title = "Permutations",
            description = "The number of random relabellings or sign flips; if no more than that exist, all are tried.")
    @NumberInputWidget(minValidation = IsPositiveIntegerValidation.class, maxValidation = MostPermutations.class)
    @Layout(Resampling.class)
    int permutations = Values.DEFAULTS.get(TestOptions.PERMUTATIONS);

    @Widget(
            title = "Family-wise correction",
            description =
                    "How an effect's p_fwer is found: max-statistic, or min-p as in release 1.1, which can miss large effects. The papers' test always uses min-p.")
    @Layout(Resampling.class)
    FamilyWiseChoice familyWiseCorrection = FamilyWiseChoice.MAX_STATISTIC;

    @Widget(title = "Seed", description = "The same seed gives the same p-values, on any number of cores.")
    @Layout(Resampling.class)
    long seed = Values.DEFAULTS.get(TestOptions.SEED);

    @Widget(
            title = "Shrinkage",
            description = "From 0, plain LDA, to 1, uncorrelated features. A little keeps small samples defined.",
            advanced = true)
    @NumberInputWidget(minValidation = IsNonNegativeValidation.class, maxValidation = MostShrinkage.class)
    @Layout(Resampling.class)
    double shrinkage = Values.DEFAULTS.get(TestOptions.SHRINKAGE);

    @Widget(
            title = "Subject column",
            description =
                    "Identifies subjects across ROIs, so that they are relabelled jointly; by default <i>subject</i> or the like.",
            advanced = true)
    @ChoicesProvider(Choices.PlainOrAuto.class)
    @Layout(Features.class)
    String subjectColumn = Header.AUTO;

    /** With the columns checked against the input, and the group's found if it was left to the node. */
    Values values(Header input) {
        checkDesign(input);
        Values values = withDesign(Fields.read(this), input);
        if (Header.isNamed(effectColumn)) {
            values = values.with(TestOptions.GROUP, null).with(TestOptions.STATISTIC, null);
        } else {
            values = values.with(
                    TestOptions.GROUP, input.name(input.pick(groupColumn, Kind.GROUP, "group", "condition")));
        }
        if (values.get(TestOptions.STATISTIC) == TestStatistic.DISTANCE) {
            // Choosing the papers' statistic is choosing their test, whatever the variance was left at.
            values = values.with(DesignOptions.VARIANCE, null);
        }
        return values.with(
                        TestOptions.BY,
                        Header.NONE.equals(byColumn) ? TestOptions.WHOLE_TABLE : input.nameOrEmpty(byColumn))
                .with(TestOptions.SUBJECT, input.nameOrEmpty(subjectColumn))
                .with(TestOptions.FEATURES, input.names(features, Kind.NUMBER));
    }

    @Migration(OffWhenSaved.class)
    boolean keepInputNames = true;

    @Override
    public OptionSet options() {
        return TestOptions.ALL;
    }
}
