package org.roishape.manual;

import java.io.IOException;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.Node;

/**
 * The pages in docs/ and what they link to elsewhere in the project, with every link checked and pointed at its place
 * in the site.
 */
final class Manual {
    private static final Pattern EXTERNAL = Pattern.compile("^([a-zA-Z][a-zA-Z0-9+.-]*:|//)");
    private static final Pattern HTML_LINK = Pattern.compile("<\\w[^>]*\\s(src|href)\\s*=");

    private final Path project;
    private final Path docs;
    private final List<ManualPage> pages = new ArrayList<>();
    private final Map<Link, ManualPage> targets = new HashMap<>();
    private final Map<Path, Path> files = new TreeMap<>();
    private final List<String> faults = new ArrayList<>();

    Manual(Path project) throws IOException {
        this.project = project.toAbsolutePath().normalize();
        docs = this.project.resolve("docs");
        page(docs.resolve("README.md"));
        try (Stream<Path> all = Files.walk(docs)) {
            for (Path file : all.filter(Manual::isPage).sorted().toList()) {
                page(file);
            }
        }
        // The list grows as links lead to pages outside docs/.
        for (int n = 0; n < pages.size(); n++) {
            followLinks(pages.get(n));
        }
    }

    ManualPage index() {
        return pages.get(0);
    }

    List<ManualPage> pages() {
        return pages;
    }

    boolean isInDocs(ManualPage page) {
        return page.source().startsWith(docs);
    }

    Optional<ManualPage> target(Link link) {
        return Optional.ofNullable(targets.get(link));
    }

    /** The pictures and other files that pages use, each with its address in the site. */
    Map<Path, Path> files() {
        return files;
    }

    /** A line for each link that would not work. */
    List<String> faults() {
        return faults;
    }

    private static boolean isPage(Path file) {
        return file.toString().endsWith(".md");
    }

    private ManualPage page(Path file) throws IOException {
        for (ManualPage page : pages) {
            if (page.source().equals(file)) {
                return page;
            }
        }
        String name = String.valueOf(file.getFileName());
        ManualPage page = ManualPage.read(
                file,
                address(file)
                        .resolveSibling(name.equals("README.md") ? "index.html" : name.replaceFirst("md$", "html")));
        pages.add(page);
        return page;
    }

    private Path address(Path file) {
        return file.startsWith(docs)
                ? docs.relativize(file)
                : Path.of("project").resolve(project.relativize(file));
    }

    private void followLinks(ManualPage page) throws IOException {
        for (Node node : Markdown.within(page.document())) {
            if (node instanceof Link link
                    && !EXTERNAL.matcher(link.getDestination()).find()) {
                link.setDestination(follow(page, link, link.getDestination()));
            } else if (node instanceof Image image) {
                image.setDestination(follow(page, image, image.getDestination()));
            } else if (node instanceof HtmlBlock html) {
                refuseLinks(page, html.getLiteral());
            } else if (node instanceof HtmlInline html) {
                refuseLinks(page, html.getLiteral());
            }
        }
    }

    /** Returns the destination as the site spells it. */
    private String follow(ManualPage from, Node link, String destination) throws IOException {
        if (EXTERNAL.matcher(destination).find()) {
            return fault(from, destination, "would not show offline");
        }
        String[] parts = URLDecoder.decode(destination.replace("+", "%2B"), StandardCharsets.UTF_8)
                .split("#", 2);
        Path file = parts[0].isEmpty()
                ? from.source()
                : from.source().resolveSibling(parts[0]).normalize();
        if (!file.startsWith(project) || !Files.exists(file)) {
            return fault(from, destination, "is not in the project");
        }
        if (Files.isDirectory(file)) {
            // A site has no folders to show, so only the link's words stay.
            while (link.getFirstChild() != null) {
                link.insertBefore(link.getFirstChild());
            }
            link.unlink();
            return destination;
        }
        if (!isPage(file)) {
            files.put(file, address(file));
            return from.linkTo(address(file));
        }
        ManualPage to = page(file);
        if (link instanceof Link toPage) {
            targets.put(toPage, to);
        }
        if (parts.length == 1) {
            return from.linkTo(to.address());
        }
        return to.anchors().containsValue(parts[1])
                ? from.linkTo(to.address()) + "#" + parts[1]
                : fault(from, destination, "names no heading there");
    }

    private void refuseLinks(ManualPage page, String html) {
        if (HTML_LINK.matcher(html).find()) {
            fault(page, html.strip(), "cannot be followed; write it in Markdown");
        }
    }

    private String fault(ManualPage page, String destination, String what) {
        faults.add(Links.of(project.relativize(page.source())) + ": " + destination + " " + what);
        return destination;
    }
}
