package org.roishape.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.roishape.task.internal.Option;
import org.roishape.task.internal.OptionSet;
import org.roishape.task.internal.Values;
import picocli.CommandLine.Help.Visibility;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.IGetter;
import picocli.CommandLine.Model.ISetter;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.TypeConversionException;

/** Turns core's options into a command's flags, and the parsed flags into values. */
final class Flags {
    private Flags() {}

    static void add(OptionSet options, CommandSpec command) {
        for (Option<?> option : options.list()) {
            if (option.hasFlag()) {
                command.addOption(flag(option));
            }
        }
    }

    static Values read(OptionSet options, CommandSpec command) {
        Values values = Values.DEFAULTS;
        for (Option<?> option : options.list()) {
            OptionSpec flag = option.hasFlag() ? command.findOption(option.flag()) : null;
            if (flag != null && !flag.originalStringValues().isEmpty()) {
                Object value = option.holdsPairs() ? flag.originalStringValues() : flag.getValue();
                if (option.isRepeatable()) {
                    value = String.join("\n", flag.originalStringValues());
                }
                values = values.withParsed(option, option.isOnByDefault() ? (Object) !(Boolean) value : value);
            }
        }
        options.unmet(values).ifPresent(fault -> {
            throw new ParameterException(command.commandLine(), fault);
        });
        return values;
    }

    /** An argument's value. Picocli's own map would keep only the last pair of each key. */
    static @Nullable Object value(ArgSpec argument) {
        if (argument.type() != Map.class) {
            return argument.getValue();
        }
        Map<String, String> pairs = new LinkedHashMap<>();
        for (String pair : argument.originalStringValues()) {
            String[] sides = pair.split("=", 2);
            pairs.merge(sides[0], sides[1], (first, next) -> first + "," + next);
        }
        return pairs;
    }

    /** What giving the flag does. An option's own help says what happens when it is on. */
    static String meaning(Option<?> option) {
        String help = option.help();
        return option.isOnByDefault() && option.hasFlag()
                ? "Turn off this default: " + Character.toLowerCase(help.charAt(0)) + help.substring(1)
                : help;
    }

    private static OptionSpec flag(Option<?> option) {
        Object initial = option.byDefault().orElse(null);
        boolean toggle = option.type() == Boolean.class;
        boolean showsDefault =
                !toggle && initial != null && !Option.spell(initial).isEmpty();
        String help = meaning(option).replace("%", "%%");
        OptionSpec.Builder flag = OptionSpec.builder(option.flag())
                .paramLabel(option.label())
                .required(option.isRequired())
                .showDefaultValue(Visibility.NEVER)
                .description(initial != null && showsDefault ? help + " Default: " + Option.spell(initial) : help);
        if (option.holdsPairs()) {
            flag.type(Map.class).auxiliaryTypes(String.class, String.class);
            initial = new LinkedHashMap<>();
        } else if (option.isList()) {
            flag.type(List.class).auxiliaryTypes(option.type()).splitRegex(option.type() == Path.class ? "" : ",");
            flag.arity(option.takesSeveral() ? "1..*" : "1");
            initial = new ArrayList<>();
        } else if (option.isRepeatable()) {
            flag.type(List.class).auxiliaryTypes(String.class).arity("1");
        } else if (toggle) {
            flag.type(boolean.class);
            initial = false;
        } else {
            flag.type(option.type());
        }
        if (option.type().isEnum()) {
            flag.converters(new Constants(option.type()));
            flag.completionCandidates(Arrays.stream(option.type().getEnumConstants())
                    .map(Option::spell)
                    .toList());
        } else if (!option.words().isEmpty()) {
            flag.completionCandidates(option.words());
        }
        Holder holder = new Holder(initial);
        return flag.getter(holder).setter(holder).initialValue(initial).build();
    }

    /** Reads the constants of an enum. */
    private record Constants(Class<?> type) implements ITypeConverter<Object> {
        @Override
        public Object convert(String text) {
            List<?> constants = Arrays.asList(type.getEnumConstants());
            return constants.stream()
                    .filter(constant -> Option.spell(constant).equalsIgnoreCase(text.replace('_', '-')))
                    .findFirst()
                    .orElseThrow(() -> new TypeConversionException("expected one of "
                            + Option.spell(constants).replace(",", ", ") + " but was '" + text + "'"));
        }
    }

    /** Keeps a flag's value, as a field does for an annotated one. */
    @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"}) // The signatures are picocli's.
    private static final class Holder implements IGetter, ISetter {
        private @Nullable Object value;

        Holder(@Nullable Object value) {
            this.value = value;
        }

        @Override
        public <T> @Nullable T get() {
            return (T) value;
        }

        @Override
        public <T> @Nullable T set(T next) {
            T previous = (T) value;
            value = next;
            return previous;
        }
    }
}
