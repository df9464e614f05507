package org.roishape.knime.node;

import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.After;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.layout.Section;
import org.knime.node.parameters.migration.DefaultProvider;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.migration.Migration;
import org.knime.node.parameters.persistence.Persist;
import org.knime.node.parameters.persistence.Persistor;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.ValueProvider;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.choices.filter.ColumnFilter;
import org.knime.node.parameters.widget.message.TextMessage;
import org.roishape.inference.internal.design.DesignModel;
import org.roishape.inference.internal.design.DesignOptions;
import org.roishape.inference.internal.design.Variance;
import org.roishape.task.InputException;
import org.roishape.task.internal.Values;

/** The controls of a study design, for every node that tests one. */
@LoadDefaultsForAbsentFields
public abstract class DesignParameters implements Declared {
    /** The section that holds these controls. */
    @Section(title = "Design")
    public interface Design {
        /** What is tested. It comes first, also where a subclass adds to it. */
        interface Tested {}

        /** All else about the design. */
        @After(Tested.class)
        interface Rest {}
    }

    /** The dialog's choice of {@link Variance}. */
    public enum Spread {
        @Label(value = "Unequal", description = "Safe where groups differ in size and spread.")
        UNEQUAL,
        @Label(value = "Equal", description = "The pooled variance of ordinary least squares.")
        EQUAL
    }

    /** Version 1.0 always pooled. */
    static final class AsReleased implements DefaultProvider<Spread> {
        @Override
        public Spread getDefault() {
            return Spread.EQUAL;
        }
    }

    @Widget(
            title = "Effect",
            description =
                    "The column to test: a slope if it holds numbers, else any difference between its levels. A:B is the interaction of two columns.")
    @ChoicesProvider(Choices.PlainOrNone.class)
    @ValueReference(DesignControls.EffectRef.class)
    @Layout(Design.Tested.class)
    public String effectColumn = Header.NONE;

    @Widget(
            title = "Baseline level",
            description =
                    "The level of the effect that is subtracted from the others; by default the one that sorts last.")
    @ChoicesProvider(DesignControls.Baselines.class)
    @ValueReference(DesignControls.BaselineRef.class)
    @Persistor(DesignControls.StoredBaseline.class)
    @Effect(predicate = DesignControls.NeedsBaseline.class, type = Effect.EffectType.SHOW)
    @Layout(Design.Tested.class)
    public String baseline = Header.AUTO;

    @ValueProvider(DesignControls.HasLevels.class)
    @ValueReference(DesignControls.HasLevelsRef.class)
    @Persistor(NotStored.class)
    boolean hasLevels = true;

    @Widget(
            title = "Interaction with",
            description = "Test whether the effect depends on this column, with both main effects in the model.",
            advanced = true)
    @ChoicesProvider(Choices.PlainOrNone.class)
    @Effect(predicate = DesignControls.NoEffect.class, type = Effect.EffectType.HIDE)
    @ValueReference(DesignControls.InteractionRef.class)
    @Layout(Design.Tested.class)
    public String interactionColumn = Header.NONE;

    @Widget(
            title = "Pair by",
            description =
                    "The column that names the subject, where each has several rows. Without it, rows are independent.")
    @ChoicesProvider(Choices.PlainOrNone.class)
    @Layout(Design.Rest.class)
    public String pairColumn = Header.NONE;

    @Widget(title = "Covariates", description = "Columns to adjust for, not to test: numbers, or text for categories.")
    @ChoicesProvider(Choices.Plain.class)
    @Layout(Design.Rest.class)
    public String[] covariateList = {};

    @TextMessage(DesignControls.DesignNotice.class)
    @Layout(Design.Rest.class)
    @Nullable
    Void notice;

    @Widget(
            title = "Further covariates",
            description = "Columns to adjust for as well, chosen by hand, by a pattern or by their type.",
            advanced = true)
    @ValueReference(DesignControls.FilterRef.class)
    @ChoicesProvider(ColumnLists.Plain.class)
    @Persist(configKey = "covariateFilter")
    @Migration(CovariateNames.class)
    @Layout(Design.Rest.class)
    public ColumnFilter covariates = new ColumnFilter();

    @Persistor(CovariateNames.class)
    String[] covariateNames = {};

    static final class CovariateNames extends ColumnLists.FromNames {
        CovariateNames() {
            super("covariates");
        }
    }

    @Widget(
            title = "Variance",
            description =
                    "With unequal, the spread may differ between groups and subjects. With equal, the statistic is the t or F of ordinary least squares.",
            advanced = true)
    @ValueSwitchWidget
    @Migration(AsReleased.class)
    @Layout(Design.Rest.class)
    public Spread variance = Spread.UNEQUAL;

    @Widget(
            title = "Numbers that are levels",
            description = "Columns whose numbers only name categories, such as sites 1, 2 and 3.",
            advanced = true)
    @ChoicesProvider(Choices.Plain.class)
    @ValueReference(DesignControls.LevelsRef.class)
    @Layout(Design.Rest.class)
    public String[] levelColumns = {};

    @Widget(
            title = "Numbers that are slopes",
            description =
                    "Columns of a few whole numbers that are amounts, such as doses. This silences the warning on them.",
            advanced = true)
    @ChoicesProvider(Choices.Plain.class)
    @ValueReference(DesignControls.SlopesRef.class)
    @Layout(Design.Rest.class)
    public String[] slopeColumns = {};

    /**
     * The values with the covariates, without those of hidden controls, and with the variance marked as chosen, which a
     * dialog's always is.
     */
    public final Values withDesign(Values values, Header input) {
        Stream<String> listed = Stream.of(covariateList).map(input::nameOrEmpty);
        Values chosen = values.with(DesignOptions.VARIANCE, Variance.valueOf(variance.name()))
                .with(
                        DesignOptions.COVARIATES,
                        Stream.concat(listed, input.names(covariates, Kind.PLAIN).stream())
                                .distinct()
                                .toList());
        return DesignModel.hasEffect(values)
                ? chosen.with(DesignOptions.BASELINE, effect(input).baselines(baseline))
                : chosen.with(DesignOptions.INTERACTION, null).with(DesignOptions.BASELINE, null);
    }

    /** Fails the node when it is configured, not when it runs, if a column of the design has gone or the baseline is no level. */
    public final void checkDesign(Header input) {
        EffectColumns effect = effect(input);
        // Only the design model can take apart an interaction that a flow variable names as A:B.
        boolean composed = effectColumn.contains(":");
        effect.names().stream()
                .filter(name -> !composed || input.spec().findColumnIndex(name) >= 0)
                .forEach(name -> input.findNamed(name, Kind.PLAIN));
        input.findNamed(pairColumn, Kind.PLAIN);
        effect.fault(baseline).ifPresent(fault -> {
            throw new InputException(fault);
        });
    }

    private EffectColumns effect(Header input) {
        return EffectColumns.of(input.spec(), null, Fields.read(this, DesignOptions.ALL, false));
    }
}
