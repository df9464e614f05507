package org.roishape.cli;

import java.nio.file.Path;
import picocli.CommandLine;

/** Lets a command parse a call of another. */
@FunctionalInterface
interface ParserFactory {
    /** A parser for these arguments that takes relative paths from the given folder. */
    CommandLine parser(Path workingFolder, String... args);
}
