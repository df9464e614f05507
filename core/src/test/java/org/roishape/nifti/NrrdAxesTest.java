package org.roishape.nifti;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.roishape.testing.NiftiBytes;

/** NRRD files with further axes and other units, which teem reads. Each has its last voxel at (-16, -18, -18). */
class NrrdAxesTest {
    private static final String RAS =
            "space: RAS/space origin: (-20,-20,-20)/space directions: (2,0,0) (0,2,0) (0,0,2)";
    private static final String TIMED =
            "dimension: 4/sizes: 3 2 2 2/space origin: (-20,-20,-20,0)/space directions: (2,0,0,0) (0,2,0,0) (0,0,2,0) (0,0,0,1500)";

    @TempDir
    Path folder;

    private NiftiFile open(String fields, byte[] data) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        bytes.write(("NRRD0005/type: uchar/" + fields + "//").replace('/', '\n').getBytes(StandardCharsets.UTF_8));
        bytes.write(data);
        return NiftiFile.open(Files.write(folder.resolve("a.nrrd"), bytes.toByteArray()));
    }

    private static byte[] counting(int length) {
        byte[] bytes = new byte[length];
        IntStream.range(0, length).forEach(n -> bytes[n] = (byte) n);
        return bytes;
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "space: right-anterior-superior-time/" + TIMED,
                "space: RAST/" + TIMED,
                "space: RightAnteriorSuperiorTime/" + TIMED,
                "dimension: 4/sizes: 3 2 2 2/space units: \"???\" \"\" \"mm\"/" + RAS + " (nan,nan,nan)",
                "space dimension: 4/dimension: 4/sizes: 3 2 2 2/space origin: (20,20,-20,0)/space directions: (-2,0,0,0) (0,-2,0,0) (0,0,2,0) (0,0,0,2)",
                "dimension: 5/sizes: 3 2 2 1 2/" + RAS + " none none",
                "dimension: 4/sizes: 3 2 2 2/space: RAS/space units: \"cm\" \"mm\" \"meters\"/space origin: (-2,-20,-0.02)/space directions: (0.2,0,0) (0,2,0) (0,0,0.002) none",
                "dimension: 4/sizes: 3 2 2 2/spacings: -0.2 -0.2 0.2 nan/axis mins: 2 2.1 -2 nan/centers: node cell node ???/units: \"cm\" \"cm\" \"cm\" \"\""
            })
    void theSecondVolumeLiesInTheSamePlace(String fields) throws IOException {
        NiftiFile image = open(fields + "/encoding: raw", counting(24));
        assertThat(image.grid().world(11)).containsExactly(new double[] {-16, -18, -18}, within(1e-9));
        assertThat(image.readVolume(1).values()[11]).isEqualTo(23);
    }

    @Test
    void anOriginThatIsLeftOpenIsNotStated() throws IOException {
        NiftiFile image =
                open("dimension: 3/sizes: 3 2 2/encoding: raw/" + RAS.replace("(-20,-20,-20)", "none"), counting(12));
        assertThat(image.warnings()).singleElement().asString().contains("no origin");
    }

    @Test
    void linesMayEndInACarriageReturnAndCommasStandAlone() throws IOException {
        NiftiFile image = open(
                "dimension: 3\rsizes: 2 1 2\rencoding: text\rline skip: 2/" + RAS,
                "9\r9\r\n1 , 2, 3 4".getBytes(StandardCharsets.UTF_8));
        assertThat(image.readMap().values()).containsExactly(1, 2, 3, 4);
    }

    @Test
    void theWorldsFourthUnitGivesTheTr() throws IOException {
        String fields = "space: RAST/space units: \"mm\" \"mm\" \"mm\" \"ms\"/encoding: raw/" + TIMED;
        assertThat(open(fields, counting(24)).metadata().repetitionTime()).isEqualTo(1.5);
    }

    @Test
    void theVoxelsMayBeTheLastBytesOfAPackedFile() throws IOException {
        NiftiFile image =
                open("dimension: 3/sizes: 3 2 2/encoding: gzip/byte skip: -1/" + RAS, NiftiBytes.gzip(counting(100)));
        assertThat(image.readMap().values()).startsWith(88, 89).endsWith(99);
    }
}
