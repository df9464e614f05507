package org.roishape.manual;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.commonmark.ext.heading.anchor.IdGenerator;
import org.commonmark.node.Heading;
import org.commonmark.node.Node;

/**
 * One Markdown file.
 *
 * @param address where it goes, from the top of the site
 * @param anchors of its headings, in order, and spelt as GitHub spells them
 */
record ManualPage(Path source, Path address, Node document, Map<Heading, String> anchors) {
    /** A heading with the text up to the next one, which is what a search finds. */
    record Section(String page, String heading, String address, String text) {}

    static ManualPage read(Path source, Path address) throws IOException {
        Node document = Markdown.parse(Files.readString(source));
        IdGenerator ids = IdGenerator.builder().build();
        Map<Heading, String> anchors = new LinkedHashMap<>();
        for (Node node : Markdown.within(document)) {
            if (node instanceof Heading heading) {
                anchors.put(heading, ids.generateId(Markdown.plain(heading)));
            }
        }
        return new ManualPage(source, address, document, anchors);
    }

    String title() {
        return anchors.keySet().stream().findFirst().map(Markdown::plain).orElse(String.valueOf(source.getFileName()));
    }

    /** The link from this page to an address in the site. */
    String linkTo(Path other) {
        return Links.of(address.resolveSibling("").relativize(other));
    }

    List<Section> sections() {
        List<Section> sections = new ArrayList<>();
        anchors.forEach((heading, anchor) -> {
            List<String> text = new ArrayList<>();
            for (Node node = heading.getNext(); node != null && !(node instanceof Heading); node = node.getNext()) {
                text.add(Markdown.plain(node));
            }
            sections.add(new Section(
                    title(), Markdown.plain(heading), Links.of(address) + "#" + anchor, String.join(" ", text)));
        });
        return sections;
    }
}
