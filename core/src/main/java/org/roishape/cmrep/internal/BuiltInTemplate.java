package org.roishape.cmrep.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;
import org.roishape.cmrep.CmRepTemplate;
import org.roishape.cmrep.internal.files.ModelText;

/** The mean shapes of the named structures, which come with the library. */
public final class BuiltInTemplate {
    public static final CmRepTemplate SUBCORTEX = load("subcortex" + CmRepTemplate.SUFFIX);

    private BuiltInTemplate() {}

    private static CmRepTemplate load(String name) {
        try (InputStream in = Objects.requireNonNull(CmRepTemplate.class.getResourceAsStream(name))) {
            return CmRepTemplate.parse(new ModelText.Reader(in.readAllBytes(), ModelText.TEMPLATE).trusted());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
