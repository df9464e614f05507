package org.roishape.nifti;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.roishape.testing.FormatBytes.HEAD;
import static org.roishape.testing.FormatBytes.NRRD;
import static org.roishape.testing.FormatBytes.bytes;
import static org.roishape.testing.FormatBytes.bzip2;
import static org.roishape.testing.FormatBytes.join;
import static org.roishape.testing.FormatBytes.mat4;
import static org.roishape.testing.FormatBytes.mat5;
import static org.roishape.testing.FormatBytes.mgh;
import static org.roishape.testing.FormatBytes.nrrd;
import static org.roishape.testing.FormatBytes.numbers;
import static org.roishape.testing.FormatBytes.shorts;
import static org.roishape.testing.FormatBytes.string;
import static org.roishape.testing.NiftiBytes.gzip;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.roishape.fuzz.FormatsFuzzTarget;
import org.roishape.image.Affine;
import org.roishape.image.Image;
import org.roishape.image.internal.Statistic;
import org.roishape.imagefile.internal.formats.Segment;
import org.roishape.imageinput.internal.ImageInput;
import org.roishape.imageinput.internal.VolumeChoice;
import org.roishape.task.InputException;
import org.roishape.task.internal.Values;
import org.roishape.testing.FormatBytes;
import org.roishape.testing.NiftiBytes;

class OtherFormatsTest {
    private static final Affine PLACE = Affine.scaling(2, 2, 2, -20, -30, -10);
    private static final double[] COUNTING =
            IntStream.range(0, 12).asDoubleStream().toArray();

    @TempDir
    Path folder;

    private Path write(String name, byte[] content) throws IOException {
        return Files.write(folder.resolve(name), content);
    }

    private NiftiFile open(String name, byte[] content) throws IOException {
        return NiftiFile.open(write(name, content));
    }

    private NiftiFile afni(String head, byte[] brik) throws IOException {
        write("s+tlrc.BRIK", brik);
        return open("s+tlrc.HEAD", bytes(head));
    }

    private void assertRefused(String name, byte[] content, String cause) {
        assertThatThrownBy(() -> open(name, content).read())
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll(folder.toString(), cause);
    }

    private static void assertCounts(NiftiFile file) {
        assertThat(file.grid().affine()).isEqualTo(PLACE);
        assertThat(file.read().values()).containsExactly(COUNTING);
        assertThat(file.warnings()).isEmpty();
    }

    @Test
    void mghIsPlacedAboutTheMiddleOfItsGrid() throws IOException {
        byte[] plain = mgh(3, 2, 2, 2).array();
        for (NiftiFile file : List.of(open("a.mgh", plain), open("b.MGZ", gzip(plain)))) {
            assertThat(file.grid().affine()).isEqualTo(Affine.of(-1, 0, 0, 11.5, 0, 0, 3, 17, 0, -2, 0, 32));
            assertThat(file.read().values(1)).startsWith(12, 13).endsWith(23);
            assertThat(file.metadata().repetitionTime()).isEqualTo(1.5);
        }
        NiftiFile unplaced =
                open("c.mgh", mgh(2, 2, 2, 1).putShort(28, (short) 0).array());
        assertThat(unplaced.grid().orientation()).isEqualTo("LIA");
        assertThat(unplaced.warnings()).singleElement().asString().contains("left and right");
        assertThat(open("d.mgh", mgh(3, 2, 2, 1).putInt(0, 0x101).array())
                        .read()
                        .values())
                .containsExactly(COUNTING);
        assertRefused("lh.thickness.mgh", mgh(642, 1, 1, 1).array(), "surface");
    }

    @Test
    void nrrdReadsAlikeInEveryEncodingAndSpelling() throws IOException {
        byte[] data = shorts(12);
        assertCounts(open("a.nrrd", nrrd(NRRD, data)));
        assertCounts(open("a.nrrd", nrrd(NRRD.replace("raw", "gz"), gzip(data))));
        assertCounts(open("a.nrrd", nrrd(NRRD.replace("raw", "bzip2"), bzip2(data))));
        assertCounts(open(
                "a.nrrd", nrrd(NRRD.replace("raw", "hex"), bytes(HexFormat.of().formatHex(data)))));
        assertCounts(open("a.nrrd", nrrd(NRRD.replace("raw", "ASCII"), bytes("0 1 2 3\n4 5 6 7\t8 9 1e1 11"))));
        assertCounts(open("a.nrrd", join(bytes((NRRD + "\n").replace("\n", "\r\n")), data)));
        assertCounts(open("a.nrrd", nrrd(NRRD.replace("short", "unsigned short int"), data)));
        assertCounts(open("a.nrrd", nrrd(NRRD + "lineskip: 1\nbyte skip: 2\n", join(bytes("title\nxx"), data))));
        assertCounts(open("a.nrrd", nrrd(NRRD + "byte skip: -1\n", join(bytes("other header"), data))));
        assertCounts(open("a.nrrd", nrrd(NRRD.replace("raw", "gz") + "byte skip: 1\n", gzip(join(bytes("x"), data)))));
        String ras = NRRD.replace("left-posterior-superior", "RAS").replace("-2", "2");
        assertCounts(open("a.nrrd", nrrd(ras.replace("(20,30", "(-20,-30"), data)));
        String centimetres = NRRD.replace("(-2,0,0) (0, -2, 0) (0,0,2)", "(-.2,0,0) (0,-.2,0) (0,0,.2)");
        assertCounts(open(
                "a.nrrd",
                nrrd(centimetres.replace("20,30,-10", "2,3,-1") + "space units: \"cm\" \"cm\" \"cm\"\n", data)));
        write("voxels.raw", data);
        assertCounts(open("a.nhdr", bytes(NRRD + "data file: ./voxels.raw")));
    }

    @Test
    void theVolumesOfANrrdMayLieAlongAnyAxis() throws IOException {
        Random random = new Random(3);
        for (int round = 0; round < 40; round++) {
            int[] sizes = random.ints(4, 1, 6).toArray();
            int list = round % 4;
            List<String> directions = new ArrayList<>(List.of("(1,0,0)", "(0,1,0)", "(0,0,1)"));
            directions.add(list, "none");
            String header = NRRD.replace("dimension: 3", "dimension: 4")
                    .replace("2 3 2", sizes[0] + " " + sizes[1] + " " + sizes[2] + " " + sizes[3])
                    .replaceFirst("(?<=directions: ).*", String.join(" ", directions));
            int count = sizes[0] * sizes[1] * sizes[2] * sizes[3];
            Image image = open("a.nrrd", nrrd(header, shorts(count))).read();
            for (int n = 0; n < count; n++) {
                List<Integer> at = new ArrayList<>();
                for (int axis = 0, rest = n; axis < 4; rest /= sizes[axis++]) {
                    at.add(rest % sizes[axis]);
                }
                double[] volume = image.values(at.remove(list));
                assertThat(volume[image.grid().index(at.get(0), at.get(1), at.get(2))])
                        .isEqualTo(n);
            }
        }
    }

    @Test
    void slicersSegmentsAreReadInBothLayouts() throws IOException {
        String layered = NRRD.replace("dimension: 3", "dimension: 4")
                        .replace("sizes:", "sizes: 2")
                        .replace("directions:", "directions: none")
                + "Segment0_Name:=Área 44: left\nSegment1_Name:=b\n";
        assertThat(open("old.seg.nrrd", nrrd(layered, shorts(24))).contents().segments())
                .containsExactly(new Segment("Área 44: left", 0, 1), new Segment("b", 1, 1));
        NiftiFile shared =
                open("new.seg.nrrd", nrrd(layered + "Segment1_Layer:=0\nSegment1_LabelValue:=5\n", shorts(24)));
        assertThat(shared.contents().segments()).endsWith(new Segment("b", 0, 5));
        assertThat(ImageNames.stem(shared.path())).isEqualTo("new");
    }

    @Test
    void anAfniDatasetOpensByAnyOfItsNamesAndPackings() throws IOException {
        NiftiFile file = afni(HEAD, shorts(24));
        assertCounts(file);
        assertThat(file.read().values(1)).startsWith(6, 6.5);
        assertThat(file.contents().volumeLabels()).containsExactly("go#0_Coef", "go#0_Tstat");
        assertCounts(NiftiFile.open(folder.resolve("s+tlrc")));
        Files.delete(folder.resolve("s+tlrc.BRIK"));
        assertCounts(open("s+tlrc.BRIK.bz2", bzip2(shorts(24))));
        assertCounts(open("s+tlrc.BRIK.gz", gzip(shorts(24))));
        byte[] likeGzip =
                ByteBuffer.wrap(shorts(24)).putShort(0, (short) 0x1f8b).array();
        assertThat(afni(HEAD, likeGzip).read().values()).startsWith(0x1f8b, 1);
    }

    @Test
    void afniAttributesGiveTypesPlaceTimeAndSpace() throws IOException {
        String head = HEAD
                + numbers("BRICK_TYPES", "0 1")
                + numbers("TAXIS_NUMS", "2 0 77001")
                + numbers("TAXIS_FLOATS", "400 800 0")
                + string("HISTORY_NOTE", "ä" + numbers("ORIGIN", "0 0 0"))
                + string("TEMPLATE_SPACE", "MNI_2009c_asym~");
        NiftiFile file = afni(head, join(new byte[12], shorts(12)));
        assertThat(file.read().values(1)).startsWith(0, 0.5, 1);
        assertThat(file.grid().affine()).isEqualTo(PLACE);
        assertThat(file.metadata().repetitionTime()).isEqualTo(0.8);
        assertThat(file.warnings()).singleElement().asString().contains("first volume at time 400");
        assertThat(file.metadata().space()).isEqualTo(4);
        assertThat(afni(HEAD.replace("1 2 4", "3 5 0"), shorts(24)).grid().affine())
                .isEqualTo(Affine.of(0, 0, -2, 10, 2, 0, 0, -20, 0, -2, 0, 30));
        assertThat(afni(HEAD + numbers("IJK_TO_DICOM_REAL", "1 0.5 0 4 0 1 0 5 0 0 1 6"), shorts(24))
                        .grid()
                        .affine())
                .isEqualTo(Affine.of(-1, -0.5, 0, -4, 0, -1, 0, -5, 0, 0, 1, 6));
    }

    @Test
    void aVolumeIsChosenByNumberOrLabel() throws IOException {
        ImageInput bucket = ImageInput.of(open("bucket.nii", FormatBytes.bucket("mean~a&gt;\"\n \"b")));
        List<String> warnings = new ArrayList<>();
        for (String choice : List.of("a>b", "A>B", "2")) {
            assertThat(warnings).isEmpty();
            Values values = Values.DEFAULTS.with(VolumeChoice.VOLUME, choice);
            assertThat(VolumeChoice.map(bucket, values, warnings::addAll)
                            .readMap()
                            .values())
                    .startsWith(12, 13);
        }
        assertThat(warnings).singleElement().asString().contains("volume 2 is 'a>b'", "sub-brick 1");
        for (String choice : Arrays.asList(null, "0", "3", "t")) {
            assertThatThrownBy(() -> VolumeChoice.map(
                            bucket, Values.DEFAULTS.with(VolumeChoice.VOLUME, choice), warnings::addAll))
                    .hasMessageContainingAll("from 1 to 2", "mean");
        }
    }

    @Test
    void spmsMatrixPlacesAnAnalyzeImage() throws IOException {
        write("t.img", new byte[48]);
        Path header = new NiftiBytes(2, 3, 2)
                .with(b -> b.putInt(344, 0).putFloat(108, 0))
                .save(folder.resolve("t.hdr"));
        double[] matrix = {2, 0, 0, 0, 0, 2, 0, 0, 0, 0, 2, 0, -22, -32, -12, 1};
        for (ByteOrder order : List.of(ByteOrder.BIG_ENDIAN, ByteOrder.LITTLE_ENDIAN)) {
            for (byte[] mat : List.of(
                    join(mat4("M", order, matrix), mat4("mat", order, matrix)),
                    mat5("mat", order, false, matrix),
                    mat5("mat", order, true, matrix))) {
                write("t.mat", mat);
                NiftiFile file = NiftiFile.open(header);
                assertThat(file.grid().affine()).isEqualTo(PLACE);
                assertThat(file.files()).hasSize(3);
                assertThat(file.warnings()).isEmpty();
            }
            write("t.mat", mat4("M", order, matrix));
            assertThat(NiftiFile.open(header).grid().world(0)).containsExactly(20, -30, -10);
        }
        write("t.mat", bytes("1 0 0 5\n0 1 0 0\n0 0 1 0\n0 0 0 1\n"));
        assertThat(NiftiFile.open(header).files()).hasSize(2);
        write("t.mat", mat4("other", ByteOrder.BIG_ENDIAN, matrix));
        assertThatThrownBy(() -> NiftiFile.open(header)).hasMessageContainingAll("t.mat", "'mat' or 'M'");
    }

    @Test
    void aStatisticIsWrittenAsNiftisIntent() throws IOException {
        Path file = folder.resolve("f.nii");
        NiftiWriter.write(open("a.nrrd", nrrd(NRRD, shorts(12))).read().as(Statistic.f(2, 27.5)), file);
        ByteBuffer header = ByteBuffer.wrap(Files.readAllBytes(file)).order(ByteOrder.LITTLE_ENDIAN);
        assertThat(List.<Number>of(header.getShort(68), header.getFloat(56), header.getFloat(60)))
                .containsExactly((short) 4, 2f, 27.5f);
        assertThat(NiftiFile.open(file).read().statistic()).isEqualTo(Statistic.f(2, 27.5));
    }

    @Test
    void theLimitsHoldForEveryFormat() throws IOException {
        write("s.BRIK", shorts(24));
        for (String[] claim : new String[][] {{"30000 30000 2", "the limit is"}, {"3000 3000 2", "cannot hold"}}) {
            assertRefused("a.nrrd", nrrd(NRRD.replace("2 3 2", claim[0]), shorts(12)), claim[1]);
            assertRefused("s.HEAD", bytes(HEAD.replace("2 3 2", claim[0])), claim[1]);
            int length = Integer.parseInt(claim[0].split(" ")[0]);
            assertRefused(
                    "a.mgz",
                    gzip(mgh(2, 3, 2, 1).putInt(4, length).putInt(8, length).array()),
                    claim[1]);
        }
    }

    @Test
    void aFileCutAtAnyByteIsRefused() throws IOException {
        byte[] frame = Arrays.copyOf(mgh(2, 3, 2, 1).array(), 284 + 24);
        for (byte[] whole : List.of(
                frame,
                gzip(frame),
                nrrd(NRRD, shorts(12)),
                nrrd(NRRD.replace("raw", "gzip"), gzip(shorts(12))),
                nrrd(NRRD.replace("raw", "bzip2"), bzip2(shorts(12))))) {
            for (int length = 0; length < whole.length; length++) {
                assertRefused("cut.nrrd", Arrays.copyOf(whole, length), "");
            }
        }
    }

    @Test
    void randomDamageGivesAnImageOrAMessage() throws IOException {
        Random random = new Random(7);
        for (byte[] whole : FormatsFuzzTarget.seeds()) {
            assertThat(FormatsFuzzTarget.readsBack(folder, whole)).isTrue();
            int read = 0;
            for (int round = 0; round < 150; round++) {
                byte[] bytes = whole.clone();
                for (int changes = 1 + random.nextInt(4); changes > 0; changes--) {
                    bytes[random.nextInt(bytes.length)] =
                            (byte) (random.nextBoolean() ? random.nextInt() : '0' + random.nextInt(10));
                }
                read += FormatsFuzzTarget.readsBack(folder, bytes) ? 1 : 0;
            }
            assertThat(read).isLessThan(150);
        }
    }
}
