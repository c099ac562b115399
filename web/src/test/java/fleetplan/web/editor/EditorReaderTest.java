package fleetplan.web.editor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fleetplan.engine.examples.PaperExample;
import fleetplan.engine.fixtures.MeteredFleets;
import fleetplan.engine.fixtures.Seeded;
import fleetplan.engine.fixtures.SmallScenarios;
import fleetplan.engine.scenario.Budget;
import fleetplan.engine.scenario.Curve;
import fleetplan.engine.scenario.Fault;
import fleetplan.engine.scenario.FleetRow;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.Strategy;
import fleetplan.web.ui.form.Form;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class EditorReaderTest {
    private static final Window FIRST = new Window(0, 0);

    private final Scenario paper = PaperExample.scenario();

    @Seeded
    void changingOneFieldChangesNothingElseInAnyLocale(int seed) {
        Scenario scenario = SmallScenarios.random(seed, true, true);
        for (Locale locale : List.of(Locale.US, Locale.GERMANY)) {
            Scenario read = read(posted(scenario, locale, "name", "Renamed"), scenario);
            assertThat(read.classes())
                    .usingRecursiveComparison()
                    .withComparatorForType(EditorReaderTest::nearly, Double.class)
                    .isEqualTo(scenario.classes());
            assertThat(read.strategies()).isEqualTo(scenario.strategies());
            assertThat(read.discountRate()).isCloseTo(scenario.discountRate(), within(1e-16));
        }
    }

    @Seeded
    void anEditKeepsMetersAndPins(int seed) {
        Scenario scenario = MeteredFleets.tiny(seed);

        assertThat(read(posted(scenario, Locale.US, "name", "Renamed"), scenario)
                        .classes())
                .usingRecursiveComparison()
                .withComparatorForType(EditorReaderTest::nearly, Double.class)
                .isEqualTo(scenario.classes());
    }

    @Test
    void groupedFieldsReadBackWithNoNoteWhateverIsTypedBesideThem() {
        Scenario dear =
                read(posted(paper, Locale.US, "classes[0].price", "27060", "classes[0].resale[0]", "25000"), paper);
        Form form = posted(dear, Locale.US, "classes[0].resale[1]", "7,5");

        assertThat(form.text("classes[0].price")).isEqualTo("27,060");
        assertThat(read(form, dear).classes().get(0).curves().get(Curve.RESALE).values())
                .startsWith(25_000.0, 7.5);
        assertThat(form.readings()).containsExactly(Map.entry("by-age", "7,5 is read as 7.5."));
    }

    @Test
    void anUntouchedEditorIsNoChangeEvenWhereFieldsCannotHoldTheText() {
        Scenario odd = paper.toBuilder().name(" Two\nlines ").notes("a\r\nb").build();
        assertThat(read(posted(odd, Locale.US, "name", " Twolines ", "notes", "a\nb"), odd))
                .isSameAs(odd);
    }

    @Test
    void aShownValueIsNotMistakenForThousandsButATypedOneFollowsTheLocale() {
        Scenario cheap = read(posted(paper, Locale.US, "classes[0].price", "1.2340"), paper);
        assertThat(read(posted(cheap, Locale.GERMANY, "name", "x"), cheap)
                        .classes()
                        .get(0)
                        .price())
                .isEqualTo(1.234);
        Form german = posted(paper, Locale.GERMANY, "classes[0].price", "1.234");
        assertThat(read(german, paper).classes().get(0).price()).isEqualTo(1234);
        assertThat(german.readings()).containsEntry("classes[0].price", "1.234 is read as 1234.");
    }

    @Test
    void aPastedBlockGetsOneNote() {
        Form form = posted(
                paper,
                Locale.US,
                "classes[0].profit[0]",
                "1,200",
                "classes[0].profit[1]",
                "1,100",
                "classes[0].resale[0]",
                "9k");

        assertThat(read(form, paper).classes().get(0).curves().get(Curve.RESALE).values())
                .startsWith(9_000.0);
        assertThat(form.readings()).containsOnlyKeys("by-age");
        assertThat(form.readings().get("by-age")).endsWith("2 more figures are written that way.");
    }

    @Test
    void unreadableAndInvalidFieldsAreAllReportedWhereTheyWereTyped() {
        Form form = posted(
                paper,
                Locale.US,
                "classes[0].price",
                "dear",
                "classes[0].resale[2]",
                "",
                "periods",
                "6.5",
                "start",
                "soon",
                "strategies[1].horizon",
                "2",
                "classes[0].fleet[0].age",
                "",
                "classes[0].fleet[0].count",
                "",
                "classes[0].fleet[3].age",
                "-1",
                "strategies[2].type",
                "OLDEST_FIRST",
                "classes[0].growth.price.multipliers",
                "1; 0");
        assertThat(EditorReader.read(form, paper, FIRST)).isEmpty();
        assertThat(form.faults().stream().map(Fault::field))
                .containsExactlyInAnyOrder(
                        "classes[0].price",
                        "classes[0].resale[2]",
                        "periods",
                        "start",
                        "strategies[1].horizon",
                        "classes[0].fleet[3].age",
                        "strategies[2].budget",
                        "classes[0].growth.price.multipliers");
        assertThat(form.faults().stream().map(fault -> FieldLabels.place(paper, fault.field())))
                .contains("Machine, Resale at age 2", "Machine, Age in row 4 of units", "Strategy 4.1, Horizon");
    }

    @Test
    void readsBudgetsAndPercentages() {
        Scenario read = read(
                posted(
                        paper,
                        Locale.US,
                        "discountRate",
                        "7 %",
                        "strategies[0].type",
                        "WITHIN_BUDGET",
                        "strategies[0].budget",
                        "$1,200; 1,300.5",
                        "strategies[0].carryOver",
                        "on"),
                paper);
        assertThat(read.discountRate()).isEqualTo(0.07);
        assertThat(read.strategies().get(0))
                .isEqualTo(new Strategy.WithinBudget(
                        "Strategy 3",
                        6,
                        new Budget(List.of(1200.0, 1300.5), Budget.Per.YEAR, 0, Budget.Basis.NET, true)));
    }

    @Test
    void unitsOutsideTheShownPageStayAsTheyAre() {
        List<FleetRow> rows = IntStream.range(0, 120)
                .mapToObj(i -> new FleetRow(i % 9, 1, "U" + i))
                .toList();
        Scenario large = paper.toBuilder()
                .classes(List.of(paper.classes().get(0).toBuilder().fleet(rows).build()))
                .build();
        Window second = new Window(0, 50);
        Map<String, String> texts = new HashMap<>(FieldTexts.of(large, second));
        texts.putAll(Map.of("classes[0].fleet[100].age", "4", "classes[0].fleet[100].id", "007"));
        List<FleetRow> expected = new ArrayList<>(rows);
        expected.add(100, new FleetRow(4, 1, "007"));
        assertThat(EditorReader.read(Form.of(texts), large, second)
                        .orElseThrow()
                        .classes()
                        .get(0)
                        .fleet())
                .isEqualTo(expected);
    }

    private static int nearly(Double first, Double second) {
        return Math.abs(first - second) <= 1e-16 ? 0 : first.compareTo(second);
    }

    private static Scenario read(Form form, Scenario base) {
        return EditorReader.read(form, base, FIRST).orElseThrow(() -> new AssertionError(form.faults()));
    }

    private static Form posted(Scenario scenario, Locale locale, String... namesAndTexts) {
        Map<String, String> texts = new HashMap<>(FieldTexts.of(scenario, FIRST));
        for (int i = 0; i < namesAndTexts.length; i += 2) {
            texts.put(namesAndTexts[i], namesAndTexts[i + 1]);
        }
        return new Form(texts, locale);
    }
}
