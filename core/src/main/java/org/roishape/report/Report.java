package org.roishape.report;

import java.net.URI;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.roishape.figure.Figure;
import org.roishape.report.internal.Block;
import org.roishape.report.internal.ChoiceSection;
import org.roishape.report.internal.Html;
import org.roishape.report.internal.Page;
import org.roishape.report.internal.ResultTable;
import org.roishape.report.internal.Summary;
import org.roishape.report.internal.Verdict;
import org.roishape.table.Column;
import org.roishape.table.Table;
import org.roishape.task.Version;
import org.roishape.task.internal.Choice;
import org.roishape.task.internal.Face;
import org.roishape.task.internal.Warnings;

/**
 * A self-contained HTML page, for a command's report.html or a node's view. Text, figures and tables appear in the
 * order given, below the verdict and warnings and above the methods, settings and checksums. Not for use from several threads.
 */
public final class Report {
    private final String title;
    private final List<Block> body = new ArrayList<>();
    private final List<Figure> figures = new ArrayList<>();
    private final Set<String> warnings = new LinkedHashSet<>();
    private final Set<Choice> choices = new LinkedHashSet<>();
    private final List<String> methods = new ArrayList<>();
    private final Map<String, String> settings = new LinkedHashMap<>();
    private final Map<String, String> checksums = new LinkedHashMap<>();
    private @Nullable Verdict verdict;
    private Face face = Face.COMMAND;

    public Report(String title) {
        this.title = title;
    }

    /**
     * For RoiShape's own use: what the page opens with.
     *
     * @hidden
     */
    public void verdict(Verdict answer) {
        verdict = answer;
    }

    /**
     * For RoiShape's own use: in whose terms the warnings, the verdict and the choices word their remedies.
     *
     * @hidden
     */
    public void wordFor(Face reader) {
        face = reader;
    }

    /**
     * For RoiShape's own use: adds any part.
     *
     * @hidden
     */
    public void add(Block block) {
        body.add(block);
    }

    /**
     * For RoiShape's own use: the verdict's headline and some parts, counted from 0, for another report to repeat.
     *
     * @hidden
     */
    public Block excerpt(int... parts) {
        Verdict answer = verdict;
        List<Block> chosen = Arrays.stream(parts).mapToObj(body::get).toList();
        return page -> {
            page.markup(answer == null ? "" : answer.brief());
            chosen.forEach(block -> block.writeTo(page));
        };
    }

    public void heading(String text) {
        add(page -> page.markup(Html.element("h2", text)));
    }

    public void paragraph(String text) {
        add(page -> page.markup(Html.element("p", text)));
    }

    /** A link to a file beside the report, by its relative path. */
    public void link(String text, URI relative) {
        add(page -> page.markup(
                "<p><a href=\"./" + Html.escape(relative.getRawPath()) + "\">" + Html.escape(text) + "</a></p>\n"));
    }

    public void figure(Figure figure) {
        figures.add(figure);
        add(page -> page.figure(figure));
    }

    /** Shows a table's first rows, rounded. */
    public void table(String heading, Table table) {
        add(ResultTable.of(heading, table));
    }

    /** Adds warnings; one that was given before is kept once. */
    public void warn(Collection<String> messages) {
        warnings.addAll(messages);
    }

    /**
     * For RoiShape's own use: adds to the section on how the input was read.
     *
     * @hidden
     */
    public void record(Collection<Choice> made) {
        choices.addAll(made);
    }

    /** Adds a paragraph that a paper's methods section could use. */
    public void methods(String paragraph) {
        methods.add(paragraph);
    }

    public void setting(String name, String value) {
        settings.put(name, value);
    }

    public void input(String name, String sha256) {
        checksums.put(name, sha256);
    }

    public List<String> warnings() {
        return warnings.stream().map(face::word).toList();
    }

    public List<Figure> figures() {
        return List.copyOf(figures);
    }

    /**
     * For RoiShape's own use: the verdict, the warnings and the methods as plain text.
     *
     * @hidden
     */
    public Summary summary() {
        Verdict answer = verdict == null ? null : verdict.worded(face);
        Set<String> all = new LinkedHashSet<>(answer == null ? List.of() : answer.doubts());
        Warnings.merge(warnings()).forEach(kind -> all.addAll(kind.members()));
        all.addAll(doubtsOfParts());
        return new Summary(answer == null ? List.of() : answer.sentences(), List.copyOf(all), List.copyOf(methods));
    }

    public String html() {
        return page().html();
    }

    /**
     * For RoiShape's own use: the page, for an {@link OutputFolder} to write.
     *
     * @hidden
     */
    public Page page() {
        Page page = new Page(title);
        List<String> doubts = doubtsOfParts();
        page.markup(
                verdict == null
                        ? Verdict.cautions(warnings(), doubts)
                        : verdict.worded(face).html(warnings(), doubts));
        body.forEach(block -> block.writeTo(page));
        new ChoiceSection(choices.stream().map(choice -> choice.worded(face)).toList()).writeTo(page);
        if (!methods.isEmpty()) {
            page.markup(Html.element("h2", "Methods"));
            methods.forEach(paragraph -> page.markup(Html.element("p", paragraph)));
        }
        pairs(page, "Settings", "setting", "value", settings);
        pairs(page, "Inputs and checksums", "file", "SHA-256", checksums);
        page.markup(Html.small(
                "RoiShape " + Version.current() + " (commit " + Version.commit() + ") on Java " + Runtime.version()));
        return page;
    }

    private List<String> doubtsOfParts() {
        return body.stream()
                .flatMap(block -> block.doubts().stream())
                .map(face::word)
                .toList();
    }

    private static void pairs(Page page, String summary, String left, String right, Map<String, String> entries) {
        if (entries.isEmpty()) {
            return;
        }
        Table.Builder table = Table.builder(List.of(Column.text(left), Column.text(right)));
        entries.forEach((key, value) -> table.add(List.of(key, value)));
        page.markup("<details>" + Html.element("summary", summary));
        ResultTable.of("", table.build()).whole().writeTo(page);
        page.markup("</details>\n");
    }
}
