package org.roishape.knime.node;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.knime.core.data.DataTableSpec;
import org.knime.core.node.NodeSettingsRO;
import org.knime.core.node.NodeSettingsWO;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.persistence.NodeParametersPersistor;
import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.StateProvider;
import org.knime.node.parameters.widget.choices.StringChoice;
import org.knime.node.parameters.widget.choices.StringChoicesProvider;
import org.knime.node.parameters.widget.choices.filter.ColumnFilter;
import org.knime.node.parameters.widget.message.TextMessage;
import org.roishape.inference.internal.design.DesignOptions;
import org.roishape.inference.internal.design.ShortList;
import org.roishape.task.internal.Values;

/** What the controls of a design compute from each other while their dialog is open. */
public final class DesignControls {
    private DesignControls() {}

    interface BaselineRef extends ParameterReference<String> {}

    interface InteractionRef extends ParameterReference<String> {}

    interface FilterRef extends ParameterReference<ColumnFilter> {}

    interface LevelsRef extends ParameterReference<String[]> {}

    interface SlopesRef extends ParameterReference<String[]> {}

    interface HasLevelsRef extends ParameterReference<Boolean> {}

    /** Follows the controls that decide the effect's columns and levels. */
    private static Function<NodeParametersInput, EffectColumns> effect(
            StateProvider.StateProviderInitializer settings) {
        Supplier<String> effect = settings.computeFromValueSupplier(EffectRef.class);
        Supplier<String> interaction = settings.computeFromValueSupplier(InteractionRef.class);
        Supplier<String[]> levels = settings.computeFromValueSupplier(LevelsRef.class);
        Supplier<String[]> slopes = settings.computeFromValueSupplier(SlopesRef.class);
        return input -> EffectColumns.of(
                input.getInTableSpec(0).orElseGet(DataTableSpec::new),
                input.getInTable(0).orElse(null),
                Values.DEFAULTS
                        .with(DesignOptions.EFFECT, Header.isNamed(effect.get()) ? effect.get() : null)
                        .with(DesignOptions.INTERACTION, Header.isNamed(interaction.get()) ? interaction.get() : null)
                        .with(DesignOptions.LEVELS, List.of(levels.get()))
                        .with(DesignOptions.SLOPES, List.of(slopes.get())));
    }

    /** A provider that is computed from the effect. */
    abstract static class OfEffect {
        Function<NodeParametersInput, EffectColumns> columns = input -> new EffectColumns(List.of(), List.of(), false);

        public void init(StateProvider.StateProviderInitializer initializer) {
            initializer.computeBeforeOpenDialog();
            columns = effect(initializer);
        }
    }

    /** The levels of the effect and, for an interaction of two columns with levels, their pairs. */
    static final class Baselines extends OfEffect implements StringChoicesProvider {
        private static final int MOST_PAIRS = 100;

        @Override
        public List<StringChoice> computeState(NodeParametersInput input) {
            List<List<String>> levels = columns.apply(input).levels();
            String usual = levels.stream().map(own -> own.get(own.size() - 1)).collect(Collectors.joining(", "));
            Stream<String> pairs =
                    levels.size() == 2 && levels.get(0).size() * levels.get(1).size() <= MOST_PAIRS
                            ? levels.get(0).stream()
                                    .flatMap(first -> levels.get(1).stream().map(second -> first + "," + second))
                            : Stream.empty();
            return Stream.concat(
                            Stream.of(new StringChoice(
                                    Header.AUTO, usual.isEmpty() ? "Automatic" : "Automatic (" + usual + ")")),
                            Stream.concat(levels.stream().flatMap(List::stream), pairs)
                                    .distinct()
                                    .map(level -> new StringChoice(level, level)))
                    .toList();
        }
    }

    /** A condition cannot look at the input, so it asks a field that this keeps up to date. */
    static final class HasLevels extends OfEffect implements StateProvider<Boolean> {
        @Override
        public Boolean computeState(NodeParametersInput input) {
            return columns.apply(input).mayHaveLevels();
        }
    }

    /** A list cannot show a choice that is empty text, which is how the automatic baseline is stored. */
    static final class StoredBaseline implements NodeParametersPersistor<String> {
        private static final String KEY = "baseline";

        @Override
        public String load(NodeSettingsRO settings) {
            String stored = Objects.toString(settings.getString(KEY, ""), "");
            return stored.isBlank() ? Header.AUTO : stored;
        }

        @Override
        public void save(String level, NodeSettingsWO settings) {
            settings.addString(KEY, Header.AUTO.equals(level) ? "" : level);
        }

        @Override
        public String[][] getConfigPaths() {
            return new String[][] {{KEY}};
        }
    }

    /** A baseline that is left over from another effect stays in sight, so that it can be cleared. */
    static final class NeedsBaseline implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer is) {
            return is.getPredicate(NoEffect.class)
                    .negate()
                    .and(is.getBoolean(HasLevelsRef.class)
                            .isTrue()
                            .or(is.getString(BaselineRef.class)
                                    .isEqualTo(Header.AUTO)
                                    .negate()));
        }
    }

    /** A baseline that is no level, or else what the advanced controls add to the design. */
    static final class DesignNotice extends Notice {
        private Function<NodeParametersInput, EffectColumns> columns =
                input -> new EffectColumns(List.of(), List.of(), false);
        private Supplier<String> baseline = () -> Header.AUTO;
        private Supplier<ColumnFilter> filter = ColumnFilter::new;

        @Override
        protected void follow(StateProviderInitializer settings) {
            columns = effect(settings);
            baseline = settings.computeFromValueSupplier(BaselineRef.class);
            filter = settings.computeFromValueSupplier(FilterRef.class);
        }

        @Override
        public Optional<TextMessage.Message> computeState(NodeParametersInput input) {
            EffectColumns effect = columns.apply(input);
            Optional<String> fault = effect.fault(Objects.toString(baseline.get(), ""));
            if (fault.isPresent()) {
                return Optional.of(
                        new TextMessage.Message("Wrong baseline", fault.get(), TextMessage.MessageType.ERROR));
            }
            List<String> sentences = new ArrayList<>();
            if (effect.names().size() > 1) {
                sentences.add("The interaction of " + String.join(" and ", effect.names()) + " is tested.");
            }
            List<String> filtered = ColumnLists.chosen(filter.get(), input, Kind.PLAIN);
            if (!filtered.isEmpty()) {
                sentences.add("The test also adjusts for " + ShortList.of(filtered) + ".");
            }
            return advanced(sentences);
        }
    }

    /** The chosen effect, for other controls to follow. */
    public interface EffectRef extends ParameterReference<String> {}

    /** Holds while no effect is chosen. */
    public static final class NoEffect implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer is) {
            return is.getString(EffectRef.class).isEqualTo(Header.NONE);
        }
    }
}
