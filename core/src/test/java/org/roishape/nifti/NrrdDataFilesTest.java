package org.roishape.nifti;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.roishape.task.InputException;
import org.roishape.testing.NiftiBytes;

/** Detached NRRD headers, whose eight voxels count from 1. */
class NrrdDataFilesTest {
    @TempDir
    Path top;

    private Path folder;

    @BeforeEach
    void writeData() throws IOException {
        folder = top.resolve("study");
        byte[] all = {1, 2, 3, 4, 5, 6, 7, 8};
        write("../outside", all);
        write(".private/all", all);
        write("d/all", all);
        write("d/s09", new byte[] {0, 1, 2, 3, 4});
        write("d/s10", new byte[] {0, 5, 6, 7, 8});
        write("z3", NiftiBytes.gzip(new byte[] {1, 2, 3, 4, 9}));
        write("z1", NiftiBytes.gzip(new byte[] {5, 6, 7, 8}));
        write("cut", NiftiBytes.gzip(new byte[] {5, 6, 7}));
    }

    private void write(String name, byte[] bytes) throws IOException {
        Path file = folder.resolve(name).normalize();
        Files.createDirectories(file.getParent());
        Files.write(file, bytes);
    }

    private NiftiFile open(String fields) throws IOException {
        String header = "NRRD0006|type: uchar|dimension: 3|sizes: 2 2 2|encoding: " + fields + "|";
        return NiftiFile.open(Files.writeString(folder.resolve("a.nhdr"), header.replace('|', '\n')));
    }

    private void assertRefused(String fields, String cause) {
        assertThatThrownBy(() -> open(fields).read())
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "raw|data file: ./d/all",
                "raw|byte skip: 1|data file: d/s%02d 9 10 1",
                "raw|byte skip: -1|data file: LIST 3|d/s09|d/s10",
                "raw|data file: SKIPLIST 2|0 d/all|4 d/all",
                "gzip|data file: z%d 3 0 -2"
            })
    void theVoxelsMayLieInFilesBelowTheHeader(String fields) throws IOException {
        NiftiFile image = open(fields);
        assertThat(image.readMap().values()).containsExactly(1, 2, 3, 4, 5, 6, 7, 8);
        assertThat(image.files()).hasSizeGreaterThan(1).doesNotHaveDuplicates();
    }

    @ParameterizedTest
    @CsvSource({
        "raw|data file: ../outside,another folder",
        "raw|data file: LIST|d/all|d/../../outside,another folder",
        "raw|data file: .private/all,hidden",
        "raw|data file: LIST|d/all,1 data files for 2",
        "raw|data file: z%d 1 3 0,'data file'",
        "raw|data file: LIST 3|d/s09,s09: is cut off",
        "gzip|data file: LIST|z3|cut,cut: is cut off"
    })
    void otherDataIsRefused(String fields, String cause) {
        assertRefused(fields, cause);
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "Links need a privilege there")
    void neitherAnAbsolutePathNorALinkedFolderLeadsOutside() throws IOException {
        Files.createSymbolicLink(folder.resolve("up"), top);
        assertRefused("raw|data file: up/outside", "another folder");
        assertRefused("raw|data file: " + top.resolve("outside"), "absolute");
    }
}
