package org.roishape.morphometry.internal;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.roishape.inference.internal.design.DesignColumns;
import org.roishape.morphometry.internal.Part.Member;
import org.roishape.shapespace.internal.Correspondence;
import org.roishape.shapespace.internal.ShapeTag;
import org.roishape.shapespace.internal.Structure;
import org.roishape.study.Study;
import org.roishape.table.Table;
import org.roishape.task.InputException;
import org.roishape.task.Progress;
import org.roishape.task.internal.Values;
import org.roishape.task.internal.WarningKind;

/** Sorts a table's models into {@link Part}s, by what the models themselves say of their structure and side. */
final class Cohorts {
    /** A cohort with a larger share of models that lie another way is refused. */
    private static final double MOST_TURNED = 0.2;

    private static final int MOST_NAMES = 5;

    final List<Part> parts = new ArrayList<>();
    final List<String> warnings = new ArrayList<>();
    private final Table table;
    private final Values values;

    Cohorts(Table table, List<Member> members, Values values, Progress progress) {
        this.table = table;
        this.values = values;
        Map<Structure, List<Member>> named = new EnumMap<>(Structure.class);
        List<Member> unnamed = new ArrayList<>();
        for (Member member : members) {
            Structure structure = member.shape().tag.structure();
            (structure == null ? unnamed : named.computeIfAbsent(structure, first -> new ArrayList<>())).add(member);
        }
        List<List<Member>> structures =
                Stream.concat(named.values().stream(), Stream.of(unnamed)).toList();
        for (int n = 0; n < structures.size(); n++) {
            progress.update((double) n / structures.size(), "Aligning");
            add(structures.get(n), progress.silent());
        }
        if (parts.isEmpty()) {
            throw new InputException(table.source() + ": "
                    + (members.isEmpty()
                            ? "no row has a model. Read the notes of the fits."
                            : "no subject has a structure on both sides, so there is no asymmetry. Fit both sides."));
        }
        parts.forEach(part -> warnings.addAll(part.warnings()));
    }

    private void add(List<Member> members, Progress progress) {
        requireCorrespondence(members);
        Map<Boolean, List<Member>> isLeft = members.stream()
                .collect(Collectors.partitioningBy(m -> m.shape().tag.side().equals("left")));
        List<Member> left = isLeft.getOrDefault(true, List.of());
        List<Member> right = isLeft.getOrDefault(false, List.of());
        if (values.get(MorphometryOptions.ASYMMETRY)) {
            addDifference(byScan(left), byScan(right), progress);
        } else {
            Stream.of(left, right)
                    .filter(side -> !side.isEmpty())
                    .forEach(side -> parts.add(new Part(side, List.of(), values, progress)));
        }
    }

    private void requireCorrespondence(List<Member> members) {
        Correspondence correspondence = new Correspondence();
        members.forEach(member -> correspondence.add(member.name(), member.shape().tag));
        if (correspondence.turned().size() > MOST_TURNED * members.size()) {
            throw new InputException(correspondence.aboutTurned());
        }
        warnings.addAll(correspondence.warnings());
    }

    private void addDifference(Map<String, Member> left, Map<String, Member> right, Progress progress) {
        List<String> both = left.keySet().stream().filter(right::containsKey).toList();
        List<Member> alone = Stream.concat(left.entrySet().stream(), right.entrySet().stream())
                .filter(entry -> !left.containsKey(entry.getKey()) || !right.containsKey(entry.getKey()))
                .map(Map.Entry::getValue)
                .toList();
        if (!alone.isEmpty()) {
            ShapeTag tag = alone.get(0).shape().tag;
            Structure structure = tag.structure();
            warnings.add(WarningKind.LOSS.of(
                    "Left out of the asymmetry" + (structure == null ? "" : " of the " + structure.label())
                            + ", for want of the other side: "
                            + alone.stream().limit(MOST_NAMES).map(Member::name).collect(Collectors.joining(", "))
                            + (alone.size() > MOST_NAMES ? " and " + (alone.size() - MOST_NAMES) + " more." : ".")));
        }
        if (!both.isEmpty()) {
            parts.add(new Part(
                    both.stream().map(left::get).toList(),
                    both.stream().map(right::get).toList(),
                    values,
                    progress));
        }
    }

    /**
     * Named structures of one scan share its path. Other models are matched by their subject and effect, and then in
     * the order of their rows.
     */
    private Map<String, Member> byScan(List<Member> members) {
        int subjects = Study.subjectColumn(table);
        int paths = table.find(Study.PATH);
        if (subjects < 0 && paths < 0) {
            throw new InputException(table.source() + ": nothing says which left and right structures are one person's."
                    + " Add a column 'subject'.");
        }
        List<Integer> effect = DesignColumns.of(table, values).effect();
        Map<String, Integer> repeats = new HashMap<>();
        Map<String, Member> scans = new LinkedHashMap<>();
        for (Member member : members) {
            boolean byPath = subjects < 0 || member.shape().tag.structure() != null;
            String key = Stream.concat(Stream.of(subjects, byPath ? paths : -1), effect.stream())
                    .filter(column -> column >= 0)
                    .map(column -> table.text(member.row(), column))
                    .collect(Collectors.joining("\t"));
            scans.put(key + "\t" + repeats.merge(key, 1, Integer::sum), member);
        }
        return scans;
    }
}
