package org.roishape.knime.chooser;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.util.stream.Stream;

/** Says what the chooser of a {@code FileChoice} lists. A file with another extension can still be typed in. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.FIELD)
public @interface Chooser {
    /** The kinds of file; none for any file. */
    Of[] value() default {};

    /** A kind of file. */
    enum Of {
        IMAGE("nii nii.gz hdr hdr.gz img img.gz mgz mgh nrrd nhdr HEAD gii gii.gz annot"),
        MESH("gii gii.gz white pial midthickness smoothwm"),
        TABLE("csv tsv txt xlsx"),
        LABELS("csv tsv txt xlsx xml lut label ctbl lt niml json"),
        FOLDER("");

        private final String extensions;

        Of(String extensions) {
            this.extensions = extensions;
        }

        Stream<String> extensions() {
            return Stream.of(extensions.split(" "));
        }
    }
}
