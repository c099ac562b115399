package fleetplan.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.assertions.PlaywrightAssertions;
import fleetplan.e2e.support.BrowserTest;
import java.net.http.HttpRequest;
import java.util.List;
import org.junit.jupiter.api.Test;

class ScenarioListIT extends BrowserTest {
    @Test
    void scenariosAreDuplicatedRenamedFoundSortedPagedArchivedAndRestored() {
        assertThat(names()).containsExactly(PAPER, DEPOT, CITY);
        openCopyOf(DEPOT);
        visitor.follow("Scenarios");
        visitor.follow("Rename " + DEPOT + " (copy)");
        visitor.inspect("rename");
        visitor.field("Name").fill("Álpha <b>yard</b>");
        visitor.press("Rename");
        String duplicate = visitor.page().getByLabel("Duplicate " + PAPER).getAttribute("formaction");
        for (int i = 0; i < 25; i++) {
            assertThat(server.send(server.request(duplicate).POST(HttpRequest.BodyPublishers.noBody()))
                            .statusCode())
                    .isEqualTo(303);
        }

        visitor.follow("Name");
        assertThat(names()).hasSize(25).startsWith("Álpha <b>yard</b>", CITY, PAPER);
        visitor.follow("Next");
        assertThat(names()).hasSize(4).endsWith(DEPOT);
        visitor.field("Search scenarios").fill("alpha");
        PlaywrightAssertions.assertThat(visitor.page().locator("#scenarios tbody tr"))
                .hasCount(1);
        visitor.page().reload();
        assertThat(names()).containsExactly("Álpha <b>yard</b>");

        visitor.press("Archive Álpha <b>yard</b>");
        assertThat(visitor.text("#scenario-rows")).contains("No scenario matches");
        visitor.inspect("list-archived");
        visitor.follow("Show archived");
        visitor.press("Restore Álpha <b>yard</b>");
        assertThat(visitor.text(".notice")).isEqualTo("Álpha <b>yard</b> is restored.");
        visitor.follow("Name");
        assertThat(names()).startsWith("Álpha <b>yard</b>");
    }

    private List<String> names() {
        return visitor.page().locator("#scenarios tbody th > a").allTextContents();
    }
}
