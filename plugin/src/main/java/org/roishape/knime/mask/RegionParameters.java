package org.roishape.knime.mask;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.After;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.layout.Section;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.OptionalWidget;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.message.TextMessage;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsPositiveDoubleValidation;
import org.knime.node.parameters.widget.text.TextInputWidget;
import org.roishape.knime.chooser.Chooser;
import org.roishape.knime.location.FileChoice;
import org.roishape.knime.node.Choices;
import org.roishape.knime.node.Connected;
import org.roishape.knime.node.Declared;
import org.roishape.knime.node.EvenOdds;
import org.roishape.knime.node.FirstLabel;
import org.roishape.knime.node.Header;
import org.roishape.knime.node.Kind;
import org.roishape.knime.node.Limits;
import org.roishape.knime.node.Notice;
import org.roishape.mask.internal.RegionOptions;
import org.roishape.task.internal.Values;

/** The controls that say where regions come from, for every node that takes them on its second input or from files. */
@LoadDefaultsForAbsentFields
public abstract class RegionParameters implements Declared {
    /** The switch is at this source, and no input overrides it. */
    abstract static class Chosen implements EffectPredicateProvider {
        private final RegionRefs.Source source;

        Chosen(RegionRefs.Source source) {
            this.source = source;
        }

        @Override
        public EffectPredicate init(PredicateInitializer is) {
            return is.getEnum(RegionRefs.SourceRef.class)
                    .isOneOf(source)
                    .and(is.getPredicate(Connected.Second.class).negate());
        }
    }

    static final class IsAtlas extends Chosen {
        IsAtlas() {
            super(RegionRefs.Source.ATLAS);
        }
    }

    static final class IsColumn extends Chosen {
        IsColumn() {
            super(RegionRefs.Source.COLUMN);
        }
    }

    static final class IsSpheres extends Chosen {
        IsSpheres() {
            super(RegionRefs.Source.SPHERES);
        }
    }

    static final class HasPoints implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer is) {
            return is.getPredicate(IsSpheres.class)
                    .or(is.getConstant(input ->
                            Header.of(input, 1).filter(Header::hasCoordinates).isPresent()));
        }
    }

    static final class HasLabels implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer is) {
            return is.getPredicate(HasPoints.class)
                    .or(is.getConstant(input -> Header.of(input, 1)
                            .filter(header -> header.find(Header.AUTO, Kind.ROI) >= 0)
                            .isPresent()))
                    .negate();
        }
    }

    static final class MostRadius extends Limits.Most {
        MostRadius() {
            super(RegionOptions.RADIUS);
        }
    }

    /** The section of these controls. Those that a subclass puts directly into it come first. */
    @Section(title = "Images and regions")
    public interface Input {
        /** Where the regions come from. */
        interface From {}

        /** Which of them are kept. */
        @After(From.class)
        interface Only {}
    }

    interface TypedRef extends ParameterReference<String> {}

    static final class TypedNotice extends Notice {
        private Supplier<String> typed = () -> "";

        @Override
        protected void follow(StateProviderInitializer settings) {
            typed = settings.computeFromValueSupplier(TypedRef.class);
        }

        @Override
        public Optional<TextMessage.Message> computeState(NodeParametersInput input) {
            return advanced(
                    typed.get().isBlank() ? List.of() : List.of("These typed regions are kept: " + typed.get() + "."));
        }
    }

    @Widget(
            title = "Take the regions from",
            description = "Where the regions come from, unless the second input is connected.")
    @ValueReference(RegionRefs.SourceRef.class)
    @Effect(predicate = Connected.Second.class, type = Effect.EffectType.HIDE)
    @Layout(Input.From.class)
    RegionRefs.Source source = RegionRefs.Source.ATLAS;

    @Widget(
            title = "Atlas",
            description = "A label image or a mask for all rows. Near-integer labels are rounded, and NaN is outside.")
    @Effect(predicate = IsAtlas.class, type = Effect.EffectType.SHOW)
    @Chooser(Chooser.Of.IMAGE)
    @ValueReference(RegionRefs.AtlasRef.class)
    @Layout(Input.From.class)
    FileChoice atlas = FileChoice.NONE;

    @Widget(
            title = "Label image column",
            description =
                    "The column with each row's own label image. It may hold image cells or paths. Left to the node: the last image column.")
    @ChoicesProvider(Choices.Images.class)
    @Effect(predicate = IsColumn.class, type = Effect.EffectType.SHOW)
    @Layout(Input.From.class)
    @ValueReference(RegionRefs.AtlasColumnRef.class)
    String atlasColumn = Header.AUTO;

    @Widget(
            title = "Coordinates",
            description = "A table with the columns x, y and z in millimetres, and optionally name and radius.")
    @Effect(predicate = IsSpheres.class, type = Effect.EffectType.SHOW)
    @Chooser(Chooser.Of.TABLE)
    @ValueReference(RegionRefs.SpheresRef.class)
    @Layout(Input.From.class)
    FileChoice spheres = FileChoice.NONE;

    @Widget(
            title = "Label list",
            description =
                    "Optional names for an atlas's regions: a table with index and name, BIDS dseg.tsv, MRIcron text, a FreeSurfer colour table or FSL XML.")
    @Chooser(Chooser.Of.LABELS)
    @Effect(predicate = HasLabels.class, type = Effect.EffectType.SHOW)
    @ValueReference(RegionRefs.LabelsRef.class)
    @Layout(Input.From.class)
    FileChoice labels = FileChoice.NONE;

    @Widget(
            title = "Label list's columns",
            description =
                    "The label list's column of voxel values, or one for each side, and its column of names. Without a header, count the columns from 1.",
            advanced = true)
    @Effect(predicate = HasLabels.class, type = Effect.EffectType.SHOW)
    @Layout(Input.From.class)
    @ValueReference(RegionRefs.LabelColumnsRef.class)
    String labelColumns = "";

    @Widget(
            title = "First label",
            description =
                    "The voxel value of the label list's lowest entry; the others move with it. Give 1 for a list that counts its regions from 0.",
            advanced = true)
    @Effect(predicate = HasLabels.class, type = Effect.EffectType.SHOW)
    @Layout(Input.From.class)
    @OptionalWidget(defaultProvider = FirstLabel.class)
    @ValueReference(RegionRefs.FirstLabelRef.class)
    Optional<Integer> firstLabel = Optional.empty();

    @Widget(
            title = "Regions to keep (all, if empty)",
            description =
                    "If none is picked or typed, all are kept. The list shows the chosen file's regions, or those of an input once it is executed.")
    @ChoicesProvider(RegionChoices.class)
    @Layout(Input.Only.class)
    String[] regions = {};

    @TextMessage(TypedNotice.class)
    @Layout(Input.Only.class)
    @Nullable
    Void typedNotice;

    @Widget(
            title = "Only these regions",
            description =
                    "Label numbers or names, separated by commas. If empty, all regions. Regions picked from the list above count as if typed here.",
            advanced = true)
    @ValueReference(TypedRef.class)
    @Layout(Input.Only.class)
    @TextInputWidget(placeholder = "Such as 17, Precentral_L")
    String rois = "";

    @Widget(title = "Sphere radius (mm)", description = "For coordinates that have no radius of their own.")
    @NumberInputWidget(minValidation = IsPositiveDoubleValidation.class, maxValidation = MostRadius.class)
    @Effect(predicate = HasPoints.class, type = Effect.EffectType.SHOW)
    @Layout(Input.From.class)
    double radius = Values.DEFAULTS.get(RegionOptions.RADIUS);

    @Widget(
            title = "Mask threshold",
            description = "If set, the atlas is a probability map, whose one region is at or above this value.",
            advanced = true)
    @Effect(predicate = HasLabels.class, type = Effect.EffectType.SHOW)
    @Layout(Input.From.class)
    @OptionalWidget(defaultProvider = EvenOdds.class)
    Optional<Double> maskThreshold = Optional.empty();

    @Widget(
            title = "Code page of tables",
            description =
                    "For tables and lists that are not Unicode, such as cp1251 or shift_jis. If not set, windows-1252 or Windows' own, with a warning.",
            advanced = true)
    @Layout(Input.From.class)
    String encoding = "";

    /** The files that go with the atlas, in a node that takes surface maps. */
    protected List<FileChoice> furtherAtlases() {
        return List.of();
    }

    /** The map to use of a surface atlas that has several, or blank. */
    protected String atlasMap() {
        return "";
    }
}
