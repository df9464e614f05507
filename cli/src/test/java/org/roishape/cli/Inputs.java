package org.roishape.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.roishape.image.Affine;
import org.roishape.image.Grid;
import org.roishape.image.Image;
import org.roishape.nifti.NiftiWriter;
import org.roishape.table.Table;
import org.roishape.table.TableReader;

/** A folder of small simulated inputs, and commands that run in it. */
record Inputs(Path folder) {
    static final Grid GRID = new Grid(8, 6, 6, Affine.scaling(2, 2, 2, -8, -6, -6));
    static final int SUBJECTS = 12;

    /** The atlas is a.nii, with the labels 1 and 2. */
    static final String COMPARE = " --atlas a.nii --rois 1 --permutations 19 --out o";

    Inputs {
        save(folder.resolve("a.nii"), labels(1, 2));
    }

    /** Slabs of 72 voxels with these labels. */
    static Image labels(int... labels) {
        double[] values = new double[GRID.size()];
        Arrays.setAll(values, v -> GRID.i(v) / 2 < labels.length ? labels[GRID.i(v) / 2] : 0);
        return Image.of(GRID, values);
    }

    /** A blob on a level, with a little noise. */
    static Image map(double level, long seed) {
        Random random = new Random(seed);
        double[] values = new double[GRID.size()];
        Arrays.setAll(
                values,
                v -> level + 4 * Math.exp(-Math.hypot(GRID.j(v) - 3, GRID.k(v) - 3)) + 0.02 * random.nextGaussian());
        return Image.of(GRID, values);
    }

    static String id(int subject) {
        return "sub-%02d".formatted(subject);
    }

    private static void save(Path file, Image image) {
        try {
            Files.createDirectories(file.getParent());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        NiftiWriter.write(image, file);
    }

    void save(String name, Image image) {
        save(folder.resolve(name), image);
    }

    /** A map for each subject, whose id stands for the star and whose number for the at sign. Group a lies 1 below group b. */
    void maps(String layout) {
        for (int k = 1; k <= SUBJECTS; k++) {
            save(layout.replace("*", id(k)).replace("@", "%02d".formatted(k)), map(k % 2, 31L * layout.hashCode() + k));
        }
        table("p.tsv", "participant_id\tgroup", SUBJECTS, k -> id(k) + "\t" + group(k));
    }

    static String group(int subject) {
        return subject % 2 == 0 ? "a" : "b";
    }

    void write(String name, String text) {
        try {
            Files.createDirectories(folder.resolve(name).getParent());
            Files.writeString(folder.resolve(name), text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** With rows counted from 1. */
    void table(String name, String header, int rows, IntFunction<String> row) {
        write(
                name,
                header + "\n" + IntStream.rangeClosed(1, rows).mapToObj(row).collect(Collectors.joining("\n")) + "\n");
    }

    /** Words are parted by spaces, and a tilde stands for a space within one. */
    Cli run(String line) {
        String[] words =
                Stream.of(line.split(" ")).map(word -> word.replace('~', ' ')).toArray(String[]::new);
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int exit = Main.parser(folder, words)
                .setOut(new PrintWriter(out, true))
                .setErr(new PrintWriter(err, true))
                .execute(words);
        return new Cli(exit, out.toString(), err.toString());
    }

    /** Returns the warnings of a call that must succeed. */
    String ok(String line) {
        Cli call = run(line);
        assertThat(call.exit()).as(call.err()).isZero();
        return call.err();
    }

    /** Returns all that --check prints. */
    String check(String line) {
        Cli call = run(line + " --check");
        assertThat(call.exit()).as(call.err()).isZero();
        return call.out() + call.err();
    }

    String refused(String line) {
        Cli call = run(line);
        assertThat(call.exit()).as(call.err()).isEqualTo(1);
        return call.err();
    }

    List<String> column(String file, String name) {
        Table table = TableReader.readWritten(folder.resolve(file));
        return IntStream.range(0, table.size())
                .mapToObj(row -> table.text(row, table.require(name)))
                .toList();
    }

    /** A number in the amplitude row of what compare wrote. */
    double amplitude(String name) {
        return Double.parseDouble(
                column("o/tests.tsv", name).get(column("o/tests.tsv", "aspect").indexOf("amplitude")));
    }

    void assertDifference(double expected) {
        assertThat(amplitude("difference")).isCloseTo(expected, within(0.02));
    }
}
