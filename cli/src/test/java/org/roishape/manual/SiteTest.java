package org.roishape.manual;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SiteTest {
    @TempDir
    Path project;

    private void write(String name, String text) throws IOException {
        Files.createDirectories(project.resolve(name).getParent());
        Files.writeString(project.resolve(name), text);
    }

    @Test
    void everyLinkAndAnchorOfTheManualAndTheReadmeLeadsSomewhere() throws IOException {
        Manual manual = new Manual(Path.of(".."));
        assertThat(manual.faults()).isEmpty();
        assertThat(manual.pages()).extracting(ManualPage::address).contains(Path.of("project/index.html"));
    }

    @Test
    void whatWouldNotWorkIsNamed() throws IOException {
        write("docs/README.md", """
                # Index
                [a](gone.md) [b](#gone) [c](deep/page.md#twice-1) [d](deep/page.md#twice-2) [e](https://example.org)
                ![f](gone.png) ![g](https://example.org/g.png) [h](../..) <img src="i.png"> `[j](code.md)`
                """);
        write("docs/deep/page.md", "# Twice\n# Twice\n[up](README.md)");
        assertThat(new Manual(project).faults())
                .containsExactly(
                        "docs/README.md: gone.md is not in the project",
                        "docs/README.md: #gone names no heading there",
                        "docs/README.md: deep/page.md#twice-2 names no heading there",
                        "docs/README.md: gone.png is not in the project",
                        "docs/README.md: https://example.org/g.png would not show offline",
                        "docs/README.md: ../.. is not in the project",
                        "docs/README.md: <img src=\"i.png\"> cannot be followed; write it in Markdown",
                        "docs/deep/page.md: README.md is not in the project");
    }

    @Test
    void theSiteFollowsTheIndexAndHoldsAllThatItsPagesUse() throws IOException {
        write("docs/README.md", """
                # Index
                Begin with [this](a.md).
                ## Tutorials
                - [Fingers](tutorials/z.md), after [that](a.md)
                ## Reference
                | Page |
                |---|
                | [Flags](a.md) |
                """);
        write("docs/a.md", "# A\n## The `--out` flag, again\nwords\n\n| one | two |\n|---|---|");
        write("docs/unlisted.md", "# Forgotten");
        write("docs/tutorials/z.md", """
                # Z
                ![map](../figures/a%20map.png) [flag](../a.md#the---out-flag-again) [job](../../examples/job.sh)
                [*all*](../../examples) [notes](../../NOTES.md)
                """);
        write("docs/figures/a map.png", "picture");
        write("examples/job.sh", "script");
        write("NOTES.md", "# Notes");
        Manual manual = new Manual(project);
        Path site = project.resolve("site");
        ManualSite.write(manual, site);

        assertThat(manual.faults()).isEmpty();
        assertThat(site.resolve("tutorials/z.html"))
                .content()
                .contains(
                        "src=\"../figures/a%20map.png\"",
                        "href=\"../a.html#the---out-flag-again\"",
                        "href=\"../project/examples/job.sh\"",
                        "\n<em>all</em> <a href=\"../project/NOTES.html\"",
                        "src=\"../site/search.js\"",
                        "rel=\"next\">Next: Flags")
                .containsSubsequence(
                        "<nav",
                        "Tutorials",
                        "aria-current=\"page\">Fingers",
                        "Reference",
                        "Flags",
                        "Other pages",
                        "Forgotten");
        assertThat(site.resolve("a.html")).content().contains("<h2 id=\"the---out-flag-again\">");
        assertThat(site.resolve("figures/a map.png")).hasContent("picture");
        assertThat(site.resolve("project/examples/job.sh")).hasContent("script");
        assertThat(site.resolve("site/sections.js")).content().contains("\"text\":\"words one two\"");
    }
}
