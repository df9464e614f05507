package org.roishape.roi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.roishape.task.InputException;

/** Label lists and coordinate tables. */
class ListsTest {
    @TempDir
    Path folder;

    private Path file(String name, String content) throws IOException {
        return Files.writeString(folder.resolve(name), content);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "index,name\n1,Left-Insula\n5,Pons\n",
                "Name;Index\nLeft-Insula;1\nPons;5\n",
                "index\tname\tabbreviation\tcolor\n0\tBackground\tB\t#000\n1\tLeft-Insula\tLI\t#f00\n5\tPons\tP\t#0f0\n",
                "label,name\n1.0,Left-Insula\n5.0,Pons\n",
                "id,label\n1,Left-Insula\n5,Pons\n",
                "1,Left-Insula\n5,Pons\n",
                "Left-Insula,1\nPons,5\n",
                "1 Left-Insula 2001\r\n5 Pons 2002\r\n\r\n",
                "1 Left-Insula\n5\tPons\n",
                "#$Id: colours, v 1.0\n\n#No. Label Name:  R G B A\n0  Unknown 0 0 0 0\n1  Left-Insula  70 130 180 0\n5  Pons 1 2 3 0\n"
            })
    void everyKindOfListNamesTheSameRegions(String content) throws IOException {
        assertThat(LabelList.read(file("labels.txt", content)).names()).isEqualTo(Map.of(1, "Left-Insula", 5, "Pons"));
    }

    @Test
    void namesMayHoldSpacesAndCommas() throws IOException {
        assertThat(LabelList.read(file("a.txt", "1 Frontal Pole\n2 Cingulate Gyrus, anterior\n3 Area 44\n4 Area 45\n"))
                        .names())
                .isEqualTo(Map.of(1, "Frontal Pole", 2, "Cingulate Gyrus, anterior", 3, "Area 44", 4, "Area 45"));
    }

    @Test
    void fslCountsFromZeroExceptInAtlasesOfTypeLabel() throws IOException {
        String xml = "<?xml version=\"1.0\" encoding=\"ISO-8859-1\"?><atlas><header><type>Probabilistic</type></header>"
                + "<data><label index=\"0\" x=\"1\">Frontal Pole</label><label index=\"1\">A &amp; B</label></data></atlas>";
        assertThat(LabelList.read(file("a.xml", xml)).names()).isEqualTo(Map.of(1, "Frontal Pole", 2, "A & B"));
        assertThat(LabelList.read(file("a.xml", xml.replace("Probabilistic", "Label")))
                        .names())
                .isEqualTo(Map.of(1, "A & B"));
    }

    @Test
    void xmlLoadsNoExternalEntity() throws IOException {
        Path other = file("other.txt", "private");
        Path xml = file(
                "a.xml",
                "<!DOCTYPE atlas [<!ENTITY e SYSTEM \"" + other.toUri()
                        + "\">]><atlas><label index=\"0\">&e;</label></atlas>");
        assertThatThrownBy(() -> LabelList.read(xml))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("entities are never loaded");
    }

    @Test
    void aListThatIsUnclearIsRefused() {

        assertThatThrownBy(() -> LabelList.read(file("a.txt", "1 Insula\n1 Pons\n")))
                .hasMessageContainingAll("line 2", "both 'Insula' and 'Pons'");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "x,y,z\n-38.5,2,10\n",
                "Peaks of the pilot\nX (mm);Y (mm);Z (mm)\n\u221238,5;2;10\n",
                "z\ty\tx\tvalue\n10\t2\t-38.5\t4.4\n",
                "-38.5 2 10\n"
            })
    void everyKindOfCoordinateTableGivesTheSameSphere(String content) throws IOException {
        assertThat(Spheres.read(file("peaks.txt", content), 6).list())
                .containsExactly(new Spheres.Sphere("sphere_1", -38.5, 2, 10, 6));
    }

    @Test
    void peaksInShapeCoordinatesGetAWarning() throws IOException {
        assertThat(Spheres.read(file("p.csv", "x,y,z\n0.6,-0.2,1\n"), 6).warnings())
                .singleElement()
                .asString()
                .contains("world millimetres");
    }

    @Test
    void aMissingCoordinateNamesItsCell() {
        assertThatThrownBy(() -> Spheres.read(file("p.csv", "name,x,y,z\nFFA,1,,3\n"), 6))
                .hasMessageContaining("line 2, column 'y'");
    }
}
