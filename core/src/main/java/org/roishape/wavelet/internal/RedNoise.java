package org.roishape.wavelet.internal;

import java.util.Arrays;

/** First-order autoregressive noise, the background against which wavelet power is tested. */
record RedNoise(double variance, double correlation) {
    private static final double MOST_CORRELATION = 0.999;

    /** @param fitted the degrees of freedom that the series has lost, its mean included */
    static RedNoise of(double[] series, int fitted) {
        int length = series.length;
        double mean = Arrays.stream(series).sum() / length;
        double squares = 0;
        double products = 0;
        for (int n = 0; n < length; n++) {
            double centred = series[n] - mean;
            squares += centred * centred;
            products += n == 0 ? 0 : centred * (series[n - 1] - mean);
        }
        double lag = squares == 0 ? 0 : products / (length - 1) / (squares / length);
        return new RedNoise(squares / (length - fitted), Math.max(-MOST_CORRELATION, Math.min(MOST_CORRELATION, lag)));
    }

    /** The power expected at a period in volumes. */
    double power(double period) {
        double g = correlation;
        return variance * ((1 - g * g) / (1 - 2 * g * Math.cos(2 * Math.PI / period) + g * g));
    }
}
