package org.roishape.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.roishape.api.CpsmComparison;
import org.roishape.api.FeatureStatistics;
import org.roishape.api.FibreConsistency;
import org.roishape.api.FirstLevelGlm;
import org.roishape.api.MedialFit;
import org.roishape.api.MedialProjection;
import org.roishape.api.MedialSampling;
import org.roishape.api.MomentInvariants;
import org.roishape.api.PeakFinder;
import org.roishape.api.PointwiseStatistics;
import org.roishape.api.ResultRow;
import org.roishape.api.Results;
import org.roishape.api.ShapeComparison;
import org.roishape.api.SurfaceMorphometry;
import org.roishape.api.XwtOptimisation;
import org.roishape.table.Column;
import org.roishape.table.Table;
import org.roishape.table.TableReader;
import org.roishape.task.InputException;
import org.roishape.task.Warning;

/** The library's entry points give what the commands give. */
class LibraryTest {
    @TempDir
    Path folder;

    @Test
    void aComparisonGivesTheCommandsTablesWithoutAFolder() throws Exception {
        SmallStudy study = SmallStudy.in(folder);
        Path out = folder.resolve("command");
        Cli.ok(
                "compare",
                study.table(),
                "--atlas",
                study.atlas(),
                "--effect",
                "group",
                "--baseline",
                "B",
                "--variance",
                "equal",
                "--permutations",
                99,
                "--out",
                out);
        Results<ShapeComparison.Row> results = ShapeComparison.withDefaults()
                .effect("group")
                .baseline("B")
                .variance(ShapeComparison.Variance.EQUAL)
                .permutations(99)
                .run(study.table(), study.atlas());
        assertThat(results.tables()).containsOnlyKeys("findings", "contrasts", "tests", "effects", "features");
        assertLike(results, out);
        assertThat(results.table("features").path(0, 2)).isRegularFile();
        assertThat(results.verdict()).isNotEmpty();
        assertThat(results.report())
                .contains("<h2>Methods</h2>", "permutations")
                .doesNotContain("--permutations");
    }

    @Test
    void momentsGoOnToATest() throws Exception {
        SmallStudy study = SmallStudy.in(folder);
        Cli.ok(study.moments(folder.resolve("m"), "--where", "group=A,B"));
        Cli.ok("test", folder.resolve("m/moments.tsv"), "--group", "group", "--no-log", "--out", folder.resolve("t"));
        Path kept = folder.resolve("kept");
        assertLike(
                MomentInvariants.withDefaults()
                        .where("group=A,B")
                        .negatives(false)
                        .into(kept)
                        .run(study.table(), study.atlas()),
                folder.resolve("m"));
        assertLike(
                FeatureStatistics.withDefaults().group("group").log(false).run(kept.resolve("moments.tsv")),
                folder.resolve("t"));
    }

    @Test
    void remediesNameMethodsAndWarningsComeGravestFirst() throws IOException {
        SmallStudy study = SmallStudy.in(folder);
        ShapeComparison plain = ShapeComparison.withDefaults();
        assertThatThrownBy(() -> plain.permutations(0))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("'Resamples' (permutations(...)) must be");
        plain.effect("group");
        assertThatThrownBy(() -> plain.run(study.table(), study.atlas())).hasMessageContaining("(effect(...))");
        assertThatThrownBy(() -> PeakFinder.withDefaults().run(study.atlas())).hasMessageContaining("into(...)");
        assertThatThrownBy(() -> FirstLevelGlm.withDefaults().into(folder).run(study.table()))
                .hasMessage("contrast(...) is required");

        Files.delete(TableReader.read(study.table()).path(0, 2));
        Results<MomentInvariants.Row> results = MomentInvariants.withDefaults()
                .skipUnreadable(true)
                .threshold(1000)
                .run(study.table(), study.atlas());
        assertThat(results.warnings())
                .anyMatch(warning -> warning.gravity() == Warning.Gravity.LOSS
                        && warning.text().contains("no such file"))
                .anyMatch(warning -> warning.text().contains("(weights(FOCAL))"))
                .extracting(Warning::gravity)
                .isSorted();
        assertThat(results.rows().get(0).j1()).isNaN();
    }

    @Test
    void cancellingLeavesNoFolder() throws IOException {
        SmallStudy study = SmallStudy.in(folder);
        MomentInvariants cancelled = MomentInvariants.withDefaults()
                .into(folder.resolve("out"))
                .progress((share, activity) -> {
                    throw new CancellationException();
                });
        assertThatThrownBy(() -> cancelled.run(study.table(), study.atlas())).isInstanceOf(CancellationException.class);
        assertThat(folder.resolve("out")).doesNotExist();
    }

    @Test
    void theDemosMapsAndFibres() throws Exception {
        Path maps = demo("simulated/cpsm/study.tsv");
        assertLike(
                CpsmComparison.withDefaults()
                        .reference(Path.of("leave-one-out"))
                        .into(out("cpsm"))
                        .run(maps),
                demo("cpsm"));
        assertLike(PointwiseStatistics.withDefaults().into(out("group")).run(maps), demo("cpsm-group"));
        assertLike(FibreConsistency.withDefaults().run(demo("simulated/fibres/study.tsv")), demo("tracemap"));
    }

    @Test
    void theDemosRuns() throws Exception {
        Path bold = demo("simulated/bold/run-1.nii");
        Path events = demo("simulated/bold/events.tsv");
        FirstLevelGlm glm = FirstLevelGlm.withDefaults().events(events).smooth(5);
        assertLike(glm.contrast("face-house").into(out("glm")).run(bold), demo("glm"));
        Results<FirstLevelGlm.Row> two =
                glm.contrast("face-house", "face").into(out("two")).run(bold);
        assertThat(two.rows())
                .hasSize(2)
                .allSatisfy(row -> assertThat(row.path("z").orElseThrow()).isRegularFile());
        assertTyped(two);
        PeakFinder peaks =
                PeakFinder.withDefaults().minDistance(24).minClusterVoxels(10).maxPeaks(4);
        assertLike(peaks.into(out("peaks")).run(out("glm/z.nii.gz")), demo("glm-peaks"));
        String subject = "simulated/fibres/sim-01_";
        assertLike(
                XwtOptimisation.withDefaults()
                        .events(demo(subject + "events.tsv"))
                        .peaks(demo(subject + "peaks.tsv"))
                        .shifts(0)
                        .into(out("xwt"))
                        .run(demo(subject + "bold.nii")),
                demo("fibres-xwt/sim-01"));
    }

    @Test
    void theDemosHippocampi() throws Exception {
        Results<MedialFit.Row> fit = MedialFit.withDefaults()
                .where("subject=sim-01")
                .into(out("fit"))
                .run(demo("simulated/cmrep/study.tsv"));
        Path model = fit.rows().get(0).model().orElseThrow();
        assertThat(model).hasSameBinaryContentAs(demo("cmrep-fit/models/sim-01.cmrep"));
        assertTyped(fit);
        Results<MedialSampling.Row> samples = MedialSampling.withDefaults()
                .imageColumn("zmap")
                .smoothAlong(3)
                .into(out("samples"))
                .run(out("fit/fits.tsv"));
        Path sample = samples.rows().get(0).sample().orElseThrow();
        assertThat(sample).hasSameBinaryContentAs(demo("cmrep-sample/samples/" + sample.getFileName()));
        assertTyped(samples);
        MedialProjection.withDefaults()
                .into(out("back"))
                .run(demo("cmrep-group/t.nii.gz"), model, demo("simulated/cmrep/sim-01_mask.nii.gz"));
        assertThat(out("back/projected.nii.gz")).hasSameBinaryContentAs(demo("cmrep-project/projected.nii.gz"));
        Path fits = demo("cmrep-fit/fits.tsv");
        Cli.ok("morphometry", fits, "--effect", "volume_mm3", "--permutations", 50, "--out", out("command"));
        assertLike(
                SurfaceMorphometry.withDefaults()
                        .effect("volume_mm3")
                        .permutations(50)
                        .into(out("shape"))
                        .run(fits),
                out("command"));
    }

    private static Path demo(String name) {
        return DemoFolder.get().resolve(name);
    }

    private Path out(String name) {
        return folder.resolve(name);
    }

    /** Every cell but the paths, which are spelt from another folder. */
    private static void assertLike(Results<? extends ResultRow> results, Path command) throws Exception {
        results.tables().forEach((name, table) -> {
            Table written = TableReader.readWritten(command.resolve(name + ".tsv"));
            assertThat(table.size()).as(name).isEqualTo(written.size());
            for (int column = 0; column < written.columns().size(); column++) {
                boolean path = table.columns().get(column).type() == Column.Type.PATH;
                for (int row = 0; row < table.size() && !path; row++) {
                    if (!table.text(row, column).equals(written.text(row, column))) {
                        assertThat(table.get(row, column)).as(name).isEqualTo(written.text(row, column));
                    }
                }
            }
        });
        assertTyped(results);
    }

    /** Each method of the typed rows finds its column. */
    private static void assertTyped(Results<? extends ResultRow> results) throws Exception {
        assertThat(results.rows()).isNotEmpty();
        ResultRow row = results.rows().get(0);
        for (Method cell : row.getClass().getDeclaredMethods()) {
            if (Modifier.isPublic(cell.getModifiers())) {
                assertThat(cell.invoke(row)).as(cell.getName()).isNotNull();
            }
        }
    }
}
