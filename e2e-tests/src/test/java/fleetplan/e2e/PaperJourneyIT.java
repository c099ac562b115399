package fleetplan.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.assertions.PlaywrightAssertions;
import fleetplan.e2e.support.BrowserTest;
import fleetplan.e2e.support.RunningServer;
import fleetplan.e2e.support.Visitor;
import java.util.List;
import org.junit.jupiter.api.Test;

class PaperJourneyIT extends BrowserTest {
    private static final String PRICE = "Price of a new unit";

    @Test
    void showsThePapersFiveStrategiesSideBySide() {
        visitor.inspect("list");
        visitor.follow(PAPER);
        assertThat(visitor.rows("summary"))
                .containsExactly(
                        "Strategy 3 | 185 | 185 | 84 | 36 | 12 | 6.5 | 12 | 3.9",
                        "Strategy 4.1 | 159 | 159 | 94 | 72 | 24 | 2.5 | 30 | 2.0",
                        "Strategy 4.2 | 164 | 164 | 94 | 72 | 60 | 3.2 | 22 | 6.3",
                        "Strategy 5.1 | 178 | 178 | 73 | 58 | 24 | 4.7 | 14 | 2.9",
                        "Strategy 5.2 | 179 | 179 | 67 | 58 | 58 | 5.3 | 12 | 7.1");
        assertThat(visitor.series("profit"))
                .hasSize(5)
                .contains("Strategy 3: 28 28 28 37 34 30", "Strategy 5.2: 37 -11 41 41 36 35");
        assertThat(visitor.series("investment")).contains("Strategy 4.2: 0 0 12 60 0 0");
        assertThat(visitor.series("cumulative")).contains("Strategy 3: 28 56 84 121 155 185");
        assertThat(visitor.text(".answer")).startsWith("Strategy 4.1 does best in the long run, by 0.88 over");
        assertThat(visitor.text(".findings"))
                .contains("Strategy 3 earns most over 6 years, 185, but by leaving an older fleet behind.");
        visitor.inspect("compare");
    }

    @Test
    void explainsWhyAThreeYearOldGoesWhileAFiveYearOldStays() {
        visitor.follow(PAPER);
        visitor.follow("Bellman table");
        assertThat(visitor.text("#zone-note"))
                .contains("In year 4, age 3 is replaced while ages 4, 5 and 6 are kept", "still sells for 4");
        visitor.page().locator("#cell-4-3").click();
        visitor.settle();
        assertThat(visitor.text("#cell-story"))
                .contains(
                        "Year 4, age 3",
                        "better than keeping by 1.",
                        "Resale at age 3\t4",
                        "Total\t34",
                        "Total, chosen\t35");
        visitor.page().keyboard().press("ArrowRight");
        visitor.page().keyboard().press("ArrowRight");
        visitor.page().keyboard().press("Enter");
        visitor.settle();
        assertThat(visitor.text("#cell-story")).contains("Year 4, age 5", "Keep: that is better than replacing by 1.");
        PlaywrightAssertions.assertThat(visitor.page().locator("#cell-4-5")).isFocused();
        PlaywrightAssertions.assertThat(visitor.page().locator("td:has(#cell-4-5)"))
                .hasClass("keep in-zone visited");
        visitor.inspect("bellman");
    }

    @Test
    void aNewPriceRecomputesTheTablesAndTheSavedLinkOpensElsewhereEvenAfterARestart() {
        openCopyOf(PAPER);
        visitor.follow("Fleet");
        assertThat(visitor.rows("fleet").get(3)).isEqualTo("Year 4 | 2 | 5.2 | 1 |  |  | 1 | 1 | 1 | 1 | 1");
        visitor.inspect("fleet");
        visitor.choose("Strategy", "Strategy 3");
        assertThat(visitor.rows("fleet").get(0)).startsWith("Year 1 | 1 | 3.5");
        visitor.edit(PRICE, "11");
        PlaywrightAssertions.assertThat(visitor.field(PRICE)).isFocused();
        assertThat(visitor.text("#save-state")).isEqualTo("Unsaved changes");
        assertThat(visitor.rows("fleet").get(0)).startsWith("Year 1 | 3 | 3.5");
        visitor.follow("Bellman table");
        List<String> cheaper = visitor.rows("bellman");
        assertThat(cheaper.get(4)).isEqualTo("Year 5 | 16 | 14 | 13 | 12 | 12 | 11 | 9 | 7 | 6 | 6 | 5");

        visitor.press("Save");
        assertThat(visitor.text("#status")).contains("Saved Revision 2");
        visitor.page().context().grantPermissions(List.of("clipboard-read"));
        visitor.press("Copy link");
        PlaywrightAssertions.assertThat(visitor.page().locator("#toast")).containsText("only on this computer");
        String link = (String) visitor.page().evaluate("() => navigator.clipboard.readText()");
        server.close();
        server = new RunningServer(data, "--port", Integer.toString(server.port()));
        try (Visitor colleague = new Visitor()) {
            colleague.open(link);
            assertThat(colleague.rows("bellman")).isEqualTo(cheaper);
            assertThat(colleague.field(PRICE).inputValue()).isEqualTo("11");
        }
    }

    @Test
    void backAndReloadKeepTheViewAndUnsavedChanges() {
        visitor.follow(PAPER);
        visitor.edit(PRICE, "20");
        List<String> summary = visitor.rows("summary");
        visitor.follow("Fleet");
        visitor.page().goBack();
        PlaywrightAssertions.assertThat(visitor.page().locator("#summary")).isVisible();
        assertThat(visitor.rows("summary")).isEqualTo(summary);
        visitor.page().reload();
        assertThat(visitor.dialogs()).containsExactly("beforeunload");
        assertThat(visitor.rows("summary")).isEqualTo(summary);
        assertThat(visitor.field(PRICE).inputValue()).isEqualTo("20");
        visitor.follow("Discard");
        assertThat(visitor.dialogs()).hasSize(1);
        assertThat(visitor.rows("summary").get(0)).startsWith("Strategy 3 | 185");
    }

    @Test
    void theSweepAddsAPlanFromAnotherHorizon() {
        visitor.follow(PAPER);
        visitor.follow("Try other horizons");
        visitor.awaitWork();
        assertThat(visitor.rows("horizon-plans").get(0)).startsWith("Best timing, 6 years ahead | Strategy 3 | 185");
        visitor.inspect("sweep");
        visitor.press("Add");
        visitor.awaitWork();
        visitor.follow("Compare");
        assertThat(visitor.rows("summary")).hasSize(6);
        assertThat(visitor.series("profit")).hasSize(6);
    }
}
