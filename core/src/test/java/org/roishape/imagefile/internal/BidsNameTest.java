package org.roishape.imagefile.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class BidsNameTest {
    @Test
    void namesParseBackToTheEntitiesThatTheyWereMadeOf() {
        Random random = new Random(1);
        for (int n = 0; n < 200; n++) {
            int run = random.nextInt(120);
            String zeros = "0".repeat(random.nextInt(3));
            String label = Integer.toString(random.nextInt(1 << 20), 36);
            BidsName name = BidsName.of(
                    "d/sub-" + label + "_acq-1.5T_run-" + zeros + run + "_bold" + (n % 2 == 0 ? ".nii.gz" : ".NII"));
            assertThat(name.isRun()).isTrue();
            assertThat(name.acquisition()).isEqualTo(Map.of("sub", label, "acq", "1.5T", "run", Integer.toString(run)));
            assertThat(name.written()).containsEntry("run", zeros + run);
            assertThat(BidsName.of("run-" + run + "_bold.json").appliesTo(name)).isTrue();
            assertThat(BidsName.of("run-" + run + "0_bold.json").appliesTo(name))
                    .isEqualTo(run == 0);
        }
    }

    @Test
    void aToolsAdditionsAreWordsAndMakeNoRun() {
        assertThat(BidsName.of("stats.sub-01+tlrc.HEAD").words()).containsExactly("stats", "+tlrc");
        assertThat(BidsName.of("swsub-01_task-a_bold.nii").get("sub")).isEqualTo("01");
        assertThat(BidsName.of("swsub-01_task-a_bold.nii").isRun()).isFalse();
        assertThat(BidsName.of("sub-1.2_z.nii").get("sub")).isEqualTo("1.2");
    }
}
