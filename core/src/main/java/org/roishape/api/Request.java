package org.roishape.api;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.roishape.job.internal.Arguments;
import org.roishape.job.internal.Job;
import org.roishape.task.InputException;
import org.roishape.task.Progress;
import org.roishape.task.internal.Face;
import org.roishape.task.internal.Option;
import org.roishape.task.internal.OptionSet;
import org.roishape.task.internal.Values;

/** What a program has asked of an analysis so far. */
record Request(
        Function<Arguments, Job> jobs,
        Values values,
        List<Path> paths,
        @Nullable Path folder,
        Progress progress) implements Arguments {
    static Request of(Function<Arguments, Job> jobs) {
        return new Request(jobs, Values.DEFAULTS, List.of(), null, Progress.NONE);
    }

    Request into(Path target) {
        return new Request(jobs, values, paths, target, progress);
    }

    Request heardBy(Progress listener) {
        return new Request(jobs, values, paths, folder, listener);
    }

    Request on(Path input) {
        return new Request(jobs, values, List.of(input), folder, progress);
    }

    Request with(String flag, Object value) {
        Option<?> option =
                flagged().filter(each -> each.flag().equals(flag)).findFirst().orElseThrow();
        Values changed = worded(() -> values.withParsed(option, declared(option, value)));
        return new Request(jobs, changed, paths, folder, progress);
    }

    /** A method's argument as the option holds it; null where it says what leaving out the flag would. */
    private static @Nullable Object declared(Option<?> option, Object value) {
        if (value instanceof Enum<?> choice) {
            return Stream.of(option.type().getEnumConstants())
                    .filter(constant -> ((Enum<?>) constant).name().equals(choice.name()))
                    .findFirst()
                    .orElseThrow();
        }
        if (value instanceof int[] numbers) {
            return declared(option, IntStream.of(numbers).boxed().toArray());
        }
        if (value instanceof Object[] items) {
            if (items.length == 0) {
                return null;
            }
            return option.isRepeatable() ? String.join("\n", (String[]) items) : List.of(items);
        }
        return value.equals(option.isOnByDefault()) ? null : value;
    }

    OptionSet options() {
        return jobs.apply(this).allOptions();
    }

    Stream<Option<?>> flagged() {
        return options().list().stream().filter(Option::hasFlag);
    }

    /** Does work whose errors name methods in place of flags. */
    <T> T worded(Supplier<T> work) {
        try {
            return work.get();
        } catch (InputException e) {
            String message = face().word(String.valueOf(e.getMessage()));
            throw e.isWriteFailure() || message.equals(e.getMessage()) ? e : new InputException(message, e);
        }
    }

    @Override
    public Map<String, String> settings() {
        Map<String, String> settings = new LinkedHashMap<>();
        settings.put("input", Option.spell(paths));
        flagged()
                .forEach(option -> values.find(option)
                        .map(Option::spell)
                        .filter(value -> !value.isEmpty())
                        .ifPresent(value -> settings.put(Face.method(option.flag()), value)));
        return settings;
    }

    @Override
    public Face face() {
        return Face.library(options());
    }

    @Override
    public RuntimeException refusal(String message) {
        return new InputException(message);
    }
}
