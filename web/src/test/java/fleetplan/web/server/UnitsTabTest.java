package fleetplan.web.server;

import static org.assertj.core.api.Assertions.assertThat;

import fleetplan.engine.scenario.ByAge;
import fleetplan.engine.scenario.Curve;
import fleetplan.engine.scenario.EndValue;
import fleetplan.engine.scenario.EquipmentClass;
import fleetplan.engine.scenario.FleetRow;
import fleetplan.engine.scenario.PastLastAge;
import fleetplan.engine.scenario.Pins;
import fleetplan.engine.scenario.RowFacts;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.Strategy;
import fleetplan.engine.scenario.Use;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The Units tab and the schedule's departments, without scripts. */
class UnitsTabTest extends ServedTest {
    private static final String NAMES = "#unit-table tbody th a";
    private static final EquipmentClass VANS = EquipmentClass.builder("Van", 30_000)
            .curve(Curve.COST, ByAge.of(1_000, 1_500, 2_200, 3_100, 4_200, 5_500, 7_000, 8_700, 10_600))
            .curve(Curve.RESALE, ByAge.of(26_000, 22_000, 18_500, 15_500, 13_000, 11_000, 9_000, 7_500, 6_000))
            .pastLastAge(PastLastAge.TREND)
            .life(7)
            .leadTime(1)
            .use(new Use(Use.Unit.MILES, 20_000, Map.of(), 0.8, 100_000.0, Use.Due.EITHER, null))
            .fleet(List.of(
                    van("V-10", "Transit", "Parks", 3, 70_000, 1.8),
                    van("V-9", "Sprinter <b>", "Water & Sewer", 1, 20_000, 1),
                    van("V-11", "Transit", "Water & Sewer", 9, 190_000, 1),
                    new FleetRow(0, 4)))
            .build();
    private static final Scenario DEPOT = Scenario.builder("Depot", 8)
            .start(YearMonth.of(2027, 1))
            .currency("$")
            .discountRate(0.05)
            .endValue(EndValue.RESALE)
            .classes(List.of(VANS))
            .strategies(List.of(new Strategy.FixedAge("When due", null, null), new Strategy.Optimal("Best", 20)))
            .build();

    @Test
    void eachUnitHasADateAReasonAndTheCostOfADelay() {
        assertThat(open("/units?strategy=1&q=v-10").text("#unit-table tbody"))
                .contains("Parks 3 70,000", "2029", "It passes 100,000 miles in 2028.");
        assertThat(open("/units?strategy=2&q=v-10").text(".story"))
                .containsPattern("It costs 1.8 times its class to run\\. A year's delay would cost \\$[\\d,]+\\.");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "q=transit+-parks | V-11",
                "q=%3Cb%3E | V-9",
                "department=Water+%26+Sewer&sort=id | V-9 V-11",
                "department=No+department | Row 4",
                "due=1 | V-11",
                "cost=5000&sort=-running | V-10 V-11",
                "sort=id | V-9 V-10 V-11 Row 4",
                "sort=meter | V-11 V-10 V-9 Row 4",
                "sort=nonsense&due=99&cost=x&department=Gone&page=7 | V-11 V-10 V-9 Row 4"
            })
    void theListIsSearchedFilteredAndSorted(String query, String names) {
        assertThat(open("/units?strategy=1&" + query).text(NAMES)).isEqualTo(names);
    }

    @Test
    void ticksOutlastASearchAndAPinUsesThemUp() {
        PlainBrowser page = open("/units?strategy=2&q=v-9");
        page.tickBox("#unit-table input").followWithEntries("#all-units");
        assertThat(page.count("#unit-table [checked]")).isOne();

        page.type("pin-period", "2").press("Replace in");

        assertThat(page.text("tbody:has(.pinned)")).contains("V-9", "2028 pinned", "You pinned this date.");
        assertThat(page.count("#unit-table [checked]")).isZero();
        assertThat(page.text("#pin-cost"))
                .matches(
                        "Your pins on 1 unit cost \\$[\\d,]+ in today's money, over the 20 years that this plan looks ahead.");
        assertThat(page.text("tbody:has(.pinned) .story"))
                .containsPattern("counts on selling it in working order, for \\$[\\d,]+");

        page.type("units-scope", "matching").press("Remove pins");
        assertThat(page.count(".pinned, #pin-cost")).isZero();
    }

    @Test
    void allThatMatchArePinnedAtOnceAndNoOthers() {
        PlainBrowser page = open("/units?strategy=2&department=Water+%26+Sewer");
        page.press("Retire in");
        assertThat(page.text(FAULTS)).contains("Tick one or more units first.");

        page.type("units-scope", "matching", "pin-period", "3").press("Keep through");
        page.follow("#all-units");

        assertThat(page.text("tbody:has(.pinned) th a")).isEqualTo("V-11 V-9");
        assertThat(page.text("tbody:contains(V-11) .story")).startsWith("You pinned it to stay through 2029.");
    }

    @Test
    void aLabelThatIsTheClassIsNotSaidTwice() {
        PlainBrowser page = open("/unit?strategy=1&unit=1-1");
        page.type("unit-1-1.label", "Van").press("Apply");

        assertThat(page.text(".unit-name")).isEqualTo("V-10 Van · Parks");
    }

    @Test
    void aDepartmentsScheduleLeavesOutWhatTheFleetsPinsCost() {
        PlainBrowser page = open("/unit?strategy=1&unit=1-2");
        page.press("Replace in");
        page.followWithEntries("#tab-list a:contains(Plan)");
        page.followWithEntries("#view-list a:contains(Schedule)");
        assertThat(page.text(".findings")).contains("Your pins on 1 unit");

        page.followWithEntries("#schedule-departments a:contains(Parks)");

        assertThat(page.text(".answer, .findings")).startsWith("For Parks").doesNotContain("Your pins");
    }

    @Test
    void oneOfARowsUnitsIsPinnedAlone() {
        PlainBrowser page = open("/unit?strategy=1&unit=1-4");
        page.type("pin-count", "1", "pin-period", "2").press("Retire in");
        assertThat(page.text(".answer")).isEqualTo("Retire in 2028.");

        page.follow("#back-to-units");
        assertThat(page.text("tbody:contains(Row 5) th")).contains("3 units");
    }

    @Test
    void factsAreEditedAndAWrongOneIsKeptBesideItsField() {
        PlainBrowser page = open("/unit?strategy=1&unit=1-2");
        page.type("unit-1-2.meter", "-5", "unit-1-2.group", "Fire").press("Apply");
        assertThat(page.text("[id=unit-1-2.meter-message]")).contains("Must be from 0");
        assertThat(page.value("unit-1-2.group")).isEqualTo("Fire");

        page.type("unit-1-2.meter", "120k").press("Apply");

        assertThat(page.text(".unit-name")).isEqualTo("V-9 Sprinter <b> · Van · Fire");
        assertThat(page.text(".answer, .findings")).startsWith("Replace in 2027. It has passed 100,000 miles.");
        assertThat(open("/unit?unit=7-1").text(".answer")).contains("not in this scenario");
    }

    @Test
    void addedUnitsAreBoughtInTheirYearAndTakeNoOtherPin() {
        PlainBrowser page = open("/units?strategy=1");
        page.type("add-units.count", "2", "add-units.joinsIn", "3", "add-units.group", "Parks")
                .press("Add units");
        assertThat(page.text("tbody:has(.pinned)")).contains("2 units", "Add in 2029. You added it.");

        page.tickBox("tbody:has(.pinned) input").press("Replace in");
        assertThat(page.text(FAULTS)).contains("can only be retired");

        page.followWithEntries("#tab-list a:contains(Plan)");
        page.followWithEntries("#view-list a:contains(Schedule)");
        assertThat(page.text(".findings")).contains("You also add 2 units.");
        assertThat(page.text("#schedule tr:contains(Add)")).startsWith("2029 order in 2028 Add Van Parks 2 60,000");
    }

    @Test
    void aDepartmentHasItsOwnScheduleAndDownload() {
        PlainBrowser page = open("/schedule?strategy=1&when=1-8");
        page.follow("#schedule-departments a:contains(Parks)");

        assertThat(page.text(".answer")).startsWith("For Parks, under When due you replace 2 units");
        assertThat(server.get(page.href("#schedule-caption + .csv"))
                        .body()
                        .lines()
                        .limit(2))
                .satisfiesExactly(
                        headings -> assertThat(headings)
                                .endsWith(
                                        "Period,Order in,Class,Unit ID,Label,Department,Units,Age (years),Meter (miles),Price,Resale,Net cost,Reason"),
                        first -> assertThat(first)
                                .startsWith("2029,2028,Van,V-10,Transit,Parks,1,5,110000,30000,")
                                .endsWith("\"Past 100,000 miles\""));

        page.follow("#tab-list a:contains(Units)");
        assertThat(server.get(page.href("#unit-list .csv")).body().lines())
                .hasSize(2)
                .last()
                .asString()
                .contains("V-10,Transit,1,Parks", "Replace in 2029");
    }

    private static FleetRow van(String id, String label, String group, int age, double meter, double costFactor) {
        return new FleetRow(age, 1, id, new RowFacts(label, group, null, meter, costFactor, Pins.NONE));
    }

    private PlainBrowser open(String view) {
        return new PlainBrowser(server, server.save(DEPOT) + view);
    }
}
