package fleetplan.reports;

import fleetplan.engine.compare.Measure;
import fleetplan.engine.compare.Standings;
import fleetplan.engine.plan.Measures;
import fleetplan.tables.Cell;
import fleetplan.tables.Table;
import fleetplan.text.Wording;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Every strategy on every measure, with the leaders marked. */
public final class SummaryTable {
    private SummaryTable() {}

    public static Table of(Wording words, Standings standings) {
        Map<Measure, List<Standings.Entry>> leadersByMeasure = new EnumMap<>(Measure.class);
        List<List<Cell>> rows = new ArrayList<>();
        for (Standings.Entry entry : standings.entries()) {
            List<Cell> row = new ArrayList<>();
            row.add(Cell.strategy(entry.name(), words.colourOf(entry.name())).described(words.rule(entry.strategy())));
            for (Measure measure : Measure.values()) {
                Cell cell = cell(words, measure, entry.measures(), standings.earlyPeriods());
                List<Standings.Entry> leaders = leadersByMeasure.computeIfAbsent(measure, standings::leaders);
                boolean leads = leaders.size() < standings.entries().size()
                        && leaders.stream().anyMatch(leader -> leader.strategy().equals(entry.strategy()));
                row.add(leads ? cell.styled("best").described(leaders.size() == 1 ? "best" : "joint best") : cell);
            }
            rows.add(row);
        }
        return new Table(
                "summary",
                words.inCurrency("Summary over " + words.span(words.scenario().periods())),
                headings("Strategy", words, standings.earlyPeriods()),
                rows);
    }

    public static List<String> headings(String first, Wording words, int earlyPeriods) {
        return Stream.concat(
                        Stream.of(first),
                        Arrays.stream(Measure.values()).map(measure -> words.measure(measure, earlyPeriods)))
                .toList();
    }

    public static Cell cell(Wording words, Measure measure, Measures measures, int earlyPeriods) {
        return measure == Measure.CLOSING_AGE
                ? Cell.decimal(measures.closingAverageAge())
                : Cell.amount(words.shown(measure, measure.of(measures, earlyPeriods)));
    }
}
