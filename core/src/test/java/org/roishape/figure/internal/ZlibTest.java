package org.roishape.figure.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Random;
import java.util.zip.InflaterInputStream;
import org.junit.jupiter.api.Test;

class ZlibTest {
    @Test
    void anyMixOfNoiseAndPatternComesBackAndThePatternShrinks() throws IOException {
        Random random = new Random(1);
        for (int trial = 0; trial < 60; trial++) {
            ByteArrayOutputStream all = new ByteArrayOutputStream();
            int noise = 0;
            int parts = trial % 6;
            for (int part = 0; part < parts; part++) {
                byte[] bytes = new byte[random.nextBoolean() ? 1 << random.nextInt(19) : random.nextInt(300_000)];
                if (random.nextBoolean()) {
                    random.nextBytes(bytes);
                    noise += bytes.length;
                }
                all.writeBytes(bytes);
            }
            byte[] packed = Zlib.deflate(all.toByteArray());
            assertThat(new InflaterInputStream(new ByteArrayInputStream(packed)).readAllBytes())
                    .isEqualTo(all.toByteArray());
            // Up to half a stretch of pattern is stored at each end of some noise.
            assertThat(packed.length).isLessThan(noise + all.size() / 100 + parts * 17_000 + 20);
        }
    }
}
