package fleetplan.web.views.classes;

import fleetplan.engine.internal.editing.ClassFigure;
import fleetplan.engine.internal.editing.StatedFigures;
import fleetplan.engine.scenario.EquipmentClass;
import fleetplan.engine.scenario.Fault;
import fleetplan.engine.scenario.InvalidScenarioException;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.Use;
import fleetplan.text.NumberParser;
import fleetplan.text.NumberStyle;
import fleetplan.text.Wording;
import fleetplan.web.ui.form.Form;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads new figures for a scenario's classes, and makes the scenario that has them all or says which cells are wrong. */
final class ClassChanges {
    private static final Pattern OF_CLASS = Pattern.compile("classes\\[(\\d+)]\\.?(.*)");

    private final Scenario scenario;
    private final Locale locale;
    private final Optional<Use.Unit> usualUnit;
    private final List<EquipmentClass> classes;
    private final Map<Integer, List<GridCell>> changed = new TreeMap<>();
    private final Map<GridCell, String> faults = new LinkedHashMap<>();

    ClassChanges(Scenario scenario, Locale locale) {
        this.scenario = scenario;
        this.locale = locale;
        this.usualUnit = StatedFigures.commonestUnit(scenario);
        this.classes = new ArrayList<>(scenario.classes());
    }

    /** Reads the texts of one column, which settle their decimal mark together. */
    void read(Map<GridCell, String> column) {
        NumberParser parser = NumberParser.forColumn(
                column.values().stream().map(UnitWord::digitsOf).toList(), locale);
        column.forEach((cell, text) -> read(cell, text, parser));
    }

    /** Leaves a class that has no such figure as it is. */
    void raise(GridCell cell, double rate) {
        cell.figure()
                .of(classes.get(cell.index()))
                .ifPresent(figure -> set(cell, cell.figure().raised(figure, rate), Optional.empty()));
    }

    /** The scenario as it was, where there are {@link #faults}. */
    Scenario made() {
        changed.keySet().forEach(this::suitCurves);
        try {
            Scenario made = changed.isEmpty()
                    ? scenario
                    : scenario.toBuilder().classes(classes).build();
            return faults.isEmpty() ? made : scenario;
        } catch (InvalidScenarioException invalid) {
            for (Fault fault : invalid.faults()) {
                Matcher path = OF_CLASS.matcher(fault.field());
                boolean ofChanged = path.matches() && changed.containsKey(Integer.parseInt(path.group(1)));
                refuse(
                        ofChanged
                                ? Integer.parseInt(path.group(1))
                                : changed.keySet().iterator().next(),
                        ofChanged ? path.group(2) : "",
                        fault.message());
            }
            return scenario;
        }
    }

    Map<GridCell, String> faults() {
        return faults;
    }

    private void read(GridCell cell, String text, NumberParser parser) {
        if (cell.figure() == ClassFigure.LIFE && text.isEmpty()) {
            change(cell, StatedFigures.withLife(classes.get(cell.index()), null));
            return;
        }
        Optional<UnitWord> word = UnitWord.in(text, cell.figure());
        Form digits = new Form(
                Map.of(cell.name(), word.map(each -> each.removedFrom(text)).orElse(text)), locale);
        double value = cell.figure() == ClassFigure.LIFE
                ? digits.number(cell.name(), parser, 1)
                : digits.amount(cell.name(), parser, 1);
        if (digits.isValid()) {
            set(cell, value, word);
        } else {
            faults.put(cell, digits.faults().get(0).message());
        }
    }

    private void set(GridCell cell, double value, Optional<UnitWord> word) {
        switch (cell.figure()) {
            case PRICE -> change(cell, StatedFigures.withPrice(classes.get(cell.index()), value));
            case LIFE ->
                setLife(
                        cell,
                        word.map(each -> value * each.months() / scenario.step().months())
                                .orElse(value));
            case USE -> setUse(cell, value, word.map(UnitWord::unit));
        }
    }

    private void setLife(GridCell cell, double steps) {
        if (Math.abs(steps) > Integer.MAX_VALUE) {
            faults.put(cell, "That number is too large.");
        } else if (Math.abs(steps - Math.rint(steps)) > 1e-9) {
            faults.put(cell, "Enter a whole number of " + Wording.nameOf(scenario.step()) + "s.");
        } else {
            change(cell, StatedFigures.withLife(classes.get(cell.index()), (int) Math.rint(steps)));
        }
    }

    private void setUse(GridCell cell, double perYear, Optional<Use.Unit> said) {
        EquipmentClass equipment = classes.get(cell.index());
        Optional<Use.Unit> unit = Optional.ofNullable(equipment.use())
                .map(Use::unit)
                .or(() -> said)
                .or(() -> usualUnit);
        if (unit.isEmpty()) {
            faults.put(cell, "Add miles, km or hours after the number.");
        } else if (said.isPresent() && !said.equals(unit)) {
            faults.put(cell, "This class's meters count " + unit.get().plural() + ".");
        } else {
            change(cell, StatedFigures.withUse(equipment, perYear, unit.get()));
        }
    }

    private void change(GridCell cell, EquipmentClass equipment) {
        classes.set(cell.index(), equipment);
        changed.computeIfAbsent(cell.index(), index -> new ArrayList<>()).add(cell);
    }

    private void suitCurves(int index) {
        EquipmentClass before = scenario.classes().get(index);
        try {
            classes.set(index, StatedFigures.withCurvesToSuit(before, classes.get(index), scenario));
        } catch (InvalidScenarioException invalid) {
            invalid.faults().forEach(fault -> refuse(index, fault.field(), fault.message()));
            classes.set(index, before);
        }
    }

    /** A fault that lies elsewhere in the class is shown on the first of its cells that changed. */
    private void refuse(int index, String path, String message) {
        List<GridCell> cells = changed.getOrDefault(index, List.of());
        GridCell cell = cells.stream()
                .filter(each -> path.startsWith(GridCell.key(each.figure())))
                .findFirst()
                .orElse(cells.get(0));
        faults.putIfAbsent(cell, NumberStyle.current().restyleMessage(message));
    }
}
