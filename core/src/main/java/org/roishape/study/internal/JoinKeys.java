package org.roishape.study.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.roishape.table.Table;
import org.roishape.table.internal.Headers;

/** The columns besides the subject on which a table with several rows per subject is matched, such as the session. */
final class JoinKeys {
    private static final List<Pattern> SYNONYMS = List.of(
            Pattern.compile("(session|sess|ses) ?(id|label|no|nr|num|number)?"),
            Pattern.compile("run ?(id|no|nr|num|number)?"),
            Pattern.compile("task ?(id|name)?"));
    private static final Pattern VISIT =
            Pattern.compile("(.* )?(visit|time ?point|time|tp|wave|event|day|phase)( .*)?");

    private JoinKeys() {}

    /** A column of the joined table, and the study's that it must agree with. */
    record Key(int own, int study) {}

    /** The study's column of sessions, or -1. */
    static int sessions(Table study) {
        return Headers.matching(study, SYNONYMS.get(0)).findFirst().orElse(-1);
    }

    /** The columns that both tables have, under one name or as session and session_id. */
    static List<Key> shared(Table table, int ids, Table study) {
        List<Key> keys = new ArrayList<>();
        for (int own = 0; own < table.columns().size(); own++) {
            String name = table.columns().get(own).name();
            int other = study.find(name);
            for (Pattern synonym : SYNONYMS) {
                if (other < 0 && synonym.matcher(Headers.phrase(name)).matches()) {
                    int column = own;
                    other = Headers.matching(study, synonym)
                            .filter(c -> table.find(study.columns().get(c).name()) < 0)
                            .filter(c -> overlap(table, new Key(column, c), study))
                            .findFirst()
                            .orElse(-1);
                }
            }
            if (own != ids && other >= 0) {
                keys.add(new Key(own, other));
            }
        }
        return keys;
    }

    /** The only column of visits whose values are those of the study's sessions, if there is one. */
    static Optional<Key> visits(Table table, Table study) {
        int sessions = sessions(study);
        List<Key> found = Headers.matching(table, VISIT)
                .mapToObj(own -> new Key(own, sessions))
                .filter(key -> sessions >= 0 && values(table, key.own).containsAll(values(study, sessions)))
                .toList();
        return found.size() == 1 ? Optional.of(found.get(0)) : Optional.empty();
    }

    private static boolean overlap(Table table, Key key, Table study) {
        return !Collections.disjoint(values(table, key.own), values(study, key.study));
    }

    private static Set<String> values(Table table, int column) {
        return IntStream.range(0, table.size())
                .mapToObj(row -> bare(table.text(row, column)))
                .collect(Collectors.toSet());
    }

    /** BIDS tables say ses-1 where the study's column has 1. */
    static String bare(String value) {
        return SubjectIds.key(value.replaceFirst("^(ses|run|task)-", ""));
    }
}
