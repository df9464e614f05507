package org.roishape.glm.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ConfoundsTest {
    private static final String FMRIPREP = """
            framewise_displacement,trans_x,trans_x_derivative1,trans_y,trans_z,rot_x,rot_y,rot_z
            n/a,1,n/a,0,0,0,0,0
            0.5,2,1,0,0,0,0,0
            1.5,4,2,0,0,0,0,0
            """.replace(',', '\t');

    @TempDir
    Path folder;

    private NuisanceRegressors read(String text, String... wanted) throws IOException {
        return NuisanceRegressors.read(Files.writeString(folder.resolve("confounds.tsv"), text), List.of(wanted));
    }

    @Test
    void fmriprepGivesItsMotionUnlessColumnsAreNamed() throws IOException {
        assertThat(read(FMRIPREP).names()).containsExactly("trans_x", "trans_y", "trans_z", "rot_x", "rot_y", "rot_z");
        assertThat(read(FMRIPREP).warnings()).singleElement().asString().contains("six motion");
        assertThat(read(FMRIPREP, "trans_x*", "trans_x", "motion_outlier*").names())
                .containsExactly("trans_x", "trans_x_derivative1");
        assertThatThrownBy(() -> read(FMRIPREP, "tarns*")).hasMessageContainingAll("tarns*", "trans_x");
    }

    @Test
    void aMissingFirstValueBecomesTheMeanAndAnyOtherIsRefused() throws IOException {
        assertThat(read(FMRIPREP, "framewise_displacement").columns(3).get(0)).containsExactly(1, 0.5, 1.5);
        assertThatThrownBy(() -> read("a\tb\n1\t2\n3\tn/a\n")).hasMessageContaining("line 3, column 'b'");
    }

    @Test
    void aColumnOfRemarksIsPassedOverWithAWarning() throws IOException {
        NuisanceRegressors confounds = read("csf,remarks\n1,\n2,coughed\n");
        assertThat(confounds.names()).containsExactly("csf");
        assertThat(confounds.warnings()).singleElement().asString().contains("'remarks'");
    }

    @Test
    void aMotionFileKeepsItsFirstRow() throws IOException {
        String motion = "  -1.5e-03  0.25  \n   2.0e-03  0.5  \n";
        assertThat(read(motion).columns(2)).containsExactly(new double[] {-0.0015, 0.002}, new double[] {0.25, 0.5});
        assertThat(read(motion, "2").names()).containsExactly("confound_2");
        assertThatThrownBy(() -> read(motion).columns(3)).hasMessageContaining("2 rows of confounds for 3 volumes");
    }
}
