package fleetplan.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.assertions.PlaywrightAssertions;
import fleetplan.e2e.support.BrowserTest;
import fleetplan.e2e.support.Printout;
import fleetplan.e2e.support.Registers;
import fleetplan.e2e.support.Workbooks;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** From a manager's own register to the list of units to replace. */
class RegisterJourneyIT extends BrowserTest {
    private static final String DEPOT_REGISTER = """
            ID,Class,Year,Price,Life
            001,Cargo van,2018,30000,8
            002,Van (cargo),2020,32000,8
            003,Cargo van,2026,40000,8
            004,Mower,2023,,
            005,Antique pumper,1946,,
            """;

    private void readRegister(String text) {
        Registers.upload(visitor, "depot.csv", text);
        visitor.field("First month of the plan").fill("2027-01");
        visitor.press("Continue");
    }

    private void importDepot() {
        visitor.follow("Import");
        readRegister(DEPOT_REGISTER);
        visitor.unfold("Suggested merges");
        visitor.press("Merge these into 1");
        visitor.field("Antique pumper").check();
        visitor.press("Leave out");
        visitor.field("Price where unknown").fill("10000");
        visitor.press("Make the plan");
    }

    /** Without what is assumed. */
    private List<String> gridRows() {
        return visitor.rows("classes").stream()
                .map(row -> row.substring(0, row.lastIndexOf(" | ")))
                .toList();
    }

    private void search(String words) {
        visitor.field("Search classes").fill(words);
        visitor.press("Search");
    }

    /** 3,000 units under 900 free-text names, as a city's register has them. */
    private static String cityRegister() {
        List<String> kinds = List.of(
                "TRUCK - %d YD DUMP",
                "PICKUP - BODY %d", "CARGO VAN - CREW %d", "SEDAN - POOL %d", "TRAILER - %d LB", "MOWER %d IN");
        List<Integer> prices = List.of(180_000, 45_000, 38_000, 26_000, 9_000, 0);
        return IntStream.range(0, 3_000)
                .mapToObj(i -> String.format(
                        Locale.ROOT,
                        "%05d,%d,%s,$%d.00,%d",
                        i,
                        2026 - i % 17,
                        kinds.get(i % 6).formatted(i / 6 % 150),
                        prices.get(i % 6),
                        2036 - i % 17))
                .collect(Collectors.joining("\n", "EquipID,Year,Description,InServiceCost,Replacement Year\n", "\n"));
    }

    @Test
    void goesFromACityRegisterToNextYearsListWithinABudget() throws IOException {
        visitor.follow("Import");
        readRegister(cityRegister());
        assertThat(visitor.text(".answer")).isEqualTo("The register has 3,000 units in 900 classes.");
        visitor.inspect("import-classes");

        search("sedan");
        visitor.field("Tick all 150").check();
        assertThat(visitor.text("#class-list [data-ticks-count]")).isEqualTo("150 ticked");
        visitor.field("New name").fill("Car");
        visitor.field("New name").press("Enter");
        PlaywrightAssertions.assertThat(visitor.page().locator("#done")).containsText("Merged 150 classes into “Car”.");
        visitor.field("Tick all 5 groups").check();
        visitor.press("Merge the ticked groups");
        assertThat(visitor.rows("classes"))
                .containsExactly(
                        "Car | 500 | 26,000 | 10",
                        "Mower | 500 | unknown | 10",
                        "Pickup | 500 | 45,000 | 10",
                        "Trailer | 500 | 9,000 | 10",
                        "Truck | 500 | 180,000 | 10",
                        "Van | 500 | 38,000 | 10");
        visitor.press("Make the plan");
        assertThat(visitor.text("#fault-summary")).contains("Enter a price for the classes that have none.");
        visitor.expectErrors("422");
        visitor.field("Mower").check();
        visitor.field("Price").fill("12,000");
        visitor.press("Set price");
        visitor.press("Make the plan");

        visitor.follow("Money");
        visitor.awaitWork();
        visitor.field("Budget a year").fill("5,000,000");
        visitor.press("Find the best plan");
        visitor.awaitWork();
        visitor.follow("Schedule");
        visitor.awaitWork();
        visitor.choose("When", "2027");
        List<String[]> list =
                Files.readAllLines(visitor.download(visitor.page().locator(".table-block:has(#schedule) .csv")))
                        .stream()
                        .skip(1)
                        .map(line -> line.split(",", -1))
                        .toList();
        assertThat(list).allSatisfy(line -> assertThat(line[0] + " " + line[2]).matches("2027 0\\d{4}"));
        assertThat(list.stream()
                        .mapToDouble(line -> Double.parseDouble(line[7]))
                        .sum())
                .isBetween(4_990_000.0, 5_000_000.0);
    }

    /** Typing in a form counts with the button that sends it. */
    @Test
    void goesFromACityRegisterToAPrintedBriefInEightActions() {
        visitor.follow("Import");
        // 1 to 3: choose the file, have it read, and accept the reading.
        readRegister(cityRegister());
        // 4 and 5.
        visitor.page().getByLabel("Tick all 6 groups").check();
        visitor.press("Merge the ticked groups");
        // 6.
        visitor.field("Price where unknown").fill("12,000");
        visitor.field("Budget a year").fill("5m");
        visitor.field("Currency").fill("$");
        visitor.press("Make the plan");
        visitor.awaitWork();
        assertThat(visitor.text("#figure-first-year strong")).isEqualTo("$5m");
        visitor.inspect("plan");
        // 7 and 8.
        visitor.follow("Open the brief");
        visitor.awaitWork();
        visitor.page().evaluate("() => { window.print = () => { window.printed = true; }; }");
        visitor.press("Print or save as PDF");

        assertThat(visitor.page().evaluate("() => window.printed")).isEqualTo(true);
        List<String> sheets = Printout.of(visitor, "city-brief", "Letter");
        assertThat(sheets).hasSize(2);
        assertThat(sheets.get(0)).contains("so the net cost is $5m.");
        assertThat(sheets.get(1)).contains("10% less $4.5m", "10% more $5.5m");
        visitor.page().setViewportSize(320, 700);
        assertThat(
                        visitor.page()
                                .evaluate(
                                        "() => { const tabs = document.getElementById('tab-list'); return tabs.scrollWidth <= tabs.clientWidth && tabs.offsetHeight < 50; }"))
                .as("the tabs take one row on a small phone")
                .isEqualTo(true);
    }

    @Test
    void goesFromARegisterToAWorkbookWithTheRightFigures() throws IOException {
        importDepot();
        visitor.follow("Schedule");
        visitor.choose("Strategy", "Service-life rule");
        visitor.unfold("More");

        Map<String, List<String>> sheets =
                Workbooks.read(visitor.download(visitor.page().getByText("Download workbook")));

        // Vans cost what the newest did, and lose 11% a year from 90% of that. A mower's life is its kind's.
        assertThat(sheets.get("Schedule"))
                .containsSubsequence(
                        "'2027' | 'Cargo van' | '001' | 1 | 9 | 40000 | 12610 | 27390",
                        "'2028' | 'Cargo van' | '002' | 1 | 8 | 40000 | 14170 | 25830",
                        "'2031' | 'Mower' | '004' | 1 | 8 | 10000 | 2030 | 7970",
                        "'2034' | 'Cargo van' | '003' | 1 | 8 | 40000 | 14170 | 25830");
        // Those four, and the replacements of 001 and 002 eight years on.
        assertThat(sheets.get("Schedule totals"))
                .anyMatch(row -> row.startsWith("'Total' | 6 | 210000 | 71320 | 138680"));
        assertThat(sheets.get("Comparison"))
                .anyMatch(row -> row.startsWith("'Service-life rule'") && row.contains("| 138680 | 27390 |"));
    }

    @Test
    void undoesAChangeAndBringsBackWhatWasLeftOut() {
        visitor.follow("Import");
        readRegister(DEPOT_REGISTER);
        visitor.field("Mower").check();
        visitor.press("Leave out");
        visitor.unfold("Suggested merges");
        visitor.press("Merge these into 1");
        assertThat(visitor.text(".answer")).isEqualTo("The register has 4 units in 2 classes.");
        visitor.inspect("import-tidied");
        visitor.field("Scenario name").fill("North depot");
        visitor.field("Search classes").press("Enter");
        visitor.press("Undo");
        assertThat(visitor.field("Scenario name").inputValue()).isEqualTo("North depot");
        assertThat(visitor.text(".answer")).isEqualTo("The register has 4 units in 3 classes.");
        visitor.press("Bring back");
        assertThat(visitor.text(".answer")).isEqualTo("The register has 5 units in 4 classes.");
    }

    @Test
    void keepsMergesAndPricesThroughANewerRegister() {
        importDepot();
        visitor.unfold("More");
        visitor.follow("Import a newer register");
        readRegister("ID,Class,Year,Price\n002,VAN (CARGO),2020,99000\n006,Panel van,2026,99000\n007,Boat,2025,7000\n");
        assertThat(visitor.text(".findings")).contains("left with no units: Mower.", "2 classes are new");
        visitor.inspect("import-update");
        visitor.field("Panel van").check();
        visitor.field("New name").fill("cargo van");
        visitor.press("Merge or rename");
        visitor.press("Update the scenario");

        assertThat(visitor.text(".workspace-head")).contains("Revision 2");
        visitor.follow("Edit all classes in one grid");
        assertThat(gridRows())
                .containsExactly("Cargo van | 40,000 | 8 | 2", "Boat | 7,000 | 19 | 1", "Mower | 10,000 | 8 | 0");
        assertThat(visitor.text("#classes")).contains("Also Van (cargo) and Panel van");
    }

    @Test
    void mergesAndRemovesClassesInAScenario() {
        visitor.follow("Import");
        readRegister(DEPOT_REGISTER);
        visitor.field("Price where unknown").fill("10000");
        visitor.press("Make the plan");
        visitor.follow("Edit all classes in one grid");
        visitor.press("Remove");
        assertThat(visitor.text("#fault-summary")).contains("Tick one or more classes first.");

        visitor.field("Antique pumper").check();
        visitor.press("Remove");
        search("van");
        visitor.field("Tick all 2").check();
        visitor.field("New name").fill("Van");
        visitor.press("Merge or rename");
        visitor.follow("Show all");
        visitor.press("Save");
        visitor.page().reload();
        assertThat(gridRows()).containsExactly("Van | 40,000 | 8 | 3", "Mower | 10,000 | 8 | 1");
    }
}
