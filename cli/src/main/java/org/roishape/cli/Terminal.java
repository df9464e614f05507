package org.roishape.cli;

import java.io.PrintWriter;
import java.util.List;
import org.roishape.task.Progress;
import org.roishape.task.internal.WarningKind;
import org.roishape.task.internal.Warnings;

/** Standard error: warnings always, and a progress line if a person is watching. */
final class Terminal implements Progress, AutoCloseable {
    private static final long REDRAW_NANOS = 100_000_000;
    private static final int BAR = 24;
    private static final int WARNINGS_SHOWN = 12;
    private static final String CLEAR_LINE = "\r\033[K";

    private final PrintWriter err;
    /** Set by the launcher, since Java cannot tell whether standard error is a terminal. */
    private final boolean watched = Boolean.getBoolean("roishape.terminal");

    private long drawn = System.nanoTime() - REDRAW_NANOS;

    Terminal(PrintWriter err) {
        this.err = err;
    }

    /** Users' text on one line, without characters that would steer the terminal. */
    static String printable(String text) {
        return text.replaceAll("\\p{Cc}+", " ");
    }

    @Override
    public synchronized void update(double fraction, String activity) {
        if (watched && System.nanoTime() - drawn >= REDRAW_NANOS) {
            drawn = System.nanoTime();
            int done = (int) (BAR * Math.max(0, Math.min(1, fraction)));
            String label = printable(activity.substring(0, Math.min(44, activity.length())));
            err.print(CLEAR_LINE + "[" + "#".repeat(done) + " ".repeat(BAR - done) + "] " + (int) (100 * fraction)
                    + "% " + label);
            err.flush();
        }
    }

    synchronized void say(String line) {
        err.println((watched ? CLEAR_LINE : "") + printable(line));
    }

    void warn(List<String> all) {
        for (String warning : all) {
            // So each test of a command also checks the warnings that it happens to raise.
            assert WarningKind.given(warning).isPresent() : "Raise this with a WarningKind: " + warning;
        }
        List<String> warnings = Warnings.lines(all);
        warnings.stream().limit(WARNINGS_SHOWN).forEach(warning -> say("warning: " + warning));
        if (warnings.size() > WARNINGS_SHOWN) {
            say("warning: " + (warnings.size() - WARNINGS_SHOWN) + " more are in the report.");
        }
    }

    @Override
    public synchronized void close() {
        err.print(watched ? CLEAR_LINE : "");
        err.flush();
    }
}
