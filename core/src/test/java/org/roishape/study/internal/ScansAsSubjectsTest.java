package org.roishape.study.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.roishape.study.Study;

class ScansAsSubjectsTest {
    private static List<String> warnings(String... folders) {
        List<Path> files = Stream.of(folders)
                .map(folder -> Path.of("study", folder, "stats", "zstat1.nii.gz"))
                .toList();
        return Study.open(files, Study.PATH).warnings();
    }

    @Test
    void aSubjectsRunsInFoldersOfTheirOwnAreWarnedOf() {
        assertThat(warnings("s01_run1.feat", "s01_run2.feat", "s02_run1.feat"))
                .anyMatch(text -> text.contains("s01_run2") && text.contains("scans of one subject"));
        assertThat(warnings("sub01_run1.feat", "sub01_run2.feat", "sub02_run1.feat"))
                .anyMatch(text -> text.contains("such as sub01, have several rows"));
    }

    @Test
    void oneRunForEachSubjectIsNot() {
        assertThat(warnings("sub01_run1.feat", "sub02_run1.feat", "moses1.feat", "moses2.feat"))
                .noneMatch(text -> text.contains("scans of one subject"));
    }
}
