package org.roishape.study.internal;

import java.util.Locale;
import java.util.regex.Pattern;
import org.roishape.table.Table;
import org.roishape.table.internal.Headers;

/** How labs name the column of subjects, and the subjects in it. */
public final class SubjectIds {
    private static final String[] USUAL = {"subject", "participant_id", "subject_id", "participant", "sub", "id"};

    /** A bare "patient" or "case" may as well say yes or no, so those need a word such as "id" behind them. */
    private static final Pattern HEADER = Pattern.compile("(src )?(subjects?|subj|sub|sbj|participants?|ppt|pp|vp"
            + "|proband|sujet|sujeto|soggetto)( ?(id|no|nr|num|number|code|key|label|name|#))?"
            + "|(patient|pat|pt|part|person|animal|volunteer|s|p) ?(id|no|nr|num|number|code|#)"
            + "|id (subject|participant|patient)|eid|rid");

    private static final Pattern ID = Pattern.compile(
            "(?i)sub-.+|_subject_id_.+|(subject|subj|sub|participant|patient|pat|control|ctrl|hc|pp|vp|id|[spc])?[-_ ]?[0-9]{2,}([-_].*|[a-z]?)"
                    + "|(subject|subj|sub|participant|pp|vp|[sp])[-_ ]?[0-9]");

    private static final Pattern PREFIX =
            Pattern.compile("^_subject_id_(sub-)?|^(subject|subj|sub|participant)[-_ ]?(?=[0-9])|^sub-");

    private SubjectIds() {}

    /** The column that identifies subjects, or -1. */
    public static int column(Table table) {
        int usual = table.find(USUAL);
        return usual >= 0 ? usual : Headers.matching(table, HEADER).findFirst().orElse(-1);
    }

    /** The column whose name says that it holds subjects, as a bare "id" does not, or -1. */
    static int namedColumn(Table table) {
        int column = column(table);
        return column >= 0 && column == table.find("id")
                ? Headers.matching(table, HEADER).findFirst().orElse(-1)
                : column;
    }

    static boolean isHeader(String name) {
        return HEADER.matcher(Headers.phrase(name)).matches();
    }

    /** Whether a file or folder is named as subjects usually are: subject_01, S07, 101307. */
    static boolean looksLikeOne(String name) {
        return ID.matcher(name).matches();
    }

    /** The same for sub-007, Subject_7, 007 and 7, as a spreadsheet or a file name may have made of one id. */
    static String key(String id) {
        String bare = PREFIX.matcher(NamedColumns.TOOL_SUFFIX
                        .matcher(id.strip())
                        .replaceFirst("")
                        .toLowerCase(Locale.ROOT))
                .replaceFirst("");
        return bare.replaceFirst("^([0-9]+)\\.0$", "$1")
                .replaceAll("(?<![0-9])0+(?=[0-9])", "")
                .replaceAll("(?<![0-9])[-_ ]|[-_ ](?![0-9])", "");
    }
}
