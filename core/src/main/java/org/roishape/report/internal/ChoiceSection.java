package org.roishape.report.internal;

import java.util.List;
import java.util.stream.Collectors;
import org.roishape.task.internal.Choice;

/** The report's section on how the input was read. */
public record ChoiceSection(List<Choice> choices) implements Block {
    /** More of one topic, such as a line for every run, are folded away. */
    private static final int MOST_SHOWN = 8;

    @Override
    public void writeTo(Page page) {
        if (choices.isEmpty()) {
            return;
        }
        page.markup(Html.element("h2", Choice.HEADING)).markup("<dl class=\"choices\">\n");
        Choice.byTopic(choices).forEach((topic, own) -> {
            int shown = Math.min(own.size(), MOST_SHOWN);
            page.markup(Html.element("dt", topic.title())).markup("<dd>").markup(lines(own.subList(0, shown)));
            if (shown < own.size()) {
                page.markup(Html.folded((own.size() - shown) + " more", lines(own.subList(shown, own.size()))));
            }
            page.markup("</dd>\n");
        });
        page.markup("</dl>\n");
    }

    private static String lines(List<Choice> some) {
        return some.stream()
                .map(choice -> "<p>" + Html.escape(choice.text())
                        + (choice.override().isEmpty()
                                ? ""
                                : " <span class=\"small\">To change it: " + Html.escape(choice.override()) + "</span>")
                        + "</p>\n")
                .collect(Collectors.joining());
    }
}
