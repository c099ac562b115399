package fleetplan.web.views.plan;

import fleetplan.compute.PlanCalculations;
import fleetplan.compute.RiskCalculations;
import fleetplan.engine.compare.Measure;
import fleetplan.engine.compare.Standings;
import fleetplan.engine.internal.capital.CapitalPlan;
import fleetplan.engine.internal.emissions.Tonnes;
import fleetplan.engine.solve.Result;
import fleetplan.reports.RivalsReport;
import fleetplan.reports.TradeOffReport;
import fleetplan.reports.plan.MoreOrLess;
import fleetplan.reports.plan.PlanReport;
import fleetplan.tables.Cell;
import fleetplan.tables.Table;
import fleetplan.text.Wording;
import fleetplan.web.workspace.ViewRequest;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What else could be done: for a plan with a budget, what more or less money does; for any other, the strategies that
 * it was chosen from.
 *
 * @param table null where there is only one strategy
 */
public record BriefOptions(@Nullable SpokenTable table, List<String> findings, String footnote) {
    private static final int MAX_ALTERNATIVES = 3;
    private static final int MAX_REASONS = 2;
    private static final List<Measure> COMPARED =
            List.of(Measure.TOTAL_PROFIT, Measure.PEAK_INVESTMENT, Measure.CLOSING_AGE, Measure.LONG_RUN_LOSS);

    /** Empty until its figures are ready. */
    static Optional<BriefOptions> of(
            ViewRequest request,
            PlanReport report,
            Optional<LivesChoice> lives,
            PlanCalculations plans,
            RiskCalculations risks) {
        Optional<RivalsReport> rivals = ShownPlan.rivals(request, report.entry());
        if (rivals.isPresent()) {
            return MoreOrLess.of(report, rivals.get().rivals(), plans, request.requester())
                    .map(money -> new BriefOptions(
                            new SpokenTable(
                                    report.words(),
                                    money.table(lives.map(
                                            each -> each.tradeOff().best().entry()))),
                            money.sentences(),
                            money.note()));
        }
        Result result = request.result();
        return Optional.of(result)
                .filter(Result::isComplete)
                .flatMap(complete -> risks.simulation(complete, request.requester()))
                .map(simulation -> withoutBudget(report, TradeOffReport.of(result, simulation)));
    }

    private static BriefOptions withoutBudget(PlanReport report, TradeOffReport tradeOffs) {
        Standings.Entry entry = report.entry();
        Wording words = report.words();
        List<Standings.Entry> others = tradeOffs.ranking().stream()
                .filter(other -> !other.name().equals(entry.name()))
                .limit(MAX_ALTERNATIVES)
                .toList();
        String noBudget = "This plan has no budget. With one, the brief says what 10% more or less money does.";
        if (others.isEmpty()) {
            return new BriefOptions(null, List.of(), noBudget);
        }
        Table table = new Table(
                "alternatives",
                words.inCurrency("Against the alternatives, " + words.overPeriods()),
                headings(words),
                Stream.concat(
                                Stream.of(row(words, entry).stream()
                                        .map(cell -> cell.styled("total"))
                                        .toList()),
                                others.stream().map(other -> row(words, other)))
                        .toList());
        return new BriefOptions(
                new SpokenTable(words, table),
                Stream.of(
                                tradeOffs.edgeOverLeader(entry).stream().toList(),
                                tradeOffs.standing(entry),
                                tradeOffs.givesUp(entry))
                        .flatMap(List::stream)
                        .limit(MAX_REASONS)
                        .toList(),
                "Long-run loss is what a strategy gives up" + words.inTodaysMoney()
                        + " against the best timing, counting the fleet that it leaves behind. " + noBudget);
    }

    private static List<String> headings(Wording words) {
        List<String> headings = new ArrayList<>(List.of("Strategy"));
        COMPARED.forEach(measure -> headings.add(words.measure(measure, 1)));
        if (words.scenario().hasEmissions()) {
            headings.add("Tonnes of CO2");
        }
        return headings;
    }

    private static List<Cell> row(Wording words, Standings.Entry entry) {
        List<Cell> row = new ArrayList<>(List.of(Cell.text(entry.name())));
        COMPARED.forEach(measure -> row.add(cell(words, entry, measure)));
        if (words.scenario().hasEmissions()) {
            row.add(Cell.count(Math.round(Tonnes.through(
                    entry.outcome().projection(), words.scenario().periods()))));
        }
        return row;
    }

    private static Cell cell(Wording words, Standings.Entry entry, Measure measure) {
        if (measure != Measure.CLOSING_AGE) {
            return Cell.amount(words.shown(measure, measure.of(entry.measures(), 1)));
        }
        return Cell.decimal(CapitalPlan.inYears(
                entry.measures().closingAverageAge(), words.scenario().step().perYear()));
    }
}
