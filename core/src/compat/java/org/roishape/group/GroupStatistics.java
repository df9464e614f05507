package org.roishape.group;

import java.util.List;
import org.roishape.figure.Figure;
import org.roishape.group.internal.GroupFigures;
import org.roishape.group.internal.GroupResult;
import org.roishape.group.internal.GroupTests;
import org.roishape.group.internal.Place;
import org.roishape.image.Image;
import org.roishape.table.Table;
import org.roishape.task.Progress;

/**
 * A t-test at every point of a cohort's images, with family-wise p by maximum t and by cluster mass. The images may be
 * voxel maps or samples in shape coordinates. Result images lie on the first image's grid, and are NaN where nothing
 * was tested.
 */
public final class GroupStatistics {
    private final GroupResult result;

    private GroupStatistics(GroupResult result) {
        this.result = result;
    }

    /** Reads each image once, and holds the cohort in a temporary file until it returns. */
    public static GroupStatistics run(GroupModel model, GroupImages images, GroupSettings settings, Progress progress) {
        return new GroupStatistics(
                GroupTests.permutation(model.model, Place.NONE, images.toCohort(), settings.toValues(), progress)
                        .strongest());
    }

    public Image t() {
        return result.maps().statistic();
    }

    /** The mean, or the first group minus the second, adjusted for covariates. */
    public Image effect() {
        return result.maps().effect();
    }

    /** Family-wise p by maximum t. */
    public Image pFwer() {
        return result.maps().pFwer();
    }

    /** The family-wise p of each point's cluster by its mass; 1 outside clusters. */
    public Image pCluster() {
        return result.maps().pCluster();
    }

    /** The peaks of all clusters, strongest first; without clusters, the five strongest peaks in the test's direction. */
    public List<GroupPeak> peaks() {
        return result.maps().peaks().stream()
                .map(row -> new GroupPeak(
                        row.peak(), row.effect(), row.p(), row.pFwer(), row.clusterMass(), row.pCluster()))
                .toList();
    }

    /** With {@link GroupPeak#COLUMNS}. */
    public Table table() {
        return GroupPeak.COLUMNS.table(peaks());
    }

    public int degreesOfFreedom() {
        return result.account().degreesOfFreedom();
    }

    public List<String> warnings() {
        return result.warnings();
    }

    /** What was tested and found, in a few sentences. */
    public String summary() {
        return result.summary();
    }

    /** A paragraph for a paper's methods section. */
    public String methods() {
        return result.methods();
    }

    /** The t-map, the null distributions, and for shape samples with a covariate image, its mean. */
    public List<Figure> figures() {
        return GroupFigures.of(result.maps());
    }
}
