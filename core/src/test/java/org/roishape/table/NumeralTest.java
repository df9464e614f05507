package org.roishape.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class NumeralTest {
    @Test
    void aNumberIsReadToTheLastBitAsJavaReadsIt() {
        List<String> texts = new ArrayList<>(List.of(
                "-0", "+.5", "5.", "1E400", "1e-400", "4.9e-324", "9007199254740993", "1e99999999999", "00.10"));
        Random random = new Random(1);
        for (int n = 0; n < 2000; n++) {
            double value = random.nextGaussian() * Math.pow(10, random.nextInt(40) - 20);
            texts.add(Double.toString(value));
            texts.add(new BigDecimal(value)
                    .add(new BigDecimal(Math.ulp(value) / 2))
                    .toString());
        }
        for (String text : texts) {
            assertThat(Numeral.of(text).value()).as(text).isEqualByComparingTo(Double.parseDouble(text));
        }
        assertThat(Numeral.of("-inf").value()).isEqualTo(Double.NEGATIVE_INFINITY);
    }
}
