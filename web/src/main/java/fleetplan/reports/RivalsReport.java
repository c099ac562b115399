package fleetplan.reports;

import fleetplan.engine.budget.BudgetReport;
import fleetplan.engine.cash.Materiality;
import fleetplan.engine.compare.BudgetRivals;
import fleetplan.engine.compare.Measure;
import fleetplan.engine.compare.Standings;
import fleetplan.engine.internal.advice.BudgetRules;
import fleetplan.engine.internal.emissions.Tonnes;
import fleetplan.engine.plan.Measures;
import fleetplan.engine.scenario.EndValue;
import fleetplan.engine.scenario.Strategy;
import fleetplan.engine.solve.Outcome;
import fleetplan.engine.solve.Result;
import fleetplan.engine.solve.StrategyResult;
import fleetplan.tables.Cell;
import fleetplan.tables.Table;
import fleetplan.text.Figures;
import fleetplan.text.Wording;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A plan under a limit beside what it is weighed against. The table holds the figures that these sentences and those
 * of {@link BudgetedPlan} rest on.
 *
 * @param searched null where the plan follows a rule
 */
public record RivalsReport(
        Wording words, BudgetRivals rivals, @Nullable BudgetedPlan searched) {
    /** Empty where the strategy has no plan. */
    public static Optional<RivalsReport> of(
            Result result, Strategy.Budgeted strategy, Function<Strategy, Outcome> outcomeOf) {
        Wording words = new Wording(result.scenario());
        StrategyResult solved =
                result.strategies().get(result.scenario().strategyNames().indexOf(strategy.name()));
        return BudgetRivals.of(result, strategy, outcomeOf)
                .map(rivals -> new RivalsReport(
                        words, rivals, BudgetedPlan.of(words, solved, outcomeOf).orElse(null)));
    }

    /** The plan first, then what has the same money. */
    public List<Standings.Entry> contenders() {
        return Stream.of(Stream.of(rivals.plan()), Stream.ofNullable(rivals.oldestFirst()), rivals.fitting().stream())
                .flatMap(Function.identity())
                .toList();
    }

    /** For a plan that has a budget. The first is the answer. */
    public List<String> sentences() {
        Measures plan = rivals.plan().measures();
        List<String> sentences = new ArrayList<>();
        sentences.add("With a budget of " + budgetWords().describe()
                + (rivals.plan().strategy().emissionLimit().isEmpty() ? ", " : " and its emission limit, ")
                + rivals.plan().name()
                + (words.costOnly() ? " costs " : " earns ") + words.spoken(words.shown(plan.totalProfit()))
                + words.inCash() + " " + words.overPeriods() + (words.costOnly() ? ", of which " : ", after ")
                + words.spoken(plan.totalInvestment()) + (words.costOnly() ? " is" : " of")
                + " investment net of resale.");
        againstOldestFirst().ifPresent(sentences::add);
        rivals.fitting().stream().map(this::alsoFits).forEach(sentences::add);
        if (searched != null) {
            sentences.add(searched.proof());
        }
        return sentences;
    }

    /** Why a plan that was searched for is the one to follow. Empty for a rule. */
    public List<String> caseForPlan() {
        if (searched == null) {
            return List.of();
        }
        Optional<String> lookAhead = lookAhead(words, searched.strategy());
        String period = lookAhead.isPresent() ? " over that time" : searched.overHorizon();
        return Stream.of(lookAhead, againstOldestFirst(period), Optional.of(searched.proof("")))
                .flatMap(Optional::stream)
                .toList();
    }

    public Optional<String> againstOldestFirst() {
        return searched == null ? Optional.empty() : againstOldestFirst(searched.overHorizon());
    }

    /** Where the reported periods alone tell another story than the whole horizon, it says so. */
    private Optional<String> againstOldestFirst(String period) {
        Standings.Entry rule = rivals.oldestFirst();
        if (searched == null || rule == null) {
            return Optional.empty();
        }
        double inCash = advantage(rivals.plan(), rule, Measure.TOTAL_PROFIT);
        return Optional.of(searched.againstOldestFirst(rule.outcome(), period)
                + (inCash * rivals.gainOver(rule) < 0
                        ? " Counting only cash " + words.overPeriods() + ", it " + words.gain(inCash) + "."
                        : ""));
    }

    /** What having no limit would gain and need, and which strategies are left out for overspending. */
    public String footnote() {
        List<String> over =
                rivals.overspending().stream().map(Standings.Entry::name).toList();
        return over.isEmpty()
                ? noLimit()
                : Figures.names(over) + (over.size() == 1 ? " does" : " do") + " not keep to this budget. " + noLimit();
    }

    private String noLimit() {
        double gain = -rivals.gainOver(rivals.unlimited());
        return Materiality.matters(gain, rivals.objective(rivals.plan()).orElseThrow())
                ? "With no limit, the best plan " + words.gain(gain) + words.inTodaysMoney() + " over "
                        + words.span(rivals.horizon()) + ", and invests up to "
                        + words.spoken(rivals.unlimited().measures().peakInvestment()) + " in a " + words.step()
                        + ", net of resale."
                : "With no limit, the best plan "
                        + (rivals.isHeldBack() ? "gains next to nothing." : "does no better.");
    }

    /** What the emission limit costs: by itself where the scenario has the same plan without it. Empty for a rule. */
    public Optional<String> emissionLimitCost() {
        return rivals.withoutEmissionLimit()
                .map(this::emissionLimitCost)
                .or(() -> Optional.ofNullable(searched).map(BudgetedPlan::limitCost));
    }

    private String emissionLimitCost(Standings.Entry free) {
        if (Tonnes.keepsTo(free.outcome().projection(), rivals.plan().strategy(), rivals.horizon())) {
            return free.name() + " keeps to that limit already, so it costs nothing.";
        }
        double cost = -rivals.gainOver(free);
        return "That limit costs "
                + (cost > 0 && Materiality.matters(cost, rivals.objective(free).orElseThrow())
                        ? words.spoken(cost) + words.inTodaysMoney()
                        : "next to nothing")
                + " over " + words.span(rivals.horizon()) + ", against " + free.name() + ".";
    }

    private String alsoFits(Standings.Entry rival) {
        double inCash = advantage(rival, rivals.plan(), Measure.TOTAL_PROFIT);
        double younger = advantage(rival, rivals.plan(), Measure.CLOSING_AGE);
        // Or a best plan with no limit would seem to lose to one that has a limit.
        boolean looksFurther = inCash < 0
                && rival.strategy().type().looksAhead()
                && words.scenario().horizonOf(rival.strategy()) > rivals.horizon();
        boolean isAsClean = Tonnes.keepsTo(
                rival.outcome().projection(),
                rivals.plan().strategy(),
                words.scenario().periods());
        return rival.name() + " also keeps to this budget" + (isAsClean ? "" : ", but not to the emission limit")
                + (looksFurther ? ". Looking further ahead, it " : ". It ")
                + (inCash == 0 ? (words.costOnly() ? "costs" : "earns") + " as much" : words.gain(inCash))
                + words.inCash() + " " + words.overPeriods()
                + (younger == 0 ? "." : ", and leaves " + (younger > 0 ? "a younger" : "an older") + " fleet.")
                + (isAsClean ? inTheLongRun(rival, inCash, looksFurther) : "");
    }

    /** Empty unless the fleet left behind overturns what the cash says. */
    private String inTheLongRun(Standings.Entry rival, double inCash, boolean looksFurther) {
        double longRun = advantage(rival, rivals.plan(), Measure.LONG_RUN_LOSS);
        if (inCash == 0 || longRun * inCash > 0) {
            return "";
        } else if (longRun == 0) {
            return " Counting the fleet left, the two do equally well in the long run.";
        }
        return " Counting the fleet left, it " + words.gain(longRun) + words.inTodaysMoney() + " in the long run"
                + (looksFurther
                        ? ", which the plan misses by looking only " + words.span(rivals.horizon()) + " ahead."
                        : ".");
    }

    private static double advantage(Standings.Entry first, Standings.Entry second, Measure measure) {
        return new Standings(List.of(first, second), 1).advantage(first, second, measure);
    }

    public Table table() {
        return table(entry -> true);
    }

    /** Without the strategies that plan over another horizon, and so have no overall figure. */
    public Table comparableTable() {
        return table(entry -> rivals.objective(entry).isPresent());
    }

    private Table table(Predicate<Standings.Entry> isShown) {
        String periods = " " + words.overPeriods();
        return new Table(
                "rivals",
                words.inCurrency(rivals.plan().name() + " and what it is weighed against"),
                List.of(
                        "Strategy",
                        words.measure(Measure.TOTAL_PROFIT, 0) + periods,
                        "Investment" + periods,
                        words.measure(Measure.PEAK_INVESTMENT, 0),
                        words.measure(Measure.CLOSING_AGE, 0),
                        overall(words) + " over " + words.span(rivals.horizon()),
                        "Overall, against the plan"),
                Stream.concat(contenders().stream(), Stream.of(rivals.unlimited()))
                        .filter(isShown)
                        .map(this::row)
                        .toList());
    }

    private List<Cell> row(Standings.Entry entry) {
        int colour = words.scenario().strategies().indexOf(entry.strategy());
        boolean isPlan = entry.strategy().equals(rivals.plan().strategy());
        OptionalDouble objective = rivals.objective(entry);
        Measures measures = entry.measures();
        return List.of(
                colour < 0 ? Cell.text(entry.name()) : Cell.strategy(entry.name(), colour),
                Cell.amount(words.shown(measures.totalProfit())),
                Cell.amount(measures.totalInvestment()),
                Cell.amount(measures.peakInvestment()),
                Cell.decimal(measures.closingAverageAge()),
                objective.isEmpty()
                        ? Cell.EMPTY.described(
                                words.scenario().horizonOf(entry.strategy()) > rivals.horizon()
                                        ? "looks further ahead"
                                        : "looks less far ahead")
                        : Cell.amount(words.shown(objective.getAsDouble())).described(isPlan ? gap() : ""),
                objective.isEmpty() || isPlan ? Cell.EMPTY : Cell.amount(words.shown(0 - rivals.gainOver(entry))));
    }

    private String gap() {
        if (searched == null) {
            return "";
        }
        BudgetReport.Planned report = searched.report();
        return report.isOptimal()
                ? "proved best"
                : "within " + words.amount(BudgetRules.optimalityGap(report, searched.outcome())) + " of best";
    }

    /** What the table's columns count, and why some cover more than the reported periods. */
    public String note() {
        return lookAhead(words, rivals.plan().strategy()).map(why -> why + " ").orElse("") + columnsNote();
    }

    public String columnsNote() {
        return "Investment is price less resale. "
                + overallMeaning(words, rivals.plan().strategy());
    }

    /** The name of the objective. Unlike the present value, it covers the whole horizon and the end value. */
    public static String overall(Wording words) {
        return "Overall " + words.outcome();
    }

    /** Why a page names a second period. Empty where the plan ends with the reported ones. */
    public static Optional<String> lookAhead(Wording words, Strategy plan) {
        int horizon = words.scenario().horizonOf(plan);
        int periods = words.scenario().periods();
        return horizon <= periods
                ? Optional.empty()
                : Optional.of("The plan looks " + words.span(horizon) + " ahead, so that buying does not stop as "
                        + words.inSentence(periods) + " nears.");
    }

    public static String overallMeaning(Wording words, Strategy plan) {
        return overall(words) + " covers all the time that is planned"
                + (words.scenario().discountRate() == 0 ? "" : ", in today's money")
                + (plan.carbonPrice().isEmpty() ? "" : ", with carbon at its price")
                + (words.scenario().endValue() == EndValue.RESALE
                        ? ", and counts the fleet's resale value at the end."
                        : ".");
    }

    private BudgetWords budgetWords() {
        return new BudgetWords(
                words, rivals.plan().strategy().asBudgeted().orElseThrow().budget());
    }
}
