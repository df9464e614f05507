package org.roishape.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.roishape.cli.Inputs.labels;
import static org.roishape.cli.Inputs.map;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.roishape.image.Image;
import org.roishape.image.Metadata;

/** Which name goes with which label, and which voxels with which region. */
class RegionNamesTest {
    private static final String LINE = "moments m.nii --atlas a.nii --labels l.txt --out o";

    private Inputs in;

    @BeforeEach
    void open(@TempDir Path folder) {
        in = new Inputs(folder);
    }

    private List<String> names(String list, String flags, int... atlas) {
        prepare(list, atlas);
        in.ok(LINE + flags);
        return in.column("o/moments.tsv", "roi");
    }

    private void prepare(String list, int... atlas) {
        in.save("m.nii", map(2, 1));
        in.save("a.nii", labels(atlas));
        in.write("l.txt", list.replace('/', '\n'));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "index\tname/0\tA/1\tB/2\tC",
                "0 A/1 B/2 C",
                "A/B/C",
                "[\"A\",/\"B\", \"C\"]",
                "name/A/B/C",
                "Background/A/B/C",
                "\"A\"/\"B\"/\"C\"",
                ",name/0,Background/1,A/2,B/3,C",
                ",name/0,A/1,B/2,C",
                ",0/0,A/1,B/2,C",
                "\"\",\"x\"/\"1\",\"Background\"/\"2\",\"A\"/\"3\",\"B\"/\"4\",\"C\"",
                "Component,Difumo_names,GM/1,A,0.5/2,B,0.6/3,C,0.7",
                "name,x,y,z/A,1,2,3/B,2,3,1/C,3,1,2",
                "Mindboggle ID,Own ID,name/51,1,A/2,2,B/2031,3,C"
            })
    void everyFormOfAListNamesTheSameRegions(String list) {
        assertThat(names(list, "", 1, 2, 3)).containsExactly("A", "B", "C");
    }

    @Test
    void namesAloneGoToTheLabelsInOrderWithAWarningOrNotAtAll() {
        assertThat(names("Insula, front/Area 44/Pons", "", 2001, 2002, 2101))
                .containsExactly("Insula, front", "Area 44", "Pons");
        assertThat(in.check(LINE)).contains("warning", "in their order");
        prepare("A/B/C/D", 1, 2, 3);
        assertThat(in.refused(LINE)).contains("4 names", "3 labels", "--first-label");
        assertThat(names("X/A/B/C", " --first-label 0", 1, 2, 3)).containsExactly("A", "B", "C");
    }

    @Test
    void aListFromZeroThatFitsBothWaysStops() {
        prepare("0 A/1 B/2 C/3 D", 1, 3);
        assertThat(in.refused(LINE)).contains("--first-label 0", "--first-label 1");
        assertThat(names("0 A/1 B/2 C/3 D", " --first-label 1 --rois 1,3", 1, 3))
                .containsExactly("A", "C");
    }

    @Test
    void aColumnForEachSideNamesBoth() {
        assertThat(names(
                        "Mindboggle ID,Label Name,RH Label,LH Labels/51,Putamen,21,72/2031,Supramarginal,51,102",
                        "",
                        21,
                        72,
                        51,
                        102))
                .containsExactly("Right Putamen", "Right Supramarginal", "Left Putamen", "Left Supramarginal");
    }

    @Test
    void sidesAreFoundUnderAnyHeader() {
        assertThat(names("Lobe,Label ID.L,Label ID.R,Description/Frontal,1,2,A8m/,3,4,A8dl", "", 1, 2, 3, 4))
                .containsExactly("Left A8m", "Right A8m", "Left A8dl", "Right A8dl");
    }

    @Test
    void twoColumnsThatFitStopUntilOneIsNamed() {
        String list = "id,code,name,short/1,2,Insula,I/2,1,Pons,P";
        prepare(list, 1, 2);
        assertThat(in.refused(LINE)).contains("--label-columns id,name", "--label-columns code,name");
        assertThat(names(list, " --label-columns code,short", 1, 2)).containsExactly("P", "I");
    }

    @Test
    void aProbabilityAtlasHasARegionForEachVolume() {
        prepare("", 1);
        in.write("l.txt", "<atlas><label index=\"0\">A</label><label index=\"1\">B</label></atlas>");
        in.save(
                "a.nii",
                Image.of(
                        Inputs.GRID,
                        List.of(labels(70, 10, 30).values(), labels(10, 70).values()),
                        Metadata.NONE));
        assertThat(in.refused(LINE)).contains("probabilistic atlas", "--mask-threshold");
        in.ok(LINE + " --mask-threshold 25");
        assertThat(in.column("o/moments.tsv", "roi")).containsExactly("A", "B");
        assertThat(in.column("o/moments.tsv", "voxels")).containsExactly("144", "72");
        assertThat(in.check(LINE + " --mask-threshold 0.25")).contains("same scale");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Cluster ID\tx\ty\tz\tT\t\n1\t-4\t0\t-2\t7.47\n",
                "Cluster Index\tZ\tx\ty\tz\t\n1\t7.47\t-4\t0\t-2\n"
            })
    void aOneRowTableWithATrailingTabKeepsItsColumns(String table) {
        prepare("", 1);
        in.write("c.txt", table);
        assertThat(in.check("moments m.nii --spheres c.txt")).contains("around (-4, 0, -2)");
    }
}
