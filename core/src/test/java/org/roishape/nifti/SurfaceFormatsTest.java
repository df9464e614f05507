package org.roishape.nifti;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.roishape.testing.FormatBytes.bytes;
import static org.roishape.testing.SurfaceBytes.array;
import static org.roishape.testing.SurfaceBytes.gifti;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.roishape.fuzz.SurfacesFuzzTarget;
import org.roishape.image.internal.PointLayout;
import org.roishape.imagefile.internal.SurfaceNames;
import org.roishape.imagefile.internal.SurfaceWriter;
import org.roishape.imagefile.internal.formats.MeshFile;
import org.roishape.imageinput.internal.ImageInput;
import org.roishape.task.InputException;
import org.roishape.testing.FormatBytes;
import org.roishape.testing.NiftiBytes;
import org.roishape.testing.Shared;
import org.roishape.testing.SurfaceBytes;

class SurfaceFormatsTest {
    private static final String THREE = "Dimensionality='1' Dim0='3' Encoding=";

    @TempDir
    Path folder;

    private ImageInput open(String name, byte[] content) throws IOException {
        return ImageInput.of(NiftiFile.open(Files.write(folder.resolve(name), content)));
    }

    private void assertRefused(String name, byte[] content, String cause) {
        assertThatThrownBy(() -> open(name, content).flat().read())
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll(name, cause);
    }

    private static byte[] edited(byte[] file, String old, String replacement) {
        String text = new String(file, StandardCharsets.ISO_8859_1);
        assertThat(text).contains(old);
        return text.replace(old, replacement).getBytes(StandardCharsets.ISO_8859_1);
    }

    @Test
    void giftiReadsAlikeInEveryEncoding() throws IOException {
        byte[] big = ByteBuffer.allocate(12)
                .putFloat(0.1f)
                .putFloat(-2)
                .putFloat(Float.NaN)
                .array();
        Files.write(folder.resolve("values.dat"), FormatBytes.join(new byte[2], big));
        Map<String, String> ways = Map.of(
                "'ASCII'",
                "\n0.1 -2e0\tnan ",
                "'Base64Binary'",
                Base64.getMimeEncoder(4, new byte[] {'\n'}).encodeToString(big),
                "'GZipBase64Binary'",
                Base64.getEncoder().encodeToString(NiftiBytes.gzip(big)),
                "'ExternalFileBinary' ExternalFileName='values.dat' ExternalFileOffset='2'",
                "");
        for (Map.Entry<String, String> way : ways.entrySet()) {
            byte[] file = bytes(
                    gifti(array("NONE", "FLOAT32", THREE + way.getKey() + " Endian='BigEndian'", way.getValue())));
            for (byte[] stored : List.of(file, NiftiBytes.gzip(file))) {
                assertThat(open("a.gii", stored).flat().readMap().values()).containsExactly(0.1f, -2, Double.NaN);
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"RowMajorOrder,1 4 2 5 3 6", "ColumnMajorOrder,1 2 3 4 5 6"})
    void eachColumnOfAGiftiArrayIsAMap(String order, String values) throws IOException {
        String shape = "Dimensionality='2' Dim0='3' Dim1='2' Encoding='ASCII' ArrayIndexingOrder='" + order + "'";
        ImageInput image = open("a.gii", bytes(gifti(array("NONE", "INT32", shape, values))));
        assertThat(image.volume(1).flat().readMap().values()).containsExactly(4, 5, 6);
    }

    @Test
    void ciftiGivesItsMapsItsVoxelsAndNoThinVolume() throws IOException {
        ImageInput image = open("a.dscalar.nii", SurfaceBytes.cifti());
        assertThat(image.layout()).containsSame(SurfaceBytes.MIXED);
        assertThat(image.volumeLabels()).containsExactly("a", "b");
        assertThat(image.volume(1).flat().readMap().values()).containsExactly(6, 7, 8, 9, 10);
        double[] voxels = image.volume(0).voxelPart().readMap().values();
        assertThat(new double[] {voxels[0], voxels[1], voxels[7]}).containsExactly(Double.NaN, 5, 4);
        List<Runnable> asVolume = List.of(image::grid, image::read, image::firstVolume, image.volume(0)::readMap);
        asVolume.forEach(
                use -> assertThatThrownBy(use::run).hasMessageContainingAll("needs a volume", "-cifti-separate"));
    }

    @Test
    void labelsKeepTheirNames() throws IOException {
        for (PointLayout layout : List.of(SurfaceBytes.MIXED, PointLayout.hemisphere(PointLayout.RIGHT, 5))) {
            ImageInput image = open("labels", SurfaceBytes.labels(layout));
            assertThat(image.layout()).containsSame(layout);
            assertThat(image.labelNames()).containsEntry(1, "a<b").doesNotContainKey(0);
            assertThat(image.flat().readMap().values()).containsExactly(0, 1, 2, 3, 4);
        }
    }

    @Test
    void freeSurfersFilesAreRead() throws IOException {
        for (boolean versioned : List.of(true, false)) {
            ImageInput labels = open("lh.a.annot", SurfaceBytes.annotation(versioned));
            assertThat(labels.flat().readMap().values()).containsExactly(1, 0, -1);
            assertThat(labels.labelNames()).isEqualTo(Map.of(0, "a", 1, "b"));
        }
        assertThat(open("rh.thickness", SurfaceBytes.thickness())
                        .flat()
                        .readMap()
                        .values())
                .containsExactly(1, 2);
        assertThat(open("rh.a.mgh", FormatBytes.mgh(642, 1, 1, 1).array()).layout())
                .contains(PointLayout.hemisphere(PointLayout.RIGHT, 642));
        for (byte[] mesh : List.of(SurfaceBytes.freeSurferMesh(), bytes(SurfaceBytes.MESH))) {
            assertThat(MeshFile.read(Files.write(folder.resolve("mesh"), mesh))
                            .mesh()
                            .areas())
                    .containsOnly(Math.sqrt(160) / 2 / 3);
            assertRefused("mesh", mesh, "is a mesh");
        }
    }

    @Test
    void twoHemispheresAreOneImageUnlessSwapped() throws IOException {
        PointLayout both = PointLayout.of(
                List.of(
                        PointLayout.hemisphere(PointLayout.LEFT, 2).parts().get(0),
                        PointLayout.hemisphere(PointLayout.RIGHT, 1).parts().get(0)),
                null,
                false);
        Map<String, byte[]> files = SurfaceWriter.maps(
                "m", both, List.of("a", "b"), List.of(new double[] {1, 2, 3}, new double[] {4, 5, 6}));
        NiftiFile left = NiftiFile.open(Files.write(folder.resolve("one.gii"), files.get("m.L.func.gii")));
        NiftiFile right = NiftiFile.open(Files.write(folder.resolve("two.gii"), files.get("m.R.func.gii")));
        ImageInput joined = ImageInput.of(left.withRight(right.header()));
        assertThat(joined.layout()).containsSame(both);
        assertThat(joined.volume(1).flat().readMap().values()).containsExactly(4, 5, 6);
        assertThatThrownBy(() -> right.withRight(left.header())).hasMessageContaining("swapped");
        assertRefused("sub-1_hemi-R.func.gii", files.get("m.L.func.gii"), "swapped");
    }

    @ParameterizedTest
    @CsvSource({
        "sub-1_hemi-R_left.func.gii,CORTEX_RIGHT",
        "lh.right_hand.mgh,CORTEX_LEFT",
        "tfMRI_LH.R.32k.func.gii,CORTEX_RIGHT",
        "sulc_left.gii.gz,CORTEX_LEFT",
        "RD1_manual.mgz,CORTEX"
    })
    void theSurestMarkInANameTellsTheSide(String name, String side) {
        assertThat(SurfaceNames.side(name)).isEqualTo(side);
    }

    @Test
    void anEntityIsNeverLoadedNorAFileFromElsewhere() throws IOException {
        Path other = Files.writeString(folder.resolve("other.txt"), "1 2 3");
        for (String entity : List.of("SYSTEM '" + other.toUri() + "'", "'1 2 3'")) {
            String file = gifti(array("NONE", "INT32", THREE + "'ASCII'", "&x;"));
            assertRefused(
                    "a.gii", bytes(file.replace("\n", "<!DOCTYPE GIFTI [<!ENTITY x " + entity + ">]>")), "entity");
        }
        String broken = "<!DOCTYPE GIFTI SYSTEM '" + other.toUri() + "'>";
        String plain = gifti(array("NONE", "INT32", THREE + "'ASCII'", "1 2 3"));
        assertThat(open("a.gii", bytes(plain.replace("\n", broken)))
                        .flat()
                        .readMap()
                        .values())
                .containsExactly(1, 2, 3);
        String elsewhere = THREE + "'ExternalFileBinary' ExternalFileName='" + other + "'";
        assertRefused("a.gii", bytes(gifti(array("NONE", "UINT8", elsewhere, ""))), "not beside it");
    }

    @Test
    void whatClaimsTooMuchOrContradictsItselfIsRefused() {
        String many = "Dimensionality='1' Encoding='GZipBase64Binary' Dim0=";
        assertRefused("a.gii", bytes(gifti(array("NONE", "INT32", many + "'2000000000'", "AA"))), "limit");
        assertRefused("a.gii", bytes(gifti(array("NONE", "INT32", many + "'1000000'", "AA"))), "fewer values");
        assertRefused("a.gii", bytes(gifti(array("NONE", "INT32", THREE + "'ASCII'", "1 2 3 4"))), "more numbers");
        assertRefused("a.gii", bytes(gifti("<a>".repeat(100))), "deeper");
        byte[] cifti = SurfaceBytes.cifti();
        assertRefused("a.nii", edited(cifti, ">0 2 4<", ">0 2 2<"), "twice");
        assertRefused("a.nii", edited(cifti, ">0 2 4<", ">0 2 5<"), "outside");
        assertRefused("a.nii", edited(cifti, "IndexOffset=\"3\"", "IndexOffset=\"2\""), "overlaps");
        assertRefused("a.nii", edited(cifti, "CIFTI Version=\"2\"", "CIFTI Version=\"1\""), "-cifti-version-convert");
    }

    @Test
    void damagedFilesAreRefusedOrReadBack() throws IOException {
        Random random = new Random(1);
        for (byte[] whole : SurfacesFuzzTarget.seeds()) {
            assertThat(SurfacesFuzzTarget.readsBack(folder, whole)).isTrue();
            for (int round = 0; round < Integer.getInteger("rounds", 12); round++) {
                assertThat(SurfacesFuzzTarget.readsBack(folder, Arrays.copyOf(whole, random.nextInt(whole.length - 1))))
                        .isFalse();
                byte[] damaged = whole.clone();
                damaged[random.nextInt(whole.length)] =
                        (byte) (round % 2 == 0 ? random.nextInt() : '0' + random.nextInt(10));
                SurfacesFuzzTarget.readsBack(folder, damaged);
            }
        }
    }

    @Test
    void realFilesHaveNibabelsPoints() {
        assertThat(NiftiFile.open(
                        Shared.file("data/formats/cifti/Conte69.MyelinAndCorrThickness.32k_fs_LR.dtseries.nii")))
                .satisfies(file -> assertThat(file.metadata().repetitionTime()).isEqualTo(1))
                .satisfies(
                        file -> assertThat(file.layout().orElseThrow().size()).isEqualTo(60_951));
        assertThat(NiftiFile.open(Shared.file("data/formats/freesurfer/lh.sig.nii.gz"))
                        .layout())
                .contains(PointLayout.hemisphere(PointLayout.LEFT, 163_842));
    }
}
