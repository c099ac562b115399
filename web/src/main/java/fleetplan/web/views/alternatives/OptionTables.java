package fleetplan.web.views.alternatives;

import fleetplan.engine.internal.alternatives.Alternatives;
import fleetplan.engine.internal.alternatives.OptionCost;
import fleetplan.engine.internal.alternatives.Switches;
import fleetplan.engine.scenario.EquipmentClass;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.Successor;
import fleetplan.engine.scenario.Use;
import fleetplan.engine.solve.Outcome;
import fleetplan.reports.UnitWords;
import fleetplan.tables.Cell;
import fleetplan.tables.Table;
import fleetplan.text.Figures;
import fleetplan.text.Wording;
import fleetplan.web.workspace.Focus;
import fleetplan.web.workspace.ViewRequest;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The tables of the view. */
final class OptionTables {
    private OptionTables() {}

    static Table levelCosts(Wording words, EquipmentClass equipment) {
        List<OptionCost> cheapest = OptionCost.of(words.scenario(), equipment);
        List<OptionCost> toLives = toServiceLives(words.scenario(), equipment, cheapest);
        List<OptionCost> costs =
                Stream.concat(cheapest.stream(), toLives.stream()).toList();
        boolean hasEnergy = costs.stream().anyMatch(cost -> cost.energy() != 0);
        boolean emits = costs.stream().anyMatch(cost -> cost.tonnes() != 0);
        double least = costs.stream().mapToDouble(OptionCost::total).min().orElseThrow();
        Map<String, Function<OptionCost, Cell>> columns = new LinkedHashMap<>();
        columns.put(
                "Option",
                cost -> Cell.text(name(words, cost) + (toLives.contains(cost) ? ", to its service life" : "")));
        columns.put("Total", cost -> Cell.amount(cost.total()).described(cost.total() == least ? "lowest" : ""));
        columns.put("Purchase", cost -> Cell.amount(cost.purchase()));
        columns.put(words.costOnly() ? "Upkeep" : "Upkeep less earnings", cost -> Cell.amount(cost.upkeep()));
        if (hasEnergy) {
            columns.put("Energy", cost -> Cell.amount(cost.energy()));
        }
        columns.put(Figures.capitalized(words.step()) + "s kept", cost -> Cell.count(cost.kept()));
        if (emits) {
            columns.put("Tonnes of CO2", cost -> Cell.decimal(cost.tonnes()));
        }
        return new Table(
                "level-costs",
                words.inCurrency("Level cost a year"
                        + (equipment.use() == null ? "" : " at " + UnitWords.reading(equipment, Use::perYear))),
                List.copyOf(columns.keySet()),
                costs.stream()
                        .map(cost -> columns.values().stream()
                                .map(column -> column.apply(cost))
                                .toList())
                        .toList());
    }

    /** None unless it is cheapest to keep an alternative far past its service life. */
    private static List<OptionCost> toServiceLives(
            Scenario scenario, EquipmentClass equipment, List<OptionCost> cheapest) {
        boolean isNeeded = cheapest.stream()
                .anyMatch(
                        cost -> !Alternatives.isLikeForLike(equipment, cost.option()) && cost.isFarPastLife(scenario));
        return isNeeded
                ? equipment.options().stream()
                        .map(option -> OptionCost.toServiceLife(scenario, equipment, option))
                        .filter(cost -> !cheapest.contains(cost))
                        .toList()
                : List.of();
    }

    private static String name(Wording words, OptionCost cost) {
        return UnitWords.option(words, cost.option())
                + (cost.overhaulAt() == null ? "" : ", overhauled at age " + cost.overhaulAt());
    }

    static Table switches(Wording words, List<Switches> all) {
        Map<Integer, List<List<Cell>>> rows = new TreeMap<>();
        for (Switches switches : all) {
            for (Switches.InPeriod each : switches.periods()) {
                rows.computeIfAbsent(each.period(), period -> new ArrayList<>())
                        .add(List.of(
                                Cell.text(words.period(each.period())),
                                Cell.count(each.units()),
                                Cell.text(name(words, switches.option())),
                                Cell.text(which(each))));
            }
        }
        return new Table(
                "switches",
                "Which positions, and when",
                List.of("Period", "Units", "Choice", "Unit IDs"),
                rows.values().stream().flatMap(List::stream).toList());
    }

    private static String which(Switches.InPeriod moves) {
        long unnamed = moves.units() - moves.ids().size();
        return String.join(", ", moves.ids())
                + (moves.ids().isEmpty() || unnamed == 0 ? "" : " and " + Figures.count(unnamed) + " more");
    }

    /** {@code places} are those of the classes to list. */
    static Table classes(ViewRequest request, Outcome outcome, List<Integer> places) {
        List<List<Cell>> rows = new ArrayList<>();
        for (int place : places) {
            EquipmentClass equipment = request.scenario().classes().get(place);
            String href = request.addressOf(AlternativesView.SLUG)
                    .with(Focus.CLASS, place + 1)
                    .href();
            for (Switches each : Switches.of(
                    outcome.projection().classes().get(place),
                    request.scenario().periods())) {
                rows.add(List.of(
                        Cell.text(equipment.name()).linked(href),
                        Cell.count(equipment.units()),
                        Cell.text(name(request.words(), each.option())),
                        Cell.count(each.units()),
                        each.periods().isEmpty()
                                ? Cell.EMPTY
                                : Cell.text(request.words()
                                        .period(each.periods().get(0).period()))));
            }
        }
        return new Table(
                "alternative-classes",
                "All classes with a choice",
                List.of("Class", "Units", "Choice", "Times taken", "First in"),
                rows);
    }

    private static String name(Wording words, @Nullable Successor option) {
        return option == null ? "Overhaul" : UnitWords.option(words, option);
    }
}
