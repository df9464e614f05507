package org.roishape.froi.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.roishape.study.Study;
import org.roishape.table.Column;
import org.roishape.table.Columns;
import org.roishape.table.Table;

/** The result rows of each subject, with the study's cells in which its maps agree. */
public final class FroiTables {
    private static final Columns<OwnRoi> NAMES = Columns.<OwnRoi>of()
            .text("roi", "The parcel's name", OwnRoi::name)
            .integer("roi_label", "Its value in the label images", OwnRoi::label);

    private record Placed(OwnRoi roi, double distance) {}

    private static final Columns<Placed> PLACES = Columns.<Placed>of()
            .include(NAMES, Placed::roi)
            .integer("parcel_voxels", "The parcel's voxels or vertices with data", each -> each.roi.withData())
            .integer("voxels", "Those of the ROI from all localiser runs", each -> each.roi.voxels())
            .number("volume_mm3", "Its volume", each -> each.roi.onSurface() ? null : each.roi.size())
            .number("area_mm2", "Its area, on a surface", each -> each.roi.onSurface() ? each.roi.size() : null)
            .include(position("", "Its centre"), each -> each.roi.world())
            .include(
                    position("peak_", "The localiser's peak in it"),
                    each -> each.roi.summit().world())
            .number(
                    "peak_value",
                    "The mean localiser there, which choosing has inflated",
                    each -> each.roi.summit().value())
            .number("distance_mm", "From the centre of the group's ROI", Placed::distance)
            .number(
                    "fold_distance_mm",
                    "Between the centres of the odd and the even runs' ROIs",
                    each -> each.roi.halves().distance())
            .number(
                    "overlap",
                    "Dice's overlap of those two ROIs",
                    each -> each.roi.halves().overlap())
            .number(
                    "chance_overlap",
                    "The same for ROIs of their sizes at random",
                    each -> each.roi.halves().chance())
            .text("note", "What is missing, and why", each -> each.roi.note());

    public static final List<Column> RESPONSES = Stream.concat(NAMES.list().stream(), FoldMeans.COLUMNS.list().stream())
            .toList();
    public static final List<Column> ROIS = PLACES.list();
    /** The label image that a measured map's run had no part in. */
    public static final Column HELD_OUT =
            new Column("rois", Column.Type.PATH, "The ROIs that the subject's other runs chose");
    /** Images, and then the note. */
    public static final List<Column> SUBJECTS = List.of(
            new Column("parcels", Column.Type.PATH, "The parcels, on the maps' grid"),
            new Column("group_rois", Column.Type.PATH, "The ROIs that the group's mean localiser chooses"),
            new Column("rois", Column.Type.PATH, "The ROIs that all the subject's localiser runs choose"),
            new Column("note", Column.Type.TEXT, "What is missing, and why"));

    private static final Column NAME = new Column("subject", Column.Type.TEXT, "Named after the map");

    /** A row: the study's cells, and the results. */
    public record Line(List<@Nullable Object> carried, List<@Nullable Object> added) {}

    private final FroiResult result;
    private final Table study;
    private final FroiColumns columns;
    private final int[] ofResponses;
    private final int[] ofSubjects;

    /** @param narrow whether to leave out the study's columns that would be empty throughout */
    public FroiTables(FroiResult result, FroiInput input, boolean narrow) {
        this.result = result;
        study = input.table();
        columns = input.columns();
        ofResponses = IntStream.of(columns.ofResponses())
                .filter(column -> !narrow
                        || result.subjects.stream()
                                .anyMatch(subject -> result.design.conditions.stream()
                                        .anyMatch(condition -> shared(entries(subject, condition), column) != null)))
                .toArray();
        ofSubjects = IntStream.of(columns.ofSubjects())
                .filter(column -> !narrow
                        || result.subjects.stream()
                                .anyMatch(
                                        subject -> shared(subject.participant().entries(), column) != null))
                .toArray();
    }

    private static Columns<double[]> position(String prefix, String what) {
        return Columns.<double[]>of()
                .number(prefix + "x", what + ", in world millimetres", at -> OwnRoi.along(at, 0))
                .number(prefix + "y", "As " + prefix + "x", at -> OwnRoi.along(at, 1))
                .number(prefix + "z", "As " + prefix + "x", at -> OwnRoi.along(at, 2));
    }

    /** Some of a study's columns, after a name if it has none for its subjects. */
    public static List<Column> carried(Table study, int[] columns) {
        return Stream.concat(
                        Study.subjectColumn(study) < 0 ? Stream.of(NAME) : Stream.empty(),
                        IntStream.of(columns).mapToObj(study.columns()::get))
                .toList();
    }

    public List<Column> carriedByResponses() {
        return carried(study, ofResponses);
    }

    public List<Column> carriedBySubjects() {
        return carried(study, ofSubjects);
    }

    /** For a condition that the subject lacks, all its maps. */
    private static List<Participant.Entry> entries(OwnResult subject, String condition) {
        List<Participant.Entry> all = subject.participant().entries();
        List<Participant.Entry> own = all.stream()
                .filter(entry -> entry.condition().equals(condition))
                .toList();
        return own.isEmpty() ? all : own;
    }

    private @Nullable Object shared(List<Participant.Entry> entries, int column) {
        Object first = null;
        for (Participant.Entry entry : entries) {
            Object cell = study.get(entry.row(), column);
            if (first != null && cell != null && !first.equals(cell)) {
                return null;
            }
            first = first == null ? cell : first;
        }
        return first;
    }

    private List<@Nullable Object> cells(
            OwnResult subject, List<Participant.Entry> entries, int[] among, int conditionRow) {
        List<@Nullable Object> cells = new ArrayList<>();
        if (columns.subjects < 0) {
            cells.add(subject.participant().name());
        }
        for (int column : among) {
            cells.add(column == columns.conditions ? study.get(conditionRow, column) : shared(entries, column));
        }
        return cells;
    }

    /** A subject's row for each parcel and condition. */
    public List<Line> responses(int number) {
        OwnResult subject = result.subjects.get(number);
        List<List<@Nullable Object>> carried = new ArrayList<>();
        for (String condition : result.design.conditions) {
            carried.add(cells(subject, entries(subject, condition), ofResponses, result.design.firstRow(condition)));
        }
        List<Line> lines = new ArrayList<>();
        for (OwnRoi roi : subject.rois()) {
            for (int c = 0; c < roi.responses().size(); c++) {
                List<@Nullable Object> added = NAMES.values(roi);
                added.addAll(FoldMeans.COLUMNS.values(roi.responses().get(c)));
                lines.add(new Line(carried.get(c), added));
            }
        }
        return lines;
    }

    /** A subject's row for each parcel. */
    public List<Line> rois(int number) {
        OwnResult subject = result.subjects.get(number);
        List<@Nullable Object> carried = cells(subject, subject.participant().entries(), ofSubjects, -1);
        return IntStream.range(0, subject.rois().size())
                .mapToObj(p -> new Line(
                        carried,
                        PLACES.values(new Placed(
                                subject.rois().get(p),
                                result.distance(p, subject.rois().get(p))))))
                .toList();
    }

    /** A subject's one row with its label images. */
    public List<Line> images(int number) {
        OwnResult subject = result.subjects.get(number);
        List<@Nullable Object> added = new ArrayList<>(result.group.images());
        added.add(subject.labels());
        added.add(subject.note());
        return List.of(new Line(cells(subject, subject.participant().entries(), ofSubjects, -1), added));
    }
}
