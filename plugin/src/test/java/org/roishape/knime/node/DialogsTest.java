package org.roishape.knime.node;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.DefaultProvider;
import org.knime.node.parameters.migration.Migration;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MaxValidation;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation;
import org.roishape.inference.internal.design.DesignOptions;
import org.roishape.knime.chooser.Choosers;
import org.roishape.task.internal.Bounds;
import org.roishape.task.internal.Option;
import org.roishape.task.internal.Values;

/** KNIME needs titles, help and bounds as annotations; this holds them, and the defaults, to core's declarations. */
class DialogsTest {
    private static final double NONE = Double.POSITIVE_INFINITY;
    private static final Map<Class<?>, Bounds> KNIMES_OWN = Map.of(
            MinValidation.class, Bounds.ANY,
            MaxValidation.class, Bounds.ANY,
            MinValidation.IsNonNegativeValidation.class, new Bounds(0, false, NONE, false),
            MinValidation.IsPositiveIntegerValidation.class, new Bounds(1, false, NONE, false),
            MinValidation.IsPositiveDoubleValidation.class, new Bounds(0, true, NONE, false));

    static List<Class<?>> dialogs() throws IOException, ClassNotFoundException {
        Path sources = Path.of("src/main/java");
        List<Class<?>> dialogs = new ArrayList<>();
        try (Stream<Path> files = Files.walk(sources)) {
            for (Path file : files.filter(each -> each.toString().endsWith("Parameters.java"))
                    .sorted()
                    .toList()) {
                Class<?> type = Class.forName(
                        sources.relativize(file).toString().replace(".java", "").replaceAll("[/\\\\]", "."));
                if (Declared.class.isAssignableFrom(type) && !Modifier.isAbstract(type.getModifiers())) {
                    dialogs.add(type);
                }
            }
        }
        return dialogs;
    }

    @ParameterizedTest
    @MethodSource("dialogs")
    void aNewNodeHasTheDeclaredDefaults(Class<?> dialog) throws ReflectiveOperationException {
        Declared settings = (Declared) create(dialog);
        Values values = Fields.read(settings);
        assertThat(settings.options().list())
                .isNotEmpty()
                .filteredOn(values::isSet)
                .allSatisfy(option -> {
                    // A safer start than the command's is allowed, if saved workflows get the command's.
                    Migration saved = Fields.of(dialog, option).getAnnotation(Migration.class);
                    assertThat(saved).as("migration of %s", option).isNotNull();
                    assertThat(Option.spell(((DefaultProvider<?>) create(saved.value())).getDefault()))
                            .isEqualTo(Option.spell(option.byDefault().orElseThrow()));
                });
    }

    @ParameterizedTest
    @MethodSource("dialogs")
    void eachWidgetHasItsOptionsTitleHelpAndBounds(Class<?> dialog) throws ReflectiveOperationException {
        SoftAssertions each = new SoftAssertions();
        for (Option<?> option : ((Declared) create(dialog)).options().list()) {
            if (option.hasWidget()) {
                // The key of the covariates is that of a filter, which stands behind the list that leads.
                Field field = option.equals(DesignOptions.COVARIATES)
                        ? dialog.getField("covariateList")
                        : Fields.of(dialog, option);
                Widget widget = field.getAnnotation(Widget.class);
                each.assertThat(widget.title()).as("title of %s", option).isEqualTo(option.title());
                each.assertThat(widget.description().replaceAll("</?\\w+>", ""))
                        .as("help of %s", option)
                        .startsWith(
                                isSwitched(option, field)
                                        ? option.help().replaceFirst("[;,.] (or )?0 .*", "")
                                        : option.help());
                each.assertThat(bounds(field)).as("bounds of %s", option).isEqualTo(expected(option, field));
            }
        }
        each.assertAll();
    }

    /** Fails for a final class with a file setting, or a file setting without its @Chooser. */
    @ParameterizedTest
    @MethodSource("dialogs")
    void knimeCanBeGivenItsFileChoosers(Class<?> dialog) throws ReflectiveOperationException {
        assertThat(create(Choosers.shown(dialog))).isInstanceOf(dialog);
    }

    /** Whether a check box stands for the option's 0. */
    private static boolean isSwitched(Option<?> option, Field field) {
        return field.getType() == Optional.class
                && field.isAnnotationPresent(Migration.class)
                && option.bounds().least() == 0
                && !option.bounds().excludesLeast();
    }

    private static Bounds expected(Option<?> option, Field field) {
        Bounds declared = option.bounds();
        if (isSwitched(option, field)) {
            boolean whole = option.type() == Integer.class;
            return new Bounds(whole ? 1 : 0, !whole, declared.most(), declared.excludesMost());
        }
        return field.getType().isPrimitive() && Fields.isUnsetByZero(option)
                ? new Bounds(0, false, declared.most(), declared.excludesMost())
                : declared;
    }

    private static Bounds bounds(Field field) throws ReflectiveOperationException {
        NumberInputWidget widget = field.getAnnotation(NumberInputWidget.class);
        if (widget == null) {
            return Bounds.ANY;
        }
        Bounds low = KNIMES_OWN.get(widget.minValidation());
        Bounds high = KNIMES_OWN.get(widget.maxValidation());
        if (low == null) {
            Limits.Least least = (Limits.Least) create(widget.minValidation());
            low = new Bounds(least.getMin(), least.isExclusive(), NONE, false);
        }
        if (high == null) {
            Limits.Most most = (Limits.Most) create(widget.maxValidation());
            high = new Bounds(-NONE, false, most.getMax(), most.isExclusive());
        }
        return new Bounds(low.least(), low.excludesLeast(), high.most(), high.excludesMost());
    }

    private static Object create(Class<?> type) throws ReflectiveOperationException {
        Constructor<?> constructor = type.getDeclaredConstructor();
        constructor.setAccessible(true);
        return constructor.newInstance();
    }
}
