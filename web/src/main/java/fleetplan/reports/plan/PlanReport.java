package fleetplan.reports.plan;

import fleetplan.engine.cash.UnitCash;
import fleetplan.engine.compare.Standings;
import fleetplan.engine.internal.advice.ScheduleSum;
import fleetplan.engine.internal.alternatives.Alternatives;
import fleetplan.engine.internal.capital.CapitalPlan;
import fleetplan.engine.internal.capital.FleetState;
import fleetplan.engine.internal.emissions.EmissionTarget;
import fleetplan.engine.internal.emissions.Tonnes;
import fleetplan.engine.plan.ClassProjection;
import fleetplan.engine.plan.Projection;
import fleetplan.engine.scenario.Budget;
import fleetplan.engine.scenario.Strategy;
import fleetplan.engine.scenario.StrategyType;
import fleetplan.engine.schedule.Schedule;
import fleetplan.engine.solve.Outcome;
import fleetplan.reports.BudgetWords;
import fleetplan.reports.EmissionReport;
import fleetplan.tables.TimeAxis;
import fleetplan.text.Figures;
import fleetplan.text.Wording;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * A plan's spending, backlog and age by year, for the whole fleet or one department. Every page and file that gives
 * these figures takes them from here.
 */
public record PlanReport(Wording words, Standings.Entry entry, Optional<String> department, CapitalPlan plan) {
    private static final int USUAL_YEARS_TO_CLEAR = 5;

    /** A headline figure; {@code detail} may be empty. */
    public record KeyFigure(String id, String label, String figure, String detail) {}

    public static PlanReport of(Wording words, Standings.Entry entry) {
        return of(words, entry, Optional.empty());
    }

    public static PlanReport of(Wording words, Standings.Entry entry, Optional<String> department) {
        Projection projection = entry.outcome().projection();
        return new PlanReport(
                words,
                entry,
                department,
                department
                        .map(name -> CapitalPlan.ofDepartment(words.scenario(), projection, name))
                        .orElseGet(() -> CapitalPlan.of(words.scenario(), entry.strategy(), projection)));
    }

    public Schedule schedule() {
        List<ClassProjection> classes = entry.outcome().projection().classes();
        int periods = words.scenario().periods();
        return department
                .map(name -> Schedule.ofGroup(classes, periods, name))
                .orElseGet(() -> Schedule.of(classes, periods));
    }

    /** Empty for a department, which has none of its own. */
    public Optional<Budget> budget() {
        return entry.strategy()
                .asBudgeted()
                .filter(budgeted -> department.isEmpty())
                .map(Strategy.Budgeted::budget);
    }

    /** What a level budget is counted on: the strategy's own basis, or else net of resale. */
    public Budget.Basis basis() {
        return entry.strategy()
                .asBudgeted()
                .map(budgeted -> budgeted.budget().basis())
                .orElse(Budget.Basis.NET);
    }

    TimeAxis axis() {
        return TimeAxis.inYears(words);
    }

    public List<String> yearLabels() {
        return axis().labels();
    }

    /** A year, from 0, inside a sentence. */
    public String year(int index) {
        return yearLabels().get(index).replaceFirst("^Year", "year");
    }

    public String lastYear() {
        return year(plan.years().size() - 1);
    }

    /** The year, from 0, by which the backlog is to be cleared unless the reader says otherwise. */
    public int usualClearingYear() {
        return Math.min(USUAL_YEARS_TO_CLEAR, plan.years().size()) - 1;
    }

    public List<KeyFigure> keyFigures() {
        ScheduleSum first = plan.firstYear().spending();
        ScheduleSum total = plan.total();
        return List.of(
                new KeyFigure(
                        "first-year", "Net spending in " + year(0), words.spoken(first.netCost()), replaced(first)),
                new KeyFigure(
                        "total", "Net spending " + words.overPeriods(), words.spoken(total.netCost()), replaced(total)),
                new KeyFigure(
                        "backlog",
                        "Backlog after " + lastYear(),
                        words.spoken(plan.closing().backlog()),
                        words.spoken(plan.opening().backlog()) + " today"),
                new KeyFigure(
                        "age",
                        "Average age after " + lastYear(),
                        age(plan.closing()),
                        plan.opening().averageAge().isEmpty() ? "" : age(plan.opening()) + " today"));
    }

    private static String replaced(ScheduleSum spending) {
        return Figures.units(spending.units()) + " replaced";
    }

    static String age(FleetState state) {
        return state.averageAge().isEmpty()
                ? "No units"
                : Figures.fixed(state.averageAge().getAsDouble(), 1) + " years";
    }

    /** All years together, against the budget. */
    public String spending() {
        ScheduleSum total = plan.total();
        String opening = Figures.capitalized(words.overPeriods()) + " the plan ";
        if (total.price() == 0 && total.resale() == 0) {
            return opening + "buys nothing.";
        }
        String sum = opening + "spends " + words.spoken(total.price()) + ", or " + words.spoken(total.netCost())
                + " net of resale";
        if (plan.totalBudget().isPresent()) {
            return sum + ", out of " + words.spoken(plan.totalBudget().getAsDouble()) + " budgeted"
                    + (basis() == Budget.Basis.NET ? "." : " before resale.");
        }
        return plan.years().size() == 1
                ? sum + "."
                : sum + ". The dearest year is " + year(plan.peakYear()) + ", at "
                        + words.spoken(
                                plan.years().get(plan.peakYear()).spending().netCost()) + " net.";
    }

    public String backlogToday() {
        FleetState opening = plan.opening();
        return opening.overdue() == 0
                ? "No unit is due today."
                : Figures.count(opening.overdue(), "unit is", "units are") + " due or overdue today, and would cost "
                        + words.spoken(opening.backlog()) + " net to replace.";
    }

    /** Where the backlog stands and where it goes. */
    public String backlog() {
        String today = backlogToday();
        FleetState closing = plan.closing();
        OptionalInt cleared = plan.clearedFrom();
        if (cleared.isEmpty()) {
            return today + " The plan leaves " + Figures.units(closing.overdue()) + " overdue after " + lastYear()
                    + ": a backlog of " + words.spoken(closing.backlog()) + " at that year's prices.";
        }
        return today
                + (cleared.getAsInt() == 0
                        ? " The plan leaves none overdue at the end of any year."
                        : " From " + year(cleared.getAsInt()) + " on, the plan leaves none overdue.");
    }

    /**
     * Says so where money is not what holds most of the closing backlog back.
     *
     * @param unlimited the best plan with no limit
     */
    public Optional<String> backlogByChoice(Outcome unlimited) {
        Standings.Entry free = new Standings.Entry(entry.strategy().withNoLimit(), unlimited);
        boolean followsRule = entry.strategy().type() == StrategyType.FIXED_AGE
                || entry.strategy().type() == StrategyType.OLDEST_FIRST;
        return (!followsRule && plan.isBacklogMostlyAsIn(of(words, free, department).plan))
                ? Optional.of("Most of that is by choice, not for lack of money: on these figures, keeping those units"
                        + " past their life " + (words.costOnly() ? "costs less" : "earns more")
                        + " than replacing them. Downtime and safety count only as far as they are in those figures.")
                : Optional.empty();
    }

    /** For a level budget that clears the backlog by the end of a year, from 0. */
    public String clearing(int year, double amount) {
        String goal = "leave no unit overdue at the end of " + year(year);
        return amount == 0
                ? "It takes no budget to " + goal + "."
                : "To " + goal + " takes a level " + words.round(amount) + " a year " + BudgetWords.basis(basis())
                        + ", spent on the oldest first with what is unspent carried over.";
    }

    /** Empty where nothing emits. A department's tonnes are not known. */
    public Optional<String> emissions() {
        if (!words.scenario().hasEmissions() || department.isPresent()) {
            return Optional.empty();
        }
        List<Double> tonnes = axis().sums(entry.outcome().projection()::emissions);
        int lastWhole =
                Math.max(0, words.scenario().periods() / words.scenario().step().perYear() - 1);
        Strategy strategy = entry.strategy();
        return Optional.of("The fleet emits " + tonnes(tonnes.get(0)) + " of CO2 in " + year(0)
                + (lastWhole == 0
                        ? ""
                        : " and " + tonnes(tonnes.get(lastWhole)) + " in " + year(lastWhole)
                                + againstToday(tonnes.get(lastWhole)))
                + "."
                + EmissionReport.leftOut(words.scenario())
                        .map(caveat -> " " + caveat)
                        .orElse("")
                + (strategy.emissionLimit().isEmpty()
                        ? ruleAgainstTarget().map(verdict -> " " + verdict).orElse("")
                        : " The plan keeps to a limit of " + EmissionReport.limit(words, strategy) + "."));
    }

    /** Empty unless the plan follows a rule, and the scenario has a target for emissions. */
    public Optional<String> ruleAgainstTarget() {
        return EmissionTarget.latestIn(words.scenario())
                .filter(target -> !Alternatives.areWeighedBy(entry.strategy()))
                .flatMap(target -> EmissionReport.againstTarget(words, entry, target))
                .map(verdict -> "The plan " + verdict + ".");
    }

    /** The yearly rate that targets are set against. The plan's first year already has its first purchases. */
    double tonnesToday() {
        List<UnitCash> cash = entry.outcome().projection().classes().stream()
                .map(ClassProjection::cash)
                .toList();
        return Tonnes.today(cash) * words.scenario().step().perYear();
    }

    private static String tonnes(double tonnes) {
        return Figures.spoken(tonnes < 100 ? tonnes : Math.rint(tonnes)) + " tonnes";
    }

    private String againstToday(double later) {
        double today = tonnesToday();
        long percent = today == 0 ? 0 : Math.round(100 * (later - today) / today);
        return percent == 0
                ? ""
                : ", " + Math.abs(percent) + "% " + (percent < 0 ? "less" : "more") + " than today's " + tonnes(today);
    }
}
