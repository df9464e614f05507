package org.roishape.compare.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ShardFileTest {
    @TempDir
    Path folder;

    @Test
    void formatTwoIsPinnedAndALaterOrCutFileIsRefused() throws IOException {
        Path file = folder.resolve("part.bin");
        ShardFile.write(file, out -> out.doubles(new double[] {1}));
        byte[] bytes = Files.readAllBytes(file);
        assertThat(HexFormat.of().formatHex(bytes))
                .isEqualTo("52534350" + "00000002" + "00000001" + "3ff0000000000000");
        assertThat(List.of(Feature.values()).toString() + List.of(Gap.values()))
                .as("the stored order; a change needs a new format")
                .isEqualTo(
                        "[VOXELS, COVERAGE, MEAN, X, Y, Z, SPREAD, ELONGATION, FLATNESS, SKEW, J1, J2, J3, B3, B4, B5,"
                                + " B6, PEAK_STRENGTH][NONE, ABSENT, NO_VOXELS, NO_DATA, POORLY_COVERED, TOO_SMALL, LEVEL, EMPTY, SPARSE]");

        Files.write(file, Arrays.copyOf(bytes, bytes.length - 1));
        assertThatThrownBy(() -> ShardFile.read(file, ShardFile.In::doubles)).hasMessageContaining("is damaged");
        bytes[7] = 4;
        Files.write(file, bytes);
        assertThatThrownBy(() -> ShardFile.read(file, ShardFile.In::doubles)).hasMessageContaining("later RoiShape");
    }

    @Test
    void coverageCountedInAnyTwoPartsDecidesAsOnTheWhole() {
        Random random = new Random(3);
        for (int trial = 0; trial < 200; trial++) {
            int rows = 2 + random.nextInt(20);
            int cut = random.nextInt(rows + 1);
            Coverage whole = new Coverage(rows, 40);
            Coverage before = new Coverage(cut, 40);
            Coverage after = new Coverage(rows - cut, 40);
            for (int row = 0; row < rows; row++) {
                float[] values = new float[40];
                random.ints(random.nextInt(4) == 0 ? 25 : 1, 0, 40).forEach(v -> values[v] = Float.NaN);
                whole.add(row, values);
                (row < cut ? before : after).add(row < cut ? row : row - cut, values);
            }
            assertThat(before.and(after).decide()).usingRecursiveComparison().isEqualTo(whole.decide());
        }
    }
}
