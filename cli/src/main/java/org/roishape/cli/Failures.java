package org.roishape.cli;

import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;
import java.util.concurrent.CancellationException;
import org.roishape.task.InputException;
import picocli.CommandLine;
import picocli.CommandLine.IExecutionExceptionHandler;
import picocli.CommandLine.IParameterExceptionHandler;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** Turns every failure into one line and an exit code. */
final class Failures implements IParameterExceptionHandler, IExecutionExceptionHandler {
    private static final int BAD_INPUT = 1;
    private static final int WRONG_CALL = 2;
    private static final int INTERNAL_FAULT = 70;

    static int outOfMemory(PrintWriter err) {
        err.println("roishape: out of memory with " + (Runtime.getRuntime().maxMemory() >> 20)
                + " MB. Give Java more, as in JAVA_OPTS=-Xmx4g, or lower --threads.");
        return BAD_INPUT;
    }

    @Override
    public int handleParseException(ParameterException fault, String[] args) {
        CommandLine command = fault.getCommandLine();
        if (command.getParent() == null && !(fault instanceof UnmatchedArgumentException)) {
            command.usage(command.getErr());
            return WRONG_CALL;
        }
        String suggestion = fault instanceof UnmatchedArgumentException unmatched
                        && !unmatched.getSuggestions().isEmpty()
                ? " Did you mean " + unmatched.getSuggestions().get(0) + "?"
                : "";
        command.getErr()
                .println("roishape: "
                        + oneLine(fault).replaceFirst("^Error: ", "").replaceFirst("\\.?$", ".") + suggestion + " See '"
                        + command.getCommandSpec().qualifiedName() + " --help'.");
        return WRONG_CALL;
    }

    @Override
    public int handleExecutionException(Exception fault, CommandLine command, ParseResult parsed) {
        PrintWriter err = command.getErr();
        if (fault instanceof InputException
                || fault instanceof UncheckedIOException
                || fault instanceof CancellationException) {
            err.println("roishape: " + oneLine(fault));
            return BAD_INPUT;
        }
        if (fault instanceof InvalidPathException) {
            err.println("roishape: " + oneLine(fault) + ". If the path has accents, run Java in a UTF-8 locale.");
            return BAD_INPUT;
        }
        err.println("roishape: internal fault, no results were written: " + fault
                + ". Please report it, with the trace that JAVA_OPTS=-Droishape.trace=true prints.");
        if (Boolean.getBoolean("roishape.trace")) {
            fault.printStackTrace(err);
        }
        return INTERNAL_FAULT;
    }

    private static String oneLine(Exception fault) {
        return Terminal.printable(String.valueOf(fault.getMessage()));
    }
}
