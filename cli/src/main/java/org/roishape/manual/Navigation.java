package org.roishape.manual;

import static org.roishape.manual.Links.anchor;
import static org.roishape.report.internal.Html.escape;

import java.util.ArrayList;
import java.util.List;
import org.commonmark.ext.gfm.tables.TableRow;
import org.commonmark.node.Heading;
import org.commonmark.node.Link;
import org.commonmark.node.ListItem;
import org.commonmark.node.Node;

/**
 * The order of the pages, from the index: each heading starts a group, and the first link of each list item or table
 * row is a page in it. Pages that the index leaves out come last.
 */
final class Navigation {
    private final List<Entry> entries = new ArrayList<>();

    private record Entry(String group, String label, ManualPage page) {}

    Navigation(Manual manual) {
        entries.add(new Entry("", "Overview", manual.index()));
        String group = "";
        boolean awaitsLink = false;
        for (Node node : Markdown.within(manual.index().document())) {
            if (node instanceof Heading heading && heading.getLevel() > 1) {
                group = Markdown.plain(heading);
            } else if (node instanceof Link link && awaitsLink) {
                String current = group;
                manual.target(link).ifPresent(page -> add(current, Markdown.plain(link), page));
                awaitsLink = false;
            }
            if (node instanceof ListItem || node instanceof TableRow) {
                awaitsLink = true;
            } else if (manual.index().document().equals(node.getParent())) {
                awaitsLink = false;
            }
        }
        manual.pages().stream().filter(manual::isInDocs).forEach(page -> add("Other pages", page.title(), page));
    }

    private void add(String group, String label, ManualPage page) {
        if (position(page) < 0) {
            entries.add(new Entry(group, label, page));
        }
    }

    private int position(ManualPage page) {
        return entries.stream().map(Entry::page).toList().indexOf(page);
    }

    /** All pages, with the sections of the one that is shown. */
    String contents(ManualPage shown) {
        StringBuilder html = new StringBuilder("<ul>");
        String group = "";
        for (Entry entry : entries) {
            if (!entry.group().equals(group)) {
                group = entry.group();
                html.append("</ul>\n<h2>").append(escape(group)).append("</h2><ul>");
            }
            boolean current = entry.page().equals(shown);
            html.append("<li>")
                    .append(anchor(
                            shown.linkTo(entry.page().address()),
                            current ? " aria-current=\"page\"" : "",
                            entry.label()))
                    .append(current && position(shown) > 0 ? sections(shown) : "")
                    .append("</li>\n");
        }
        return html.append("</ul>").toString();
    }

    private static String sections(ManualPage page) {
        StringBuilder html = new StringBuilder("<ul>");
        page.anchors().forEach((heading, id) -> {
            if (heading.getLevel() == 2) {
                html.append("<li>")
                        .append(anchor("#" + id, "", Markdown.plain(heading)))
                        .append("</li>");
            }
        });
        return html.append("</ul>").toString();
    }

    /** Links to the pages before and after. */
    String neighbours(ManualPage shown) {
        int at = position(shown);
        return at < 0
                ? ""
                : neighbour(shown, at - 1, "prev", "Previous: ") + neighbour(shown, at + 1, "next", "Next: ");
    }

    private String neighbour(ManualPage shown, int at, String relation, String lead) {
        if (at < 0 || at >= entries.size()) {
            return "";
        }
        Entry entry = entries.get(at);
        return anchor(shown.linkTo(entry.page().address()), " rel=\"" + relation + "\"", lead + entry.label());
    }
}
