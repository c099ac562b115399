package fleetplan.engine.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fleetplan.engine.bellman.BellmanTable;
import fleetplan.engine.bellman.CellSums;
import fleetplan.engine.bellman.Decision;
import fleetplan.engine.examples.PaperExample;
import fleetplan.engine.plan.Measures;
import fleetplan.engine.plan.Projection;
import fleetplan.engine.scenario.EquipmentClass;
import fleetplan.engine.scenario.FleetRow;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.Strategy;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tables 3 to 10 of Andreytsev et al., cell by cell. */
class PaperTablesTest {
    private final Result result = Solver.solve(PaperExample.scenario());

    @Test
    void table3IsTheThresholdTable() {
        // The paper prints F_2(10) as 38; its own sum is 8 - 14 + 1 + 44 = 39.
        assertThat(values(table(2))).isEqualTo("""
                53 52 51 50 48 46 45 45 45 44
                49 46 45 45 44 42 41 40 40 39
                44 42 39 39 39 38 37 37 37 36
                41 37 35 33 33 33 33 33 33 32
                37 34 30 28 28 28 28 28 28 27
                32 30 27 24 22 22 22 22 22 21
                26 25 23 21 18 16 16 16 16 15
                20 19 18 17 15 12 10 10 10 9
                14 13 12 12 11 9 7 5 3 2
                7 7 6 6 6 5 4 3 2 0
                """);
    }

    @Test
    void followingEachCellGainsOneWhereThePaperSaysSo() {
        assertThat(values(table(1))).startsWith("""
                54 53 51 50 48 46 45 45 45 44
                49 47 46 45 44 42 41 40 40 39
                44 42 40 40 39 38 37 37 37 36
                41 37 35 34 34 33 33 33 33 32
                """);
    }

    @Test
    void year4HasKeepCellsInsideTheReplacementZone() {
        BellmanTable table = table(1);
        assertThat(table.letters(4)).isEqualTo("KKTRKKTRRRF");
        assertThat(table.letters(10)).isEqualTo("KKKKKKKKKKK");
        assertThat(table(2).letters(4)).isEqualTo("KKTRRRRRRRF");
        assertThat(IntStream.rangeClosed(0, 10).filter(age -> table.isKeptInsideZone(4, age)))
                .containsExactly(4, 5, 6);
        assertThat(table.explain(4, 3))
                .isEqualTo(new CellSums(
                        Decision.REPLACE, new CellSums.Keep(6, 28, 34), new CellSums.Replace(8, 14, 4, 37, 35)));
    }

    @ParameterizedTest
    @CsvSource({
        "4, 1, 11111100 01111110 00111111 10011111 21001110 22100100 12210000",
        "5, 2, 11111100 01111110 00111111 10011111 51000000 05100000 00510000",
        "7, 3, 11111100 01111110 20101110 22010100 12201000 01220100 00122010",
        "8, 4, 11111100 01111110 50100000 05010000 00501000 00050100 00005010"
    })
    void fleetTablesHoldUnitsOfAges1To8(int paperTable, int strategy, String rows) {
        Projection projection = result.strategies().get(strategy).outcome().projection();
        assertThat(IntStream.rangeClosed(1, 7)
                        .mapToObj(period -> IntStream.rangeClosed(1, 8)
                                .mapToObj(age ->
                                        String.valueOf(projection.fleet(period).countAt(age)))
                                .collect(Collectors.joining())))
                .as("table %d", paperTable)
                .containsExactly(rows.split(" ", -1));
    }

    @ParameterizedTest
    @CsvSource({
        "0, 28 28 28 37 34 30, 185, 12 12 12 0 0 0, 36, 12, 3.9",
        "1, 37 34 23 16 19 30, 159, 0 0 12 24 24 12, 72, 24, 2.0",
        "2, 37 34 23 -13 42 41, 164, 0 0 12 60 0 0, 72, 60, 6.3",
        "3, 37 18 18 30 39 36, 178, 0 22 24 12 0 0, 58, 24, 2.9",
        "4, 37 -11 41 41 36 35, 179, 0 58 0 0 0 0, 58, 58, 7.1"
    })
    void tables6And9And10HoldProfitAndInvestment(
            int strategy,
            String profit,
            double totalProfit,
            String investment,
            double totalInvestment,
            double peak,
            double loss) {
        Measures measures = result.strategies().get(strategy).outcome().measures();
        assertThat(measures.profit()).isEqualTo(numbers(profit));
        assertThat(measures.investment()).isEqualTo(numbers(investment));
        assertThat(measures.totalProfit()).isEqualTo(totalProfit);
        assertThat(measures.totalInvestment()).isEqualTo(totalInvestment);
        assertThat(measures.peakInvestment()).isEqualTo(peak);
        assertThat(measures.longRunLoss()).isCloseTo(loss, within(0.05));
    }

    @Test
    void closingFiguresAreThoseOfTheSeventhYear() {
        Measures measures = result.strategies().get(2).outcome().measures();
        assertThat(measures.closingAverageAge()).hasValue(19.0 / 6);
        assertThat(measures.closingResale()).isEqualTo(5 * 4 + 2);
    }

    @Test
    void theSecondFleetEarnsWhatTheArithmeticGives() {
        Scenario paper = PaperExample.scenario();
        EquipmentClass second = paper.classes().get(0).toBuilder()
                .fleet(List.of(new FleetRow(1, 2), new FleetRow(2, 2), new FleetRow(5, 1), new FleetRow(6, 1)))
                .build();
        List<StrategyResult> solved =
                Solver.solve(paper.toBuilder().classes(List.of(second)).build()).strategies();
        assertThat(Stream.of(0, 3, 4)
                        .map(i -> solved.get(i).outcome().measures().totalProfit()))
                .containsExactly(198.0, 190.0, 191.0);
    }

    private BellmanTable table(int strategy) {
        return result.table((Strategy.Tabular) result.scenario().strategies().get(strategy), 0);
    }

    private static String values(BellmanTable table) {
        return IntStream.rangeClosed(1, table.horizon())
                .mapToObj(period -> IntStream.rangeClosed(1, 10)
                        .mapToObj(
                                age -> String.valueOf(table.value(period, age)).replace(".0", ""))
                        .collect(Collectors.joining(" ", "", "\n")))
                .collect(Collectors.joining());
    }

    private static List<Double> numbers(String spaced) {
        return Arrays.stream(spaced.split(" ", -1)).map(Double::valueOf).toList();
    }
}
