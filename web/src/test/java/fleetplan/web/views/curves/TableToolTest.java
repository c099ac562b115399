package fleetplan.web.views.curves;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fleetplan.engine.curves.StarterCurves;
import fleetplan.engine.examples.PaperExample;
import fleetplan.engine.scenario.ByAge;
import fleetplan.engine.scenario.Curve;
import fleetplan.engine.scenario.InvalidScenarioException;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.Step;
import fleetplan.files.sheet.UnreadableFileException;
import fleetplan.text.Wording;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TableToolTest {
    private static final Scenario FLEET = PaperExample.scenario().toBuilder()
            .classes(List.of(
                    StarterCurves.equipment("Van", 100, 2, Step.YEAR, 0),
                    StarterCurves.equipment("Truck", 500, 2, Step.YEAR, 0).toBuilder()
                            .aliases(List.of("Lorry"))
                            .build()))
            .build();

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Age,Running cost,Resale\n0,1,90\n1,2.5,60\n2,4,40",
                "Van figures\n\nRESALE VALUE;Maintenance;Age\n40;4;2\n60;2,5;1\n€ 90;1;0\nTotal;;",
                "Cost\tResale\n1\t90\n2.5\t60\n4\t40",
                "Year,Cost,Resale\n0,1,90\n1,2.5,60\n2,4,40",
                "Age,0,1,2\nRunning cost,1,2.5,4\nResale,90,60,40",
                "Age (months),Annual cost,Resale\n0,1,90\n12,2.5,60\n24,4,40",
                "Age,Cost,Resale\n0,1,90\n1,,60\n2,4,40"
            })
    void readsATableHoweverItIsLaidOut(String table) {
        assertThat(propose(table, Map.of()).classes().get(0).curves())
                .containsOnly(
                        Map.entry(Curve.COST, ByAge.of(1, 2.5, 4)), Map.entry(Curve.RESALE, ByAge.of(90, 60, 40)));
    }

    @Test
    void aTableWithoutHeadingsAsksForItsColumns() {
        assertThatThrownBy(() -> propose("0,90\n1,60\n2,40", Map.of())).hasMessageContaining("Choose below");
        assertThat(propose("0,90\n1,60\n2,40", Map.of("resale", "2"))
                        .classes()
                        .get(0)
                        .resale()
                        .values())
                .startsWith(90.0, 60.0, 40.0);
    }

    @Test
    void aMissingAgeZeroIsEstimatedAndSaidToBe() {
        Proposal proposal = propose("Age,Cost,Resale\n1,2,60\n2,4,40", Map.of());

        assertThat(proposal.classes().get(0).curves().values())
                .containsExactly(ByAge.of(90, 60, 40), ByAge.of(2, 2, 4));
        assertThat(proposal.notes()).singleElement().asString().startsWith("Age 0, a new unit, is missing");
    }

    @Test
    void aClassColumnFillsManyClassesByNameOrAlias() {
        Proposal proposal =
                propose("Class,Age,Resale\nVAN,0,80\nVAN,1,40\nlorry,0,400\nlorry,1,200\nBoat,0,1", Map.of());

        assertThat(proposal.answer()).isEqualTo("The table gives resale for Van and Truck.");
        assertThat(proposal.classes().get(1).resale())
                .isEqualTo(ByAge.of(400, 200, 100, 50, 25).withObservedThrough(1));
        assertThat(proposal.notes()).anyMatch(note -> note.contains("(line 6: Boat)"));
    }

    @Test
    void anEmptyColumnLeavesItsCurveAlone() {
        Proposal proposal = propose("Age,Cost,Resale\n0,1,\n1,2,", Map.of());

        assertThat(proposal.answer()).isEqualTo("The table gives running cost for Van.");
        assertThat(proposal.classes().get(0).resale())
                .isEqualTo(FLEET.classes().get(0).resale());
    }

    @Test
    void profitInPlaceOfCostIsWarnedOf() {
        assertThat(propose("Age,Profit\n0,9\n1,8", Map.of()).warnings())
                .singleElement()
                .asString()
                .contains("takes away the running cost figures of Van");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1,abc | Line 3, Resale: \"abc\" is not a number.",
                "0,50 | second figure for the same age",
                "-1,50 | Line 3, Age: \"-1\" is below 0.",
                "2019,50 | the limit is 599 years",
                "1,1e16 | past the limit of 1e15"
            })
    void aBadFigureIsRefusedWithItsLine(String row, String message) {
        assertThatThrownBy(() -> propose("Age,Resale\n0,90\n" + row, Map.of()))
                .isInstanceOf(InvalidScenarioException.class)
                .hasMessageContaining(message);
    }

    @Test
    void anyPasteIsReadOrRefusedClearlyByBothTools() {
        List<String> cells = List.of(
                "Age",
                "Resale",
                "Cost",
                "Profit",
                "Class",
                "Van",
                "Year",
                "Sale date",
                "",
                "0",
                "1",
                "2",
                "0.5",
                "-0",
                "-3",
                "599",
                "1e15",
                "1e300",
                "2019",
                "21/05/2024",
                "1,234",
                "x");
        int proposed = 0;
        for (int seed = 0; seed < 1_500; seed++) {
            Random random = new Random(seed);
            int width = 1 + random.nextInt(4);
            String paste = IntStream.range(0, 1 + random.nextInt(6))
                    .mapToObj(row -> random.ints(width, row == 0 ? 0 : 7, row == 0 ? 10 : cells.size())
                            .mapToObj(cells::get)
                            .collect(Collectors.joining("\t")))
                    .collect(Collectors.joining("\n"));
            Choices choices = new Choices(name -> random.nextInt(4) == 0 ? "" + random.nextInt(4) : "");
            try {
                RecordsTool tool = seed % 2 == 0 ? new TableTool() : new FitTool();
                tool.propose(RecordsFile.pasted(paste).grid(choices, Locale.US), choices, new Wording(FLEET), 0)
                        .appliedTo(FLEET);
                proposed++;
            } catch (InvalidScenarioException | UnreadableFileException refused) {
                assertThat(refused.getMessage()).as(paste).isNotBlank();
            }
        }
        assertThat(proposed).isGreaterThan(50);
    }

    private static Proposal propose(String table, Map<String, String> chosen) {
        Choices choices = new Choices(name -> chosen.getOrDefault(name, ""));
        return new TableTool()
                .propose(RecordsFile.pasted(table).grid(choices, Locale.US), choices, new Wording(FLEET), 0);
    }
}
