package fleetplan.files.workbook;

import fleetplan.compute.Requester;
import fleetplan.compute.RiskCalculations;
import fleetplan.engine.compare.Standings;
import fleetplan.engine.scenario.Choice;
import fleetplan.engine.solve.Result;
import fleetplan.reports.TradeOffReport;

/** The workbook's record of the choice, once the user has begun to make one. */
public final class DecisionSheet implements WorkbookPart {
    private final RiskCalculations riskCalculations;

    public DecisionSheet(RiskCalculations riskCalculations) {
        this.riskCalculations = riskCalculations;
    }

    @Override
    public void addTo(Book book, Result result, Requester requester) {
        Choice choice = result.scenario().choice();
        if (choice.equals(Choice.NONE) || Standings.of(result).entries().isEmpty()) {
            return;
        }
        TradeOffReport tradeOffs = TradeOffReport.of(
                result, riskCalculations.simulation(result, requester).orElseThrow());
        SheetWriter sheet = book.sheet("Decision")
                .title(choice.strategy() == null ? "No strategy is chosen yet" : "Chosen: " + choice.strategy());
        choice.note().lines().forEach(sheet::note);
        sheet.note(tradeOffs.answer()).table(tradeOffs.table());
    }
}
