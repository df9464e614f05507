package org.roishape.image;

/**
 * What an image says about itself besides its grid and values.
 *
 * @param repetitionTime seconds between volumes, or NaN if unknown
 * @param space the NIfTI code of the world space: 1 scanner, 2 aligned, 3 Talairach, 4 MNI, 5 another template
 * @param intentName at most 15 ASCII characters that name the kind of image, or empty
 * @param description free text, of which files keep 79 bytes
 */
public record Metadata(double repetitionTime, int space, String intentName, String description) {
    public static final Metadata NONE = new Metadata(Double.NaN, 2, "", "");

    public Metadata withRepetitionTime(double seconds) {
        return new Metadata(seconds, space, intentName, description);
    }

    public Metadata withIntent(String name, String text) {
        return new Metadata(repetitionTime, space, name, text);
    }

    /** For an image computed from this one: the same world space and nothing else. */
    public Metadata spaceOnly() {
        // The mark of a subject's own space stands in the intent name.
        return new Metadata(Double.NaN, space, intentName.startsWith("space-") ? intentName : "", "");
    }
}
