package org.roishape.imagefile.internal.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.function.Supplier;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Isolated;
import org.roishape.image.Image;
import org.roishape.image.internal.MapValues;
import org.roishape.nifti.NiftiFile;
import org.roishape.task.InputException;
import org.roishape.testing.NiftiBytes;

/** Whichever library unpacks a file, it gives the same values or the same message. */
@Isolated
class LibdeflateTest {
    private static final byte[] PLAIN = new NiftiBytes(9, 8, 7).plain();
    private static final byte[] PACKED = NiftiBytes.gzip(PLAIN);

    @TempDir
    Path folder;

    @AfterEach
    void restore() {
        System.clearProperty(Libdeflate.PROPERTY);
    }

    private Path save(byte[]... parts) throws IOException {
        ByteArrayOutputStream all = new ByteArrayOutputStream();
        Arrays.stream(parts).forEach(all::writeBytes);
        return Files.write(folder.resolve("map.nii.gz"), all.toByteArray());
    }

    private static String read(Path file, boolean libdeflate) {
        System.setProperty(Libdeflate.PROPERTY, Boolean.toString(libdeflate));
        String asDoubles = outcome(() -> NiftiFile.open(file).readMap());
        assertThat(outcome(() ->
                        NiftiFile.open(file).readValues(new MapValues.Memory()).toImage()))
                .isEqualTo(asDoubles);
        return asDoubles;
    }

    private static String outcome(Supplier<Image> reader) {
        try {
            return Arrays.toString(reader.get().values());
        } catch (InputException e) {
            return e.getMessage();
        }
    }

    private String byBoth(byte[]... parts) throws IOException {
        Path file = save(parts);
        String expected = read(file, false);
        assertThat(read(file, true)).isEqualTo(expected);
        return expected;
    }

    @Test
    void itTakesAWholeSmallFileUnlessTurnedOff() throws IOException {
        assumeTrue(System.getProperty("os.arch").matches("amd64|x86_64|aarch64"), "No binary for this processor");
        Path file = save(new byte[5], PACKED);
        System.setProperty(Libdeflate.PROPERTY, "true");
        try (InputStream one = Libdeflate.open(file, 5, PLAIN.length);
                InputStream other = Libdeflate.open(file, 5, PLAIN.length)) {
            assertThat(one.readAllBytes()).isEqualTo(PLAIN);
            assertThat(other.readAllBytes()).isEqualTo(PLAIN);
        }
        assertThat(Libdeflate.open(save(NiftiBytes.gzip(new byte[33 << 20])), 0, 1))
                .isNull();
        System.setProperty(Libdeflate.PROPERTY, "false");
        assertThat(Libdeflate.open(save(PACKED), 0, PLAIN.length)).isNull();
    }

    @Test
    void severalMembersAndTrailingBytesChangeNoValue() throws IOException {
        String values = byBoth(PLAIN);
        assertThat(values).startsWith("[").isEqualTo(byBoth(PACKED));
        byte[] head = NiftiBytes.gzip(Arrays.copyOf(PLAIN, 400));
        byte[] tail = NiftiBytes.gzip(Arrays.copyOfRange(PLAIN, 400, PLAIN.length));
        assertThat(byBoth(head, tail)).isEqualTo(values);
        assertThat(byBoth(PACKED, PACKED)).isEqualTo(values);
        assertThat(byBoth(PACKED, new byte[512])).isEqualTo(values);
        assertThat(byBoth(NiftiBytes.gzip(Arrays.copyOf(PLAIN, PLAIN.length + 99))))
                .isEqualTo(values);
    }

    @Test
    void aDamagedLaterMemberIsRefused() throws IOException {
        byte[] damaged = PACKED.clone();
        damaged[damaged.length - 6] ^= 1;
        assertThat(byBoth(PACKED, damaged)).contains("checksum");
    }

    @Test
    void cutAndDamagedFilesGetTheSameAnswer() throws IOException {
        Random random = new Random(1);
        for (int n = 0; n < 80; n++) {
            int lost = n < 12 ? n + 1 : 1 + random.nextInt(PACKED.length - 4);
            assertThat(byBoth(Arrays.copyOf(PACKED, PACKED.length - lost))).contains("cut off");
            byte[] flipped = PACKED.clone();
            flipped[n < 32 ? n / 8 : PACKED.length - lost] ^= (byte) (1 << n % 8);
            byBoth(flipped);
        }
    }

    @Test
    void whereTheLibraryDoesNotLoadTheJdkReadsTheFileAndNoCopyStays() throws Exception {
        Path file = save(PACKED);
        Path temporary = Files.createDirectory(folder.resolve("temporary"));
        Process java = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        // Another processor's binary is copied, and then cannot be loaded.
                        "-Dos.arch=" + (System.getProperty("os.arch").equals("aarch64") ? "amd64" : "aarch64"),
                        "-Djava.io.tmpdir=" + temporary,
                        "-cp",
                        System.getProperty("java.class.path"),
                        Reader.class.getName(),
                        file.toString())
                .redirectErrorStream(true)
                .start();
        assertThat(new String(java.getInputStream().readAllBytes())).contains("false " + read(file, false));
        assertThat(temporary).isEmptyDirectory();
    }

    static class Reader {
        public static void main(String[] args) {
            String values = read(Path.of(args[0]), true);
            System.out.println((Libdeflate.open(Path.of(args[0]), 0, 1) != null) + " " + values);
        }
    }
}
