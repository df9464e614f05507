package org.roishape.wavelet.internal;

import java.util.Arrays;
import org.jtransforms.fft.DoubleFFT_1D;

/**
 * The Morlet transform of series of one length, measured against red noise as Grinsted, Moore and Jevrejeva do. Their
 * test of cross power splits into a factor for each series, which is what this class computes: two series interact
 * where the product of their strengths is above 1.
 */
final class Morlet {
    static final int SCALES_PER_OCTAVE = 12;

    private static final double OMEGA = 6;
    private static final double PERIOD_PER_SCALE = 4 * Math.PI / (OMEGA + Math.sqrt(2 + OMEGA * OMEGA));
    /** The 95% point of the product of two complex Gaussian amplitudes. */
    private static final double SIGNIFICANT = 3.9999 / 2;

    private final int length;
    private final int padded;
    private final DoubleFFT_1D fft;
    /** Each scale's wavelet at the frequencies from 0 to Nyquist's. */
    private final double[][] wavelets;

    Morlet(int length, int scales) {
        this.length = length;
        padded = 2 << (int) (Math.log(length) / Math.log(2) + 0.4999);
        fft = new DoubleFFT_1D(padded);
        wavelets = new double[scales][padded / 2 + 1];
        for (int j = 0; j < scales; j++) {
            double height = Math.sqrt(2 * Math.PI * scale(j)) * Math.pow(Math.PI, -0.25) / padded;
            for (int f = 1; f <= padded / 2; f++) {
                double offset = scale(j) * 2 * Math.PI * f / padded - OMEGA;
                wavelets[j][f] = Math.abs(offset) > 20 ? 0 : height * Math.exp(-offset * offset / 2);
            }
        }
    }

    private static double scale(int j) {
        return 2 * Math.pow(2, (double) j / SCALES_PER_OCTAVE);
    }

    /** In volumes. */
    static double period(int j) {
        return PERIOD_PER_SCALE * scale(j);
    }

    /** How many volumes at each end of a run lie in the cone of influence. */
    static int margin(int j) {
        return (int) Math.ceil(Math.sqrt(2) * scale(j));
    }

    int scales() {
        return wavelets.length;
    }

    /** The squared strength of a series that is not flat, by scale and volume; 0 in the cone of influence. */
    float[][] power(double[] series) {
        RedNoise noise = RedNoise.of(series, 1);
        double mean = Arrays.stream(series).sum() / length;
        double[] spectrum = new double[2 * padded];
        for (int n = 0; n < length; n++) {
            spectrum[2 * n] = series[n] - mean;
        }
        fft.complexForward(spectrum);

        float[][] power = new float[wavelets.length][length];
        double[] wave = new double[2 * padded];
        for (int j = 0; j < wavelets.length; j++) {
            double[] wavelet = wavelets[j];
            for (int f = 0; f < wavelet.length; f++) {
                wave[2 * f] = spectrum[2 * f] * wavelet[f];
                wave[2 * f + 1] = spectrum[2 * f + 1] * wavelet[f];
            }
            Arrays.fill(wave, 2 * wavelet.length, wave.length, 0);
            fft.complexInverse(wave, false);
            double factor = 1 / (noise.power(period(j)) * SIGNIFICANT);
            int margin = margin(j);
            for (int n = margin; n < length - margin; n++) {
                power[j][n] = (float) (factor * (wave[2 * n] * wave[2 * n] + wave[2 * n + 1] * wave[2 * n + 1]));
            }
        }
        return power;
    }
}
