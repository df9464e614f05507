package org.roishape.wavelet.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.roishape.wavelet.XwtSettings;

@SuppressWarnings("deprecation")
class XwtSettingsTest {
    @Test
    void theDefaultsAreTheReleasedOnes() {
        assertThat(XwtSettings.defaults()).isEqualTo(new XwtSettings(3, 1, 6, 8, 13, true, 0, 0.5, "", 100, 19, 1));
    }

    @Test
    void eachComponentKeepsItsPlace() {
        XwtSettings changed = XwtSettings.defaults()
                .withStartRadius(2)
                .withVoteWidth(3)
                .withSizeWidth(4)
                .withMovementWidth(5)
                .withBandScales(6)
                .withDetrend(false)
                .withMergeGap(7)
                .withGreyThreshold(0.8)
                .withContrast("a - b")
                .withMaxRounds(9)
                .withShifts(10)
                .withSeed(11);
        assertThat(changed).isEqualTo(new XwtSettings(2, 3, 4, 5, 6, false, 7, 0.8, "a - b", 9, 10, 11));
    }

    @Test
    void theConstructorHoldsTheDeclaredBounds() {
        assertThatThrownBy(() -> new XwtSettings(3, 1, 6, 8, 62, true, 0, 0.5, "", 100, 19, 1))
                .hasMessageContainingAll("--band-scales", "from 1 to 61");
    }
}
