package org.roishape.task.internal;

import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import org.roishape.task.Warning.Gravity;

/**
 * What a warning is about, said where it is raised: {@code warnings.add(WarningKind.LOSS.of("..."))}. Ranking and all
 * other decisions go by the kind.
 *
 * <p>Release 1.0 promised warnings as plain strings, and they pass through its types on their way to a report. So the
 * kind is kept beside the string, for as long as anything holds that. Make a warning from another by {@link #at} or
 * {@link #reworded}, since joining strings would lose the kind.
 */
public enum WarningKind {
    /** A number may be wrong, or answer another question. */
    DOUBT(Gravity.DOUBT),
    /** Subjects have several rows, which is in order where the rows are paired or are runs. */
    SEVERAL_ROWS(Gravity.DOUBT),
    /** A file could not be read and was skipped. A shard that skipped one is done again. */
    SKIPPED(Gravity.LOSS),
    /** Rows, columns or regions are not in the result. */
    LOSS(Gravity.LOSS),
    /** Something was assumed, or limits the result. */
    CAUTION(Gravity.CAUTION),
    /** Something was converted in the usual way. */
    ROUTINE(Gravity.ROUTINE);

    private static final Map<String, WarningKind> RAISED = Collections.synchronizedMap(new WeakHashMap<>());

    private final Gravity gravity;

    WarningKind(Gravity gravity) {
        this.gravity = gravity;
    }

    public Gravity gravity() {
        return gravity;
    }

    /** Raises a warning of this kind, and returns its text unchanged. */
    public String of(String text) {
        // Equal warnings are one object, so that the entry lives as long as any of them.
        String warning = text.intern();
        RAISED.put(warning, this);
        return warning;
    }

    public boolean isKindOf(String warning) {
        return find(warning) == this;
    }

    /** Text that was not raised here, such as a program's own, is a caution. */
    public static WarningKind find(String warning) {
        return given(warning).orElse(CAUTION);
    }

    /** Empty for text that was not raised here. */
    public static Optional<WarningKind> given(String warning) {
        return Optional.ofNullable(RAISED.get(warning));
    }

    /** The same warning, preceded by the file, row or run that it is about. */
    public static String at(Object place, String warning) {
        return reworded(warning, place + ": " + warning);
    }

    /** A warning of the same kind in other words. */
    public static String reworded(String warning, String text) {
        return given(warning).map(kind -> kind.of(text)).orElse(text);
    }
}
