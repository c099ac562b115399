package fleetplan.files.workbook;

import fleetplan.compute.PlanCalculations;
import fleetplan.compute.Requester;
import fleetplan.compute.RiskCalculations;
import fleetplan.engine.compare.Standings;
import fleetplan.engine.scenario.Choice;
import fleetplan.engine.solve.Result;
import fleetplan.reports.Contenders;
import fleetplan.reports.TradeOffReport;

/** The workbook's record of the choice, once the user has begun to make one. */
public final class DecisionSheet implements WorkbookPart {
    private final PlanCalculations planCalculations;
    private final RiskCalculations riskCalculations;

    public DecisionSheet(PlanCalculations planCalculations, RiskCalculations riskCalculations) {
        this.planCalculations = planCalculations;
        this.riskCalculations = riskCalculations;
    }

    @Override
    public void addTo(Book book, Result result, Requester requester) {
        Choice choice = result.scenario().choice();
        if (choice.equals(Choice.NONE) || Standings.of(result).entries().isEmpty()) {
            return;
        }
        Contenders contenders = Contenders.of(result, planCalculations.outcomes(result.scenario(), requester));
        TradeOffReport tradeOffs = TradeOffReport.of(
                contenders.result(),
                riskCalculations.simulation(contenders.result(), requester).orElseThrow());
        SheetWriter sheet = book.sheet("Decision")
                .title(choice.strategy() == null ? "No strategy is chosen yet" : "Chosen: " + choice.strategy());
        choice.note().lines().forEach(sheet::note);
        sheet.note(contenders.answer(tradeOffs)).table(tradeOffs.table()).note(contenders.footnote());
    }
}
