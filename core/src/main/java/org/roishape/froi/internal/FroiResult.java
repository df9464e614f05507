package org.roishape.froi.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.roishape.table.Column;
import org.roishape.table.Columns;
import org.roishape.table.Table;

/** The subjects' results, with their summaries by parcel. */
public final class FroiResult {
    final FroiDesign design;
    final List<OwnResult> subjects;
    final List<ParcelSummary> parcels = new ArrayList<>();
    final Group group;

    /**
     * What exists only where all subjects share their parcels.
     *
     * @param parcels null if they do not
     * @param each by parcel
     * @param images the stored label images of the parcels and of the group's ROIs
     */
    record Group(@Nullable Parcels parcels, List<ParcelSummary.Shared> each, List<@Nullable Object> images) {
        static final Group NONE = new Group(null, List.of(), Collections.<@Nullable Object>nCopies(2, null));
    }

    FroiResult(FroiDesign design, List<OwnResult> subjects, Group group) {
        this.design = design;
        this.subjects = subjects;
        this.group = group;
        Map<String, Map<String, List<OwnRoi>>> byParcel = new LinkedHashMap<>();
        for (OwnResult subject : subjects) {
            for (OwnRoi roi : subject.rois()) {
                byParcel.computeIfAbsent(roi.name(), first -> new LinkedHashMap<>())
                        .computeIfAbsent(subject.participant().part(), first -> new ArrayList<>())
                        .add(roi);
            }
        }
        byParcel.forEach((name, byPart) -> parcels.add(summary(name, byPart)));
    }

    private ParcelSummary summary(String name, Map<String, List<OwnRoi>> byPart) {
        List<OwnRoi> all = byPart.values().stream().flatMap(List::stream).toList();
        List<Profile> profiles = new ArrayList<>();
        for (int c = 0; c < all.get(0).responses().size(); c++) {
            int condition = c;
            byPart.forEach((part, rois) -> profiles.add(Profile.of(
                    name,
                    design.conditions.get(condition),
                    part,
                    rois.stream().map(roi -> roi.responses().get(condition)).toList())));
        }
        return new ParcelSummary(
                name,
                all.get(0).label(),
                all.stream().filter(roi -> roi.voxels() > 0).toList(),
                group.parcels == null ? ParcelSummary.Shared.NONE : group.each.get(parcels.size()),
                profiles);
    }

    /** From the centre of the group's ROI to that of a subject's. */
    double distance(int parcel, OwnRoi roi) {
        Parcels shared = group.parcels;
        return shared == null
                ? Double.NaN
                : shared.distance(parcel, roi.centre(), group.each.get(parcel).centre());
    }

    public static List<Column> parcelColumns() {
        return ParcelSummary.COLUMNS.list();
    }

    /** A row for each parcel. */
    public Table parcelTable() {
        return ParcelSummary.COLUMNS.table(parcels);
    }

    /** A row for each parcel and condition. */
    public Table profileTable() {
        return Profile.COLUMNS.table(
                parcels.stream().flatMap(parcel -> parcel.profiles().stream()).toList());
    }

    /** The names of the values in the label images. */
    public Table labelTable() {
        return Columns.<ParcelSummary>of()
                .integer("index", "A value in the label images", ParcelSummary::label)
                .text("name", "Its parcel", ParcelSummary::name)
                .table(parcels);
    }

    /** By each row of the study that was measured, in order, the label image that its run had no part in. */
    public SortedMap<Integer, Object> heldOut() {
        SortedMap<Integer, Object> all = new TreeMap<>();
        subjects.forEach(subject -> all.putAll(subject.heldOut()));
        return all;
    }

    /** The number of subjects. */
    public int size() {
        return subjects.size();
    }
}
