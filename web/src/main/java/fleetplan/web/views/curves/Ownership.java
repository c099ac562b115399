package fleetplan.web.views.curves;

import fleetplan.engine.cash.EconomicLife;
import fleetplan.engine.internal.advice.CurveRules;
import fleetplan.engine.internal.kinds.EquipmentKind;
import fleetplan.engine.scenario.Curve;
import fleetplan.engine.scenario.EquipmentClass;
import fleetplan.engine.scenario.Origin;
import fleetplan.tables.Cell;
import fleetplan.tables.Chart;
import fleetplan.tables.Table;
import fleetplan.text.Figures;
import fleetplan.text.Wording;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A class's level cost by length of ownership. For a class that earns something it reads as level profit. */
record Ownership(Wording words, EquipmentClass equipment, EconomicLife life) {
    List<String> sentences() {
        List<String> sentences = new ArrayList<>();
        String best = words.steps(life.periods()) + (life.isCutShort() ? " or longer" : "");
        sentences.add(
                equipment.name() + (equipment.isCostOnly() ? " is cheapest to own for " : " earns most when owned for ")
                        + best + ", at " + aStep(shown(life.periods())) + ".");
        CurveRules.nearOptimalLives(life)
                .ifPresent(range ->
                        sentences.add("Anything from " + range.shortest() + " to " + words.steps(range.longest())
                                + " is within " + Figures.percent(CurveRules.NEAR_OPTIMAL) + " of that."));
        Integer onTheBooks = equipment.life();
        if (onTheBooks != null && onTheBooks != life.periods()) {
            sentences.add("Replacing at its service life of " + words.steps(onTheBooks) + " gives up "
                    + aStep(life.extraCost(onTheBooks)) + " for each unit.");
        }
        List<String> assumed = Wording.assumedFigures(equipment);
        if (!assumed.isEmpty()) {
            sentences.add("Its " + Figures.names(assumed) + (assumed.size() == 1 ? " is" : " are")
                    + " assumed, so treat this as a starting point until you add your own records.");
        } else if (life.periods() > equipment.observedThrough()) {
            sentences.add("This rests on forecasts: your records end at age " + equipment.observedThrough() + ".");
        }
        return Stream.concat(sentences.stream(), sources().stream()).toList();
    }

    /** Where the figures that an import assumed came from. */
    private List<String> sources() {
        Origin origin = equipment.origin();
        EquipmentKind kind = origin.kind();
        List<String> sources = new ArrayList<>();
        if (kind == null) {
            return sources;
        }
        if (origin.price() == Origin.Source.SAME_KIND) {
            sources.add("Its price is that of the register's other classes of this kind.");
        }
        if (origin.life() == Origin.Source.SAME_KIND) {
            sources.add("Its service life is that of the register's other classes of this kind.");
        } else if (origin.life() == Origin.Source.KIND_TABLE) {
            sources.add("Its service life is from " + kind.lifeReference().title() + ".");
        }
        if (origin.follows().contains(Curve.RESALE)) {
            sources.add("Its resale value falls by " + Figures.percent(kind.yearlyLoss()) + " a year, after "
                    + kind.lossReference().title() + ".");
        }
        return sources.isEmpty()
                ? sources
                : List.of("Its kind is taken to be “" + kind.label() + "”. " + String.join(" ", sources));
    }

    Chart chart() {
        // Selling within half a year costs so much that it would flatten the rest of the line.
        int shortest =
                Math.max(1, Math.min(life.periods(), words.scenario().step().perYear() / 2));
        List<Integer> lengths =
                IntStream.rangeClosed(shortest, equipment.lastAge()).boxed().toList();
        return new Chart(
                        "level-cost",
                        title(),
                        lengths.stream().map(String::valueOf).toList(),
                        List.of(
                                new Chart.Series(
                                        "Economic life",
                                        CurveCharts.FORECAST_COLOUR,
                                        Chart.Look.MARK,
                                        lengths.stream()
                                                .map(owned -> owned == life.periods() ? shown(owned) : Double.NaN)
                                                .toList()),
                                new Chart.Series(
                                        name(),
                                        CurveCharts.OBSERVED_COLOUR,
                                        Chart.Look.LINE,
                                        lengths.stream().map(this::shown).toList())))
                .withAxisTitle(lengthHeading());
    }

    Table table() {
        return new Table(
                "level-cost-table",
                title(),
                List.of(lengthHeading(), name()),
                IntStream.rangeClosed(1, equipment.lastAge())
                        .mapToObj(owned -> List.of(
                                Cell.count(owned),
                                owned == life.periods()
                                        ? Cell.amount(shown(owned))
                                                .styled("best")
                                                .described("economic life")
                                        : Cell.amount(shown(owned))))
                        .toList());
    }

    private String name() {
        return (equipment.isCostOnly() ? "Level cost a " : "Level profit a ") + words.step();
    }

    private String title() {
        return words.inCurrency(name() + ", by length of ownership");
    }

    private String lengthHeading() {
        return Figures.capitalized(words.step()) + "s owned";
    }

    private String aStep(double amount) {
        return words.money(amount) + " a " + words.step();
    }

    private double shown(int owned) {
        double levelCost = life.levelCosts().get(owned - 1);
        return equipment.isCostOnly() ? levelCost : 0 - levelCost;
    }
}
