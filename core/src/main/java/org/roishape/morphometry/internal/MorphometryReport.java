package org.roishape.morphometry.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.roishape.cmrep.internal.drawing.ShapeMaps;
import org.roishape.group.internal.GroupOptions;
import org.roishape.group.internal.GroupTests;
import org.roishape.group.internal.pointwise.PointScheme;
import org.roishape.group.internal.pointwise.WildBootstrap;
import org.roishape.image.Image;
import org.roishape.inference.internal.design.DesignModel;
import org.roishape.inference.internal.design.DesignOptions;
import org.roishape.report.Report;
import org.roishape.report.internal.Host;
import org.roishape.report.internal.ResultTable;
import org.roishape.report.internal.Shared;
import org.roishape.report.internal.Verdict;
import org.roishape.report.internal.surface.ShapeMap;
import org.roishape.report.internal.surface.SurfaceViewer;
import org.roishape.shapespace.internal.FlatMap;
import org.roishape.shapespace.internal.ShapeGrid;
import org.roishape.table.Numbers;
import org.roishape.task.internal.Values;

/** The verdict, viewer, tables and methods of a morphometric test. */
final class MorphometryReport {
    private final Morphometry.Result result;
    private final Values values;
    private final DesignModel model;
    private final PointScheme scheme;
    private final String correction;

    /** The most significant first. */
    private final List<TestedMap> maps;

    MorphometryReport(Morphometry.Result result, Values values) {
        this.result = result;
        this.values = values;
        model = result.model;
        scheme = new WildBootstrap(model, GroupOptions.settings(MorphometryOptions.check(values)));
        correction = values.get(GroupOptions.TFCE) ? "TFCE" : "cluster mass";
        maps = Stream.concat(result.peaks.stream().map(SurfacePeak::map), result.maps.stream())
                .distinct()
                .toList();
    }

    void writeTo(Host host) {
        Report report = host.report();
        report.warn(GroupTests.warnings(model.warnings(), scheme));
        report.record(model.choices());
        report.warn(result.warnings);
        report.verdict(verdict());
        report.add(viewer());
        report.add(ResultTable.of("Peaks", result.peaks())
                .corrected("p_fwer", "p_cluster", "p_tfce")
                .choosing("map")
                .caption("The strongest point of each patch. Click a row to go to it."));
        report.add(ResultTable.of("Maps", TestedMap.COLUMNS.table(maps))
                .corrected("p_corrected")
                .choosing("map"));
        report.methods(methods());
        TestedMap first = maps.get(0);
        host.portFigures(() -> List.of(FlatMap.draw(
                image(first, first.result().statistic().values()),
                first.name(),
                first.result().reference().letter())));
    }

    private Verdict verdict() {
        List<SurfacePeak> found = result.peaks.stream()
                .filter(peak -> peak.corrected() <= Verdict.ALPHA)
                .toList();
        boolean asymmetry = values.get(MorphometryOptions.ASYMMETRY);
        String what = model.effect().isEmpty()
                ? "difference between left and right"
                : "effect of " + model.effect() + (asymmetry ? " on the asymmetry" : "");
        long tested = maps.stream().map(TestedMap::part).distinct().count();
        List<String> places = found.stream()
                .map(peak -> peak.map().part())
                .distinct()
                .map(Part::toString)
                .toList();
        Verdict verdict = found.isEmpty()
                ? Verdict.nothing("No " + what + " is significant after correction.")
                : Verdict.found("The " + what + " is significant in "
                        + (tested == 1 ? "the structure." : places.size() + " of " + tested + " structures."));
        found.forEach(peak -> verdict.finding(finding(peak)));
        verdict.note(model.question() + (asymmetry ? " Each value is left minus mirrored right." : "")
                + " Values are in mm, and higher is thicker or further out.");
        verdict.note("The p-values are corrected by " + correction + " over " + Verdict.count(maps.size(), "map")
                + " of " + measures() + " together.");
        if (values.get(MorphometryOptions.REMOVE_SIZE)) {
            verdict.note("Each structure was scaled to one volume, so an even shrinkage cannot show.");
        } else if (!asymmetry
                && !model.isWithin()
                && values.get(DesignOptions.COVARIATES).isEmpty()) {
            verdict.doubt("Nothing adjusts for head size, and larger heads have larger structures. Name a column of"
                    + " intracranial volumes as a covariate (--covariates), or remove size (--remove-size).");
        }
        return verdict;
    }

    private String finding(SurfacePeak peak) {
        String size = Numbers.format(Math.abs(peak.effect()), 2) + " mm";
        boolean thickness = peak.map().measure() == Measure.THICKNESS;
        String way = peak.effect() > 0 ? (thickness ? "thicker" : "outward") : (thickness ? "thinner" : "inward");
        String change = peak.isF()
                ? peak.map().measure().label() + " differs by up to " + size + " between levels"
                : size + " " + way
                        + (model.effect().isEmpty()
                                ? " on the left"
                                : " (" + model.contrasts().get(0) + ")");
        String part = peak.map().part().toString();
        return Character.toUpperCase(part.charAt(0)) + part.substring(1) + ", " + peak.region()
                + (thickness ? "" : ", " + peak.face()) + ": " + change + " at the peak of a patch of "
                + Math.max(1, Math.round(peak.area())) + " mm² (corrected " + Verdict.p(peak.corrected()) + ").";
    }

    private String measures() {
        return MorphometryOptions.measures(values).stream().map(Measure::label).collect(Collectors.joining(" and "));
    }

    private SurfaceViewer viewer() {
        Map<Part, Shared> surfaces = new HashMap<>();
        Shared topology = ShapeMaps.topology(SurfaceGrid.ANY);
        List<ShapeMap> shown = new ArrayList<>();
        for (TestedMap map : maps) {
            Shared surface = surfaces.computeIfAbsent(
                    map.part(),
                    part -> ShapeMaps.surface(
                            part.mean.mesh.vertices, part.tag.side().equals("left"), topology));
            double[] p = image(map, map.corrected()).values();
            Image statistic = image(map, map.result().statistic().values());
            shown.add(ShapeMaps.flat(map.name(), map.result().reference().letter(), statistic)
                    .corrected(p)
                    .on(surface));
            if (map.least() <= Verdict.ALPHA) {
                shown.add(ShapeMaps.flat(
                                map.name() + " in mm",
                                "effect (mm)",
                                image(map, map.result().effect()))
                        .corrected(p)
                        .on(surface));
            }
        }
        return new SurfaceViewer(
                "Where",
                "The shape is the cohort's mean. Areas that are significant by " + correction
                        + " are outlined in black. Thickness is not tested at the rim. The picture is coarser than the test, so quote peaks from the table.",
                shown);
    }

    private static Image image(TestedMap map, double[] byVertex) {
        double[] cells = SurfaceGrid.onShapeGrid(map.shown(byVertex), map.measure() == Measure.DISPLACEMENT);
        return map.part().tag.mark(Image.of(ShapeGrid.GRID, cells));
    }

    private String methods() {
        List<Measure> measures = MorphometryOptions.measures(values);
        List<String> sentences = new ArrayList<>();
        sentences.add("Continuous medial models (Yushkevich et al., 2007) were measured at " + SurfaceGrid.SIZE
                + " corresponding points of their surfaces"
                + (values.get(MorphometryOptions.REMOVE_SIZE) ? ", after scaling to a common volume." : "."));
        if (measures.contains(Measure.THICKNESS)) {
            sentences.add("Thickness was the diameter of the inscribed ball, once for each point of the medial sheet"
                    + " within " + SurfaceGrid.THICKNESS_REACH + " of its radius.");
        }
        if (measures.contains(Measure.DISPLACEMENT)) {
            sentences.add("Displacement was the signed distance from the cohort's Procrustes mean to each aligned"
                    + " surface, positive outward.");
        }
        if (maps.stream().anyMatch(TestedMap::realigned)) {
            sentences.add("Structures with a significant local displacement were aligned again without that area, and"
                    + " the test was repeated.");
        }
        if (values.get(MorphometryOptions.ASYMMETRY)) {
            sentences.add("Asymmetry was the left value minus that of the mirrored right structure.");
        }
        sentences.add(model.methods());
        sentences.add("Family-wise p-values, two-tailed and over all structures, sides, faces and measures, came from "
                + scheme.resamples().describe(values.get(GroupOptions.SEED))
                + ", by the maximum statistic and by the maximum area-weighted mass of clusters of one face and sign"
                + " (uncorrected p below " + Numbers.format(values.get(GroupOptions.CLUSTER_P), 3) + ")"
                + (values.get(GroupOptions.TFCE) ? ", and by TFCE with H = 2 and E = 1." : "."));
        return String.join(" ", sentences);
    }
}
