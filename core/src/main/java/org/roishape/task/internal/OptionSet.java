package org.roishape.task.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** The options of one analysis, or a group that several share, in the order of their declarations. */
public final class OptionSet implements Consumer<Option<?>> {
    private final List<Option<?>> options = new ArrayList<>();

    /** A set that starts with the options of others. */
    public static OptionSet of(OptionSet... parts) {
        OptionSet joined = new OptionSet();
        for (OptionSet part : parts) {
            part.options.forEach(joined);
        }
        return joined;
    }

    /** The same set, less options that do not apply. */
    public OptionSet without(Option<?>... unwanted) {
        OptionSet rest = of(this);
        rest.options.removeAll(List.of(unwanted));
        return rest;
    }

    /** Lists options that were declared for another analysis. */
    public void share(Option<?>... others) {
        List.of(others).forEach(this);
    }

    public List<Option<?>> list() {
        return List.copyOf(options);
    }

    /** The first option that is required but not set, or set without one that it needs, as a message. */
    public Optional<String> unmet(Values values) {
        for (Option<?> option : options) {
            Option<?> needed = option.needed().orElse(option);
            if (values.isSet(option) && !values.isSet(needed)) {
                return Optional.of(option.flag() + " needs " + needed.flag());
            }
            if (option.isRequired() && !values.isSet(option)) {
                return Optional.of(option.flag() + " is required");
            }
        }
        return Optional.empty();
    }

    /** Lists an option as it is declared. */
    @Override
    public void accept(Option<?> option) {
        for (Option<?> other : options) {
            if (other.key().equals(option.key())) {
                throw new IllegalArgumentException("Two options are called " + option.key());
            }
        }
        options.add(option);
    }
}
