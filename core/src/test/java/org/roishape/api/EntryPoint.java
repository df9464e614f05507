package org.roishape.api;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.roishape.job.internal.Arguments;
import org.roishape.job.internal.Job;
import org.roishape.study.internal.RowOptions;
import org.roishape.task.internal.Bounds;
import org.roishape.task.internal.Face;
import org.roishape.task.internal.Option;
import org.roishape.task.internal.OptionSet;

/** Writes the source of one entry point from its job's options. */
final class EntryPoint {
    /** The options that all analyses of a table have, whose methods stand once, in their superclass. */
    private static final OptionSet OF_TABLES = OptionSet.of(
            RowOptions.ALL.without(RowOptions.IMAGE_COLUMN, RowOptions.SKIP_UNREADABLE), RowOptions.JOINING);

    private static final List<String> IMPORTS =
            List.of("java.nio.file.Path", "java.util.List", "java.util.Optional", "java.util.function.Function");

    final String name;
    private final String summary;
    private final Job job;
    private final Request request;
    private final List<String> members = new ArrayList<>();
    private final List<String> columns = new ArrayList<>();
    private List<String> tables = List.of();
    private String row = "";
    private boolean makesFiles;

    EntryPoint(String name, Function<Arguments, Job> jobs, String summary) {
        this.name = name;
        this.summary = summary;
        request = Request.of(jobs);
        job = jobs.apply(request);
    }

    /** Its results name images or models, so it needs a folder. */
    EntryPoint makesFiles() {
        makesFiles = true;
        return this;
    }

    /**
     * The typed rows.
     *
     * @param from the main table, or several with a bar between of which one is written
     * @param names columns of numbers, or with {@code :text} or {@code :path} behind them
     */
    EntryPoint rows(String from, String meaning, String names) {
        tables = List.of(from.split("\\|"));
        row = meaning;
        columns.addAll(List.of(names.split(" ")));
        return this;
    }

    /** Adds {@code run(input)}, or with flags of files, {@code run(input, file...)}. */
    EntryPoint runs(String input, String what, String... flags) {
        List<String> files = Stream.of(flags).map(Face::method).toList();
        members.add(comment("Runs it on " + what + ".")
                + "public Results<" + rowType() + "> run(Path " + input
                + files.stream().map(file -> ", Path " + file).collect(Collectors.joining()) + ") {\nreturn "
                + (files.isEmpty()
                        ? "RUNNER.run(request.on(" + input + "))"
                        : files.stream().map(file -> file + "(" + file + ").").collect(Collectors.joining()) + "run("
                                + input + ")")
                + ";\n}\n");
        return this;
    }

    static String sharedSource() {
        return file(
                "An analysis that reads a table or a study, whose rows it can choose and join to others.\n\n"
                        + "@param <A> the analysis",
                "abstract class TableAnalysis<A> extends Analysis<A> {\n"
                        + "TableAnalysis(Request request, Function<Request, A> copy) {\nsuper(request, copy);\n}\n\n"
                        + OF_TABLES.list().stream()
                                .map(option -> method(option, "final A"))
                                .collect(Collectors.joining("\n")),
                "");
    }

    String source() {
        List<Option<?>> options = new ArrayList<>(request.flagged().toList());
        boolean ofTables = options.containsAll(OF_TABLES.list());
        if (ofTables) {
            options.removeAll(OF_TABLES.list());
        }
        List<String> parts = new ArrayList<>();
        parts.add("private static final Runner<" + rowType() + "> RUNNER = new Runner<>(" + rowType() + "::new, "
                + makesFiles + ", List.of("
                + tables.stream().map(table -> '"' + table + '"').collect(Collectors.joining(", ")) + "));\n");
        parts.add("private " + name + "(Request request) {\nsuper(request, " + name + "::new);\n}\n");
        parts.add(comment("The analysis with the defaults of its command.") + "public static " + name
                + " withDefaults() {\nreturn new " + name + "(Request.of("
                + job.getClass().getSimpleName() + "::new));\n}\n");
        parts.addAll(members);
        options.forEach(option -> parts.add(method(option, name)));
        options.stream().filter(option -> option.type().isEnum()).forEach(option -> parts.add(constants(option)));
        if (!columns.isEmpty()) {
            parts.add(comment(row) + "public static final class Row extends ResultRow {\n"
                    + "private Row(Table table, int row) {\nsuper(table, row);\n}\n\n"
                    + columns.stream().map(EntryPoint::accessor).collect(Collectors.joining("\n")) + "}\n");
        }
        return file(
                summary + (makesFiles ? " It needs a folder, given by {@link #into}." : "") + "\n",
                "final class " + name + " extends " + (ofTables ? "Table" : "") + "Analysis<" + name + "> {\n"
                        + String.join("\n", parts),
                "import " + job.getClass().getName() + ";\n"
                        + (columns.isEmpty() ? "" : "import org.roishape.table.Table;\n"));
    }

    private String rowType() {
        return columns.isEmpty() ? "ResultRow" : "Row";
    }

    private static String file(String comment, String body, String ownImports) {
        String imports = IMPORTS.stream()
                .filter(type -> Pattern.compile(
                                "\\b" + type.substring(type.lastIndexOf('.') + 1) + "(<|\\.of|\\.\\.\\.| \\w+[,)])")
                        .matcher(body)
                        .find())
                .map(type -> "import " + type + ";\n")
                .collect(Collectors.joining());
        return "// EntryPointsTest writes this file from the declarations of the options. Do not edit it.\n"
                + "package org.roishape.api;\n\n" + imports + ownImports + "\n" + comment(comment + "\n@since 1.2")
                + "public " + body + "}\n";
    }

    private static String method(Option<?> option, String returned) {
        boolean several = option.isList() || option.isRepeatable();
        String parameter = several ? "values" : option.type() == Boolean.class ? "on" : "value";
        return comment(help(option)) + "public " + returned + " " + Face.method(option.flag()) + "("
                + type(option) + (several ? "... " : " ") + parameter + ") {\nreturn with(\"" + option.flag()
                + "\", " + parameter + ");\n}\n";
    }

    private static String type(Option<?> option) {
        Class<?> type = option.type();
        if (type.isEnum()) {
            String method = Face.method(option.flag());
            return Character.toUpperCase(method.charAt(0)) + method.substring(1);
        }
        return type == Path.class || type == String.class
                ? type.getSimpleName()
                : type == Integer.class ? "int" : type.getSimpleName().toLowerCase(Locale.ROOT);
    }

    private static String help(Option<?> option) {
        String help = Face.library(OptionSet.of()).word(option.help());
        String unit = option.title().replaceFirst("^[^(]*(?:\\((.*)\\))?$", "$1");
        String byDefault = option.byDefault()
                .map(value -> value instanceof Enum<?> choice ? choice.name() : Option.spell(value))
                .orElse("");
        return (help
                        + (option.isRequired() ? " It is required." : "")
                        + (unit.isEmpty() ? "" : " The unit is " + unit + ".")
                        + (option.bounds().equals(Bounds.ANY)
                                ? ""
                                : " It must be " + option.bounds().describe("") + ".")
                        + (option.words().isEmpty() ? "" : " It is one of " + String.join(", ", option.words()) + ".")
                        + (byDefault.isEmpty() ? "" : " The default is " + byDefault + "."))
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("*/", "*&#47;");
    }

    private static String constants(Option<?> option) {
        return comment("The choices of {@link #" + Face.method(option.flag()) + "}.") + "public enum " + type(option)
                + " {\n"
                + Stream.of(option.type().getEnumConstants())
                        .map(constant -> ((Enum<?>) constant).name())
                        .collect(Collectors.joining(",\n"))
                + "\n}\n";
    }

    private static String accessor(String declared) {
        String column = declared.replaceFirst(":.*", "");
        String read = declared.contains(":") ? declared.substring(column.length() + 1) : "number";
        String type = read.equals("text") ? "String" : read.equals("path") ? "Optional<Path>" : "double";
        return comment("The column {@code " + column + "}.") + "public " + type + " "
                + Face.method(column.toLowerCase(Locale.ROOT).replace('_', '-')) + "() {\nreturn " + read + "(\""
                + column
                + "\");\n}\n";
    }

    private static String comment(String text) {
        String wrapped = text.replaceAll("(?m)(?=.{109})(.{1,108}) (?!\\w+})", "$1\n");
        return wrapped.contains("\n")
                ? "/**\n * " + wrapped.replace("\n", "\n * ").replace(" * \n", " *\n") + "\n */\n"
                : "/** " + text + " */\n";
    }
}
