package org.roishape.manual;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TableCell;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.Block;
import org.commonmark.node.Code;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.Node;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.Text;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;

/** The manual's dialect: CommonMark with GitHub's tables. */
final class Markdown {
    private static final List<Extension> EXTENSIONS = List.of(TablesExtension.create());
    private static final Parser PARSER = Parser.builder().extensions(EXTENSIONS).build();

    private Markdown() {}

    static Node parse(String text) {
        return PARSER.parse(text);
    }

    static String html(Node document, Map<? extends Node, String> anchors) {
        return HtmlRenderer.builder()
                .extensions(EXTENSIONS)
                .attributeProviderFactory(context -> (node, tag, attributes) -> {
                    if (anchors.containsKey(node)) {
                        attributes.put("id", anchors.get(node));
                    }
                })
                .build()
                .render(document);
    }

    /** A node and all that it holds, in reading order. */
    static List<Node> within(Node top) {
        List<Node> nodes = new ArrayList<>(List.of(top));
        for (Node child = top.getFirstChild(); child != null; child = child.getNext()) {
            nodes.addAll(within(child));
        }
        return nodes;
    }

    /** The words alone, on one line. */
    static String plain(Node top) {
        StringBuilder words = new StringBuilder();
        within(top).forEach(node -> words.append(ownText(node)));
        return words.toString().replaceAll("\\s+", " ").strip();
    }

    private static String ownText(Node node) {
        if (node instanceof Text text) {
            return text.getLiteral();
        }
        if (node instanceof Code code) {
            return code.getLiteral();
        }
        if (node instanceof FencedCodeBlock code) {
            return " " + code.getLiteral();
        }
        if (node instanceof IndentedCodeBlock code) {
            return " " + code.getLiteral();
        }
        return node instanceof Block || node instanceof TableCell || node instanceof SoftLineBreak ? " " : "";
    }
}
