package org.roishape.cli;

import java.util.List;
import org.roishape.cmrep.internal.analysis.ShapeViews;
import org.roishape.imageinput.internal.ImageInput;
import org.roishape.peaks.internal.PeakAnalysis;
import org.roishape.peaks.internal.PeakNames;
import org.roishape.peaks.internal.PeakOptions;
import org.roishape.peaks.internal.PeakSearch;
import org.roishape.roi.Atlas;
import org.roishape.task.internal.OptionSet;

final class PeaksCommand extends Analysis {
    @Override
    Usage usage() {
        return new Usage(
                "Find a map's peaks and clusters, in world millimetres.",
                Usage.Operand.one("IMAGE", "A statistical map."),
                "peaks z.nii.gz --threshold 4 --max-peaks 10 --out results");
    }

    @Override
    String title() {
        return "Peaks";
    }

    @Override
    OptionSet options() {
        return PeakAnalysis.OPTIONS;
    }

    @Override
    void inspect(CommandRun run) {
        super.inspect(run);
        Atlas atlas = PeakNames.open(values(), run.inputs());
        run.inputs().warn(atlas == null ? List.of() : atlas.warnings());
    }

    @Override
    void analyse(CommandRun run) {
        PeakAnalysis analysis =
                new PeakAnalysis(fromFlags(() -> PeakOptions.check(values())), run, ShapeViews::onTypical);
        ImageInput map = ImageInput.of(run.inputs().image(path()));
        PeakSearch peaks = analysis.measure(map);
        run.out().write("peaks.tsv", peaks.table());
        run.store("clusters", peaks.clusterImage());
        analysis.report(map.name(), peaks);
    }
}
