package fleetplan.web.server;

import static org.assertj.core.api.Assertions.assertThat;

import fleetplan.engine.curves.StarterCurves;
import fleetplan.engine.examples.PaperExample;
import fleetplan.engine.scenario.Assumed;
import fleetplan.engine.scenario.EquipmentClass;
import fleetplan.engine.scenario.FleetRow;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.Step;
import fleetplan.engine.scenario.Strategy;
import fleetplan.engine.scenario.Use;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The grid of classes, without scripts. */
class ClassGridTest extends ServedTest {
    private static final String TICKS = "#class-list [data-ticks-count]";
    private static final EquipmentClass STARTER = StarterCurves.equipment("Starter", 30_000, 10, Step.YEAR, 0);
    private static final List<EquipmentClass> DEPOT =
            List.of(equipment("Van", 3), equipment("Mower", 2), equipment("Boat", 1));

    @ParameterizedTest
    @ValueSource(strings = {"Recalculate", "Save", "Class", "add-strategy"})
    void typedCellsTakeEffectWithAnyButtonAndAreNotAssumed(String button) {
        PlainBrowser page = open(DEPOT);
        assertThat(page.text("#classes thead")).doesNotContain("Use");
        page.type("grid.0.price", "45k", "grid.1.life", "7").press(button);

        assertThat(page.value("grid.0.price")).isEqualTo("45,000");
        assertThat(page.value("classes[0].price")).isEqualTo("45,000");
        assertThat(page.value("grid.1.life")).isEqualTo("7");
        assertThat(assumedOf(page, "Van")).startsWith("Service life,");
        assertThat(assumedOf(page, "Mower")).startsWith("Price,").doesNotContain("life");
        assertThat(page.text("#grid-hint")).contains("the price of 2 classes", "the life of 2 classes");
    }

    @Test
    void theGridAndTheEditorUndoNothingOfEachOther() {
        PlainBrowser page = open(DEPOT);
        page.type("classes[0].price", "31000", "classes[0].name", "Car", "grid.0.life", "8")
                .press("Recalculate");
        assertThat(page.value("grid.0.price")).isEqualTo("31,000");
        assertThat(page.value("classes[0].life")).isEqualTo("8");

        page.type("classes[0].price", "32000", "grid.1.price", "dear").press("Recalculate");
        page.type("grid.1.price", "9000").press("Recalculate");
        assertThat(page.value("grid.0.price")).isEqualTo("32,000");

        page.type("periods", "many", "grid.2.price", "5000").press("add-strategy");
        page.type("periods", "5").press("Save");
        assertThat(page.value("grid.2.price")).isEqualTo("5,000");
        assertThat(page.text("#status")).contains("Saved Revision 2");
    }

    @Test
    void wrongCellsAreExplainedWhereTheyAreAndNothingIsLost() {
        PlainBrowser page = open(DEPOT);
        page.type("grid.0.price", "900.000", "grid.0.life", "7.5", "grid.1.price", "-1", "grid.2.life", "6")
                .press("Save");
        assertThat(messageOf(page, "grid.0.price")).startsWith("900.000 could be 900 or 900,000.");
        assertThat(messageOf(page, "grid.0.life")).isEqualTo("Enter a whole number of years.");
        assertThat(messageOf(page, "grid.1.price")).startsWith("Must be above 0");
        assertThat(page.text(FAULTS)).contains("Mower, Price of a new unit, in the grid of classes");
        assertThat(page.value("grid.2.life")).isEqualTo("6");

        page.tick("Van").press("Remove");
        assertThat(page.text("#notices")).startsWith("That was not done");
        page.press("Put the cells back as they were");
        assertThat(page.text("#status")).contains("Saved Revision 1");
        assertThat(page.value("grid.2.life")).isEqualTo("10");
        assertThat(page.isTicked("Van")).isTrue();
    }

    @Test
    void assumedCurvesFollowUntilTheyAreEdited() {
        PlainBrowser page = open(DEPOT);
        page.type("grid.0.price", "60000", "grid.0.life", "20").press("Recalculate");
        assertThat(page.value("classes[0].resale[0]")).isEqualTo("54,000");
        assertThat(page.value("classes[0].resale[20]")).isEqualTo("9,000");
        assertThat(page.value("classes[0].cost[0]")).isEqualTo("3,000");

        page.type("classes[0].cost[0]", "2900").press("Recalculate");
        page.tick("Van").type("bulk.how", "RAISE", "bulk.amount", "50").press("Change the ticked");
        assertThat(page.value("classes[0].resale[0]")).isEqualTo("81,000");
        assertThat(page.value("classes[0].cost[0]")).isEqualTo("2,900");
    }

    @Test
    void aLifePastTheRecordsHasThemForecast() {
        PlainBrowser page = open(PaperExample.scenario().classes());
        page.type("grid.0.life", "144 months").press("Recalculate");
        assertThat(page.value("grid.0.life")).isEqualTo("12");
        assertThat(page.value("classes[0].profit[0]")).isEqualTo("8");
        assertThat(page.value("classes[0].resale[12]")).isNotEmpty();
        assertThat(page.value("classes[0].observedThrough.resale")).isEqualTo("6");
    }

    @Test
    void setsAndRaisesTheTickedClasses() {
        PlainBrowser page = open(DEPOT);
        page.type("bulk.how", "RAISE", "bulk.amount", "3.5%").press("Change the ticked");
        assertThat(page.text(FAULTS)).isEqualTo("Tick one or more classes first.");

        page.tick("Van").tick("Boat").type("grid.2.price", "1001").press("Change the ticked");
        assertThat(page.text("#grid-done")).isEqualTo("Raised the price of 2 classes by 3.5%.");
        assertThat(column(page, "price", 3)).containsExactly("31,050", "30,000", "1,036");
        assertThat(page.value("bulk.amount")).isEmpty();

        page.type("bulk.figure", "LIFE", "bulk.how", "SET", "bulk.amount", "0").press("Change the ticked");
        assertThat(messageOf(page, "bulk.amount")).contains("Must be");
        page.type("bulk.amount", "10").press("Change the ticked");
        page.press("the life of 1 class");
        assertThat(page.text("#classes tbody th")).isEqualTo("Mower");
    }

    @Test
    void aUseHasAColumnOnceAClassHasOne() {
        PlainBrowser page = open(List.of(
                DEPOT.get(0).toBuilder().use(Use.of(Use.Unit.KM, 20_000)).build(), DEPOT.get(1), DEPOT.get(2)));
        page.type("grid.0.use", "9,000 miles").press("Recalculate");
        assertThat(messageOf(page, "grid.0.use")).isEqualTo("This class's meters count km.");

        page.type("grid.0.use", "15k", "grid.1.use", "800 hours", "grid.2.use", "1000")
                .press("Recalculate");
        assertThat(column(page, "use", 3)).containsExactly("15,000", "800", "1,000");
        assertThat(page.text("#classes .unit")).isEqualTo("km hours km");
    }

    @Test
    void ticksAndTheNewNameOutlastSortsSearchesAndOtherViews() {
        PlainBrowser page = open(DEPOT);
        page.tick("Boat").type("merged-name", "Plant").press("Class");
        page.type("class-query", "mow").press("Search");
        assertThat(page.text("#classes tbody th")).isEqualTo("Mower");
        page.tick("Mower").press("remove-class");
        page.press("Plan");
        page.press("Edit all classes in one grid");
        page.type("class-query", "boat").press("Search");
        assertThat(page.text(TICKS)).isEqualTo("2 ticked, 1 not shown here");

        page.press("Merge or rename");
        assertThat(page.text("#grid-done")).isEqualTo("Put Mower and Boat under “Plant”.");
        page.press("Show all");
        assertThat(page.text("#classes tbody label")).isEqualTo("Plant");
        assertThat(page.text(TICKS)).isEmpty();
        assertThat(page.value("merged-name")).isEmpty();
    }

    @Test
    void aTickedGroupOutlastsASort() {
        PlainBrowser page = open(List.of(equipment("Van, cargo", 2), equipment("Van, crew", 1), equipment("Boat", 1)));
        page.tick("Van").press("Price");
        page.press("Merge the ticked groups");
        assertThat(page.text("#classes tbody label")).isEqualTo("Boat Van");
    }

    @Test
    void tickAllCoversEveryPageOfTwoThousandClasses() {
        PlainBrowser page = open(many(2_000));
        page.tick("Tick all 2,000").press("Next");
        page.tick("Kind 0060").press("Previous");
        assertThat(page.text(TICKS)).isEqualTo("1,999 ticked, 1,949 not shown here");

        page.type("bulk.how", "RAISE", "bulk.amount", "-10").press("Change the ticked");
        page.press("Price");
        assertThat(page.text("#classes tbody label")).startsWith("Kind 0060 Kind 0000");
        assertThat(page.value("grid.0.price")).isEqualTo("27,000");
        page.press("Untick all");
        assertThat(page.text(TICKS)).isEmpty();
    }

    @Test
    void aBlockRunsOnOverPagesAndAWrongFigureComesIntoSight() {
        PlainBrowser page = open(many(700));
        String block = IntStream.range(1, 700)
                .mapToObj(i -> i == 650 ? "soon\t9" : i + ".500,25\t10")
                .collect(Collectors.joining("\n"));
        page.type("block", block, "block.row", "1").press("Put it in the grid");
        assertThat(page.text("#classes tbody label")).startsWith("Kind 0650 Kind 0000");
        assertThat(messageOf(page, "grid.650.price")).isEqualTo("\"soon\" is not a number.");
        assertThat(page.count(FAULTS)).isOne();

        page.type("grid.650.price", "7").press("Price");
        assertThat(page.value("grid.699.price")).isEqualTo("699,500");
        assertThat(page.text("#grid-hint")).contains("the price of 1 class", "the life of 1 class");
        assertThat(page.value("block")).isEmpty();
    }

    @Test
    void aBlockThatCannotBePlacedStaysInItsField() {
        PlainBrowser page = open(DEPOT);
        page.type("block", "Crane\t5\nTug\t6").press("Put it in the grid");
        assertThat(messageOf(page, "block")).isEqualTo("Nothing was pasted. No line names a class of this scenario.");
        assertThat(page.value("block")).isEqualTo("Crane\t5\nTug\t6");
    }

    @Test
    void theDownloadPastesBackWithOnlyItsChanges() {
        PlainBrowser page = open(DEPOT);
        page.press("Download CSV");
        String changed = page.reply().body().replace("Mower,30000", "Mower,8000");

        page = open(DEPOT);
        page.type("block", changed).press("Put it in the grid");
        assertThat(page.text("#grid-done")).isEqualTo("Pasted 1 figure into 1 class.");
        assertThat(column(page, "price", 3)).containsExactly("30,000", "8,000", "30,000");
        assertThat(page.text("#grid-hint")).contains("the price of 2 classes", "the life of 3 classes");
    }

    private static EquipmentClass equipment(String name, int units) {
        return STARTER.toBuilder()
                .name(name)
                .assumed(Set.of(Assumed.PRICE, Assumed.LIFE))
                .fleet(List.of(new FleetRow(2, units)))
                .build();
    }

    private static List<EquipmentClass> many(int count) {
        return IntStream.range(0, count)
                .mapToObj(i -> equipment("Kind %04d".formatted(i), 1))
                .toList();
    }

    private static List<String> column(PlainBrowser page, String figure, int rows) {
        return IntStream.range(0, rows)
                .mapToObj(row -> page.value("grid." + row + "." + figure))
                .toList();
    }

    private static String messageOf(PlainBrowser page, String field) {
        return page.text("[id='" + field + "-message']");
    }

    private static String assumedOf(PlainBrowser page, String name) {
        return page.text("#classes tr:has(label:contains(" + name + ")) td.text");
    }

    private PlainBrowser open(List<EquipmentClass> classes) {
        Scenario scenario = Scenario.builder("Depot", 5)
                .classes(classes)
                .strategies(List.of(new Strategy.Optimal("Best", null)))
                .build();
        return new PlainBrowser(server, server.save(scenario) + "/classes");
    }
}
