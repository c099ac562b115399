package fleetplan.files.workbook;

import fleetplan.compute.Requester;
import fleetplan.compute.RiskCalculations;
import fleetplan.engine.risk.Presets;
import fleetplan.engine.risk.Sensitivity;
import fleetplan.engine.scenario.RiskSettings;
import fleetplan.engine.solve.Result;
import fleetplan.reports.risk.HorizonReport;
import fleetplan.reports.risk.RiskWords;
import fleetplan.reports.risk.SensitivityReport;
import fleetplan.reports.risk.SimulationReport;
import fleetplan.reports.risk.StressReport;
import fleetplan.text.Wording;
import java.util.List;
import java.util.stream.IntStream;

/** The workbook's risk sheets, for a scenario that has risk settings. */
public final class RiskSheets implements WorkbookPart {
    private final RiskCalculations riskCalculations;

    public RiskSheets(RiskCalculations riskCalculations) {
        this.riskCalculations = riskCalculations;
    }

    @Override
    public void addTo(Book book, Result result, Requester requester) {
        RiskWords risk = new RiskWords(new Wording(result.scenario()));
        riskCalculations
                .forFile(result, requester)
                .filter(report -> !report.sensitivities().isEmpty())
                .ifPresent(report -> {
                    addStress(book.sheet("Stress tests"), new StressReport(risk, report.stressTests()));
                    addSimulation(book.sheet("Simulation"), new SimulationReport(risk, report.simulation()));
                    addSensitivity(book.sheet("Sensitivity"), risk, report.sensitivities());
                    addHorizon(book.sheet("Horizon check"), new HorizonReport(risk.words(), report.horizonCheck()));
                });
    }

    private static void addStress(SheetWriter sheet, StressReport report) {
        sheet.note(report.answer()).note(report.risk().longRunMeaning());
        IntStream.range(0, report.results().size())
                .forEach(i -> sheet.table(report.table(i + 1, report.results().get(i))));
    }

    private static void addSimulation(SheetWriter sheet, SimulationReport report) {
        RiskSettings settings = Presets.settingsOf(report.risk().words().scenario());
        sheet.note(report.answer())
                .note(report.risk().margins(settings.uncertainty()))
                .note("The seed is " + settings.seed()
                        + ". Low, middle and high are the 10th, 50th and 90th percentiles.")
                .table(report.table());
        report.simulation().outlooks().forEach(outlook -> sheet.table(report.band(outlook)));
    }

    private static void addSensitivity(SheetWriter sheet, RiskWords risk, List<Sensitivity> sensitivities) {
        sheet.note(
                "Each assumption moves alone by 10%, or the discount rate by one point. Where a lowest or highest price is blank, it lies past a tenth or ten times today's.");
        for (Sensitivity sensitivity : sensitivities) {
            SensitivityReport report = new SensitivityReport(risk, sensitivity);
            sheet.table(report.tornado())
                    .table(report.ranges(sensitivity.priceRanges().ranges()));
            report.leftOut().ifPresent(sheet::note);
        }
    }

    private static void addHorizon(SheetWriter sheet, HorizonReport report) {
        sheet.note(report.answer());
        report.findings().forEach(sheet::note);
        sheet.table(report.byClass(report.check().classes())).table(report.byHorizon());
    }
}
