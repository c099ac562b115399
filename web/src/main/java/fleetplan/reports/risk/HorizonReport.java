package fleetplan.reports.risk;

import fleetplan.engine.risk.HorizonCheck;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.Strategy;
import fleetplan.tables.Cell;
import fleetplan.tables.Chart;
import fleetplan.tables.Table;
import fleetplan.text.Figures;
import fleetplan.text.Wording;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** A horizon check in sentences, a chart and a table. */
public record HorizonReport(Wording words, HorizonCheck check) {
    public String answer() {
        String decisions = "The best decisions for " + words.inSentence(1);
        String cap = words.span(check.cap());
        if (check.settledFrom().isEmpty()) {
            return decisions + " have not settled by a horizon of " + cap + ", but no more than "
                    + words.spoken(check.atStake()) + words.inTodaysMoney() + " hangs on the ones that waver.";
        }
        int from = check.settledFrom().getAsInt();
        return from == 1
                ? decisions + " are the same at every horizon up to " + cap
                        + ", so they do not rest on distant forecasts."
                : decisions + " depend on how far ahead you look, but are the same at every horizon from "
                        + Figures.count(from) + " to " + words.steps(check.cap()) + ".";
    }

    public List<String> findings() {
        List<String> findings = new ArrayList<>();
        findings.add("Looking " + words.steps(check.cap()) + " ahead, the best course replaces "
                + RiskWords.units(check.replacedAt(check.cap())) + " in " + words.inSentence(1) + ".");
        check.settledFrom().ifPresentOrElse(from -> findings.addAll(settled(from)), () -> findings.add(wavering()));
        if (check.leftOut() > 0) {
            findings.add("The " + Figures.count(check.leftOut(), "smallest class was", "smallest classes were")
                    + " left out. Try a shorter horizon to cover more.");
        }
        return findings;
    }

    private List<String> settled(int from) {
        Scenario scenario = words.scenario();
        List<String> shorter = scenario.strategies().stream()
                .filter(strategy -> strategy.type().looksAhead())
                .filter(strategy -> scenario.horizonOf(strategy) < from)
                .map(Strategy::name)
                .toList();
        List<String> findings = new ArrayList<>();
        if (from > 1) {
            findings.add("Today's decisions rest on forecasts up to " + words.steps(from)
                    + " ahead, and not on later ones.");
        }
        if (shorter.size() == scenario.strategies().size()) {
            findings.add("None of your strategies looks that far ahead.");
        } else if (!shorter.isEmpty()) {
            findings.add(
                    Figures.names(shorter) + (shorter.size() == 1 ? " looks" : " look") + " less far ahead than that.");
        }
        return findings;
    }

    private String wavering() {
        List<String> names = check.classes().stream()
                .filter(finding -> finding.settledFrom() == null)
                .map(HorizonCheck.Finding::className)
                .toList();
        return "For some units of " + Figures.names(names) + ", keeping and replacing still take turns to win"
                + (words.scenario().discountRate() == 0 ? ", and with no discounting they may do so for ever." : ".");
    }

    public Chart chart() {
        return new Chart(
                        "horizon",
                        "Units replaced in " + words.inSentence(1) + ", by horizon",
                        IntStream.rangeClosed(1, check.cap())
                                .mapToObj(Integer::toString)
                                .toList(),
                        List.of(new Chart.Series(
                                "Units replaced",
                                Chart.NEUTRAL,
                                Chart.Look.BAR,
                                IntStream.rangeClosed(1, check.cap())
                                        .mapToObj(horizon -> (double) check.replacedAt(horizon))
                                        .toList())))
                .withAxisTitle(horizonHeading());
    }

    public Table byHorizon() {
        return chart().table(horizonHeading(), units -> Cell.count(Math.round(units)));
    }

    public Table byClass(List<HorizonCheck.Finding> findings) {
        int columns = check.settledFrom().isPresent() ? 3 : 4;
        return new Table(
                "horizon-classes",
                words.inCurrency("Decisions for " + words.inSentence(1) + " by class, at horizons up to "
                        + words.steps(check.cap())),
                List.of("Class", "Same from horizon", "Units replaced, looking furthest", "At stake where unsettled")
                        .subList(0, columns),
                findings.stream()
                        .map(finding -> List.of(
                                        Cell.text(finding.className()),
                                        finding.settledFrom() == null
                                                ? Cell.EMPTY.described("not settled")
                                                : Cell.count(finding.settledFrom()),
                                        Cell.count(finding.replaced().get(check.cap() - 1)),
                                        finding.settledFrom() == null ? Cell.amount(finding.atStake()) : Cell.EMPTY)
                                .subList(0, columns))
                        .toList());
    }

    private String horizonHeading() {
        return "Horizon, " + words.step() + "s";
    }
}
