package org.roishape.cmrep;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.roishape.cmrep.internal.files.ModelText;
import org.roishape.cmrep.internal.fitting.Schedule;
import org.roishape.cmrep.internal.fitting.ShapePrior;
import org.roishape.cmrep.internal.model.Atom;
import org.roishape.cmrep.internal.model.Sheet;
import org.roishape.cmrep.internal.model.Zernike;
import org.roishape.simulation.SimulatedHippocampus;
import org.roishape.task.InputException;
import org.roishape.task.Progress;

class StoredFilesTest {
    private static final String TEXT = new String(Shapes.curved().toBytes(), UTF_8);

    private static byte[] fixture(String name) throws IOException {
        try (InputStream in = StoredFilesTest.class.getResourceAsStream(name)) {
            return in.readAllBytes();
        }
    }

    private static void assertRefused(String text, String message) {
        assertThatThrownBy(() -> CmRepModel.fromBytes(text.getBytes(UTF_8)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    /** The fixtures were written by format 1 from simulated shapes, and must never be written again. */
    @Test
    void aModelOfFormatOneStillMeansTheSameShape() throws IOException {
        CmRepModel model = CmRepModel.fromBytes(fixture("simulated-v1.cmrep"));

        assertThat(model.side()).isEqualTo(Side.RIGHT);
        assertThat(model.volume()).isCloseTo(3301, within(5.0));
        assertThat(model.toWorld(0.5, -0.25, 0.75))
                .containsExactly(new double[] {26.447220, -10.929847, -13.054995}, within(1e-5));
    }

    @Test
    void aTemplateOfFormatOneStillGuidesAFit() throws IOException {
        CmRepTemplate template = CmRepTemplate.fromBytes(fixture("simulated-v1.template.cmrep"));
        CmRepFit fit = CmRepFitter.defaults()
                .withTemplate(template)
                .fit(SimulatedHippocampus.of(2, 0).mask(), Progress.NONE);

        assertThat(template.subjects()).isEqualTo(3);
        assertThat(fit.dice()).isGreaterThan(0.96);
        assertThat(fit.model().orElseThrow().templateId()).isEqualTo("691f27b7");
    }

    @Test
    void aModelComesBackExactlyEvenWithWindowsLineEndsAndAByteOrderMark() {
        assertThat(CmRepModel.fromBytes(TEXT.getBytes(UTF_8))).isEqualTo(Shapes.curved());
        assertThat(CmRepModel.fromBytes(("\uFEFF" + TEXT.replace("\n", "\r\n")).getBytes(UTF_8)))
                .isEqualTo(Shapes.curved());
    }

    @Test
    void damagedModelsAreRefusedWithTheLineAndCause() {
        assertRefused("", "not a cm-rep model");
        assertRefused("roishape-cmrep-template 1", "is a template");
        assertRefused(TEXT.replace("model 1", "model 3"), "Update RoiShape");
        assertRefused(TEXT.replace("degree 6", "degree 60000"), "line 8: 'degree' must be a whole number from 2 to 30");
        assertRefused(TEXT.replace("degree 6", "degree 7"), "line 9: expected 'x' with 36 values");
        assertRefused(TEXT.replace("scale 1.1", "scale NaN"), "other than a number");
        assertRefused(TEXT.replace("lateral 1.0", "lateral 2.0"), "orthonormal");
        assertRefused(TEXT.replace("phi ", "phi -"), "not valid");
        assertRefused(TEXT.replace("end\n", ""), "cut off");
        assertRefused(TEXT + " ".repeat(ModelText.MAX_BYTES), "larger than the limit");
    }

    @Test
    void aTemplateThatClaimsTooManyModesIsRefused() throws IOException {
        byte[] bytes = new String(fixture("simulated-v1.template.cmrep"), UTF_8)
                .replace("modes 2", "modes 999999")
                .getBytes(UTF_8);

        assertThatThrownBy(() -> CmRepTemplate.fromBytes(bytes)).hasMessageContaining("from 0 to 40");
    }

    @Property(tries = 60, seed = "1")
    void aChangedByteGivesAValidModelOrAPlainError(
            @ForAll @IntRange(max = 2000) int at, @ForAll @IntRange(max = 7) int pick) {
        byte[] bytes = TEXT.getBytes(UTF_8);
        bytes[at] = (byte) "9-E. \n0x".charAt(pick);
        try {
            assertThat(CmRepModel.fromBytes(bytes).volume()).isPositive();
        } catch (InputException e) {
            assertThat(e.getMessage().lines()).hasSize(1);
        }
    }

    @Test
    void learningLeavesOutAModelThatLiesTheOtherWayRound() throws IOException {
        CmRepModel model = CmRepModel.fromBytes(fixture("simulated-v1.cmrep"));
        double[][] fields = model.sheet.fields();
        // Half a turn about the upward axis: odd harmonics change sign with u, and so do x and y.
        for (int field = 0; field < Atom.FIELDS; field++) {
            for (int i = 0; i < fields[field].length; i++) {
                fields[field][i] *= (Zernike.degree(i) % 2 == 1) == (field < 2) ? 1 : -1;
            }
        }
        CmRepModel backwards = new CmRepModel(new Sheet(model.sheet.degree(), fields), model.frame.flipped(3), "other");
        CmRepTemplate.Learned learned = CmRepTemplate.learn(List.of(model, model, backwards, model), Progress.NONE);
        CmRepTemplate template = CmRepTemplate.fromBytes(learned.template().toBytes());

        assertThat(learned.leftOut()).containsExactly(2);
        assertThat(template.toBytes()).isEqualTo(learned.template().toBytes());
        assertThat(template.meanShape().meanThickness() * model.frame.scale())
                .isCloseTo(model.meanThickness(), within(0.1));
        assertThatThrownBy(() -> CmRepTemplate.learn(Arrays.asList(model, model), Progress.NONE))
                .hasMessageContaining("at least 3");
    }

    @Test
    void theLearnedPriorExcusesTheCohortsOwnVariation() throws IOException {
        ShapePrior prior = CmRepTemplate.fromBytes(fixture("simulated-v1.template.cmrep")).prior;
        double[][] zero = new double[Atom.FIELDS][prior.modes()[0].length / Atom.FIELDS];
        double[][] ones = Arrays.stream(zero)
                .map(field -> Arrays.stream(field).map(v -> 1).toArray())
                .toArray(double[][]::new);
        double[] weights = ShapePrior.departure(ones, zero);
        double[][] alongMode = Sheet.resized(zero, Schedule.DEGREE);
        for (int at = 0; at < weights.length; at++) {
            alongMode[at % Atom.FIELDS][at / Atom.FIELDS] = prior.modes()[0][at] / weights[at];
        }

        assertThat(ShapePrior.SMOOTH.cost(1, alongMode, zero, ones)).isCloseTo(1, within(1e-9));
        assertThat(prior.cost(1, alongMode, zero, ones)).isBetween(0.0, 0.05);
    }
}
