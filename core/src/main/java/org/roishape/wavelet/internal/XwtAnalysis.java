package org.roishape.wavelet.internal;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.roishape.events.TaskRun;
import org.roishape.events.internal.RunOptions;
import org.roishape.events.internal.RunReport;
import org.roishape.image.Image;
import org.roishape.imageinput.internal.ImageInput;
import org.roishape.mask.internal.ChosenBy;
import org.roishape.report.internal.Host;
import org.roishape.report.internal.Verdict;
import org.roishape.report.internal.slices.RegionMap;
import org.roishape.report.internal.slices.Scene;
import org.roishape.report.internal.slices.SliceViewer;
import org.roishape.report.internal.slices.Underlay;
import org.roishape.roi.Atlas;
import org.roishape.roi.LabelList;
import org.roishape.roi.Roi;
import org.roishape.roi.Spheres;
import org.roishape.roi.internal.CoordinateTable;
import org.roishape.table.Table;
import org.roishape.task.Progress;
import org.roishape.task.internal.OptionSet;
import org.roishape.task.internal.Values;

/** Optimises one run's ROIs at a time, and reports on any number of runs: the first in full, and all in an overview. */
public final class XwtAnalysis {
    public static final OptionSet OPTIONS = OptionSet.of(RunOptions.ALL, XwtOptions.ALL, Underlay.OPTIONS);

    private final Values values;
    private final Host host;
    private final LabelList labels;
    private final @Nullable Image commonGreyMatter;
    private final RunReport<XwtNetwork> overview;
    /** Of the run that was measured last, which is the next to be reported. */
    private @Nullable Underlay scan;

    public XwtAnalysis(Values values, Host host) {
        this.values = XwtOptions.check(values);
        this.host = host;
        labels = host.inputs().labels(values, XwtOptions.LABELS);
        commonGreyMatter = values.find(XwtOptions.GREY_MATTER)
                .map(file -> host.inputs().image(file).readMap())
                .orElse(null);
        overview = new RunReport<>(
                host,
                values,
                XwtNetwork.COLUMNS,
                new SliceViewer(
                        "Optimised ROIs",
                        "Each voxel of an optimised ROI is coloured by its vote: its mean coherence with the other ROIs."));
    }

    /** Starts at the x, y and z of a table file. */
    public XwtStarts peaks(Path file) {
        CoordinateTable table =
                new CoordinateTable(CoordinateTable.read(file, host.inputs().reading()));
        CoordinateTable.Points centres = table.points(Spheres.DEFAULT_RADIUS);
        host.inputs().record(List.of(table.choice(centres, false)));
        host.inputs().note(file);
        return XwtStarts.atPeaks(Spheres.of(centres));
    }

    /** Starts from the regions of a label image, named by the label list. */
    public XwtStarts regions(ImageInput image) {
        Atlas atlas = Atlas.of(image, labels, Double.NaN);
        host.inputs().record(atlas.choices());
        host.inputs().warn(ChosenBy.cautions(image, atlas));
        return XwtStarts.of(atlas);
    }

    /** Likewise, from a file. */
    public XwtStarts regions(Path file) {
        return regions(ImageInput.of(host.inputs().image(file)));
    }

    /**
     * Optimises one run's ROIs, on all threads.
     *
     * @param greyMatter the run's own; null for that of the options, if any
     */
    public XwtNetwork measure(
            TaskRun run, XwtStarts starts, @Nullable Image greyMatter, @Nullable TaskRun heldOut, Progress progress) {
        scan = new Underlay("the run's first volume", ImageInput.firstVolume(run.bold()));
        Image grey = greyMatter == null ? commonGreyMatter : greyMatter;
        return XwtOptimiser.optimise(run, starts.first(values.get(XwtOptions.FIRST)), grey, heldOut, values, progress);
    }

    /** Stores the labels by highest t, the votes, and the labels before and after, and returns what stands for them, in that order. */
    public List<Object> store(String prefix, XwtNetwork network) {
        return List.of(
                host.store(prefix + "rois_highest_t", network.highestT().labels()),
                host.store(prefix + "votes", network.voteImage()),
                host.store(prefix + "rois_before", network.labelsBefore()),
                host.store(prefix + "rois", network.labelsAfter()));
    }

    /** Takes each run's result, in order, and returns its tables. */
    public XwtTables report(String name, XwtNetwork network) {
        XwtTables tables = XwtTables.of(network);
        if (overview.add(
                name,
                network,
                network.warnings(),
                verdict(network, tables.network()),
                label -> scene(label, network))) {
            host.report().table("ROIs", tables.rois());
            host.report().table("Network", tables.network());
            host.figures(network.figures());
            host.report().methods(network.methods());
        }
        return tables;
    }

    private Verdict verdict(XwtNetwork network, Table summary) {
        double p = summary.number(0, summary.require("chance_p"));
        boolean beatsChance = p <= Verdict.ALPHA && summary.number(0, summary.require("gain")) > 0;
        Verdict verdict = beatsChance
                ? Verdict.found("The optimised ROIs gain more coherence than chance gives.")
                : Verdict.nothing(
                        Double.isNaN(p)
                                ? "The gain in coherence was not tested."
                                : "The optimised ROIs' gain in coherence cannot be told from chance.");
        if (XwtOptions.isResidual(values) && !beatsChance) {
            verdict.note(
                    "Residual noise is RoiShape's own variant. Shifted paradigms still find a slow response, so their"
                            + " test seldom shows it; a second run does.");
        }
        String rival = network.highestT().verdict();
        return (rival.isEmpty() ? verdict : verdict.finding(rival)).note(network.verdict());
    }

    private Scene scene(String name, XwtNetwork network) {
        Image votes = network.voteImage();
        List<Roi> rois = network.rois().stream().map(XwtRoi::after).toList();
        return Scene.of(name, "vote", votes)
                .underlay(scan)
                .regions(new RegionMap(votes.grid(), rois))
                .outline("starting ROIs", network.labelsBefore());
    }

    /** Ends the report, after the last run. */
    public void finish() {
        overview.finish();
    }
}
