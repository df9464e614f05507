package org.roishape.knime.node;

import java.lang.reflect.Field;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.widget.choices.filter.ColumnFilter;
import org.roishape.knime.location.FileChoice;
import org.roishape.knime.location.Location;
import org.roishape.mask.internal.RegionOptions;
import org.roishape.task.InputException;
import org.roishape.task.internal.Face;
import org.roishape.task.internal.Option;
import org.roishape.task.internal.OptionSet;
import org.roishape.task.internal.Values;

/** Turns the fields of a node's settings into the values of core's options. */
public final class Fields {
    private Fields() {}

    /** All but the files, which can only be found while executing. */
    public static Values read(Declared settings) {
        return read(settings, settings.options(), false);
    }

    static Values read(Declared settings, OptionSet options, boolean withFiles) {
        Values values = Values.DEFAULTS;
        for (Option<?> option : options.list()) {
            if (option.hasWidget() && (withFiles || option.type() != Path.class)) {
                Object value = convert(option, content(settings, of(settings.getClass(), option)));
                if (!option.byDefault().equals(Optional.ofNullable(value))) {
                    values = values.withParsed(option, value);
                }
            }
        }
        return values;
    }

    /** Words core's remedies by the controls of these settings and of their groups. */
    static Face face(NodeParameters settings) {
        Stream<Object> groups = declared(settings.getClass())
                .filter(field -> Declared.class.isAssignableFrom(field.getType()))
                .map(field -> content(settings, field));
        return Face.node(OptionSet.of(Stream.concat(Stream.of(settings), groups)
                .filter(Declared.class::isInstance)
                .map(group -> ((Declared) group).options())
                .toArray(OptionSet[]::new)));
    }

    /** False only for a released node that was saved without the field {@code keepInputNames}: see {@link ColumnNames}. */
    static boolean keepsNames(NodeParameters settings) {
        return find(settings.getClass(), "keepInputNames")
                .map(field -> Boolean.TRUE.equals(content(settings, field)))
                .orElse(true);
    }

    static Field of(Class<?> settings, Option<?> option) {
        return find(settings, option.key())
                .orElseThrow(
                        () -> new IllegalStateException(settings.getSimpleName() + " has no field " + option.key()));
    }

    private static Optional<Field> find(Class<?> settings, String name) {
        return declared(settings).filter(field -> field.getName().equals(name)).findFirst();
    }

    private static Stream<Field> declared(Class<?> settings) {
        return Stream.<Class<?>>iterate(settings, Objects::nonNull, Class::getSuperclass)
                .filter(type -> !type.isSynthetic())
                .flatMap(type -> Stream.of(type.getDeclaredFields()));
    }

    private static @Nullable Object content(NodeParameters settings, Field field) {
        try {
            field.setAccessible(true);
            return field.get(settings);
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Null where the field says that the option is not set. */
    private static @Nullable Object convert(Option<?> option, @Nullable Object field) {
        if (field instanceof ColumnFilter) {
            // Only the input's columns tell what it holds: see Header.names.
            return option.byDefault().orElse(null);
        }
        if (field instanceof Optional<?> optional) {
            return optional.isEmpty() && isOffAtZero(option) ? zero(option) : convert(option, optional.orElse(null));
        }
        if (field instanceof FileChoice file) {
            return Location.of(file).map(Location::resolve).orElse(null);
        }
        if (field instanceof Enum<?> choice) {
            return option.type().isEnum() ? constant(option, choice) : Option.spell(choice);
        }
        if (field instanceof String[] items) {
            return List.of(items);
        }
        if (field instanceof String text) {
            if (text.equals(Header.AUTO)) {
                return null;
            }
            if (option.holdsPairs() || option.equals(RegionOptions.ROIS)) {
                // A name may hold commas, so a piece that comes twice is no repeat.
                return Stream.of(text.split(","))
                        .map(String::strip)
                        .filter(piece -> !piece.isEmpty())
                        .toList();
            }
            if (option.isList()) {
                return option.type() == Integer.class ? Settings.integers(text, "valid") : Settings.list(text);
            }
            return Header.isNamed(text) ? text : null;
        }
        // Version 1.0 took 0 for "not set", and a flow variable may still say so.
        return field instanceof Number number && number.doubleValue() == 0 && isUnsetByZero(option) ? null : field;
    }

    /** Whether core, and the command line, say "off" with 0 where the dialog has a check box. */
    static boolean isOffAtZero(Option<?> option) {
        return option.byDefault().isPresent()
                && option.bounds().least() == 0
                && !option.bounds().excludesLeast();
    }

    private static Object zero(Option<?> option) {
        return option.type() == Integer.class ? (Object) 0 : (Object) 0.0;
    }

    static boolean isUnsetByZero(Option<?> option) {
        return option.byDefault().isEmpty() && option.bounds().least() >= 0;
    }

    private static Object constant(Option<?> option, Enum<?> choice) {
        return Arrays.stream(option.type().getEnumConstants())
                .filter(constant -> ((Enum<?>) constant).name().equals(choice.name()))
                .findFirst()
                .orElseThrow(() -> new InputException("'" + option.title() + "' cannot be " + choice + "."));
    }
}
