package fleetplan.web.views.working;

import fleetplan.engine.cash.UnitCash;
import fleetplan.engine.compare.Measure;
import fleetplan.engine.internal.textbook.OptimalSequences.Sequence;
import fleetplan.engine.internal.textbook.Working;
import fleetplan.engine.internal.textbook.Working.Move;
import fleetplan.engine.scenario.Curve;
import fleetplan.tables.Cell;
import fleetplan.tables.Table;
import fleetplan.text.Figures;
import fleetplan.text.Wording;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The problem's data, its optimal sequences and its stages. */
record WorkingTables(Wording words, Working working, Sums sums) {
    private record Column<T>(String heading, Function<T, Cell> cell) {}

    static String letters(Sequence sequence) {
        return sequence.moves().stream().map(Sums::letter).collect(Collectors.joining(" "));
    }

    /** The first period's figures, with a dash for those that no choice can use. */
    Table data() {
        UnitCash cash = working.cash();
        List<Column<Integer>> columns = new ArrayList<>();
        columns.add(new Column<>("Age t", age -> Cell.text(Figures.count(age))));
        boolean isNet = !words.costOnly() && cash.equipment().curves().containsKey(Curve.COST);
        for (Curve curve : isNet ? List.of(Curve.REVENUE, Curve.COST) : List.<Curve>of()) {
            cash.equipment().curves().entrySet().stream()
                    .filter(each -> each.getKey() == curve)
                    .forEach(each -> columns.add(new Column<>(
                            Wording.curve(curve),
                            age -> running(age, each.getValue().values().get(age)))));
        }
        columns.add(new Column<>(
                (words.costOnly() ? "Running cost " : "Running result ") + sums.running() + "(t)",
                age -> running(age, words.shown(cash.operating(1, age)))));
        columns.add(new Column<>(
                "Resale s(t)",
                age -> (age == 0 && cash.equipment().minAge() != null)
                        ? Cell.text("–")
                        : Sums.cell(cash.resale(1, age))));
        return table(
                "data",
                words.inCurrency("The data, with a new unit at p = " + Sums.figure(cash.price(1))),
                columns,
                IntStream.rangeClosed(0, cash.lastAge()).boxed().toList());
    }

    private Cell running(int age, double amount) {
        return working.cash().isAtAgeLimit(age) ? Cell.text("–") : Sums.cell(amount);
    }

    /** Each row adds up to the same value, by way of the totals that Compare shows. */
    Table sequences(List<Sequence> shown) {
        List<Column<Sequence>> columns = new ArrayList<>();
        columns.add(new Column<>("Choices, " + words.step() + " by " + words.step(), each -> Cell.text(letters(each))));
        columns.add(new Column<>(
                words.costOnly() ? "Running costs" : "Running results",
                each -> Sums.cell(words.shown(each.operating()))));
        columns.add(new Column<>("Investment", each -> Sums.cell(each.investment())));
        columns.add(
                new Column<>(words.measure(Measure.TOTAL_PROFIT, 0), each -> Sums.cell(words.shown(each.cashTotal()))));
        if (sums.isDiscounted()) {
            columns.add(new Column<>(
                    words.measure(Measure.PRESENT_VALUE, 0), each -> Sums.cell(words.shown(each.presentValue()))));
        }
        if (sums.sellsAtEnd()) {
            columns.add(new Column<>(
                    "Sale at the end" + (sums.isDiscounted() ? ", discounted" : ""),
                    each -> Sums.cell(each.discountedEndValue())));
        }
        columns.add(new Column<>(
                Sums.function(1) + "(" + working.firstAge() + ")", each -> Sums.cell(words.shown(working.value()))));
        return table("sequences", words.inCurrency("Optimal sequences: K keep, R replace"), columns, shown);
    }

    Table stage(int stage) {
        List<Column<Working.State>> columns = List.of(
                new Column<>("Age t", state -> Cell.text(Figures.count(state.age()))),
                new Column<>("Keep", state -> sum(stage, state, Move.KEEP)),
                new Column<>("Replace", state -> sum(stage, state, Move.REPLACE)),
                new Column<>(Sums.function(stage) + "(t)", state -> Sums.cell(words.shown(state.value()))),
                new Column<>(
                        "Choice",
                        state -> Cell.text(
                                state.bestMoves().stream().map(Sums::letter).collect(Collectors.joining(" or ")))));
        return table("stage-" + stage, "Stage " + stage, columns, working.states(stage));
    }

    private Cell sum(int stage, Working.State state, Move move) {
        Cell cell = Cell.text(sums.of(stage, state, move));
        return state.bestMoves().contains(move) ? cell.styled("best") : cell;
    }

    private static <T> Table table(String id, String caption, List<Column<T>> columns, List<T> rows) {
        return new Table(
                id,
                caption,
                columns.stream().map(Column::heading).toList(),
                rows.stream()
                        .map(row -> columns.stream()
                                .map(column -> column.cell().apply(row))
                                .toList())
                        .toList());
    }
}
