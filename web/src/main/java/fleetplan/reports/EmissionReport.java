package fleetplan.reports;

import fleetplan.engine.compare.Standings;
import fleetplan.engine.internal.emissions.Tonnes;
import fleetplan.engine.plan.Projection;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.Strategy;
import fleetplan.tables.Chart;
import fleetplan.tables.TimeAxis;
import fleetplan.text.Figures;
import fleetplan.text.Wording;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** What the strategies emit over the reported periods, in a scenario that has emissions. */
public record EmissionReport(Wording words, Standings standings) {
    /** Empty where no class emits anything, or no strategy has a plan. */
    public static Optional<EmissionReport> of(Wording words, Standings standings) {
        return words.scenario().hasEmissions() && !standings.entries().isEmpty()
                ? Optional.of(new EmissionReport(words, standings))
                : Optional.empty();
    }

    /** Whole from 100 up, as people say it. */
    public static String tonnes(double tonnes) {
        return exactTonnes(tonnes < 100 ? tonnes : Math.rint(tonnes));
    }

    /** For a figure that the user gave. */
    public static String exactTonnes(double tonnes) {
        String figure = Figures.amount(tonnes);
        return figure + (figure.equals("1") ? " tonne" : " tonnes");
    }

    /** Says so where the tonnes are those of only part of the fleet. */
    public static Optional<String> leftOut(Scenario scenario) {
        long units = Tonnes.unitsLeftOut(scenario);
        return units == 0
                ? Optional.empty()
                : Optional.of("That leaves out " + Figures.count(units) + " of the " + Figures.units(scenario.units())
                        + ", for which no emissions are entered.");
    }

    /** Such as "35 tonnes a year until 2034, then 17.5 tonnes". The strategy must have a limit. */
    public static String limit(Wording words, Strategy strategy) {
        List<Double> limits = strategy.emissionLimit();
        String first = tonnes(limits.get(0)) + " a " + words.step();
        if (limits.stream().distinct().count() == 1) {
            return first;
        }
        boolean oneStep =
                limits.subList(0, limits.size() - 1).stream().distinct().count() == 1;
        return first + (oneStep ? ", then " : " at first, and ") + tonnes(limits.get(limits.size() - 1)) + " from "
                + words.inSentence(limits.size());
    }

    /** Such as "meets the target of 970 tonnes a year from 2026". Empty where the plan ends before that. */
    public static Optional<String> againstTarget(Wording words, Standings.Entry plan, Strategy target) {
        int from = target.emissionLimit().size();
        int last = Math.max(from, words.scenario().periods());
        if (last > words.scenario().horizonOf(plan.strategy())) {
            return Optional.empty();
        }
        Projection projection = plan.outcome().projection();
        OptionalInt over = Tonnes.firstMiss(projection, target, last);
        int period = over.orElse(from);
        return Optional.of(
                (over.isEmpty() ? "meets" : "misses") + " the target of " + tonnes(Tonnes.allowed(target, period))
                        + " a " + words.step() + (period < from ? "" : " from " + words.inSentence(from)) + ", with "
                        + tonnes(projection.emissions(period)) + " in " + words.inSentence(period));
    }

    /** Period by period. */
    public Chart chart() {
        return chart(TimeAxis.of(words).byPeriod());
    }

    public Chart chart(TimeAxis axis) {
        return new Chart(
                "emissions",
                "Emissions by " + axis.unit() + " (tonnes of CO2)",
                axis.labels(),
                standings.entries().stream()
                        .map(entry -> new Chart.Series(
                                entry.name(),
                                words.colourOf(entry.name()),
                                Chart.Look.LINE,
                                axis.sums(entry.outcome().projection()::emissions)))
                        .toList());
    }

    /** Which strategy emits least. */
    public String finding() {
        return leastEmitted()
                + leftOut(words.scenario()).map(caveat -> " " + caveat).orElse("");
    }

    private String leastEmitted() {
        List<Standings.Entry> entries = standings.entries();
        List<Standings.Entry> cleanest = entries.stream()
                .filter(entry -> entries.stream().noneMatch(rival -> emitsLess(rival, entry)))
                .toList();
        String amount = tonnes(total(cleanest.get(0))) + " of CO2 " + words.overPeriods();
        if (cleanest.size() == entries.size()) {
            return (entries.size() == 1 ? entries.get(0).name() : "Every strategy") + " emits " + amount + ".";
        }
        Standings.Entry dirtiest = Collections.max(entries, Comparator.comparingDouble(this::total));
        return Figures.names(cleanest.stream().map(Standings.Entry::name).toList())
                + (cleanest.size() == 1 ? " emits" : " emit") + " least: " + amount + ", against "
                + tonnes(total(dirtiest)) + " under " + dirtiest.name() + ".";
    }

    boolean emitsLess(Standings.Entry entry, Standings.Entry other) {
        return Tonnes.emitsLess(
                entry.outcome().projection(),
                other.outcome().projection(),
                words.scenario().periods());
    }

    private double total(Standings.Entry entry) {
        return Tonnes.through(entry.outcome().projection(), words.scenario().periods());
    }
}
