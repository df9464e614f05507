package org.roishape.cpsm.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import org.roishape.cpsm.SliceScore;
import org.roishape.image.Affine;
import org.roishape.roi.Roi;
import org.roishape.table.Columns;

/** One map against one reference, in one region. Measures that are not defined are NaN, and the note says why. */
public final class MapComparison {
    private static final Columns<MapComparison> MEASURES = Columns.<MapComparison>of()
            .text("reference", "What the map was compared with", MapComparison::reference)
            .number("cpsm", "The centroid-based polar shape metric; 0 for equal outlines", MapComparison::cpsm)
            .number("cpsm_per_slice", "CPSM over the number of common slices", MapComparison::cpsmPerSlice)
            .number("dcm_mm", "Distance between the clusters' centroids", MapComparison::dcmMillimetres)
            .number("dcm_voxels", "The same in voxels of the reference", MapComparison::dcmVoxels)
            .number("spr", "Active voxels outside the primary cluster, map over reference", MapComparison::spr)
            .number("dice", "Overlap of the two clusters, from 0 to 1", MapComparison::dice)
            .number("mean_distance_mm", "Mean distance from each surface to the other", MapComparison::meanDistance)
            .number(
                    "hausdorff95_mm",
                    "The greater of the two directions' 95th-percentile surface distances",
                    MapComparison::hausdorff95)
            .integer("common_slices", "Slices that both clusters occupy", row -> row.count(Match::commonSlices))
            .integer(
                    "observed_only_slices",
                    "Slices with only the map's cluster",
                    row -> row.count(match -> match.observed().slices() - match.commonSlices()))
            .integer(
                    "reference_only_slices",
                    "Slices with only the reference's cluster",
                    row -> row.count(match -> match.reference().slices() - match.commonSlices()))
            .integer("common_voxels", "Voxels in both clusters", row -> row.count(Match::shared))
            .integer(
                    "observed_only_voxels",
                    "Voxels in only the map's cluster",
                    row -> row.count(match -> match.observed().size() - match.shared()))
            .integer(
                    "reference_only_voxels",
                    "Voxels in only the reference's cluster",
                    row -> row.count(match -> match.reference().size() - match.shared()))
            .text("note", "Why a measure is missing or needs care", MapComparison::note);

    private final Pairing pairing;
    private final List<SliceScore> slices;
    private final double cpsm;
    private final double meanDistance;
    private final double hausdorff95;

    MapComparison(Pairing pairing, List<SliceScore> slices, double meanDistance, double hausdorff95) {
        this.pairing = pairing;
        this.slices = slices;
        this.meanDistance = meanDistance;
        this.hausdorff95 = hausdorff95;
        cpsm = slices.isEmpty()
                ? Double.NaN
                : slices.stream().mapToDouble(SliceScore::term).sum();
    }

    /** The columns of a comparison, led by the region's if there are regions. */
    public static Columns<MapComparison> columns(boolean withRois) {
        return keys(withRois).include(MEASURES, row -> row);
    }

    /** The columns that say which comparison a slice belongs to; {@link SliceScore#COLUMNS} follow them. */
    public static Columns<MapComparison> sliceKeys(boolean withRois) {
        return keys(withRois).text("reference", "What the map was compared with", MapComparison::reference);
    }

    private static Columns<MapComparison> keys(boolean withRois) {
        Columns<MapComparison> none = Columns.of();
        return withRois ? none.include(Roi.COLUMNS, row -> Objects.requireNonNull(row.pairing.roi())) : none;
    }

    /** The observed map's row. */
    public int row() {
        return pairing.row();
    }

    /** "mean", "leave-one-out", the reference image's name, or the other map's. */
    public String reference() {
        return pairing.reference();
    }

    public List<SliceScore> slices() {
        return Collections.unmodifiableList(slices);
    }

    public double cpsm() {
        return cpsm;
    }

    public double cpsmPerSlice() {
        return cpsm / slices.size();
    }

    public double dcmMillimetres() {
        return measure(match -> match.centroidDistance(match.reference().grid().affine()));
    }

    public double dcmVoxels() {
        return measure(match -> match.centroidDistance(Affine.IDENTITY));
    }

    public double spr() {
        return measure(match -> match.referenceSpurious() == 0
                ? Double.NaN
                : (double) match.observedSpurious() / match.referenceSpurious());
    }

    public double dice() {
        return measure(match -> 2.0
                * match.shared()
                / (match.observed().size() + match.reference().size()));
    }

    public double meanDistance() {
        return meanDistance;
    }

    public double hausdorff95() {
        return hausdorff95;
    }

    public String note() {
        Match match = pairing.match();
        if (match == null) {
            return pairing.lack();
        }
        List<String> notes = new ArrayList<>();
        int occupied = match.observed().slices() + match.reference().slices() - slices.size();
        if (slices.isEmpty()) {
            notes.add("no CPSM: the clusters share no slice");
        } else if (2 * slices.size() < occupied) {
            notes.add("CPSM sees only " + slices.size() + " of the " + occupied + " slices with a cluster");
        }
        if (match.shared() == 0) {
            notes.add("the clusters do not overlap");
        }
        if (match.mapFallsShort()) {
            notes.add("the map has no value at " + match.referenceUnseen() + " of the "
                    + match.reference().size() + " voxels of the reference's cluster");
        }
        if (match.referenceFallsShort()) {
            notes.add("the reference has no value at " + match.observedUnseen() + " of the "
                    + match.observed().size() + " voxels of the map's cluster");
        }
        if (match.referenceSpurious() == 0) {
            notes.add("no SPR: the reference has no active voxel outside its cluster");
        }
        return String.join("; ", notes);
    }

    Pairing pairing() {
        return pairing;
    }

    private double measure(ToDoubleFunction<Match> of) {
        Match match = pairing.match();
        return match == null ? Double.NaN : of.applyAsDouble(match);
    }

    private @Nullable Integer count(ToIntFunction<Match> of) {
        Match match = pairing.match();
        return match == null ? null : of.applyAsInt(match);
    }
}
