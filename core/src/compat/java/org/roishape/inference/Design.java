package org.roishape.inference;

import java.util.List;
import org.roishape.inference.internal.permutation.TwoGroups;
import org.roishape.table.Table;

/**
 * Which rows of a table are compared: two independent groups, or two conditions paired by an id. Group A is the one
 * whose name sorts first, so the order of rows changes nothing.
 */
public final class Design {
    private final TwoGroups groups;

    private Design(TwoGroups groups) {
        this.groups = groups;
    }

    /**
     * Checks that the group column has exactly two groups of at least two rows.
     *
     * @param pairColumn the id that a pair's rows share, or empty for independent groups
     */
    public static Design of(Table table, String groupColumn, String pairColumn) {
        return new Design(TwoGroups.of(table, groupColumn, pairColumn));
    }

    public String groupA() {
        return groups.groupA();
    }

    public String groupB() {
        return groups.groupB();
    }

    public boolean paired() {
        return groups.paired();
    }

    /** 0 for a row of group A, 1 for B and -1 for a row without a group. */
    public int group(int row) {
        return groups.group(row);
    }

    /**
     * Rows by group. In a paired design both arrays are in the order of the ids, and rows without a partner are in
     * neither.
     *
     * @param warnings rows that were left out, and subjects that repeat without pairing
     */
    public record Rows(int[] a, int[] b, List<String> warnings) {}

    /** Sorts all rows into the groups; a subject with two rows in one condition of a paired design is an error. */
    public Rows rows() {
        TwoGroups.Members members = groups.rows();
        return new Rows(members.a(), members.b(), members.warnings());
    }
}
