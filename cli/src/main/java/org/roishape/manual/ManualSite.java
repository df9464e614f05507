package org.roishape.manual;

import static org.roishape.report.internal.Html.escape;

import com.google.gson.Gson;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.roishape.task.Version;

/** Writes the site's files. */
public final class ManualSite {
    private static final String LUNR = "/META-INF/resources/webjars/lunr/2.3.9/";
    private static final Pattern SLOT = Pattern.compile("\\{\\{(\\w+)}}");

    private ManualSite() {}

    /** Takes the project's folder and the site's. Broken links are listed, and make the exit code 1. */
    public static void main(String[] args) throws IOException {
        Manual manual = new Manual(Path.of(args[0]));
        write(manual, Path.of(args[1]));
        manual.faults().forEach(System.err::println);
        System.exit(manual.faults().isEmpty() ? 0 : 1);
    }

    static void write(Manual manual, Path folder) throws IOException {
        Navigation navigation = new Navigation(manual);
        String frame = resource("page.html");
        for (ManualPage page : manual.pages()) {
            Map<String, String> slots = Map.of(
                    "title", escape(page.title()),
                    "version", escape(Version.current()),
                    "top", "../".repeat(page.address().getNameCount() - 1),
                    "contents", navigation.contents(page),
                    "neighbours", navigation.neighbours(page),
                    "text", Markdown.html(page.document(), page.anchors()));
            Files.writeString(
                    place(folder, page.address()),
                    SLOT.matcher(frame)
                            .replaceAll(slot ->
                                    Matcher.quoteReplacement(Objects.requireNonNull(slots.get(slot.group(1))))));
        }
        for (Map.Entry<Path, Path> file : manual.files().entrySet()) {
            Files.write(place(folder, file.getValue()), Files.readAllBytes(file.getKey()));
        }
        List<ManualPage.Section> sections = manual.pages().stream()
                .filter(manual::isInDocs)
                .flatMap(page -> page.sections().stream())
                .toList();
        Map<String, String> shared = Map.of(
                "manual.css", resource("manual.css"),
                "search.js", resource("search.js"),
                "lunr.js", resource(LUNR + "lunr.min.js"),
                "lunr.LICENSE.txt", resource(LUNR + "LICENSE"),
                // A script, since a page that is opened as a file may not fetch data.
                "sections.js", "window.manualSections = " + new Gson().toJson(sections) + ";\n");
        for (Map.Entry<String, String> file : shared.entrySet()) {
            Files.writeString(place(folder, Path.of("site", file.getKey())), file.getValue());
        }
    }

    private static Path place(Path folder, Path address) throws IOException {
        Path file = folder.resolve(address);
        Files.createDirectories(file.resolveSibling(""));
        return file;
    }

    private static String resource(String name) throws IOException {
        try (InputStream in = Objects.requireNonNull(ManualSite.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}
