package fleetplan.files.register;

import java.util.Collections;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Gives a table's columns their roles: the user's choices first, then what the headers and the values show together. */
final class Recogniser {

    private final RegisterTable table;
    private final Claims claims;
    private final YearColumns years;
    private final StatusColumns statuses;
    private final FactColumns facts;

    Recogniser(RegisterTable table) {
        this.table = table;
        this.claims = new Claims(table);
        this.years = new YearColumns(claims);
        this.statuses = new StatusColumns(claims);
        this.facts = new FactColumns(claims);
    }

    Layout withNamed(Map<Role, String> named) {
        Map<Role, Integer> chosen = new EnumMap<>(Role.class);
        new TreeMap<>(named).forEach((role, name) -> {
            List<Integer> found = table.columnsNamed(name);
            if (found.size() > 1) {
                claims.ask(
                        role,
                        "Columns " + found.stream().map(RegisterTable::letter).collect(Collectors.joining(" and "))
                                + " are both headed \"" + name + "\". Give the letter of one.");
            } else if (found.isEmpty() && !name.equalsIgnoreCase("none")) {
                claims.ask(role, "No column is headed \"" + name + "\".");
            }
            chosen.put(role, found.size() == 1 ? found.get(0) : Layout.NONE);
        });
        return withChosen(chosen);
    }

    /** A column goes to the first role that claims it, so that "Equipment count" is a count and not a class. */
    Layout withChosen(Map<Role, Integer> chosen) {
        chosen.forEach(claims::settle);
        if (table.rows().isEmpty()) {
            claims.questions().clear();
            claims.questions()
                    .add(new Question(
                            Question.HEADER_LINE,
                            table.header() == null ? "The sheet is empty." : "There are no rows below the header."));
            return layout(Layout.Shape.LIST, List.of());
        }
        claim(Role.LIFE, Recogniser::holdsLives);
        years.recognise();
        new CountColumns(claims).byHeader();
        claim(Role.PRICE, this::holdsPrices);
        statuses.byHeader();
        new ClassColumns(claims).recognise();
        return withShape();
    }

    private Layout withShape() {
        boolean dated = claims.has(Role.YEAR) || claims.has(Role.AGE);
        List<Integer> across = dated || claims.isAsked(Role.YEAR) ? List.of() : table.yearsAcross();
        if (!across.isEmpty()) {
            takeOnlyOtherColumnAsClass(across);
            new ClassColumns(claims).check();
            return layout(Layout.Shape.YEARS_ACROSS, across);
        }
        List<Integer> classes =
                dated && claims.columns().size() == 1 && claims.isOpen(Role.CLASS) ? classesAcross() : List.of();
        if (!classes.isEmpty()) {
            return layout(Layout.Shape.CLASSES_ACROSS, classes);
        }
        new IdColumns(claims).recognise();
        statuses.byValues();
        if (dated) {
            new CountColumns(claims).byValues();
            claim(Role.PRICE, this::holdsPrices);
        } else if (!claims.isAsked(Role.YEAR) && !claims.isAsked(Role.AGE)) {
            years.askForOne();
        }
        new ClassColumns(claims).check();
        facts.recognise(statuses.departures());
        noteBareValue();
        return layout(Layout.Shape.LIST, List.of());
    }

    private Layout layout(Layout.Shape shape, List<Integer> gridColumns) {
        if (shape != Layout.Shape.LIST) {
            claims.columns().keySet().removeIf(role -> !shape.has(role));
        }
        return new Layout(
                table,
                shape,
                Collections.unmodifiableMap(claims.columns()),
                gridColumns,
                new Layout.Beside(
                        years.fallbacks(),
                        statuses.departures(),
                        new IdColumns(claims).serials(),
                        facts.otherMeters(),
                        facts.meterUnits(),
                        facts.make(),
                        years.reportYear().orElse(null)),
                List.copyOf(claims.notes()),
                List.copyOf(claims.questions()));
    }

    private void claim(Role role, Predicate<Column> valuesFit) {
        if (claims.isOpen(role)) {
            claims.giveToBest(role, claims.candidates(role, valuesFit));
        }
    }

    /** A bare "Total cost" is a price only where rows have counts, and is otherwise as likely a running cost. */
    private boolean holdsPrices(Column column) {
        boolean bareTotal = column.says(HeaderWord.TOTAL)
                && !column.says(HeaderWord.PRICE, HeaderWord.BOUGHT, HeaderWord.ORIGINAL, HeaderWord.REPLACEMENT);
        return column.share(Column::isNumber) > 0 && (!bareTotal || claims.has(Role.COUNT));
    }

    private void noteBareValue() {
        claims.unclaimed()
                .filter(column -> claims.isOpen(Role.PRICE) && column.saysOnly(HeaderWord.VALUE) && holdsPrices(column))
                .findFirst()
                .ifPresent(column -> claims.notes()
                        .add(column.name() + " may be what a unit is worth now, so it was not taken for the price."));
    }

    /** Keeps out lives in miles, and years in which a life ends. */
    private static boolean holdsLives(Column column) {
        return column.share(Column::hasDigit) > 0
                && column.share(value -> Column.ANY_NUMBER.parse(value).orElse(0) > RowNumbers.MAX_LIFE_IN_MONTHS)
                        <= 0.5;
    }

    /** The corner of a grid is often empty, or says something like "Row Labels". */
    private void takeOnlyOtherColumnAsClass(List<Integer> across) {
        List<Column> others = claims.unclaimed()
                .filter(column ->
                        column.index() < across.get(0) && !column.sample().isEmpty())
                .toList();
        if (others.size() == 1 && claims.isOpen(Role.CLASS)) {
            claims.give(Role.CLASS, others.get(0));
        }
    }

    /** Several columns of whole numbers beside a column in which no year comes twice. */
    private List<Integer> classesAcross() {
        List<String> dates = table.sample(claims.columns().values().iterator().next());
        List<Column> others = claims.unclaimed()
                .filter(column -> !column.heading().isEmpty() && !Labels.namesTotal(column.heading()))
                .toList();
        boolean counts = others.stream()
                .allMatch(column -> !column.says(HeaderWord.ID, HeaderWord.NUMBER, HeaderWord.METER)
                        && column.sample().stream().allMatch(value -> value.length() <= 5 && Column.isNumber(value)));
        return others.size() > 1 && counts && new HashSet<>(dates).size() == dates.size()
                ? others.stream().map(Column::index).toList()
                : List.of();
    }
}
