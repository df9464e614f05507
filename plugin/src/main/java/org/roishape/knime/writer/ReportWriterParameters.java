package org.roishape.knime.writer;

import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.layout.Section;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.text.TextInputWidget;
import org.roishape.knime.chooser.Chooser;
import org.roishape.knime.location.FileChoice;
import org.roishape.knime.node.Choices;
import org.roishape.knime.node.Header;

@LoadDefaultsForAbsentFields
class ReportWriterParameters implements NodeParameters {
    enum Place {
        @Label(value = "In a folder", description = "The files are named after their reports.")
        FOLDER,
        @Label(value = "Beside a file", description = "The files' names begin with that of a result file.")
        BESIDE
    }

    interface PlaceRef extends ParameterReference<Place> {}

    static final class IsBeside implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer is) {
            return is.getEnum(PlaceRef.class).isOneOf(Place.BESIDE);
        }
    }

    @Section(title = "Files")
    interface Where {}

    @Widget(title = "Save", description = "Where the reports go.")
    @ValueSwitchWidget
    @ValueReference(PlaceRef.class)
    @Layout(Where.class)
    Place place = Place.FOLDER;

    @Widget(title = "Folder", description = "It is made if need be.")
    @Chooser(Chooser.Of.FOLDER)
    @Effect(predicate = IsBeside.class, type = Effect.EffectType.HIDE)
    @Layout(Where.class)
    FileChoice folder = FileChoice.NONE;

    @Widget(
            title = "Result file",
            description =
                    "The file that another node writes, such as a CSV Writer. It need not exist yet, and is not touched.")
    @Chooser
    @Effect(predicate = IsBeside.class, type = Effect.EffectType.SHOW)
    @Layout(Where.class)
    FileChoice beside = FileChoice.NONE;

    @Widget(
            title = "Name column",
            description =
                    "The column that names each report's files. Left to the node: the column <i>node</i>. Equal names are numbered.")
    @ChoicesProvider(Choices.PlainOrAuto.class)
    @Layout(Where.class)
    String nameColumn = Header.AUTO;

    @Widget(
            title = "Start of the names",
            description =
                    "Text to put before each name. In a loop or a nightly run, give it a flow variable, so that each round keeps its files.")
    @TextInputWidget(placeholder = "Such as a date")
    @Layout(Where.class)
    String prefix = "";

    @Widget(title = "If a file exists", description = "What to do about a file of the same name.")
    @ValueSwitchWidget
    @Layout(Where.class)
    IfExists ifExists = IfExists.FAIL;
}
