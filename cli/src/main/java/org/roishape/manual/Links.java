package org.roishape.manual;

import static org.roishape.report.internal.Html.escape;

import java.io.File;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;

/** Spells the site's links. */
final class Links {
    private Links() {}

    /** A relative path as a link spells it. */
    static String of(Path path) {
        return URLEncoder.encode(path.toString().replace(File.separatorChar, '/'), StandardCharsets.UTF_8)
                .replace("%2F", "/")
                .replace("+", "%20");
    }

    static String anchor(String link, String attributes, String label) {
        return "<a href=\"" + link + "\"" + attributes + ">" + escape(label) + "</a>";
    }
}
