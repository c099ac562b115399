package fleetplan.web.views.decision;

import fleetplan.compute.RiskCalculations;
import fleetplan.engine.compare.Standings;
import fleetplan.engine.risk.RiskReport;
import fleetplan.engine.risk.Simulation;
import fleetplan.engine.scenario.Scenario;
import fleetplan.reports.ChoiceTerms;
import fleetplan.reports.SummaryTable;
import fleetplan.reports.TradeOffReport;
import fleetplan.reports.risk.HorizonReport;
import fleetplan.reports.risk.RiskWords;
import fleetplan.reports.risk.SensitivityReport;
import fleetplan.reports.risk.SimulationReport;
import fleetplan.reports.risk.StressReport;
import fleetplan.tables.Table;
import fleetplan.text.Wording;
import fleetplan.web.ui.Templates;
import fleetplan.web.workspace.NoFigures;
import fleetplan.web.workspace.Opened;
import fleetplan.web.workspace.ResultView;
import fleetplan.web.workspace.ViewRequest;
import gg.jte.Content;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The case for a strategy, made for paper: a summary page, then the figures behind it. */
public final class BriefView implements ResultView {
    static final String SLUG = "brief";

    private final RiskCalculations riskCalculations;

    /**
     * The view record.
     *
     * @param warning shown above the brief, or empty
     * @param fullNote the note where the summary had to cut it short; otherwise empty
     */
    public record Model(
            Wording words,
            Opened opened,
            boolean unsaved,
            String decisionHref,
            String warning,
            BriefSummary summary,
            String fullNote,
            List<Table> evidence,
            List<String> remarks,
            List<String> assumptions,
            Table classes,
            @Nullable Table choices,
            List<Table> byAge) {}

    public BriefView(RiskCalculations riskCalculations) {
        this.riskCalculations = riskCalculations;
    }

    @Override
    public String slug() {
        return SLUG;
    }

    @Override
    public String title() {
        return "Brief";
    }

    @Override
    public Content render(ViewRequest request) {
        return DecisionView.withTradeOffs(request, riskCalculations, tradeOffs -> {
            Standings.Entry entry =
                    tradeOffs.chosen().orElse(tradeOffs.ranking().get(0));
            return riskCalculations
                    .report(request.result(), List.of(entry.strategy()), request.requester())
                    .map(risks -> show(request, tradeOffs, entry, risks))
                    .orElseGet(() -> NoFigures.notReady(request));
        });
    }

    private static Content show(
            ViewRequest request, TradeOffReport tradeOffs, Standings.Entry entry, RiskReport risks) {
        Wording words = request.words();
        RiskWords risk = new RiskWords(words);
        Assumptions assumptions = new Assumptions(request.result(), words);
        FirstPeriod first = FirstPeriod.of(words, entry.outcome().projection());
        BriefSummary summary =
                BriefSummary.of(request, tradeOffs, entry, first, mainRisks(risk, entry, risks, assumptions));
        SensitivityReport sensitivity =
                new SensitivityReport(risk, risks.sensitivities().get(0));
        String note = request.scenario().choice().note();
        return Templates.of(
                "views/decision/brief.jte",
                new Model(
                        words,
                        request.opened(),
                        request.isUnsaved(),
                        request.addressOf(DecisionView.SLUG).href(),
                        warning(request.scenario(), tradeOffs),
                        summary,
                        summary.note().endsWith(" …") ? note : "",
                        Stream.of(
                                        first.lines(),
                                        ScaledAmounts.of(SummaryTable.of(words, Standings.of(request.result()))),
                                        ScaledAmounts.of(
                                                new StressReport(risk, risks.stressTests()).tableOf(entry.name())),
                                        ScaledAmounts.of(new SimulationReport(risk, risks.simulation()).table()))
                                .filter(table -> !table.rows().isEmpty())
                                .toList(),
                        List.of(
                                sensitivity.answer(),
                                sensitivity.priceFinding(),
                                risk.longRunMeaning()
                                        + " Regret is how far a strategy is behind the best one on that figure."),
                        assumptions.general(entry.strategy()),
                        assumptions.classes(),
                        ChoiceTerms.table(words).orElse(null),
                        assumptions.byAge()));
    }

    private static List<String> mainRisks(
            RiskWords risk, Standings.Entry entry, RiskReport risks, Assumptions assumptions) {
        SimulationReport simulation = new SimulationReport(risk, risks.simulation());
        Simulation.Outlook outlook = risks.simulation().outlook(entry.name()).orElseThrow();
        List<String> lines = new ArrayList<>();
        lines.add((risks.simulation().outlooks().size() > 1 ? simulation.chanceBest(outlook) + " " : "")
                + simulation.range(outlook));
        simulation.overspending(outlook).ifPresent(lines::add);
        new StressReport(risk, risks.stressTests()).worstFor(entry.name()).ifPresent(lines::add);
        lines.add(new HorizonReport(risk.words(), risks.horizonCheck()).answer());
        assumptions.caution().ifPresent(lines::add);
        return lines;
    }

    private static String warning(Scenario scenario, TradeOffReport tradeOffs) {
        String chosen = scenario.choice().strategy();
        return chosen != null && tradeOffs.chosen().isEmpty()
                ? chosen + " was chosen, but has no plan within its "
                        + (scenario.strategies()
                                        .get(scenario.strategyNames().indexOf(chosen))
                                        .emissionLimit()
                                        .isEmpty()
                                ? "budget"
                                : "limits")
                        + ". This brief is for the leading strategy."
                : "";
    }
}
