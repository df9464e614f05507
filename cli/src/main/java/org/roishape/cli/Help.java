package org.roishape.cli;

import java.util.List;
import org.roishape.task.Version;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** What {@code --help} and {@code --version} have in common for all commands. */
final class Help implements IVersionProvider {
    /** Of the list of commands, and of a command that has no example. */
    static final List<String> FOOTER = List.of(
            "",
            "Start with 'roishape demo'. 'roishape COMMAND --help' explains a command.",
            "Exit codes: 0 done, 1 bad input, 2 wrong call, 70 a fault in RoiShape.");

    private Help() {}

    static void describe(CommandSpec command, String description, List<String> footer) {
        command.usageMessage()
                .description(description)
                .footer(footer.toArray(new String[0]))
                .synopsisSubcommandLabel("COMMAND")
                .showDefaultValues(true)
                .sortOptions(false)
                .abbreviateSynopsis(true)
                .autoWidth(true);
    }

    static void addFlags(CommandSpec command) {
        command.versionProvider(new Help());
        add(OptionSpec.builder("-h", "--help").usageHelp(true), "Show this help message and exit.", command);
        add(OptionSpec.builder("-V", "--version").versionHelp(true), "Print version information and exit.", command);
    }

    private static void add(OptionSpec.Builder toggle, String description, CommandSpec command) {
        OptionSpec flag = toggle.initialValue(false).description(description).build();
        flag.setValue(false);
        command.addOption(flag);
    }

    @Override
    public String[] getVersion() {
        return new String[] {
            "RoiShape " + Version.current() + " (commit " + Version.commit() + ", Java " + Runtime.version() + ")"
        };
    }
}
