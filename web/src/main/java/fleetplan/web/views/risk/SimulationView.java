package fleetplan.web.views.risk;

import fleetplan.compute.RiskCalculations;
import fleetplan.engine.compare.BudgetRivals;
import fleetplan.engine.risk.Presets;
import fleetplan.engine.risk.Simulation;
import fleetplan.reports.risk.RiskWords;
import fleetplan.reports.risk.SimulationReport;
import fleetplan.text.Figures;
import fleetplan.web.ui.ChartView;
import fleetplan.web.ui.Pickers;
import fleetplan.web.ui.TableView;
import fleetplan.web.ui.Templates;
import fleetplan.web.workspace.Edit;
import fleetplan.web.workspace.NoFigures;
import fleetplan.web.workspace.ViewRequest;
import gg.jte.Content;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** How the plans fare over many possible futures. */
public final class SimulationView extends RiskView {
    private final RiskCalculations riskCalculations;

    /** The view record. */
    public record Model(
            Pickers pickers,
            String answer,
            List<String> findings,
            ChartView band,
            TableView table,
            RiskWords risk,
            UncertaintyForm form) {}

    SimulationView(RiskCalculations riskCalculations) {
        super(RiskPart.SIMULATION);
        this.riskCalculations = riskCalculations;
    }

    @Override
    public List<Edit> edits() {
        return UncertaintyForm.edits();
    }

    @Override
    Optional<Content> body(ViewRequest request) {
        return riskCalculations
                .simulation(request.result(), request.requester())
                .map(simulation -> simulation
                        .outlook(request.focus().strategy().name())
                        .map(picked ->
                                show(request, new SimulationReport(new RiskWords(request.words()), simulation), picked))
                        .orElseGet(() -> NoFigures.noPlan(request)));
    }

    private static Content show(ViewRequest request, SimulationReport report, Simulation.Outlook picked) {
        Simulation simulation = report.simulation();
        List<String> findings = new ArrayList<>();
        // Within a budget the question is what the plan may cost, and not whether an unlimited one beats it.
        boolean leadsWithRange = BudgetRivals.leading(request.scenario()).isPresent();
        if (simulation.outlooks().size() > 1) {
            findings.add(leadsWithRange ? report.answer() : report.range(picked));
        }
        simulation.outlooks().forEach(outlook -> report.overspending(outlook).ifPresent(findings::add));
        if (simulation.draws() < Presets.settingsOf(request.scenario()).draws()) {
            findings.add("This scenario is too large for more than " + Figures.count(simulation.draws()) + " futures.");
        }
        return Templates.of(
                "views/risk/simulation.jte",
                new Model(
                        request.pickers(request.focus().strategyPicker(), request.timeAxisPicker()),
                        leadsWithRange ? report.range(picked) : report.answer(),
                        findings,
                        new ChartView(
                                report.chart(picked, request.timeAxis()),
                                request.offer(report.band(picked, request.timeAxis()))),
                        request.offer(report.table()),
                        report.risk(),
                        UncertaintyForm.of(request)));
    }
}
