package fleetplan.reports;

import fleetplan.engine.bellman.BellmanTable;
import fleetplan.engine.scenario.EquipmentClass;
import fleetplan.engine.scenario.Strategy;
import fleetplan.tables.Cell;
import fleetplan.tables.Table;
import fleetplan.text.Figures;
import fleetplan.text.Wording;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** A Bellman table for downloads: a row a period, its values by age, then its decisions. */
public final class BellmanTables {
    private BellmanTables() {}

    public static Table of(Wording words, Strategy strategy, BellmanTable table, EquipmentClass equipment) {
        List<String> headings = new ArrayList<>(List.of("Period"));
        IntStream.rangeClosed(0, table.lastAge()).forEach(age -> headings.add("Age " + age));
        headings.add("Decisions from age 0 (K keep, T tie, R replace, F forced"
                + (equipment.overhaul() == null ? ")" : ", O overhaul)"));
        boolean hasChoices = ChoiceTerms.anyIn(equipment);
        if (hasChoices) {
            headings.add("Choices");
        }
        List<List<Cell>> rows = new ArrayList<>();
        for (int period = 1; period <= table.horizon(); period++) {
            List<Cell> row = new ArrayList<>(List.of(Cell.text(words.period(period))));
            for (int age = 0; age <= table.lastAge(); age++) {
                row.add(Cell.amount(words.shown(table.value(period, age)))
                        .styled(table.decision(period, age).replaces() ? "replaced" : ""));
            }
            row.add(Cell.text(table.letters(period)));
            if (hasChoices) {
                row.add(Cell.text(
                        Figures.capitalized(String.join("; ", new ChoicesByAge(words, table, equipment).in(period)))));
            }
            rows.add(row);
        }
        return new Table(
                "bellman",
                words.inCurrency("Bellman table, " + strategy.name() + ", " + equipment.name()),
                headings,
                rows);
    }
}
