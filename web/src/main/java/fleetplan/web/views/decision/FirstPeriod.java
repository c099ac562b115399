package fleetplan.web.views.decision;

import fleetplan.engine.plan.ClassProjection;
import fleetplan.engine.plan.Projection;
import fleetplan.engine.scenario.Successor;
import fleetplan.engine.schedule.Change;
import fleetplan.engine.schedule.PeriodTotals;
import fleetplan.engine.schedule.Replacement;
import fleetplan.engine.schedule.Schedule;
import fleetplan.engine.schedule.ScheduleLine;
import fleetplan.reports.ChoiceTerms;
import fleetplan.reports.UnitWords;
import fleetplan.tables.Cell;
import fleetplan.tables.Table;
import fleetplan.text.Figures;
import fleetplan.text.Wording;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What a plan replaces or overhauls in period 1, and what that costs. */
final class FirstPeriod {
    /** Some forty printed pages. */
    private static final int MAX_LINES = 2_000;

    private static final int CLASSES_IN_SUMMARY = 4;
    private static final int ACTION_COLUMN = 2;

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
        if (ChoiceTerms.anyIn(words.scenario())) {
            for (PeriodTotals period : totals) {
                List<String> steps = steps(period.period());
                if (!steps.isEmpty()) {
                    String todo = Figures.names(steps) + ", for " + words.money(period.netCost()) + " net of resale.";
                    return period.period() == 1
                            ? Figures.capitalized(todo)
                            : "Replace nothing until " + words.inSentence(period.period()) + ", and then " + todo;
                }
            }
        }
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

    /** Such as "replace 3 units with Electric van", the commonest first. */
    private List<String> steps(int period) {
        Map<String, Long> bought = new LinkedHashMap<>();
        long overhauled = 0;
        for (ScheduleLine line :
                schedule.between(period, period).explainedLines().toList()) {
            Successor option = line.option();
            if (option != null) {
                boolean isTwin = option.age() == 0
                        && option.className().equals(line.replacement().className());
                bought.merge(
                        isTwin ? "like for like" : "with " + (option.age() == 0 ? "" : "used ") + option.className(),
                        (long) line.replacement().count(),
                        Long::sum);
            } else if (line.replacement().change() == Change.OVERHAUL) {
                overhauled += line.replacement().count();
            }
        }
        List<String> steps = new ArrayList<>();
        if (overhauled > 0) {
            steps.add("overhaul " + Figures.units(overhauled));
        }
        bought.entrySet().stream()
                .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
                .forEach(each -> steps.add("replace " + Figures.units(each.getValue()) + " " + each.getKey()));
        return steps;
    }

    /** The classes that take most money, and the rest as one; no rows where nothing is replaced. */
    Table byClass() {
        List<ClassProjection> buying = classes.stream()
                .filter(each -> each.replaced(1).units() > 0 || overhauled(List.of(each)) > 0)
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
        return new Table(
                "first-classes",
                overhauled(classes) > 0 ? "Replacements and overhauls by class" : "Replacements by class",
                List.of("Class", "Units", "Net cost"),
                rows);
    }

    Table lines() {
        Schedule first = schedule.between(1, 1);
        long count = first.lineCount();
        String part = count > MAX_LINES
                ? ": the first " + Figures.count(MAX_LINES) + " of " + Figures.count(count) + " lines"
                : "";
        boolean hasChoices = ChoiceTerms.anyIn(words.scenario());
        List<String> headings =
                new ArrayList<>(List.of("Class", "Unit", "Age", "Units", "Price", "Resale", "Net cost"));
        if (hasChoices) {
            headings.add(ACTION_COLUMN, "Action");
        }
        return new Table(
                "first-lines",
                words.inCurrency("Units to " + (overhauled(classes) > 0 ? "replace or overhaul" : "replace") + " in "
                        + words.inSentence(1) + part),
                headings,
                first.explainedLines(0, MAX_LINES).stream()
                        .map(line -> cells(line, hasChoices))
                        .toList());
    }

    private List<Cell> cells(ScheduleLine explained, boolean withAction) {
        Replacement line = explained.replacement();
        List<Cell> cells = new ArrayList<>(List.of(
                Cell.text(line.className()),
                Cell.text(line.label()),
                Cell.count(line.age()),
                Cell.count(line.count()),
                Cell.amount(line.price()),
                Cell.amount(line.resale()),
                Cell.amount(line.netCost())));
        if (withAction) {
            Successor option = explained.option();
            cells.add(
                    ACTION_COLUMN,
                    Cell.text(UnitWords.action(line.change())
                            + (option == null ? "" : " with " + UnitWords.option(words, option))));
        }
        return cells;
    }

    private static long overhauled(List<ClassProjection> some) {
        return Schedule.of(some, 1)
                .lines()
                .filter(line -> line.change() == Change.OVERHAUL)
                .mapToLong(Replacement::count)
                .sum();
    }

    private static List<Cell> row(String name, List<ClassProjection> some) {
        Projection part = new Projection(some);
        long overhauled = overhauled(some);
        return List.of(
                Cell.text(name).described(overhauled == 0 ? "" : Figures.count(overhauled) + " overhauled"),
                Cell.count(part.replaced(1).units() + overhauled),
                Cell.amount(part.investment(1)));
    }
}
