package fleetplan.web.pages.importing;

import fleetplan.engine.register.CostReport;
import fleetplan.engine.register.FleetImport;
import fleetplan.engine.register.LearnedLives;
import fleetplan.engine.scenario.Curve;
import fleetplan.engine.scenario.EquipmentClass;
import fleetplan.engine.scenario.InvalidScenarioException;
import fleetplan.engine.scenario.Origin.LearnedCosts;
import fleetplan.engine.scenario.Scenario;
import fleetplan.library.Library;
import fleetplan.reports.CostFitWords;
import fleetplan.reports.ImportFindings;
import fleetplan.tables.Cell;
import fleetplan.tables.Chart;
import fleetplan.tables.Table;
import fleetplan.text.Figures;
import fleetplan.text.Wording;
import fleetplan.web.ui.ChartView;
import fleetplan.web.ui.TableView;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * The view of the running costs that an import would learn, against the register's records.
 *
 * @param sentences the first is the gist
 * @param classes null where nothing is learned
 */
public record CostFit(
        List<String> sentences,
        List<String> warnings,
        List<ChartView> charts,
        @Nullable TableView classes) {
    private static final int CLASSES_SHOWN = 12;
    private static final String AWAITS_PRICE =
            "The register's running costs can be learned once every class has a price.";

    public boolean awaitsPrice() {
        return sentences.contains(AWAITS_PRICE);
    }

    /** Null where the register has no costs, or gives no scenario yet. */
    static @Nullable CostFit of(ImportDraft draft, ImportFindings findings) {
        FleetImport made = findings.made();
        if (!made.learnsCosts()) {
            return note(CostFitWords.tooFew(made, null).orElse(null));
        } else if (!findings.unpriced().isEmpty()) {
            return note(AWAITS_PRICE);
        }
        Library.Saved existing = draft.existing();
        try {
            if (existing == null) {
                FleetImport.Created created = made.created("Preview");
                return of(made, created.costs(), created.scenario());
            }
            FleetImport.Update update = made.update(existing.scenario());
            return of(made, update.costs(), update.scenario());
        } catch (InvalidScenarioException shownOnFinishing) {
            return null;
        }
    }

    private static @Nullable CostFit of(FleetImport made, @Nullable CostReport report, Scenario scenario) {
        if (report == null) {
            return note(CostFitWords.tooFew(made, null).orElse(null));
        }
        Wording words = new Wording(scenario);
        LearnedLives lives = LearnedLives.of(scenario);
        List<ChartView> charts = new ArrayList<>();
        charts.add(chart(
                "fit-by-age",
                "Cost a year so far, by age",
                "Years in service",
                report.byAge(),
                age -> Figures.fixed(age, 0)));
        if (report.measure() != null && report.byUse().size() > 1) {
            String measure = Figures.capitalized(report.measure().plural());
            charts.add(chart(
                    "fit-by-use",
                    "Cost a year so far, by use",
                    measure + " a year",
                    report.byUse(),
                    use -> Figures.fixed(use, 0)));
        }
        return new CostFit(
                CostFitWords.fit(report),
                CostFitWords.livesOutOfLineWithRemedies(lives, words),
                charts,
                new TableView(table(lives, words)));
    }

    private static @Nullable CostFit note(@Nullable String sentence) {
        return sentence == null ? null : new CostFit(List.of(sentence), List.of(), List.of(), null);
    }

    private static ChartView chart(
            String id, String title, String axis, List<CostReport.Band> bands, DoubleFunction<String> bound) {
        Chart chart = new Chart(
                        id,
                        title,
                        bands.stream()
                                .map(band -> bound.apply(band.from())
                                        + (band.to() > band.from() ? "–" + bound.apply(band.to()) : ""))
                                .toList(),
                        List.of(
                                new Chart.Series(
                                        "Fitted",
                                        1,
                                        Chart.Look.LINE,
                                        bands.stream()
                                                .map(CostReport.Band::fitted)
                                                .toList()),
                                new Chart.Series(
                                        "Recorded",
                                        0,
                                        Chart.Look.BAR,
                                        bands.stream()
                                                .map(CostReport.Band::recorded)
                                                .toList())))
                .withAxisTitle(axis);
        return new ChartView(chart, new TableView(chart.table(axis, Cell::amount)));
    }

    private static Table table(LearnedLives lives, Wording words) {
        String steps = " (" + words.step() + "s)";
        return new Table(
                "learned-classes",
                lives.classes().size() > CLASSES_SHOWN ? "The " + CLASSES_SHOWN + " largest classes" : "Each class",
                List.of(
                        "Class",
                        "Records",
                        "Their weight",
                        "Cost when new",
                        "At end of life",
                        "Service life" + steps,
                        "Economic life" + steps),
                lives.classes().stream().limit(CLASSES_SHOWN).map(CostFit::row).toList());
    }

    private static List<Cell> row(LearnedLives.OfClass lives) {
        EquipmentClass equipment = lives.equipment();
        LearnedCosts basis = Objects.requireNonNull(equipment.origin().costs());
        List<Double> costs =
                Objects.requireNonNull(equipment.curves().get(Curve.COST)).values();
        return List.of(
                Cell.text(equipment.name()),
                Cell.count(basis.records()),
                Cell.percent(basis.ownWeight()),
                Cell.amount(costs.get(0)),
                Cell.amount(costs.get(Math.min(costs.size(), lives.serviceLife()) - 1)),
                Cell.count(lives.serviceLife()),
                Cell.count(lives.economic().periods())
                        .described(lives.economic().isCutShort() ? "or more" : ""));
    }
}
