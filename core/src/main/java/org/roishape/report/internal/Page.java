package org.roishape.report.internal;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HexFormat;
import java.util.IdentityHashMap;
import java.util.List;
import org.roishape.figure.Figure;
import org.roishape.figure.internal.Drawing;
import org.roishape.figure.internal.Raster;
import org.roishape.figure.internal.Svg;
import org.roishape.report.Checksums;
import org.roishape.study.ImageFolder;

/** An HTML page while it is being written. Its policy lets it run no script but its own, and make no request. */
public final class Page {
    /** A chart of very many points is smaller and quicker as pixels. */
    private static final int LONGEST_SVG = 600_000;

    private final String title;
    private final StringBuilder body = new StringBuilder();
    private final List<String> data = new ArrayList<>();
    private final IdentityHashMap<Shared, Integer> stored = new IdentityHashMap<>();
    private final Scripts scripts = new Scripts();

    public Page(String title) {
        this.title = title;
    }

    /** Adds markup as it is; users' text must have gone through {@link Html}. */
    public Page markup(CharSequence html) {
        body.append(html);
        return this;
    }

    /** Has the page run a module, such as {@code tables} for {@code page/tables.js}. */
    public void script(String name) {
        scripts.include("outline.js");
        scripts.include("figures.js");
        scripts.include(name + ".js");
    }

    /** Embeds data unless that is done, and returns the number by which scripts read it. */
    private int store(Shared shared) {
        Integer number = stored.get(shared);
        if (number == null) {
            List<String> json = Json.of(shared.content, this::store);
            number = stored.size();
            stored.put(shared, number);
            data.add("<script type=\"application/json\" id=\"data-" + number + "\">");
            data.addAll(json);
            data.add("</script>\n");
        }
        return number;
    }

    /**
     * Adds a figure that a script brings to life.
     *
     * @param script the module that does so
     * @param still the markup to show in print and without scripts
     */
    public void live(String script, Object content, String still, String caption) {
        script(script);
        markup("<figure data-part=\"" + script + "\" data-source=\"" + store(new Shared(content)) + "\">");
        markup("<div class=\"still\">").markup(still).markup("</div>");
        markup(Html.element("figcaption", caption)).markup("</figure>\n");
    }

    /** Adds a picture under its title, as SVG if it was drawn of lines and text. */
    public void figure(Figure figure) {
        String svg = figure.image() instanceof Drawing drawing ? drawing.svg() : "";
        picture(
                figure.title(),
                figure.caption(),
                svg.isEmpty() || svg.length() > LONGEST_SVG ? Raster.address(figure.png()) : address(svg));
    }

    /** Adds a chart under its title. */
    public void chart(String heading, String caption, Svg svg) {
        picture(heading, caption, address(svg.file()));
    }

    private String address(String svg) {
        script("figures");
        // XML cannot hold the control characters and non-characters that a name may have.
        byte[] clean =
                svg.replace((char) 0xFFFE, ' ').replace((char) 0xFFFF, ' ').getBytes(StandardCharsets.UTF_8);
        for (int n = 0; n < clean.length; n++) {
            clean[n] = clean[n] >= 0 && clean[n] < ' ' ? (byte) ' ' : clean[n];
        }
        return "data:image/svg+xml;base64," + base64(clean);
    }

    private void picture(String heading, String caption, String address) {
        markup(Html.element("h2", heading));
        markup("<figure class=\"picture\"><img alt=\"" + Html.escape(heading) + "\" src=\"");
        markup(address).markup("\">" + Html.element("figcaption", caption) + "</figure>\n");
    }

    public String html() {
        return String.join("", parts());
    }

    /** The page's text in pieces, which are quicker to write one by one than to join. */
    public List<String> parts() {
        String code = scripts.text();
        StringBuilder page = new StringBuilder();
        page.append("<!DOCTYPE html>\n<html lang=\"en\"><head><meta charset=\"utf-8\">" + ImageFolder.REPORT_MARK);
        page.append("<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; img-src data:;");
        page.append(" style-src 'unsafe-inline'; script-src 'sha256-" + base64(sha256(code)) + "'\">");
        page.append("<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">");
        page.append("<link rel=\"icon\" href=\"data:,\">").append(Html.element("title", title));
        page.append("<style>").append(Scripts.resource("report.css")).append("</style></head>\n<body><main>");
        List<String> parts = new ArrayList<>(List.of(page + Html.element("h1", title), body.toString(), "</main>\n"));
        parts.addAll(data);
        if (!code.isEmpty()) {
            parts.addAll(List.of("<script type=\"module\">", code, "</script>"));
        }
        parts.add("</body></html>\n");
        return parts;
    }

    private static String base64(byte[] bytes) {
        return Base64.getEncoder().encodeToString(bytes);
    }

    private static byte[] sha256(String text) {
        return HexFormat.of().parseHex(Checksums.of(text));
    }
}
