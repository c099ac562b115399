package fleetplan.files.workbook;

import fleetplan.compute.PlanCalculations;
import fleetplan.compute.Requester;
import fleetplan.engine.compare.BudgetRivals;
import fleetplan.engine.compare.Standings;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.Strategy;
import fleetplan.engine.solve.Outcome;
import fleetplan.engine.solve.Result;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;

/** A scenario and its results as one XLSX file: the standard sheets, with the {@code parts} after the schedule. It leads with the plan where a strategy is chosen or has the one budget, and otherwise with the comparison. */
public record ScenarioWorkbook(PlanCalculations calculations, List<WorkbookPart> parts) {
    public ScenarioWorkbook {
        parts = List.copyOf(parts);
    }

    /**
     * The stream is opened only once every sheet is made, so that an error can still be sent in its place.
     *
     * @param plan the strategy of the Plan tab
     * @param viewed the one whose schedule and tables are given in full
     */
    public void write(Result result, Strategy plan, Strategy viewed, Requester requester, Supplier<OutputStream> out)
            throws IOException {
        try (Book book = new Book()) {
            Scenario scenario = result.scenario();
            Standings standings = Standings.of(result);
            ResultSheets results = new ResultSheets(result, standings, viewed);
            Function<Strategy, Outcome> outcomeOf = calculations.outcomes(scenario, requester);
            boolean leadsWithPlan = scenario.choice().strategy() != null
                    || BudgetRivals.leading(scenario).isPresent();
            if (!leadsWithPlan) {
                results.addComparison(book, outcomeOf);
            }
            standings
                    .entry(plan.name())
                    .ifPresent(entry -> new PlanSheets(result, entry, calculations, requester).addTo(book));
            results.addSchedule(book);
            if (leadsWithPlan) {
                results.addComparison(book, outcomeOf);
            }
            parts.forEach(part -> part.addTo(book, result, requester));
            results.addTables(book);
            new AssumptionSheets(result).addTo(book);
            book.write(out.get());
        }
    }
}
