package org.roishape.cli;

import java.util.function.Supplier;
import picocli.AutoComplete;
import picocli.CommandLine;

/** Prints a completion script, made from the declarations of all commands. */
final class CompletionCommand extends Command {
    private final Supplier<CommandLine> all;

    CompletionCommand(Supplier<CommandLine> all) {
        this.all = all;
    }

    @Override
    Usage usage() {
        return new Usage(
                "Print a script with which bash and zsh complete commands and flags. Source it in ~/.bashrc or ~/.zshrc.",
                null,
                "completion > ~/.roishape-completion");
    }

    @Override
    public Integer call() {
        spec().commandLine().getOut().print(AutoComplete.bash("roishape", all.get()));
        return 0;
    }
}
