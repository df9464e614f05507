package org.roishape.peaks.internal;

import org.jspecify.annotations.Nullable;
import org.roishape.image.Image;
import org.roishape.image.internal.Background;
import org.roishape.imageinput.internal.ImageInput;
import org.roishape.imageinput.internal.VolumeChoice;
import org.roishape.report.internal.Host;
import org.roishape.report.internal.slices.Underlay;
import org.roishape.roi.Atlas;
import org.roishape.shapespace.internal.TypicalSurface;
import org.roishape.task.internal.OptionSet;
import org.roishape.task.internal.Values;
import org.roishape.task.internal.WarningKind;

/** Finds the peaks of any number of maps, and reports on them. */
public final class PeakAnalysis {
    public static final OptionSet OPTIONS =
            OptionSet.of(PeakOptions.ALL, PeakNames.ALL, VolumeChoice.ALL, Background.ALL, Underlay.OPTIONS);

    private final Values values;
    private final Host host;
    private final @Nullable Atlas atlas;
    private final PeakReport report;

    /** @param typical shows the maps that are in shape coordinates */
    public PeakAnalysis(Values values, Host host, TypicalSurface typical) {
        this.values = PeakOptions.check(values);
        this.host = host;
        atlas = PeakNames.open(values, host.inputs());
        report = new PeakReport(values, host, atlas, typical);
    }

    /** One map's peaks; any thread may ask. */
    public PeakSearch measure(ImageInput image) {
        Image map = VolumeChoice.map(image, values, host.inputs()::warn).readMap();
        return PeakSearch.search(
                Background.apply(map, values),
                values,
                atlas,
                false,
                host.progress().silent());
    }

    /** Takes each map's peaks, in order. */
    public void report(String name, PeakSearch peaks) {
        host.report()
                .warn(peaks.warnings().stream()
                        .map(text -> WarningKind.at(name, text))
                        .toList());
        report.add(name, peaks);
    }
}
