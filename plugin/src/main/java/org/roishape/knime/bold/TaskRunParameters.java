package org.roishape.knime.bold;

import java.util.Optional;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.Migration;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.OptionalWidget;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsNonNegativeValidation;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsPositiveIntegerValidation;
import org.roishape.events.internal.RunOptions;
import org.roishape.knime.chooser.Chooser;
import org.roishape.knime.location.FileChoice;
import org.roishape.knime.node.Choices;
import org.roishape.knime.node.Connected;
import org.roishape.knime.node.Declared;
import org.roishape.knime.node.Header;
import org.roishape.knime.node.Limits;
import org.roishape.knime.node.OffWhenSaved;
import org.roishape.knime.node.OptionalNumber;
import org.roishape.task.internal.Values;

/** The settings that name a row's run, its events and its timing. */
abstract class TaskRunParameters implements Declared {
    @Widget(
            title = "BOLD column",
            description =
                    "The preprocessed 4D runs. Left to the node: the column <i>bold</i> or <i>image</i>, else the last image column.")
    @ChoicesProvider(Choices.Images.class)
    @Layout(RunSections.Runs.class)
    String boldColumn = Header.AUTO;

    @Widget(
            title = "Events column",
            description =
                    "Each run's events as a path: a BIDS events.tsv, a timing file of FSL or AFNI, or a folder of them. Left to the node: the column <i>events</i>.  Not used if an events file is chosen.",
            advanced = true)
    @ChoicesProvider(Choices.Paths.class)
    @Layout(RunSections.Runs.class)
    @Effect(predicate = Connected.Second.class, type = Effect.EffectType.HIDE)
    String eventsColumn = Header.AUTO;

    @Widget(title = "Events file", description = "One events file for all runs. It takes the place of the column.")
    @Chooser(Chooser.Of.TABLE)
    @Layout(RunSections.Runs.class)
    @Effect(predicate = Connected.Second.class, type = Effect.EffectType.HIDE)
    FileChoice events = FileChoice.NONE;

    @Widget(
            title = "Condition column",
            description =
                    "The column of the events that names their conditions. If not given, <i>trial_type</i> or condition.",
            advanced = true)
    @Layout(RunSections.Runs.class)
    String conditionColumn = "";

    @Widget(
            title = "TR (s)",
            description = "Seconds between volumes. If not given, from the run's BIDS sidecar, then its header.")
    @NumberInputWidget(minValidation = LeastTr.class, maxValidation = MostTr.class)
    @Layout(RunSections.Runs.class)
    @OptionalWidget(defaultProvider = Tr.class)
    @Migration(Tr.class)
    Optional<Double> tr = Optional.empty();

    static final class Tr extends OptionalNumber<Double> {
        Tr() {
            super(RunOptions.TR, 2.0);
        }
    }

    static final class LeastTr extends Limits.Least {
        LeastTr() {
            super(RunOptions.TR);
        }
    }

    static final class MostTr extends Limits.Most {
        MostTr() {
            super(RunOptions.TR);
        }
    }

    @Widget(title = "Lag (s)", description = "Seconds to add to every onset.", advanced = true)
    @NumberInputWidget(minValidation = LeastLag.class, maxValidation = MostLag.class)
    @Layout(RunSections.Runs.class)
    double lag = Values.DEFAULTS.get(RunOptions.LAG);

    static final class LeastLag extends Limits.Least {
        LeastLag() {
            super(RunOptions.LAG);
        }
    }

    static final class MostLag extends Limits.Most {
        MostLag() {
            super(RunOptions.LAG);
        }
    }

    @Widget(
            title = "Use the sidecar's StartTime",
            description =
                    "Allow for the time to which slices were aligned, which fMRIPrep states as StartTime. Turn it off if the onsets allow for it already.",
            advanced = true)
    @Layout(RunSections.Runs.class)
    boolean startTime = true;

    @Widget(
            title = "Event duration (s)",
            description =
                    "How long the events last in AFNI timing files that do not say. If not given, they are impulses.",
            advanced = true)
    @NumberInputWidget(minValidation = IsNonNegativeValidation.class, maxValidation = MostDuration.class)
    @Layout(RunSections.Runs.class)
    @Effect(predicate = Connected.Second.class, type = Effect.EffectType.HIDE)
    @OptionalWidget(defaultProvider = Duration.class)
    Optional<Double> duration = Optional.empty();

    static final class Duration extends OptionalNumber<Double> {
        Duration() {
            super(RunOptions.DURATION, 20.0);
        }
    }

    static final class MostDuration extends Limits.Most {
        MostDuration() {
            super(RunOptions.DURATION);
        }
    }

    @Widget(
            title = "Row of AFNI timing files",
            description = "Which row holds this run's onsets, counted from 1, where the files have several runs.",
            advanced = true)
    @NumberInputWidget(minValidation = IsPositiveIntegerValidation.class)
    @Layout(RunSections.Runs.class)
    @Effect(predicate = Connected.Second.class, type = Effect.EffectType.HIDE)
    @OptionalWidget(defaultProvider = TimingRow.class)
    Optional<Integer> timingRow = Optional.empty();

    static final class TimingRow extends OptionalNumber<Integer> {
        TimingRow() {
            super(RunOptions.TIMING_ROW, 1);
        }
    }

    @Widget(
            title = "Underlay",
            description = "An optional anatomical image in the maps' space, to show under them in the report.",
            advanced = true)
    @Chooser(Chooser.Of.IMAGE)
    @Layout(RunSections.Runs.class)
    FileChoice underlay = FileChoice.NONE;

    @Widget(
            title = "Code page of tables",
            description =
                    "For tables and lists that are not Unicode, such as cp1251 or shift_jis. If not set, windows-1252 or Windows' own, with a warning.",
            advanced = true)
    @Layout(RunSections.Runs.class)
    String encoding = "";

    interface BidsRef extends ParameterReference<Boolean> {}

    interface TogetherRef extends ParameterReference<Boolean> {}

    static final class FindsFiles implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer is) {
            return is.getBoolean(BidsRef.class).isTrue();
        }
    }

    static final class IsTogether implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer is) {
            return is.getBoolean(TogetherRef.class).isTrue();
        }
    }

    /** Confounds and masks that turned up unasked would change a saved workflow's results. */
    @Widget(
            title = "Find files by BIDS rules",
            description =
                    "Look for the files of a study's runs by their BIDS names, where no column or setting gives them. The runs' files must be in the column <i>path</i>, as the NIfTI Reader gives them.")
    @ValueReference(BidsRef.class)
    @Migration(OffWhenSaved.class)
    @Layout(RunSections.Study.class)
    boolean bids = true;

    @Widget(
            title = "Raw data set",
            description =
                    "The BIDS folder that holds the events. If not given, the runs' own and the one that they derive from.",
            advanced = true)
    @Chooser(Chooser.Of.FOLDER)
    @Layout(RunSections.Study.class)
    @Effect(predicate = FindsFiles.class, type = Effect.EffectType.SHOW)
    FileChoice raw = FileChoice.NONE;

    @Widget(
            title = "Take a subject's runs together",
            description =
                    "Give one result for each subject, session and task. Activation Map combines the runs by fixed effects; the optimiser takes the first and holds out the second. All of a subject's runs must then be in one chunk of a loop.")
    @ValueReference(TogetherRef.class)
    @Layout(RunSections.Runs.class)
    boolean together;

    @Widget(
            title = "Keep apart by",
            description =
                    "Columns, besides the session and the task, in which a subject's runs must agree to be taken together. Separate them by commas.",
            advanced = true)
    @Layout(RunSections.Runs.class)
    @Effect(predicate = IsTogether.class, type = Effect.EffectType.SHOW)
    String separate = "";

    @Widget(title = "Join sessions", description = "Take a subject's runs together over all sessions.", advanced = true)
    @Layout(RunSections.Runs.class)
    @Effect(predicate = IsTogether.class, type = Effect.EffectType.SHOW)
    boolean joinSessions;

    @Widget(
            title = "Skip unusable runs",
            description = "Give a row whose run or events cannot be used a note, and go on. Otherwise the node fails.")
    @Layout(RunSections.Failures.class)
    boolean skipUnreadable;

    @Migration(OffWhenSaved.class)
    boolean keepInputNames = true;
}
