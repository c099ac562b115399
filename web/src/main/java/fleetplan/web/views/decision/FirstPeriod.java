package fleetplan.web.views.decision;

import fleetplan.engine.plan.ClassProjection;
import fleetplan.engine.plan.Projection;
import fleetplan.engine.schedule.PeriodTotals;
import fleetplan.engine.schedule.Schedule;
import fleetplan.tables.Cell;
import fleetplan.tables.Table;
import fleetplan.text.Figures;
import fleetplan.text.Wording;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** What a plan replaces in period 1, and what that costs. */
final class FirstPeriod {
    /** Some forty printed pages. */
    private static final int MAX_LINES = 2_000;

    private static final int CLASSES_IN_SUMMARY = 4;

    private final Wording words;
    private final List<ClassProjection> classes;
    private final Schedule schedule;

    private FirstPeriod(Wording words, List<ClassProjection> classes, Schedule schedule) {
        this.words = words;
        this.classes = classes;
        this.schedule = schedule;
    }

    static FirstPeriod of(Wording words, Projection projection) {
        List<ClassProjection> classes = projection.classes();
        return new FirstPeriod(
                words, classes, Schedule.of(classes, words.scenario().periods()));
    }

    String sentence() {
        List<PeriodTotals> totals = schedule.totals();
        PeriodTotals first = totals.get(0);
        if (first.units() > 0) {
            return "Replace " + Figures.units(first.units()) + " for " + words.money(first.netCost()) + " net: "
                    + words.money(first.price()) + " for new units, less " + words.money(first.resale())
                    + " from selling the old.";
        }
        return totals.stream()
                .filter(period -> period.units() > 0)
                .findFirst()
                .map(next -> "Replace nothing until " + words.inSentence(next.period()) + ", and then "
                        + Figures.units(next.units()) + " for " + words.money(next.netCost()) + " net.")
                .orElse("Replace nothing, now or in the " + words.steps(totals.size()) + " compared.");
    }

    /** The classes that take most money, and the rest as one; no rows where nothing is replaced. */
    Table byClass() {
        List<ClassProjection> buying = classes.stream()
                .filter(each -> each.replaced(1).units() > 0)
                .sorted(Comparator.comparingDouble((ClassProjection each) -> each.investment(1))
                        .reversed())
                .toList();
        int named = buying.size() <= CLASSES_IN_SUMMARY + 1 ? buying.size() : CLASSES_IN_SUMMARY;
        List<List<Cell>> rows = new ArrayList<>();
        buying.subList(0, named)
                .forEach(each -> rows.add(row(each.cash().equipment().name(), List.of(each))));
        if (named < buying.size()) {
            rows.add(
                    row(Figures.count(buying.size() - named) + " other classes", buying.subList(named, buying.size())));
        }
        return new Table("first-classes", "Replacements by class", List.of("Class", "Units", "Net cost"), rows);
    }

    Table lines() {
        Schedule first = schedule.between(1, 1);
        long count = first.lineCount();
        String part = count > MAX_LINES
                ? ": the first " + Figures.count(MAX_LINES) + " of " + Figures.count(count) + " lines"
                : "";
        return new Table(
                "first-lines",
                words.inCurrency("Units to replace in " + words.inSentence(1) + part),
                List.of("Class", "Unit", "Age", "Units", "Price", "Resale", "Net cost"),
                first.lines(0, MAX_LINES).stream()
                        .map(line -> List.of(
                                Cell.text(line.className()),
                                Cell.text(line.label()),
                                Cell.count(line.age()),
                                Cell.count(line.count()),
                                Cell.amount(line.price()),
                                Cell.amount(line.resale()),
                                Cell.amount(line.netCost())))
                        .toList());
    }

    private static List<Cell> row(String name, List<ClassProjection> some) {
        Projection part = new Projection(some);
        return List.of(Cell.text(name), Cell.count(part.replaced(1).units()), Cell.amount(part.investment(1)));
    }
}
