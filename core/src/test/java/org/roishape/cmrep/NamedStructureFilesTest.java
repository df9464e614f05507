package org.roishape.cmrep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import org.junit.jupiter.api.Test;
import org.roishape.shapespace.internal.Structure;

/** Release 1.1 wrote these files, in format 2, from simulated heads. They must never be written again. */
class NamedStructureFilesTest {
    private static byte[] fixture(String name) throws IOException {
        try (InputStream in = NamedStructureFilesTest.class.getResourceAsStream(name)) {
            return in.readAllBytes();
        }
    }

    @Test
    void aModelKeepsItsStructureSideAndShape() throws IOException {
        CmRepModel model = CmRepModel.fromBytes(fixture("putamen-v2.cmrep"));

        assertThat(model.site().orElseThrow().structure()).isEqualTo(Structure.PUTAMEN);
        assertThat(model.side()).isEqualTo(Side.LEFT);
        assertThat(model.templateId()).isEqualTo("6a0eb2a5");
        assertThat(model.volume()).isCloseTo(2259.582394, within(1e-5));
        assertThat(model.meanThickness()).isCloseTo(5.801301095, within(1e-8));
    }

    @Test
    void aTemplateKeepsItsStructureAndCohort() throws IOException {
        CmRepTemplate template = CmRepTemplate.fromBytes(fixture("putamen-v2.template.cmrep"));

        assertThat(template.parts()).containsOnlyKeys(Structure.PUTAMEN);
        assertThat(template.parts().get(Structure.PUTAMEN).subjects()).isEqualTo(12);
        assertThat(template.parts().get(Structure.PUTAMEN).id()).isEqualTo("c0ca5e4e");
    }
}
