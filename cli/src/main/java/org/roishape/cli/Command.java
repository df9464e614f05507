package org.roishape.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.roishape.study.internal.RowOptions;
import org.roishape.task.internal.OptionSet;
import picocli.CommandLine.Help.Visibility;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** A command and its arguments. They are declared in code, since picocli's annotations are slow to read. */
abstract class Command implements Callable<Integer> {
    private final CommandSpec spec = CommandSpec.wrapWithoutInspection(this);

    abstract Usage usage();

    /** The options that core declares for this command; each becomes a flag. */
    OptionSet options() {
        return OptionSet.of();
    }

    /** Adds the flags that are not among {@link #options}. */
    void addOwnFlags() {}

    /** Sets up all arguments, once. */
    final CommandSpec declare() {
        Usage usage = usage();
        Help.describe(
                spec,
                usage.description(),
                usage.example().isEmpty() ? Help.FOOTER : List.of("%nExample: roishape " + usage.example()));
        Usage.Operand operand = usage.operand();
        if (operand != null) {
            spec.addPositional(PositionalParamSpec.builder()
                    .arity(operand.several() ? "1..*" : "1")
                    .required(true)
                    .type(operand.several() ? List.class : Path.class)
                    .auxiliaryTypes(Path.class)
                    .paramLabel(operand.label())
                    .showDefaultValue(Visibility.NEVER)
                    .description(operand.help())
                    .build());
            if (operand.isStudy()) {
                Flags.add(OptionSet.of(RowOptions.ALL, RowOptions.JOINING), spec);
            }
        }
        Flags.add(options(), spec);
        addOwnFlags();
        Help.addFlags(spec);
        return spec;
    }

    final CommandSpec spec() {
        return spec;
    }

    /** The operand of a command that takes one. */
    final Path path() {
        return spec.positionalParameters().get(0).getValue();
    }

    /** The operands of a command that takes several. */
    final List<Path> paths() {
        return spec.positionalParameters().get(0).getValue();
    }
}
