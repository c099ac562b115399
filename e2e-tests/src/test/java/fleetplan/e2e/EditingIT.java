package fleetplan.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import fleetplan.e2e.support.BrowserTest;
import fleetplan.e2e.support.RunningServer;
import fleetplan.e2e.support.Visitor;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;

class EditingIT extends BrowserTest {
    private static final String PRICE = "Price of a new unit";

    @Test
    void anInvalidEntryIsKeptExplainedAndNeverSaved() {
        openCopyOf(PAPER);
        visitor.edit(PRICE, "fourteen");
        assertThat(visitor.field(PRICE).inputValue()).isEqualTo("fourteen");
        PlaywrightAssertions.assertThat(visitor.field(PRICE)).hasAccessibleDescription("\"fourteen\" is not a number.");
        assertThat(visitor.text("#fault-summary")).contains("Machine, Price of a new unit");
        PlaywrightAssertions.assertThat(visitor.page().locator("#results")).hasClass("stale");
        visitor.inspect("invalid");
        visitor.press("Save");
        PlaywrightAssertions.assertThat(visitor.page().locator("#fault-summary"))
                .isFocused();
        visitor.page().locator("#fault-summary a").click();
        PlaywrightAssertions.assertThat(visitor.field(PRICE)).isFocused();
        visitor.edit(PRICE, "14");
        assertThat(visitor.text("#status")).contains("Saved Revision 1");
        PlaywrightAssertions.assertThat(visitor.page().locator("#fault-summary, .stale, [aria-invalid]"))
                .hasCount(0);
    }

    @Test
    void aBlockPastedFromASpreadsheetFillsAndGrowsTheGrids() {
        visitor.follow(PAPER);
        visitor.unfold("Running figures and resale by age");
        visitor.unfold("Units you own");
        paste(
                visitor.field("Profit at age 9"),
                "Age\tProfit\tResale\r\n9\t2,5\t2\r\n10\t1\t1\r\n11\t0\t1\r\n12\t(1)\t0\r\n");
        paste(visitor.field("Age in row 7 of units"), "12\t2\tM-7\n3\t1\tM-8\n");
        assertThat(visitor.field("Profit at age 12").inputValue()).isEqualTo("(1)");
        visitor.follow("Bellman table");
        visitor.choose("Strategy", "Strategy 3");
        assertThat(visitor.rows("bellman").get(5))
                .isEqualTo("Year 6 | 8.0 | 7.0 | 7.0 | 6.0 | 6.0 | 6.0 | 5.0 | 4.0 | 3.0 | 2.5 | 1.0 | 0.0 | −1.0");
        assertThat(visitor.text(".answer")).contains("of your 9 units");
        visitor.inspect("grids");
    }

    @Test
    void aPastedColumnLosesItsFirstRowOnlyIfThatIsAHeading() {
        visitor.follow(PAPER);
        visitor.unfold("Units you own");
        Locator ids = visitor.page().locator("#units input[name$='.id']");

        for (String first : List.of("VAN-01", "", "SPARE")) {
            paste(ids.first(), first + "\r\n1042\r\n1043\r\n");
            assertThat(ids.first().inputValue()).isEqualTo(first);
            assertThat(ids.nth(2).inputValue()).isEqualTo("1043");
        }
        paste(ids.first(), "Asset ID\nA\nB\nC");

        assertThat(ids.first().inputValue()).isEqualTo("A");
        assertThat(visitor.text("#toast")).contains("“Asset ID”, was taken as a heading");
    }

    @Test
    void aGermanReaderSeesAndPastesGermanNumbers() {
        visitor.close();
        visitor = new Visitor(new Browser.NewContextOptions().setLocale("de-DE"));
        visitor.open(server.url("/"));
        visitor.follow("New scenario");
        visitor.field("Kind of equipment").fill("Van");
        visitor.field(PRICE).fill("45k");
        visitor.field("Service life, in years").fill("3");
        visitor.field("Ages of the units you own, in years").fill("2");
        visitor.press("Make the plan");
        visitor.follow("Curves");
        visitor.unfold("Running figures and resale by age");

        paste(visitor.field("Resale at age 0"), "40.000\n30.000\n22.000\n");

        assertThat(visitor.series("curve-resale").get(0)).startsWith("Observed: 40000 30000 22000 ");
        assertThat(visitor.page().locator("#class-curves .message:not(:empty)").allInnerTexts())
                .containsExactly("40.000 is read as 40000. 2 more figures are written that way.");
        assertThat(visitor.rows("curve-resale-table")).contains("0 | 40.000 | Observed");
        assertThat(visitor.page()
                        .evaluate("Chart.getChart('curve-resale-chart').options.scales.y.ticks.callback(1250000)"))
                .isEqualTo("1,25m");
    }

    @Test
    void strategiesAndClassesAreAddedRenamedAndRemovedAndNamesStayText() {
        String name = "<script>alert(1)</script> & \"co\"";
        openCopyOf(DEPOT);
        visitor.inspect("depot");
        visitor.unfold("Strategies");
        visitor.press("Add a strategy");
        visitor.page().locator("[name='strategies[3].name']").fill(name);
        visitor.press("Remove strategy 3");
        PlaywrightAssertions.assertThat(visitor.page().locator("#add-strategy")).isFocused();
        assertThat(visitor.series("profit").get(2)).startsWith(name + ": ");
        assertThat(visitor.rows("summary").get(2)).startsWith(name + " | ");
        visitor.inspect("strategies");

        visitor.choose("Class to edit", "Refuse truck");
        assertThat(visitor.field(PRICE).inputValue()).isEqualTo("310,000");
        visitor.press("Remove this class");
        visitor.press("Add a class");
        visitor.edit("Class name", "Van");
        assertThat(visitor.text("#fault-summary")).contains("Another class is already named \"Van\"");
        visitor.edit("Class name", "Sweeper");
        visitor.press("Save");
        visitor.page().reload();
        assertThat(visitor.field("Class to edit").locator("option").allTextContents())
                .containsExactly("Van", "Pickup", "Wheel loader", "Sweeper");
        assertThat(visitor.dialogs()).isEmpty();
    }

    @Test
    void savingOverANewerRevisionKeepsBothVersions() {
        openCopyOf(PAPER);
        String address = visitor.page().url();
        visitor.edit(PRICE, "15");
        try (Visitor colleague = new Visitor()) {
            colleague.open(address);
            colleague.edit(PRICE, "16");
            colleague.press("Save");
        }
        visitor.press("Save");
        assertThat(visitor.text("h1")).isEqualTo("Someone saved this scenario while you were editing");
        visitor.inspect("conflict");
        visitor.press("Save mine as a separate scenario");
        assertThat(visitor.field(PRICE).inputValue()).isEqualTo("15");
        visitor.open(address);
        assertThat(visitor.field(PRICE).inputValue()).isEqualTo("16");
        assertThat(visitor.dialogs()).isEmpty();
    }

    @Test
    void unsavedChangesOutlastARestartAndAFailedSaveSaysSo() {
        openCopyOf(PAPER);
        visitor.edit(PRICE, "17");
        server.close();
        visitor.press("Save");
        PlaywrightAssertions.assertThat(visitor.page().locator("#failure")).containsText("could not be reached");
        assertThat(visitor.text("#save-state")).isEqualTo("Unsaved changes");
        visitor.expectErrors("");
        server = new RunningServer(data, "--port", Integer.toString(server.port()));
        visitor.press("Save");
        assertThat(visitor.text("#status")).contains("Saved Revision 2");
        assertThat(visitor.field(PRICE).inputValue()).isEqualTo("17");
    }

    @Test
    void whatIsTypedDuringASaveIsKeptAsUnsaved() {
        openCopyOf(PAPER);
        visitor.edit(PRICE, "17");
        visitor.field(PRICE)
                .evaluate(
                        "field => { document.getElementById('save').click(); field.value = '18'; field.dispatchEvent(new Event('input', { bubbles: true })); }");
        PlaywrightAssertions.assertThat(visitor.page().locator("[name=revision]"))
                .hasValue("2");
        PlaywrightAssertions.assertThat(visitor.page().locator("#save-state")).hasText("Unsaved changes");
        assertThat(visitor.field(PRICE).inputValue()).isEqualTo("18");
        visitor.settle();
        visitor.follow("Discard");
        assertThat(visitor.field(PRICE).inputValue()).isEqualTo("17");
    }

    @Test
    void anAnswerThatANewerRequestOvertookIsNeverShown() {
        visitor.follow(PAPER);
        visitor.page()
                .evaluate(
                        "() => { window.shown = []; document.addEventListener('htmx:afterSwap', () => shown.push(document.querySelector('#view-list [aria-current]').textContent)); }");
        visitor.page()
                .evaluate(
                        "() => { for (const tab of ['units', 'fleet', 'bellman']) document.querySelector(`#tabs a[href*='/${tab}']`).click(); }");
        visitor.settle();
        assertThat(visitor.page().url()).contains("/bellman");
        assertThat(visitor.page().evaluate("() => [...new Set(shown)].join()")).isEqualTo("Bellman table");
    }

    @Test
    void formsWorkWithoutJavaScript() {
        openCopyOf(PAPER);
        try (Visitor plain = new Visitor(new Browser.NewContextOptions().setJavaScriptEnabled(false))) {
            plain.open(visitor.page().url());
            plain.field(PRICE).fill("-1");
            plain.press("Recalculate");
            assertThat(plain.text("#fault-summary")).contains("Must be above 0.");
            assertThat(plain.field(PRICE).inputValue()).isEqualTo("-1");
            plain.field(PRICE).fill("11");
            plain.press("Recalculate");
            plain.press("Bellman table");
            assertThat(plain.text("#save-state")).isEqualTo("Unsaved changes");
            plain.press("Save");
            assertThat(plain.text("#status")).contains("Saved Revision 2");
            assertThat(plain.field(PRICE).inputValue()).isEqualTo("11");
            plain.expectErrors("status of 422");
        }
    }

    @Test
    void aTableDownloadsWithTheUnsavedChanges() throws IOException {
        visitor.follow(PAPER);
        visitor.edit("Class name", "=Lathe");
        visitor.follow("Fleet");
        String csv = Files.readString(visitor.download(
                visitor.page().locator("a[aria-label^='Download CSV: Units by age'][aria-label$='=Lathe']")));
        assertThat(csv).startsWith("\uFEFFStart of,Replaced,Average age,Age 1").contains("Year 1,0,3.5,1,1,1,1,1,1,,");
    }

    private void paste(Locator field, String text) {
        visitor.page()
                .waitForResponse(
                        response -> response.request().method().equals("POST"),
                        () -> field.evaluate(
                                "(field, text) => { const clipboardData = new DataTransfer(); clipboardData.setData('text/plain', text); field.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true })); }",
                                text));
        visitor.settle();
    }
}
