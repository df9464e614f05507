package org.roishape.workflows;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The controls of a design, on a study that has been listed but not yet read. */
class DesignDialogTest {
    private Workflow workflow;

    @BeforeEach
    void listAStudy() throws Exception {
        workflow = ChoicesTest.ownFiles();
        Files.writeString(workflow.folder().resolve("data/study.tsv"), """
                subject\tarm\tage\tsite\tpath
                1\tpatient, treated\t31\t1\tsim-01.nii.gz
                2\tpatient, treated\t45\t2\tsim-02.nii.gz
                3\tcontrol\t52\t2\tsim-03.nii.gz
                4\tcontrol\t28\t1\tsim-04.nii.gz
                """);
        workflow.knime().ask("reset");
    }

    @AfterEach
    void close() {
        if (workflow != null) {
            workflow.close();
        }
    }

    private Outline dialog(Map<String, ?> settings) {
        workflow.configure("test", settings);
        return new Outline(Displays.dialog(workflow, "test"));
    }

    @Test
    void theBaselineListsTheEffectsLevelsAndHidesForASlope() {
        Outline levels = dialog(Map.of("effectColumn", "arm"));
        assertThat(levels.offered("baseline")).containsExactly("<auto>", "control", "patient, treated");
        assertThat(levels.flag("hasLevels")).isTrue();
        assertThat(dialog(Map.of("effectColumn", "age")).flag("hasLevels")).isFalse();

        assertThat(dialog(Map.of("effectColumn", "site", "baseline", "2")).notices())
                .isEmpty();

        workflow.execute("moments");
        assertThat(dialog(Map.of("effectColumn", "age", "levelColumns", List.of("age")))
                        .offered("baseline"))
                .containsExactly("<auto>", "28", "31", "45", "52");
    }

    @Test
    void theListFollowsTheEffectWhileTheDialogIsOpen() {
        JsonNode changed = Displays.afterChanging(workflow, "test", "effectColumn", "arm");

        assertThat(new Outline(changed).offered("baseline")).containsExactly("<auto>", "control", "patient, treated");
    }

    @Test
    void aWrongLevelShowsInTheDialogAndOnTheNodeBeforeExecuting() {
        Outline wrong = dialog(Map.of("effectColumn", "arm", "baseline", "Control"));
        String fault = "'Control' is no level of 'arm'. Choose among control";
        assertThat(wrong.notices()).singleElement().asString().contains(fault);
        assertThat(workflow.message("test")).contains(fault);
        assertThat(workflow.isExecuted("maps")).isFalse();

        assertThat(dialog(Map.of("baseline", "patient, treated", "featureFilter", List.of("J1")))
                        .notices())
                .noneMatch(text -> text.contains("baseline"));
        workflow.execute("test");
        assertThat(workflow.table("test").rows().get(0)).contains("control - patient, treated");
    }

    @Test
    void whatAdvancedControlsAddIsSaidInSight() {
        Outline dialog = dialog(Map.of(
                "effectColumn",
                "arm",
                "interactionColumn",
                "site",
                "covariateFilter",
                List.of("age"),
                "featureFilter",
                List.of("J1")));

        assertThat(String.join(" ", dialog.notices()))
                .contains("interaction of arm and site", "adjusts for age", "features are J1");
    }

    @Test
    void aRemedyNamesTheControlInTheWarningAndInTheView() throws IOException {
        Path study = workflow.folder().resolve("data/study.tsv");
        Files.writeString(
                study, Files.readString(study).replace("28\t1", "28\t3").replace("site", "dose"));
        workflow.knime().ask("reset");
        workflow.configure("test", Map.of("effectColumn", "dose", "featureFilter", List.of("J1")));
        workflow.execute("test");

        assertThat(workflow.message("test")).contains("'Numbers that are levels'");
        String view = workflow.ask("view", "test").at("/data/result").asText();
        assertThat(List.of(view.contains("= dose"), view.contains("--levels"))).containsExactly(true, false);
    }
}
