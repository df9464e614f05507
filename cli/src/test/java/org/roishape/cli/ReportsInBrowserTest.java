package org.roishape.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageInputStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.roishape.cmrep.CmRepModel;
import org.roishape.cmrep.ShapeSpace;
import org.roishape.image.Affine;
import org.roishape.image.Grid;
import org.roishape.image.Image;
import org.roishape.nifti.NiftiWriter;
import org.roishape.table.Table;
import org.roishape.table.TableReader;
import org.roishape.testing.Shared;
import org.w3c.dom.Document;

/** Drives the commands' reports as a reader would. */
class ReportsInBrowserTest {
    private static final String MARKUP = "</script><img src=x onerror=alert(1)><!--";
    private static final String SLICES = "[data-part=slices] ";
    private static final String CHANGES = "[data-part=changes] .live ";

    /** Stored from right to left, so that a viewer which ignored the affine would swap the sides. */
    private static final Grid GRID = new Grid(41, 41, 31, Affine.scaling(-2, 2, 2, 40, -40, -30));

    private static final double[][] PEAKS = {
        {-20, 10, 4, 7.25},
        {24, -30, 12, 12.5},
        {-10, -20, -20, 4.5},
        {30, 30, 20, 5},
        {10, 0, -14, 6},
        {-30, -32, 22, 9}
    };

    @TempDir
    static Path folder;

    private static Browser browser;
    private static Path peaks;

    @BeforeAll
    static void start() throws IOException {
        browser = new Browser(folder);
        Path map = write(
                "map.nii",
                at -> Arrays.stream(PEAKS)
                        .mapToDouble(peak -> peak[3]
                                * Math.exp(-(Math.pow(at[0] - peak[0], 2)
                                                + Math.pow(at[1] - peak[1], 2)
                                                + Math.pow(at[2] - peak[2], 2))
                                        / 32))
                        .reduce(0.01, Math::max));
        Path atlas = write("atlas.nii", at -> at[0] < 0 ? 1 : 2);
        Path anatomy = write("anatomy.nii", at -> 100 + at[2]);
        Path labels = Files.writeString(folder.resolve("labels.tsv"), "index\tname\n1\tleft\n2\t" + MARKUP + "\n");
        peaks = report("peaks", map, "--atlas", atlas, "--labels", labels, "--underlay", anatomy);
    }

    @AfterAll
    static void stop() {
        if (browser != null) {
            browser.close();
        }
    }

    private static Path write(String name, ToDoubleFunction<double[]> value) {
        double[] values = IntStream.range(0, GRID.size())
                .mapToObj(GRID::world)
                .mapToDouble(value)
                .toArray();
        NiftiWriter.write(Image.of(GRID, values), folder.resolve(name));
        return folder.resolve(name);
    }

    private static Path report(Object... call) {
        Path out = folder.resolve(call[0].toString());
        Object[] all = Arrays.copyOf(call, call.length + 1);
        all[call.length] = "--out=" + out;
        Cli.ok(all);
        return out.resolve("report.html");
    }

    private static String readout() {
        return browser.texts(".readout").get(0).strip();
    }

    /** Red, green, blue and opacity of pixels in a row, from shares of a canvas's width and height. */
    private static long[] pixels(WebElement canvas, double right, double down, int count) {
        // From a copy, since the browser advises against reading one canvas twice.
        List<?> row = (List<?>) browser.run("""
                const [canvas, right, down, count] = arguments;
                const copy = new OffscreenCanvas(canvas.width, canvas.height).getContext("2d");
                copy.drawImage(canvas, 0, 0);
                return [...copy.getImageData(right * canvas.width, down * canvas.height, count, 1).data];""", canvas, right, down, count);
        return row.stream().mapToLong(Long.class::cast).toArray();
    }

    private static long redness(WebElement canvas, double right, double down) {
        long[] pixel = pixels(canvas, right, down, 1);
        return pixel[0] - pixel[2];
    }

    @Test
    void aRowTheKeysAndAClickMoveTheViewerToKnownValues() {
        browser.open(peaks);
        assertThat(readout()).isEqualTo("at 24, -30, 12 mm region " + MARKUP + " value 12.5");

        browser.labelled("td", "7.25").click();
        assertThat(readout()).isEqualTo("at -20, 10, 4 mm region left value 7.25");

        WebElement axial = browser.all(SLICES + "canvas").get(2);
        axial.sendKeys(Keys.ARROW_RIGHT, Keys.ARROW_UP, Keys.PAGE_DOWN);
        assertThat(readout()).isEqualTo("at -18, 12, 2 mm region left value 4.983");

        // The panel spans 1.1 times the image's 82 mm.
        browser.type(SLICES + "[name=z]", "4");
        browser.click(axial, 0.5 - 20 / 90.2, 0.5 - 10 / 90.2);
        assertThat(readout()).isEqualTo("at -20, 10, 4 mm region left value 7.25");
        browser.assertQuiet();
    }

    @Test
    void theLeftIsDrawnOnTheLeftAndTheThresholdHidesIt() {
        browser.open(peaks);
        browser.type(SLICES + "[name=z]", "4");
        WebElement axial = browser.all(SLICES + "canvas").get(2);
        assertThat(redness(axial, 0.5 - 20 / 90.2, 0.5 - 10 / 90.2)).isGreaterThan(100);
        assertThat(redness(axial, 0.5 + 20 / 90.2, 0.5 - 10 / 90.2)).isZero();
        browser.type(SLICES + "[name=threshold]", "8");
        assertThat(redness(axial, 0.5 - 20 / 90.2, 0.5 - 10 / 90.2)).isZero();
    }

    @Test
    void tablesSortByNumberAndFilter() {
        browser.open(peaks);
        String values = "main > .scroll tr:not([hidden]) td:nth-child(4)";
        browser.labelled("th button", "value").click();
        assertThat(browser.texts(values)).containsExactly("4.5", "5", "6", "7.25", "9", "12.5");
        browser.labelled("th button", "value").click();
        browser.type("[type=search]", "LEFT value > 5");
        assertThat(browser.texts(values)).containsExactly("9", "7.25");
        browser.assertQuiet();
    }

    @Test
    void slicesAreSavedAt300DotsAnInch() throws IOException {
        browser.open(peaks);
        Path png = browser.save(browser.labelled(SLICES + "button", "Save PNG"), "Map-map.png");
        try (ImageInputStream in = ImageIO.createImageInputStream(png.toFile())) {
            ImageReader reader = ImageIO.getImageReaders(in).next();
            reader.setInput(in);
            BufferedImage image = reader.read(0);
            IIOMetadataNode facts = (IIOMetadataNode) reader.getImageMetadata(0).getAsTree("javax_imageio_png_1.0");
            assertThat(image.getWidth()).isEqualTo(2400);
            assertThat(Arrays.stream(image.getRGB(0, 0, 2400, 800, null, 0, 2400))
                            .distinct()
                            .count())
                    .isGreaterThan(50);
            assertThat(((IIOMetadataNode) facts.getElementsByTagName("pHYs").item(0))
                            .getAttribute("pixelsPerUnitXAxis"))
                    .isEqualTo("11811");
        }
        browser.assertQuiet();
    }

    @Test
    void printAndPagesWithoutScriptsShowStaticFigures() {
        browser.open(peaks);
        assertThat(browser.one(".still svg").isDisplayed()).isFalse();
        try {
            browser.command("Emulation.setEmulatedMedia", Map.of("media", "print"));
            assertThat(browser.one(".still svg").isDisplayed()).isTrue();
            assertThat(browser.one(".live").isDisplayed()).isFalse();
            browser.command("Emulation.setEmulatedMedia", Map.of("media", ""));
            browser.command("Emulation.setScriptExecutionDisabled", Map.of("value", true));
            browser.load(peaks);
            assertThat(browser.all(".live")).isEmpty();
            assertThat(browser.one(".still svg").isDisplayed()).isTrue();
            assertThat(browser.texts(".still text")).contains("L", "R", "x = 24", "y = -30", "z = 12");
        } finally {
            browser.command("Emulation.setEmulatedMedia", Map.of("media", ""));
            browser.command("Emulation.setScriptExecutionDisabled", Map.of("value", false));
        }
    }

    @Test
    void aRegionsRowShowsEverySubjectsValueAndTheChartIsSavedAsSvg() throws Exception {
        SmallStudy study = SmallStudy.in(folder.resolve("study"));
        study.edit("\nsim-01\t", "\n" + MARKUP + "\t");
        Path report = report("compare", study.table(), "--atlas", study.atlas(), "--effect", "group");
        browser.open(report);
        browser.one(SLICES + "select").sendKeys("position");
        assertThat(browser.one(SLICES + "select").getDomProperty("value")).isEqualTo("position");
        browser.labelled("[data-scene=amplitude] td:first-child", "3").click();
        browser.await(
                "the region",
                () -> browser.one(CHANGES + "select").getDomProperty("value").equals("3"));
        browser.await(
                "the aspect",
                () -> browser.one(SLICES + "select").getDomProperty("value").equals("amplitude"));
        assertThat(readout()).contains("region 3 corrected p");

        Path saved = browser.save(
                browser.inSight(browser.all(CHANGES + ".controls button").get(2)), "3-values.svg");
        Document svg = DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(saved.toFile());
        assertThat(svg.getElementsByTagName("circle").getLength()).isEqualTo(8 * 8);
        int plot = browser.texts(CHANGES + "svg > g > text:first-child").indexOf("spread (mm)");
        List<String> dots = browser.texts(CHANGES + "circle title").subList(8 * plot, 8 * plot + 8);
        Table all = TableReader.read(report.resolveSibling("features.tsv"));
        Table features = all.where(row -> all.text(row, all.require("roi")).equals("3"));
        for (int row = 0; row < 8; row++) {
            String dot = dots.get(row);
            assertThat(dot).startsWith(features.text(row, features.require("subject")));
            assertThat(Double.parseDouble(dot.substring(dot.lastIndexOf(' '))))
                    .isCloseTo(features.number(row, features.require("spread_mm")), within(0.051));
        }
        assertThat(browser.texts(".card b")).hasSize(8).contains(MARKUP + " sim-01");
        assertFitsAPhone();
        browser.assertQuiet();
    }

    @Test
    void theSurfaceTurnsAndSharesItsCursorWithTheFlatMap() throws IOException {
        Grid grid = ShapeSpace.GRID;
        double[] inside = ShapeSpace.thickness(CmRepModel.ellipsoid(3, 2, 1)).values();
        Random random = new Random(1);
        Path samples = Files.createDirectory(folder.resolve("samples"));
        for (int subject = 0; subject < 8; subject++) {
            double[] values = new double[grid.size()];
            Arrays.setAll(values, cell -> {
                double[] u = grid.world(cell);
                double effect = u[0] > 0.4 && u[2] > 0.5 ? 10 : 0;
                return Double.isNaN(inside[cell]) ? Double.NaN : effect + 0.01 * random.nextGaussian();
            });
            NiftiWriter.write(ShapeSpace.mark(Image.of(grid, values)), samples.resolve("sub-" + subject + ".nii"));
        }
        Cli.ok("group", samples, "--out", samples.resolve("out"));
        browser.open(samples.resolve("out/report.html"));
        browser.labelled("[name=scene] option", "Effect").click();
        browser.await("the effect", () -> readout().contains("effect"));

        // The upper face's ellipse is centred at 0.6 and 0.217 of the canvas, and 0.38 of it reaches u1 = 1.
        WebElement flat = browser.one(".flat");
        browser.click(flat, 0.6 + 0.38 * 0.7, 0.19);
        assertThat(readout())
                .matches(".* 0\\.80 effect (9\\.99\\d*|10(\\.0\\d)?) corrected p 0.0039 part head, lateral");
        assertThat(leastRed(flat, 0.65)).as("the outline at u1 = 0.4").isLessThan(80);
        assertThat(leastRed(flat, 0.35)).as("the tail").isGreaterThan(200);

        WebElement solid = browser.one(".solid");
        browser.click(solid, 0.78, 0.55);
        assertThat(readout()).containsPattern(", 1\\.00 effect (9\\.99|10).* part head");
        assertThat(redness(solid, 0.8, 0.6)).isGreaterThan(50);
        solid.sendKeys(Keys.ARROW_DOWN.toString().repeat(16));
        browser.click(solid, 0.78, 0.5);
        assertThat(readout()).contains(", -1.00 effect", "part head").doesNotContain("effect 10", "effect 9.9");
        assertFitsAPhone();
        browser.assertQuiet();
    }

    /** Along a fifth of the upper face. */
    private static long leastRed(WebElement flat, double from) {
        long[] row = pixels(flat, from, 0.24, flat.getSize().width / 5);
        return IntStream.range(0, row.length / 4)
                .mapToLong(n -> row[4 * n])
                .min()
                .orElseThrow();
    }

    private static void assertFitsAPhone() {
        browser.command(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", 360, "height", 700, "deviceScaleFactor", 1, "mobile", false));
        try {
            assertThat((Long) browser.run("return document.documentElement.scrollWidth"))
                    .isLessThanOrEqualTo(360);
        } finally {
            browser.command("Emulation.clearDeviceMetricsOverride", Map.of());
        }
    }

    /** The peak's t is SciPy's ttest_1samp at that voxel, and its region is AAL's by nibabel. */
    @Test
    void theRealGroupsPeakIsInTheCalcarineCortexAndThePageIsUnder6Megabytes() throws IOException {
        Path report = report(
                "group",
                Shared.file("data/food/study.tsv"),
                "--atlas=" + Shared.file("data/atlas/aal.nii.gz"),
                "--labels=" + Shared.file("data/atlas/aal.nii.txt"),
                "--permutations=100");
        assertThat(Files.size(report)).isLessThan(6_000_000);
        browser.open(report);
        browser.type(SLICES + "[name=x]", "20");
        browser.type(SLICES + "[name=y]", "-90");
        browser.type(SLICES + "[name=z]", "-8");
        assertThat(readout()).startsWith("at 20, -90, -8 mm region Lingual_R t 11.15 effect 2.95");
        browser.inSight(browser.one("tbody td")).click();
        assertThat(readout()).startsWith("at -14, -94, -6 mm region Calcarine_L t 13.28 effect 2.61");
        assertThat(browser.all(".card")).hasSize(16);

        Path chart = browser.save(browser.labelled(".picture button", "Save PNG"), "What-chance-gives.png");
        assertThat(ImageIO.read(chart.toFile()).getWidth()).isEqualTo(2400);
        assertFitsAPhone();
        browser.assertQuiet();
    }
}
