package fleetplan.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.microsoft.playwright.options.FilePayload;
import fleetplan.e2e.support.BrowserTest;
import fleetplan.e2e.support.Visitor;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.time.YearMonth;
import org.junit.jupiter.api.Test;

class KeptEntriesIT extends BrowserTest {
    private static final String PRICE = "Price of a new unit";
    private static final String STRATEGY = "Strategy to adopt";
    private static final String REASON = "Why, in your own words";

    @Test
    void aChoiceThatWasOnlyTypedReachesTheBriefAndOutlastsOtherPages() throws IOException {
        visitor.follow(PAPER);
        visitor.follow("Decision");
        visitor.awaitWork();
        visitor.field(STRATEGY).selectOption("Strategy 5.1");
        visitor.field(REASON).fill("Steadier spending");
        visitor.follow("Open the brief");
        visitor.awaitWork();
        assertThat(visitor.text("#brief-summary")).contains("Chosen: Strategy 5.1", "Steadier spending");
        visitor.follow("Decision");
        assertThat(visitor.field(REASON).inputValue()).isEqualTo("Steadier spending");

        visitor.field(REASON).fill("Typed before Share");
        visitor.follow("Share");
        assertThat(visitor.text("#left-unsaved")).startsWith("A link shows only what is saved.");
        visitor.press("Make the link");
        visitor.inspect("share-unsaved");
        visitor.follow("go back and save them");
        assertThat(visitor.field(REASON).inputValue()).isEqualTo("Typed before Share");

        visitor.field(REASON).fill("Typed before History");
        visitor.follow("History");
        assertThat(visitor.text("#left-unsaved")).startsWith("Your unsaved changes");
        visitor.inspect("history-unsaved");
        visitor.page().goBack();
        PlaywrightAssertions.assertThat(visitor.field(REASON)).hasValue("Typed before History");
        assertThat(visitor.text("#chosen")).isEqualTo("Chosen: Strategy 5.1");

        visitor.field(REASON).fill("Typed before a download");
        visitor.unfold("More");
        assertThat(Files.readString(visitor.download(visitor.page().locator("a[href*='download/scenario']"))))
                .contains("Typed before a download");
        assertThat(visitor.dialogs()).isEmpty();
        visitor.follow("Scenarios");
        visitor.page().waitForURL(server.url("/"));
        assertThat(visitor.dialogs()).containsExactly("beforeunload");
    }

    @Test
    void buttonsWorkBesideWrongEntries() {
        visitor.follow(PAPER);
        visitor.follow("Risk");
        visitor.awaitWork();
        visitor.field("By, %").fill("33");
        visitor.unfold("Strategies");
        visitor.edit("Horizon", "far");
        visitor.edit(PRICE, "dear");
        visitor.press("Remove strategy 1");
        assertThat(visitor.page().locator(".strategy").count()).isEqualTo(4);
        assertThat(visitor.text("#fault-summary")).contains("dear").doesNotContain("far");
        visitor.press("Add a class");
        assertThat(visitor.field(PRICE).inputValue()).isEqualTo("dear");
        visitor.awaitWork();
        visitor.inspect("added-beside-a-fault");

        visitor.edit(PRICE, "15");
        visitor.follow("Fleet");
        visitor.follow("Risk");
        assertThat(visitor.field("By, %").inputValue()).isEqualTo("33");
        assertThat(visitor.field("Class to edit").locator("option").allTextContents())
                .containsExactly("Machine", "New class");
        assertThat(visitor.page().locator(".strategy").count()).isEqualTo(4);
    }

    @Test
    void aPastedTableAndAChosenFileOutlastRedraws() {
        String table = "Age\tCost\n1\t100\n2\t200\n3\t350";
        visitor.follow(PAPER);
        visitor.follow("Curves");
        visitor.follow("Fit to your records");
        visitor.field("Or paste from a spreadsheet").fill(table);
        visitor.field("Choose a file")
                .setInputFiles(new FilePayload("costs.tsv", "text/plain", table.getBytes(StandardCharsets.UTF_8)));
        visitor.edit(PRICE, "15");
        visitor.press("Add a class");
        visitor.follow("Fleet");
        visitor.follow("Curves");
        visitor.follow("Fit to your records");
        assertThat(visitor.field("Or paste from a spreadsheet").inputValue()).isEqualTo(table);

        visitor.press("Show the result");
        assertThat(visitor.text(".records-choices h2")).isEqualTo("How costs.tsv is read");
        visitor.follow("Use other records");
        assertThat(visitor.field("Or paste from a spreadsheet").inputValue()).isEmpty();
        assertThat(visitor.field("Choose a file").inputValue()).isEmpty();
    }

    @Test
    void differencesLeadBackToUnsavedChanges() {
        openCopyOf(PAPER);
        visitor.edit(PRICE, "15");
        visitor.press("Save");
        visitor.edit(PRICE, "16");
        visitor.follow("History");
        visitor.follow("What changed in revision 2");
        visitor.choose("Strategy", "Strategy 5.1");
        visitor.inspect("differences-unsaved");
        visitor.follow("Go back to your changes");
        PlaywrightAssertions.assertThat(visitor.field(PRICE)).hasValue("16");
        assertThat(visitor.dialogs()).isEmpty();
    }

    @Test
    void theAgesMoveWithTheFirstMonthInOneStep() {
        visitor.follow(DEPOT);
        visitor.unfold("Units you own");
        visitor.unfold("Scenario settings");
        Locator firstAge = visitor.page().locator("#units input").first();
        int age = Integer.parseInt(firstAge.inputValue());
        PlaywrightAssertions.assertThat(visitor.page().locator("#start-change")).isHidden();
        YearMonth start = YearMonth.parse(visitor.field("First month").inputValue());
        visitor.edit("First month", start.plusYears(2).toString());
        assertThat(visitor.text("#start-change")).contains("The ages have not moved.", "2 years too low");
        PlaywrightAssertions.assertThat(visitor.page().locator("#move-ages")).isInViewport();
        visitor.inspect("first-month");
        visitor.press("Make every unit 2 years older");
        PlaywrightAssertions.assertThat(firstAge).hasValue(Integer.toString(age + 2));
        PlaywrightAssertions.assertThat(visitor.page().locator("#start-change")).isHidden();
        PlaywrightAssertions.assertThat(visitor.field("First month")).isFocused();
    }

    @Test
    void withoutScriptsTheBriefHasTheReasonJustTyped() {
        try (Visitor plain = new Visitor(new Browser.NewContextOptions().setJavaScriptEnabled(false))) {
            plain.open(server.url("/"));
            plain.follow(PAPER);
            plain.press("Decision");
            awaitWithoutScripts(plain);
            plain.field(REASON).fill("It leads");
            plain.press("Open the brief");
            awaitWithoutScripts(plain);
            assertThat(plain.text("#brief-summary")).contains("Chosen: Strategy 4.1", "It leads");
        }
    }

    private static void awaitWithoutScripts(Visitor plain) {
        while (plain.page().locator("[data-poll]").count() > 0) {
            plain.follow("Check again");
        }
    }
}
