package org.roishape.report.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.roishape.table.Numbers;
import org.roishape.task.internal.Face;
import org.roishape.task.internal.Warnings;

/** What a report opens with: the answer in plain sentences, from corrected p-values only, and what casts doubt on it. */
public final class Verdict {
    /** The level at which a corrected p-value counts as a finding. */
    public static final double ALPHA = 0.05;

    private static final int UNFOLDED = 6;

    private final String kind;
    private final String headline;
    private final List<String> findings = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();
    private final List<String> doubts = new ArrayList<>();

    private Verdict(String kind, String headline) {
        this.kind = kind;
        this.headline = headline;
    }

    /** Something is significant after correction. */
    public static Verdict found(String headline) {
        return new Verdict("found", headline);
    }

    /** A test was made, and nothing is significant after correction. */
    public static Verdict nothing(String headline) {
        return new Verdict("nothing", headline);
    }

    /** The outcome of an analysis that tests nothing. */
    public static Verdict summary(String headline) {
        return new Verdict("summary", headline);
    }

    /** Such as "p = 0.0031". */
    public static String p(double value) {
        return "p = " + Numbers.format(value, 2);
    }

    /** A world point, such as "(−42, 18, 6) mm". */
    public static String place(double[] point) {
        return Arrays.stream(point)
                .mapToObj(each -> Numbers.format(Math.rint(10 * each) / 10, 4).replace('-', '−'))
                .collect(Collectors.joining(", ", "(", ") mm"));
    }

    /** Such as "1 region" or "3 regions". */
    public static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }

    /** Adds a bullet: what differs, where and by how much. Give the strongest first, since later ones are folded. */
    public Verdict finding(String sentence) {
        findings.add(sentence);
        return this;
    }

    /** Adds a sentence below the findings, such as what was tested and how it was corrected. */
    public Verdict note(String sentence) {
        if (!sentence.isEmpty()) {
            notes.add(sentence);
        }
        return this;
    }

    /** Adds a reason for caution that is no warning. The report's warnings follow these by themselves. */
    public Verdict doubt(String sentence) {
        doubts.add(sentence);
        return this;
    }

    /** The same, with its remedies in a face's terms. */
    public Verdict worded(Face face) {
        Verdict copy = new Verdict(kind, face.word(headline));
        findings.forEach(sentence -> copy.findings.add(face.word(sentence)));
        notes.forEach(sentence -> copy.notes.add(face.word(sentence)));
        doubts.forEach(sentence -> copy.doubts.add(face.word(sentence)));
        return copy;
    }

    public boolean isFinding() {
        return kind.equals("found");
    }

    public String headline() {
        return headline;
    }

    /** The headline, the findings and the notes, as plain text. */
    public List<String> sentences() {
        return Stream.of(List.of(headline), findings, notes)
                .flatMap(List::stream)
                .toList();
    }

    public List<String> doubts() {
        return List.copyOf(doubts);
    }

    /** The verdict, followed by its doubts, the report's warnings, and the doubts that other parts have raised. */
    public String html(List<String> warnings, List<String> raised) {
        List<String> own =
                doubts.stream().filter(doubt -> !warnings.contains(doubt)).toList();
        String said = String.join(" ", notes);
        List<String> unsaid = warnings.stream()
                .filter(warning -> !said.contains(
                        warning.substring(warning.indexOf(':') + 1).strip()))
                .toList();
        List<String> items =
                findings.stream().map(each -> Html.element("li", each)).toList();
        return "<section class=\"verdict " + kind + "\"><p class=\"headline\">" + Html.escape(headline) + "</p>\n"
                + shortList(items, "finding")
                + (notes.isEmpty() ? "" : Html.element("p", said))
                + "</section>\n"
                + cautions(kind.equals("summary") ? "Warnings" : "What casts doubt on it", own, unsaid, raised);
    }

    /** The headline and findings alone. */
    public String brief() {
        Verdict bare = new Verdict(kind, headline);
        findings.forEach(bare::finding);
        return bare.html(List.of(), List.of());
    }

    /** The box of warnings of a report that has no verdict. */
    public static String cautions(List<String> warnings, List<String> raised) {
        return cautions("Warnings", List.of(), warnings, raised);
    }

    private static String cautions(String heading, List<String> first, List<String> warnings, List<String> last) {
        List<String> items = new ArrayList<>();
        first.forEach(doubt -> items.add(Html.element("li", doubt)));
        for (Warnings.Merged kind : Warnings.merge(warnings)) {
            String each = kind.members().size() > 1 ? Html.folded("Each in full", Html.list(kind.members())) : "";
            items.add("<li>" + Html.escape(kind.line()) + each + "</li>\n");
        }
        last.forEach(doubt -> items.add(Html.element("li", doubt)));
        return items.isEmpty()
                ? ""
                : "<section class=\"warnings\">" + Html.element("h3", heading) + shortList(items, "warning")
                        + "</section>\n";
    }

    /** Takes the items as markup. */
    private static String shortList(List<String> items, String noun) {
        if (items.size() <= UNFOLDED) {
            return items.isEmpty() ? "" : "<ul>" + String.join("", items) + "</ul>\n";
        }
        return shortList(items.subList(0, UNFOLDED), noun)
                + Html.folded(
                        count(items.size() - UNFOLDED, "more " + noun),
                        "<ul>" + String.join("", items.subList(UNFOLDED, items.size())) + "</ul>");
    }
}
