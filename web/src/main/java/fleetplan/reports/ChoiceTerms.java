package fleetplan.reports;

import fleetplan.engine.scenario.EquipmentClass;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.Successor;
import fleetplan.engine.scenario.Use;
import fleetplan.tables.Cell;
import fleetplan.tables.Table;
import fleetplan.text.FieldWords;
import fleetplan.text.Figures;
import fleetplan.text.Wording;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A class's options, overhaul and energy in a manager's words. Figures keep every digit that was given. */
public record ChoiceTerms(Wording words, EquipmentClass equipment) {
    /** Whether a unit of some class can be overhauled, or replaced with something other than its own kind, new. */
    public static boolean anyIn(Scenario scenario) {
        return scenario.classes().stream().anyMatch(ChoiceTerms::anyIn);
    }

    public static boolean anyIn(EquipmentClass equipment) {
        return !equipment.replaceWith().isEmpty() || equipment.overhaul() != null;
    }

    /** A row for each option, overhaul and kind of energy; empty where the scenario has none. */
    public static Optional<Table> table(Wording words) {
        List<List<Cell>> rows = words.scenario().classes().stream()
                .flatMap(equipment -> new ChoiceTerms(words, equipment).rows().stream())
                .toList();
        return rows.isEmpty()
                ? Optional.empty()
                : Optional.of(new Table(
                        "class-choices", "Options, overhauls and energy", List.of("Class", "What", "Terms"), rows));
    }

    public String options() {
        return equipment.options().stream().map(this::option).collect(Collectors.joining("; or "));
    }

    /** Such as "Electric van (from 2028, up to 45,000 km a year, $4,000 to switch)". */
    public String option(Successor option) {
        StringJoiner terms = new StringJoiner(", ", " (", ")").setEmptyValue("");
        if (option.price() != null) {
            terms.add("at " + money(option.price()));
        }
        if (option.isClosed()) {
            terms.add("only for units pinned to it");
        } else if (option.from() > 1) {
            terms.add("from " + words.inSentence(option.from()));
        }
        if (option.until() != null && !option.isClosed()) {
            terms.add("until " + words.inSentence(option.until()));
        }
        if (option.maxUse() != null) {
            terms.add("up to " + FieldWords.number(option.maxUse()) + " " + UnitWords.useUnit(equipment) + " a year");
        }
        if (option.switchCost() != 0) {
            terms.add(money(option.switchCost()) + " to switch");
        }
        return UnitWords.option(words, option) + terms;
    }

    /** Such as "Costs $130,000, takes off 4 years, once"; empty where there is none. */
    public Optional<String> overhaul() {
        return Optional.ofNullable(equipment.overhaul())
                .map(overhaul ->
                        "Costs " + overhaul.cost().stream().map(this::money).collect(Collectors.joining("; "))
                                + (overhaul.cost().size() > 1 ? " by age from 0" : "")
                                + ", takes off " + words.steps(overhaul.takesOff())
                                + (overhaul.fromAge() == null ? "" : ", from age " + overhaul.fromAge())
                                + (overhaul.times() == 1 ? ", once" : ", up to " + overhaul.times() + " times"));
    }

    /** Such as "$0.16 a km"; empty where it is 0. */
    public Optional<String> energyCost() {
        return Optional.of(equipment.energy().cost()).filter(cost -> cost != 0).map(cost -> money(cost) + perUse());
    }

    public Optional<String> emissions() {
        return Optional.of(equipment.energy().emissions())
                .filter(kilograms -> kilograms != 0)
                .map(kilograms -> FieldWords.number(kilograms) + " kg of CO2" + perUse());
    }

    private List<List<Cell>> rows() {
        List<List<Cell>> rows = new ArrayList<>();
        equipment.replaceWith().forEach(option -> rows.add(row("Replace with", option(option))));
        overhaul().ifPresent(terms -> rows.add(row("Overhaul", terms)));
        List<String> energy =
                Stream.concat(energyCost().stream(), emissions().stream()).toList();
        if (!energy.isEmpty()) {
            rows.add(row("Energy", Figures.names(energy)));
        }
        return rows;
    }

    private List<Cell> row(String what, String terms) {
        return List.of(Cell.text(equipment.name()), Cell.text(what), Cell.text(terms));
    }

    private String perUse() {
        Use use = equipment.use();
        return use == null
                ? " a year"
                : switch (use.unit()) {
                    case MILES -> " a mile";
                    case KM -> " a km";
                    case HOURS -> " an hour";
                };
    }

    private String money(double amount) {
        return words.withCurrency(FieldWords.number(amount));
    }
}
