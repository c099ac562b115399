package fleetplan.reports.plan;

import fleetplan.compute.PlanCalculations;
import fleetplan.compute.Requester;
import fleetplan.engine.cash.Materiality;
import fleetplan.engine.compare.BudgetRivals;
import fleetplan.engine.compare.Standings;
import fleetplan.engine.internal.advice.BudgetRules;
import fleetplan.engine.internal.capital.CapitalPlan;
import fleetplan.engine.scenario.Strategy;
import fleetplan.engine.solve.Outcome;
import fleetplan.engine.solve.StrategyResult;
import fleetplan.reports.RivalsReport;
import fleetplan.tables.Cell;
import fleetplan.tables.Table;
import fleetplan.text.Figures;
import fleetplan.text.Wording;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** What a tenth more or less money does to a plan with a budget, beside replacing the oldest first with the same. */
public record MoreOrLess(PlanReport report, BudgetRivals rivals, Variant less, Variant more) {
    private static final double SHARE = 0.1;

    /** The plan with another budget. */
    public record Variant(String name, Strategy.Budgeted strategy, StrategyResult solved) {}

    /** Empty until both plans are ready. */
    public static Optional<MoreOrLess> of(
            PlanReport report, BudgetRivals rivals, PlanCalculations calculations, Requester requester) {
        Optional<Variant> less = variant(report, "less", 1 - SHARE, calculations, requester);
        Optional<Variant> more = variant(report, "more", 1 + SHARE, calculations, requester);
        return less.flatMap(lower -> more.map(higher -> new MoreOrLess(report, rivals, lower, higher)));
    }

    private static Optional<Variant> variant(
            PlanReport report, String way, double factor, PlanCalculations calculations, Requester requester) {
        String name = Figures.percent(SHARE) + " " + way;
        Strategy.Budgeted scaled =
                BudgetRules.scaled(report.entry().strategy().asBudgeted().orElseThrow(), factor);
        return calculations
                .solve(report.words().scenario(), scaled, "the plan with " + name + " money", requester)
                .map(solved -> new Variant(name, scaled, solved));
    }

    public List<String> sentences() {
        List<String> sentences = new ArrayList<>(List.of(sentence(less), sentence(more)));
        if (backlogAgainstPlan(less) < 0 || backlogAgainstPlan(more) > 0) {
            sentences.add(
                    "Less money can leave a smaller backlog in one year, since units that are bought later fall due later.");
        }
        return sentences;
    }

    /** 0 where the two read the same. */
    private double backlogAgainstPlan(Variant variant) {
        Outcome outcome = variant.solved().outcome();
        double own = report.plan().closing().backlog();
        double other = outcome == null
                ? own
                : planOf(variant.strategy(), outcome).closing().backlog();
        return words().spoken(other).equals(words().spoken(own)) ? 0 : other - own;
    }

    private String sentence(Variant variant) {
        Outcome outcome = variant.solved().outcome();
        if (outcome == null) {
            return "With " + variant.name() + ", no plan was found that pays for the replacements that cannot wait"
                    + (variant.strategy().emissionLimit().isEmpty() ? "." : " and keeps to the emission limit.");
        }
        CapitalPlan other = planOf(variant.strategy(), outcome);
        long units = other.total().units() - report.plan().total().units();

        double gain = gain(outcome);
        List<String> effects = new ArrayList<>();
        if (units != 0) {
            effects.add("replaces " + Figures.count(Math.abs(units)) + (units > 0 ? " more " : " fewer ")
                    + (Math.abs(units) == 1 ? "unit" : "units"));
        }
        if (backlogAgainstPlan(variant) != 0) {
            double backlog = other.closing().backlog();
            effects.add(backlog == 0 ? "leaves no backlog" : "leaves a backlog of " + words().spoken(backlog));
        }
        if (matters(gain)) {
            effects.add(words().gain(gain) + " overall");
        }
        return "With " + variant.name() + ", the plan "
                + (effects.isEmpty() ? "does much the same" : Figures.names(effects)) + ".";
    }

    /** {@code best} is the best plan within the same budget, for a plan that follows a rule. */
    public Table table(Optional<Standings.Entry> best) {
        List<List<Cell>> rows = new ArrayList<>();
        addRow(rows, less);
        rows.add(row("This plan", report.entry().strategy(), report.entry().outcome()).stream()
                .map(cell -> cell.styled("total"))
                .toList());
        addRow(rows, more);
        Standings.Entry rule = rivals.oldestFirst();
        if (rule != null) {
            rows.add(row("Oldest first, same budget", rule.strategy(), rule.outcome()));
        } else {
            best.ifPresent(plan -> rows.add(row(
                    (words().costOnly() ? "Cheapest" : "Most profitable") + ", same budget",
                    plan.strategy(),
                    plan.outcome())));
        }
        return new Table(
                "more-or-less",
                words().inCurrency("What more or less money does"),
                List.of(
                        "Option",
                        "Budget in " + report.year(0),
                        "Units replaced " + words().overPeriods(),
                        "Backlog after " + report.lastYear(),
                        "Average age after " + report.lastYear(),
                        "Change in overall " + words().outcome()),
                rows);
    }

    private void addRow(List<List<Cell>> rows, Variant variant) {
        Outcome outcome = variant.solved().outcome();
        if (outcome != null) {
            rows.add(row(variant.name(), variant.strategy(), outcome));
        }
    }

    private List<Cell> row(String name, Strategy strategy, Outcome outcome) {
        CapitalPlan plan = planOf(strategy, outcome);
        return List.of(
                Cell.text(name),
                Cell.amount(plan.firstYear().budget().orElseThrow()),
                Cell.count(plan.total().units()),
                Cell.amount(plan.closing().backlog()),
                Cell.decimal(plan.closing().averageAge()),
                strategy.equals(report.entry().strategy()) ? Cell.EMPTY : change(gain(outcome)));
    }

    private Cell change(double gain) {
        return matters(gain) ? Cell.amount(words().shown(gain)) : Cell.text("next to none");
    }

    private boolean matters(double gain) {
        return Materiality.matters(gain, rivals.objective(rivals.plan()).orElseThrow());
    }

    /** What the last column counts. */
    public String note() {
        Strategy plan = report.entry().strategy();
        return (RivalsReport.lookAhead(words(), plan).orElse("") + " " + RivalsReport.overallMeaning(words(), plan))
                .strip();
    }

    private double gain(Outcome outcome) {
        return 0 - rivals.gainOver(new Standings.Entry(report.entry().strategy(), outcome));
    }

    private CapitalPlan planOf(Strategy strategy, Outcome outcome) {
        return CapitalPlan.of(words().scenario(), strategy, outcome.projection());
    }

    private Wording words() {
        return report.words();
    }
}
