package org.roishape;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A Java file of the product, and the names in its code. Sources are read and not classes, since the compiler leaves no
 * trace of a constant's owner, and since the other modules are compiled only after this one's tests.
 *
 * @param name the qualified name, without {@code org.roishape.}
 * @param names of types, qualified or not, apart from simple names that an import or a nested type has taken
 */
record SourceFile(String name, boolean isCompat, Set<String> names) {
    private static final String PREFIX = "org.roishape.";
    private static final String COMPAT = "core/src/compat/java";
    private static final Pattern TOKEN = Pattern.compile(
            "\"\"\"(?s:.*?)\"\"\"|\"(?:\\\\.|[^\"\\\\]++)*+\"|'(?:\\\\.|[^'\\\\])++'|/\\*(?s:.*?)\\*/|//.*"
                    + "|(class|record|enum|interface) ([A-Z]\\w*+)|([\\w.]++)");
    private static final Pattern TYPE = Pattern.compile("(?:[a-z]\\w*+\\.)*+[A-Z]\\w*+");

    /** Those of the library, the command line and the plug-in, by name. */
    static Map<String, SourceFile> all() throws IOException {
        Map<String, SourceFile> all = new TreeMap<>();
        for (String folder : List.of("core/src/main/java", COMPAT, "cli/src/main/java", "plugin/src/main/java")) {
            Path top = Path.of(System.getProperty("roishape.root", ".."), folder, "org", "roishape");
            try (Stream<Path> files = Files.walk(top)) {
                for (Path file : files.filter(path -> path.toString().endsWith(".java"))
                        .filter(path -> !path.endsWith("package-info.java"))
                        .toList()) {
                    String name = top.relativize(file)
                            .toString()
                            .replaceAll("[/\\\\]", ".")
                            .replaceFirst("\\.java$", "");
                    all.put(name, of(name, folder.equals(COMPAT), Files.readString(file)));
                }
            }
        }
        return all;
    }

    static SourceFile of(String name, boolean isCompat, String source) {
        Set<String> names = new HashSet<>();
        List<String> shadowed = new ArrayList<>();
        Matcher type = TYPE.matcher("");
        for (Matcher token = TOKEN.matcher(source); token.find(); ) {
            if (token.group(2) != null) {
                shadowed.add(token.group(2));
            } else if (token.group(3) != null && type.reset(token.group(3)).lookingAt()) {
                names.add(type.group());
                if (source.startsWith("import ", token.start() - "import ".length())) {
                    shadowed.add(last(token.group(3)));
                }
            }
        }
        shadowed.forEach(names::remove);
        return new SourceFile(name, isCompat, names);
    }

    /** The other files, among these, that it names. */
    Set<String> uses(Set<String> files) {
        Set<String> used = new TreeSet<>();
        names.forEach(each ->
                used.add(each.startsWith(PREFIX) ? each.substring(PREFIX.length()) : packageOf(name) + "." + each));
        used.retainAll(files);
        used.remove(name);
        return used;
    }

    static String packageOf(String name) {
        return name.substring(0, Math.max(0, name.lastIndexOf('.')));
    }

    static String last(String name) {
        return name.substring(name.lastIndexOf('.') + 1);
    }
}
