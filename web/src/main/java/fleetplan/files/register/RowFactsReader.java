package fleetplan.files.register;

import fleetplan.engine.register.ClassNames;
import fleetplan.engine.register.UnitFacts;
import fleetplan.engine.scenario.Limits;
import fleetplan.engine.scenario.RowFacts;
import fleetplan.files.sheet.Row;
import fleetplan.text.CalendarDate;
import fleetplan.text.DateOrder;
import fleetplan.text.DateParser;
import fleetplan.text.Figures;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads what else a row knows of its unit. A bad cell is noted, and loses only its own fact. */
final class RowFactsReader {
    private static final int MAX_TEXT_LENGTH = 80;
    private static final int MAX_PLANNED_LIFE = 100;

    /** A two-digit year this far ahead is not taken for last century. */
    private static final int FUTURE_YEARS = 50;

    private final Layout layout;
    private final int startYear;
    private final Notes notes;
    private final RowNumbers numbers;
    private final RowAges ages;
    private final RowMeters meters;
    private final boolean hasFacts;
    private final UnitFacts.PriceBasis priceBasis;
    private final PriceBasis yearlyCostPer;
    private final PriceBasis lifetimeCostPer;
    private final DateParser plannedDates;

    private final Map<String, String> departmentsByText = new HashMap<>();
    private final Map<String, String> departmentsByKey = new HashMap<>();
    private final Map<String, String> labels = new HashMap<>();
    private final Map<String, String> fuels = new HashMap<>();
    private final Map<String, Optional<CalendarDate>> planned = new HashMap<>();

    RowFactsReader(Layout layout, ReadOptions options, Notes notes, RowNumbers numbers, RowAges ages) {
        this.layout = layout;
        this.startYear = options.start().getYear();
        this.notes = notes;
        this.numbers = numbers;
        this.ages = ages;
        this.meters = new RowMeters(layout, options, notes, numbers);
        boolean current =
                HeaderWord.in(layout.table().heading(layout.column(Role.PRICE))).has(HeaderWord.REPLACEMENT);
        this.priceBasis = current ? UnitFacts.PriceBasis.CURRENT : UnitFacts.PriceBasis.PAID;
        this.hasFacts = current || Stream.of(Role.values()).anyMatch(role -> role.isFact() && layout.has(role));
        this.yearlyCostPer = numbers.basisOfCost(Role.RUNNING_COST);
        this.lifetimeCostPer = numbers.basisOfCost(Role.LIFETIME_COST);
        this.plannedDates = new DateParser(
                DateParser.orderShownBy(layout.table().sample(layout.column(Role.REPLACEMENT_YEAR)))
                        .orElse(DateOrder.DAY_FIRST),
                startYear + FUTURE_YEARS);
    }

    UnitFacts of(Row row, UnitAge age, int count) {
        if (!hasFacts) {
            return UnitFacts.NONE;
        }
        Double lifetimeCost = cost(row, Role.LIFETIME_COST, lifetimeCostPer == PriceBasis.ROW ? count : 1);
        UnitFacts.Builder facts = UnitFacts.builder()
                .group(department(row))
                .label(label(row))
                .fuel(fuel(row))
                .yearlyCost(cost(row, Role.RUNNING_COST, yearlyCostPer == PriceBasis.ROW ? count : 1))
                .lifetimeCost(lifetimeCost)
                .plannedLife(plannedLife(row, age))
                .priceBasis(priceBasis);
        boolean hasMeter = meters.addTo(facts, row);
        return facts.yearsInService(hasMeter || lifetimeCost != null ? ages.yearsInService(row) : null)
                .build();
    }

    /** Spellings that differ only in case or spacing are one department. */
    private @Nullable String department(Row row) {
        String cell = row.cell(layout.column(Role.DEPARTMENT));
        String known = departmentsByText.get(cell);
        if (known != null || Labels.isNothing(cell)) {
            return known;
        }
        String key = ClassNames.key(cell);
        if (departmentsByKey.size() >= Limits.GROUPS && !departmentsByKey.containsKey(key)) {
            notes.add(
                    "A department past the limit of " + Figures.count(Limits.GROUPS) + " was not kept",
                    row,
                    shortened(cell));
            return null;
        }
        String name = departmentsByKey.computeIfAbsent(key, unused -> cell);
        departmentsByText.put(cell, name);
        return name;
    }

    private @Nullable String label(Row row) {
        String model = row.cell(layout.column(Role.LABEL));
        String make = row.cell(layout.beside().make());
        String label = labels.computeIfAbsent(make + '\n' + model, unused -> shortened(joined(make, model)));
        return label.isEmpty() ? null : label;
    }

    /** As written, but with one word for electric in every language. */
    private @Nullable String fuel(Row row) {
        String fuel = fuels.computeIfAbsent(row.cell(layout.column(Role.FUEL)), cell -> {
            Phrase<CellWord> words = CellWord.in(cell);
            if (words.has(CellWord.ELECTRIC) && !words.hasAny(Set.of(CellWord.FUEL, CellWord.NO, CellWord.NOT_YET))) {
                return RowFacts.ELECTRIC;
            }
            return Labels.isNothing(cell) ? "" : shortened(cell);
        });
        return fuel.isEmpty() ? null : fuel;
    }

    private static String joined(String make, String model) {
        String known = Labels.isNothing(model) ? "" : model;
        return Labels.isNothing(make) || known.regionMatches(true, 0, make, 0, make.length())
                ? known
                : (make + " " + known).strip();
    }

    private @Nullable Double cost(Row row, Role role, int sharedBy) {
        Double cost = numbers.fact(row, layout.column(role), row.cell(layout.column(role)));
        return cost == null ? null : cost / sharedBy;
    }

    /** In years. */
    private @Nullable Double plannedLife(Row row, UnitAge age) {
        int column = layout.column(Role.REPLACEMENT_YEAR);
        String cell = row.cell(column);
        if (Labels.isNothing(cell) || cell.equals("0") || !age.isKnown()) {
            return null;
        }
        int life = planned.computeIfAbsent(cell, plannedDates::parse)
                .map(date -> date.year() - (startYear - age.years()))
                .orElse(0);
        if (life <= 0 || life > MAX_PLANNED_LIFE) {
            notes.addUnusable(layout.table().name(column), row, shortened(cell));
            return null;
        }
        return (double) life;
    }

    private static String shortened(String text) {
        return Figures.shortened(text, MAX_TEXT_LENGTH);
    }
}
