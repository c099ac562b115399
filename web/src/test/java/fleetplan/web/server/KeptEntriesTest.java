package fleetplan.web.server;

import static org.assertj.core.api.Assertions.assertThat;

import fleetplan.engine.examples.PaperExample;
import fleetplan.engine.scenario.Budget;
import fleetplan.engine.scenario.EquipmentClass;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.Strategy;
import java.time.YearMonth;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** No button of a scenario's page drops what was entered, even where an entry is wrong or there are no scripts. */
class KeptEntriesTest extends ServedTest {
    private static final EquipmentClass MACHINE =
            PaperExample.scenario().classes().get(0);
    private static final Scenario SHOP = PaperExample.scenario().toBuilder()
            .start(YearMonth.of(2027, 1))
            .classes(List.of(MACHINE, MACHINE.toBuilder().name("Lathe").build()))
            .strategies(List.of(
                    new Strategy.Optimal("Best", 10),
                    new Strategy.FixedAge("At four", null, 4),
                    new Strategy.OldestFirst(
                            "Capped",
                            null,
                            new Budget(List.of(70.0, 80.0, 90.0), Budget.Per.STEP, 0, Budget.Basis.NET, false))))
            .build();
    private static final String PRICE = "classes[0].price";
    private static final String FIRST_AGE = "classes[0].fleet[0].age";

    @Test
    void aStrategyIsRemovedWithItsFault() {
        PlainBrowser page = open("");
        page.type("strategies[1].age", "soon", "strategies[2].name", "Tight", PRICE, "15")
                .press("remove-strategy:1");

        assertThat(page.count(".strategy")).isEqualTo(2);
        assertThat(page.count(FAULTS)).isZero();
        assertThat(page.value("strategies[1].name")).isEqualTo("Tight");
        assertThat(page.value(PRICE)).isEqualTo("15");
    }

    @Test
    void otherFaultsFollowTheirFields() {
        PlainBrowser page = open("");
        page.type("strategies[2].budget", "lots", FIRST_AGE, "old", "discountRate", "high")
                .press("remove-strategy:0");
        page.press("add-strategy");

        assertThat(page.count(".strategy")).isEqualTo(3);
        assertThat(page.count(FAULTS)).isEqualTo(3);
        assertThat(page.text(FAULTS)).contains("Capped, Budget: \"lots\"", "\"old\"", "\"high\"");
        assertThat(page.value("strategies[1].budget")).isEqualTo("lots");
        page.type("strategies[1].budget", "75", FIRST_AGE, "2", "discountRate", "5")
                .press("Save");
        assertThat(page.text("#status")).contains("Saved Revision 2");
        assertThat(page.value("strategies[0].name")).isEqualTo("At four");
    }

    @Test
    void removingOneOfTwoStrategiesWithOneNameEndsTheClash() {
        PlainBrowser page = open("");
        page.type("strategies[0].name", "Capped").press("remove-strategy:2");

        assertThat(page.count(FAULTS)).isZero();
        assertThat(page.value("strategies[0].name")).isEqualTo("Capped");
    }

    @Test
    void aClassIsRemovedWithItsFault() {
        PlainBrowser page = open("");
        page.type(PRICE, "dear", "name", "Smaller shop").press("remove-class");

        assertThat(page.count(FAULTS)).isZero();
        assertThat(page.value("classes[0].name")).isEqualTo("Lathe");
        assertThat(page.text("h1")).isEqualTo("Smaller shop");
    }

    @Test
    void theEditorLeavesAClassOnlyOnceItCanBeRead() {
        PlainBrowser page = open("");
        page.type(PRICE, "dear", "periods", "many").press("add-class");
        assertThat(page.text("#shownClass")).isEqualTo("Machine Lathe New class");
        assertThat(page.value(PRICE)).isEqualTo("dear");
        assertThat(page.text("#notices")).contains("stays on Machine until you have corrected its entries");

        page.type(PRICE, "15", "shownClass", "2").press("show-class");
        assertThat(page.value("classes[1].name")).isEqualTo("Lathe");
        assertThat(page.value("periods")).isEqualTo("many");
        page.type("periods", "6", "shownClass", "1").press("show-class");
        assertThat(page.value(PRICE)).isEqualTo("15");
    }

    @Test
    void aButtonThatWouldOverwriteAWrongEntrySaysSo() {
        PlainBrowser page = open("/curves");
        page.type(FIRST_AGE, "old").press("starter-curves:0");

        assertThat(page.text("#notices")).startsWith("That was not done");
        assertThat(page.value(FIRST_AGE)).isEqualTo("old");
    }

    @Test
    void stressTestsComeAndGoBesideAFault() {
        PlainBrowser page = open("/risk");
        page.type(PRICE, "dear", "stress.size", "33").press("remove-stress:1");
        assertThat(page.count(".stress-case")).isEqualTo(3);
        assertThat(page.value("stress.size")).isEqualTo("33");

        page.press("add-stress");
        assertThat(page.text("#stress-case-1 summary")).contains("33%");
        assertThat(page.value("stress.size")).isEqualTo("10");
        assertThat(page.value(PRICE)).isEqualTo("dear");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Recalculate", "Save", "Units", "Simulation", "remove-stress:1", "add-strategy"})
    void aViewsOwnFieldsOutlastOtherButtons(String button) {
        PlainBrowser page = open("/risk");
        page.type("stress.size", "33", PRICE, "15").press(button);
        page.press("Risk");

        assertThat(page.value("stress.size")).isEqualTo("33");
        assertThat(page.value(PRICE)).isEqualTo("15");
    }

    @Test
    void theNoteForASaveIsKeptUntilThatSave() {
        PlainBrowser page = open("");
        page.type("revisionNote", "For the board").press("Plan");
        page.press("Save");
        assertThat(page.value("revisionNote")).isEmpty();
        page.press("History");
        assertThat(page.text("#revisions")).contains("For the board");
    }

    @Test
    void shareAndHistoryLeadBackToUnsavedChangesAndADownloadHoldsThem() {
        PlainBrowser page = open("/risk");
        page.type(PRICE, "15", "stress.size", "33").press("Share");
        page.submit("form.card", "revision=latest&expiry=NEVER&landing=/risk");
        assertThat(page.text("#left-unsaved")).startsWith("A link shows only what is saved.");
        page.follow(".back a");
        page.press("History");
        assertThat(page.text("#left-unsaved")).startsWith("Your unsaved changes are in none of these revisions");
        page.follow(".back a");
        assertThat(page.value(PRICE)).isEqualTo("15");
        assertThat(page.value("stress.size")).isEqualTo("33");

        page.type("name", "Just typed").press("Download scenario file (JSON)");
        assertThat(page.reply().body()).startsWith("{").contains("Just typed");
    }

    @Test
    void differencesLeadBackToUnsavedChanges() {
        PlainBrowser page = open("/risk");
        page.type(PRICE, "15").press("Save");
        page.type(PRICE, "16", "stress.size", "33").press("History");
        page.follow("a:contains(What changed)");
        assertThat(page.text("#left-unsaved")).startsWith("Your unsaved changes are on neither side.");
        assertThat(page.count(".pickers input[name=back]")).isOne();

        page.follow("#left-unsaved a");
        assertThat(page.value(PRICE)).isEqualTo("16");
        assertThat(page.value("stress.size")).isEqualTo("33");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Recalculate", "Save", "Units", "add-strategy"})
    void aPastedTableOutlastsOtherButtonsUntilItIsRead(String button) {
        String table = "Age\tCost\n" + "1\t100\n2\t200\n3\t300\n".repeat(1_000) + "4\t400";
        PlainBrowser page = open("/curves");
        page.follow("a:contains(Fit to your records)");
        page.type("records-paste", table).press(button);
        page.press("Classes");
        page.press("Curves");
        assertThat(page.reply().body()).doesNotContain("1\t100");
        page.press("Recalculate");
        page.followWithEntries("a:contains(Fit to your records)");
        assertThat(page.value("records-paste")).isEqualTo(table);

        page.press("Show the result");
        page.followWithEntries("a:contains(Use other records)");
        assertThat(page.value("records-paste")).isEmpty();
    }

    @Test
    void withoutScriptsAFileThatWasNotSentIsAskedForAgain() {
        PlainBrowser page = open("/curves");
        page.follow("a:contains(Fit to your records)");
        page.type("records-file", "costs.csv").press("Recalculate");
        assertThat(page.text("#file-not-sent")).endsWith("Choose costs.csv again.");
    }

    @Test
    void aButtonLeadsOnlyToPagesOfItsScenario() {
        PlainBrowser page = open("");
        page.post("go:/backup");
        assertThat(page.reply().statusCode()).isEqualTo(400);
    }

    @Test
    void aNewFirstMonthOffersToMoveTheAgesAndTheLists() {
        PlainBrowser page = open("");
        assertThat(page.text("#start-change")).isEmpty();
        page.type("start", "2028-01").press("Units");
        page.press("Save");
        assertThat(page.text("#start-change"))
                .contains("counted in January 2027, so in January 2028 they are 1 year too low.");
        assertThat(page.value(FIRST_AGE)).isEqualTo("1");

        page.press("Make every unit 1 year older");
        assertThat(page.value(FIRST_AGE)).isEqualTo("2");
        assertThat(page.value("strategies[2].budget")).isEqualTo("80; 90");
        assertThat(page.text("#start-change")).isEmpty();

        page.type("start", "2025-01").press("Recalculate");
        assertThat(page.text("#start-change"))
                .contains("3 years too high", "2 units not yet bought by then will stay in, at age 0.");
    }

    @Test
    void aFirstMonthThatMovesByLessThanAStepLeavesTheAges() {
        PlainBrowser page = open("");
        page.type("start", "2027-04").press("Recalculate");
        assertThat(page.text("#start-change")).contains("3 months too low", "too little to move them");
        assertThat(page.count("#move-ages")).isZero();

        page.press("Keep the ages as they are");
        assertThat(page.text("#start-change")).isEmpty();
        assertThat(page.value("start")).isEqualTo("2027-04");
    }

    private PlainBrowser open(String view) {
        return new PlainBrowser(server, server.save(SHOP) + view);
    }
}
