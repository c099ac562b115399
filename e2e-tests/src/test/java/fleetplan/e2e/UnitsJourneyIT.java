package fleetplan.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import fleetplan.e2e.support.BrowserTest;
import fleetplan.e2e.support.Registers;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** From a register with repair costs to a budgeted plan, a crashed car that is pinned, and one department's list. */
class UnitsJourneyIT extends BrowserTest {
    /** Twenty patrol cars and twenty pickups of ten years, of which the later ones are driven further. Repairs rise little with age. */
    private static String register() {
        return IntStream.range(0, 40)
                .mapToObj(i -> String.format(
                        Locale.ROOT,
                        i % 2 == 0
                                ? "P-%d,Patrol car,Interceptor,Police,%d,42000,%d,%d"
                                : "W-%d,Pickup,Ranger,Water,%d,36000,%d,%d",
                        100 + i,
                        2026 - i / 4,
                        (1 + i / 4) * (9_000 + 200 * i),
                        (1 + i / 4) * (600 + 10 * i)))
                .collect(Collectors.joining(
                        "\n", "Unit ID,Class,Model,Department,Year,Price,Odometer,Lifetime maintenance\n", "\n"));
    }

    @Test
    void budgetsARegisterPinsACrashedCarAndGivesItsDepartmentItsList() throws IOException {
        visitor.follow("Import");
        Registers.upload(visitor, "city.csv", register());
        visitor.field("First month of the plan").fill("2027-01");
        visitor.press("Continue");
        assertThat(visitor.text("#cost-fit")).contains("press Keep to service lives on the plan");
        visitor.field("Inflation, % a year").fill("3");
        visitor.field("Budget a year").fill("500,000");
        visitor.field("Currency").fill("$");
        visitor.press("Make the plan");
        visitor.awaitWork();
        assertThat(visitor.text("#lives")).startsWith("This is the cheapest plan, but it leaves");
        visitor.inspect("plan-ageing");

        visitor.press("Keep to service lives");
        visitor.awaitWork();
        assertThat(visitor.text("#figure-backlog strong")).isEqualTo("$0");
        assertThat(visitor.text("#lives"))
                .containsPattern("costs \\$[\\d,.m]+ more to buy and run over 10 years than the cheapest plan");
        visitor.press("Save");

        visitor.follow("Units");
        visitor.field("Search units").fill("p-102");
        visitor.press("Search");
        assertThat(visitor.text("#unit-table tbody"))
                .contains("Interceptor", "Police", "9,400")
                .doesNotContain("2027");
        visitor.field("Tick P-102, Patrol car").check();
        visitor.press("Replace in 2027");
        assertThat(visitor.text("#unit-table .story"))
                .startsWith("You pinned this date. The plan counts on selling it in working order, for $");
        assertThat(visitor.text("#pin-cost")).startsWith("Your pins on 1 unit cost ");
        visitor.inspect("units");

        visitor.follow("P-102");
        assertThat(visitor.text(".answer")).isEqualTo("Replace in 2027.");
        visitor.inspect("unit");

        visitor.follow("Schedule");
        visitor.awaitWork();
        visitor.choose("Department", "Police");
        visitor.choose("When", "2027");
        visitor.inspect("schedule-department");
        List<String> list =
                Files.readAllLines(visitor.download(visitor.page().locator(".table-block:has(#schedule) .csv")));
        assertThat(list.subList(1, list.size()))
                .allSatisfy(line ->
                        assertThat(line).startsWith("2027,Patrol car,P-").contains(",Interceptor,Police,"))
                .anySatisfy(line -> assertThat(line).contains("P-102", ",9400,").endsWith("Pinned"));
    }
}
