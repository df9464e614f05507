package org.roishape.job.internal;

import java.util.List;
import org.roishape.cmrep.internal.analysis.ShapeViews;
import org.roishape.imageinput.internal.ImageInput;
import org.roishape.peaks.internal.PeakAnalysis;
import org.roishape.peaks.internal.PeakNames;
import org.roishape.peaks.internal.PeakOptions;
import org.roishape.peaks.internal.PeakSearch;
import org.roishape.roi.Atlas;
import org.roishape.task.internal.OptionSet;

/** Finds a map's peaks and clusters. */
public final class PeaksJob extends Job {

    public PeaksJob(Arguments arguments) {
        super(arguments);
    }

    @Override
    public String title() {
        return "Peaks";
    }

    @Override
    public OptionSet options() {
        return PeakAnalysis.OPTIONS;
    }

    @Override
    public void inspect(JobRun run) {
        super.inspect(run);
        Atlas atlas = PeakNames.open(values(), run.inputs());
        run.inputs().warn(atlas == null ? List.of() : atlas.warnings());
    }

    @Override
    public void analyse(JobRun run) {
        PeakAnalysis analysis =
                new PeakAnalysis(checked(() -> PeakOptions.check(values())), run, ShapeViews::onTypical);
        ImageInput map = ImageInput.of(run.inputs().image(path()));
        PeakSearch peaks = analysis.measure(map);
        run.write("peaks.tsv", peaks.table());
        run.store("clusters", peaks.clusterImage());
        analysis.report(map.name(), peaks);
    }
}
