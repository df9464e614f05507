package org.roishape.knime.cmrep;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.knime.node.parameters.Advanced;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.After;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.layout.Section;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.migration.Migration;
import org.knime.node.parameters.persistence.Persistor;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.StateProvider;
import org.knime.node.parameters.updates.ValueProvider;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.OptionalWidget;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.message.TextMessage;
import org.knime.node.parameters.widget.text.TextInputWidget;
import org.roishape.cmrep.internal.analysis.FitOptions;
import org.roishape.knime.chooser.Chooser;
import org.roishape.knime.location.FileChoice;
import org.roishape.knime.node.Choices;
import org.roishape.knime.node.Connected;
import org.roishape.knime.node.Declared;
import org.roishape.knime.node.EvenOdds;
import org.roishape.knime.node.FirstLabel;
import org.roishape.knime.node.Header;
import org.roishape.knime.node.NotStored;
import org.roishape.knime.node.Notice;
import org.roishape.knime.node.OffWhenSaved;
import org.roishape.knime.node.Settings;
import org.roishape.task.internal.OptionSet;

@LoadDefaultsForAbsentFields
class CmrepFitParameters implements Declared {
    enum Hemisphere {
        @Label(value = "Automatic", description = "Decided for each structure.")
        AUTO,
        @Label(value = "Left", description = "All are left structures.")
        LEFT,
        @Label(value = "Right", description = "All are right structures.")
        RIGHT
    }

    enum Equation {
        @Label(value = "Biharmonic", description = "The form in which the model is fitted.")
        BIHARMONIC,
        @Label(value = "Poisson", description = "The paper's form, solved on the fitted sheet.")
        POISSON
    }

    @Section(title = "Structures to fit by name")
    interface Named {}

    @Section(title = "Segmentations")
    @After(Named.class)
    interface Input {}

    @Section(title = "Model")
    @After(Input.class)
    @Advanced
    interface Model {}

    @Section(title = "Failures")
    @After(Model.class)
    @Advanced
    interface Failures {}

    interface StructuresRef extends ParameterReference<String> {}

    interface TicksRef extends ParameterReference<StructureTicks> {}

    interface NamedRef extends ParameterReference<Boolean> {}

    static final class IsUnnamed implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer is) {
            return is.getBoolean(NamedRef.class).isTrue().negate();
        }
    }

    /** A condition cannot look into a group, so it asks a field that this keeps up to date. */
    static final class IsNamed implements StateProvider<Boolean> {
        private Supplier<StructureTicks> ticks = StructureTicks::new;
        private Supplier<String> typed = () -> "";

        @Override
        public void init(StateProviderInitializer initializer) {
            initializer.computeBeforeOpenDialog();
            ticks = initializer.computeFromValueSupplier(TicksRef.class);
            typed = initializer.computeFromValueSupplier(StructuresRef.class);
        }

        @Override
        public Boolean computeState(NodeParametersInput input) {
            return !ticks.get().ticked().isEmpty() || !typed.get().isBlank();
        }
    }

    static final class StructureNotice extends Notice {
        private Supplier<StructureTicks> ticks = StructureTicks::new;
        private Supplier<String> typed = () -> "";

        @Override
        protected void follow(StateProviderInitializer settings) {
            ticks = settings.computeFromValueSupplier(TicksRef.class);
            typed = settings.computeFromValueSupplier(StructuresRef.class);
        }

        @Override
        public Optional<TextMessage.Message> computeState(NodeParametersInput input) {
            if (!typed.get().isBlank()) {
                return advanced(List.of("These typed structures are fitted: " + typed.get() + "."));
            }
            return ticks.get().ticked().isEmpty()
                    ? info(
                            "None is ticked",
                            "Each image is then one structure. For FreeSurfer's or FIRST's labels, tick some.")
                    : Optional.empty();
        }
    }

    @ValueReference(TicksRef.class)
    @Layout(Named.class)
    StructureTicks fitted = new StructureTicks();

    @ValueProvider(IsNamed.class)
    @ValueReference(NamedRef.class)
    @Persistor(NotStored.class)
    boolean named;

    @TextMessage(StructureNotice.class)
    @Layout(Named.class)
    @Nullable
    Void notice;

    @Widget(
            title = "Segmentation column",
            description =
                    "Label images or ROIs. Left to the node: the column <i>roi_mask</i>, <i>mask</i> or <i>image</i>, else the last image or ROI column.")
    @ChoicesProvider(Choices.Regions.class)
    @Layout(Input.class)
    String maskColumn = Header.AUTO;

    @Widget(
            title = "Structures",
            description =
                    "Fit these structures on both sides of each label image: all, or any of hippocampus, amygdala, caudate, putamen, pallidum, thalamus and accumbens. Separate them by commas. They count as if ticked above, which suits a flow variable.",
            advanced = true)
    @ValueReference(StructuresRef.class)
    @TextInputWidget(placeholder = "Such as hippocampus, putamen")
    @Layout(Named.class)
    String structures = "";

    @Widget(
            title = "Label list",
            description =
                    "The names of the image's labels, by which the structures are found. Without it, FreeSurfer's and FIRST's numbers.")
    @Chooser(Chooser.Of.LABELS)
    @Effect(predicate = IsUnnamed.class, type = Effect.EffectType.HIDE)
    @Layout(Input.class)
    FileChoice labelList = FileChoice.NONE;

    @Widget(
            title = "Label list's columns",
            description =
                    "The label list's column of voxel values, or one for each side, and its column of names. Without a header, count the columns from 1.",
            advanced = true)
    @Effect(predicate = IsUnnamed.class, type = Effect.EffectType.HIDE)
    @Layout(Input.class)
    String labelColumns = "";

    @Widget(
            title = "First label",
            description =
                    "The voxel value of the label list's lowest entry; the others move with it. Give 1 for a list that counts its regions from 0.",
            advanced = true)
    @Effect(predicate = IsUnnamed.class, type = Effect.EffectType.HIDE)
    @Layout(Input.class)
    @OptionalWidget(defaultProvider = FirstLabel.class)
    Optional<Integer> firstLabel = Optional.empty();

    @Widget(
            title = "Labels",
            description = "The label numbers that make up the structure, such as 1,2. Without any, all above 0.")
    @Effect(predicate = IsUnnamed.class, type = Effect.EffectType.SHOW)
    @TextInputWidget(placeholder = "All above 0, or such as 1,2")
    @Layout(Input.class)
    String labels = "";

    @Widget(
            title = "Side",
            description =
                    "The hemisphere: left or right if all structures are on that side, or auto to decide for each.")
    @ValueSwitchWidget
    @Effect(predicate = IsUnnamed.class, type = Effect.EffectType.SHOW)
    @Layout(Input.class)
    Hemisphere side = Hemisphere.AUTO;

    @Widget(
            title = "Learn a cohort template",
            description =
                    "After fitting, learn a mean shape and a shape prior from all models, at least three. The rows do not depend on it.")
    @Layout(Input.class)
    boolean learnTemplate;

    @Widget(
            title = "Template file",
            description =
                    "A cohort's saved template (.template.cmrep) to start from. Without one, the built-in template of a named structure, or else an ellipsoid.",
            advanced = true)
    @Chooser
    @Effect(predicate = Connected.Second.class, type = Effect.EffectType.HIDE)
    @Layout(Model.class)
    FileChoice template = FileChoice.NONE;

    @Widget(
            title = "Radius",
            description =
                    "The equation that the radius solves: biharmonic, or poisson, which is the paper's and is slower.",
            advanced = true)
    @ValueSwitchWidget
    @Layout(Model.class)
    Equation radius = Equation.BIHARMONIC;

    @Widget(
            title = "Mask threshold",
            description = "If set, the images are probability maps, with the structure at or above this value.",
            advanced = true)
    @Effect(predicate = IsUnnamed.class, type = Effect.EffectType.SHOW)
    @Layout(Input.class)
    @OptionalWidget(defaultProvider = EvenOdds.class)
    Optional<Double> maskThreshold = Optional.empty();

    @Widget(
            title = "Volume",
            description =
                    "The volume to use of files that have several: its number, counted from 1, or its AFNI label.",
            advanced = true)
    @Layout(Input.class)
    String mapVolume = "";

    @Widget(
            title = "Skip unreadable files",
            description = "Give a row whose image cannot be used a note, and go on. Otherwise the node fails.",
            advanced = true)
    @Layout(Failures.class)
    boolean skipUnreadable;

    /** Those ticked and those typed. */
    List<String> structureNames() {
        return Stream.concat(fitted.ticked().stream(), Settings.list(structures).stream())
                .distinct()
                .toList();
    }

    @Migration(OffWhenSaved.class)
    boolean keepInputNames = true;

    @Override
    public OptionSet options() {
        return structureNames().isEmpty()
                ? FitOptions.ALL
                : FitOptions.ALL.without(FitOptions.LABELS, FitOptions.SIDE, FitOptions.MASK_THRESHOLD);
    }
}
