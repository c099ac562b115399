package fleetplan.files.register;

import static java.util.Objects.requireNonNull;

import fleetplan.text.DateOrder;
import fleetplan.text.DateParser;
import fleetplan.text.NumberParser;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Gives a table's columns their roles: the user's choices first, then what the headers and the values show. */
final class Recogniser {
    /** A column goes to the first role that claims it, so that "Equipment count" is a count and not a class. */
    private static final List<Role> CLAIMING_ORDER =
            List.of(Role.PRICE, Role.LIFE, Role.YEAR, Role.AGE, Role.COUNT, Role.ID, Role.STATUS, Role.CLASS);

    private static final DateParser ANY_DATE = new DateParser(DateOrder.DAY_FIRST, 2000);
    private static final NumberParser ANY_NUMBER = NumberParser.forLocale(Locale.ROOT);

    private final RegisterTable table;
    private final List<String> words;
    private final Map<Role, Integer> columns = new EnumMap<>(Role.class);
    private final Set<Role> settled = EnumSet.noneOf(Role.class);
    private final List<Question> questions = new ArrayList<>();

    Recogniser(RegisterTable table) {
        this.table = table;
        this.words = table.columns()
                .mapToObj(column -> Headers.words(table.heading(column)))
                .toList();
    }

    Layout withNamed(Map<Role, String> named) {
        Map<Role, Integer> chosen = new EnumMap<>(Role.class);
        new TreeMap<>(named).forEach((role, name) -> {
            List<Integer> found = table.columnsNamed(name);
            if (found.size() > 1) {
                ask(
                        role,
                        "Columns " + found.stream().map(RegisterTable::letter).collect(Collectors.joining(" and "))
                                + " are both headed \"" + name + "\". Give the letter of one.");
            } else if (found.isEmpty() && !name.equalsIgnoreCase("none")) {
                ask(role, "No column is headed \"" + name + "\".");
            }
            chosen.put(role, found.size() == 1 ? found.get(0) : Layout.NONE);
        });
        return withChosen(chosen);
    }

    Layout withChosen(Map<Role, Integer> chosen) {
        settled.addAll(chosen.keySet());
        chosen.forEach((role, column) -> {
            if (column >= 0 && column < table.width()) {
                columns.put(role, column);
            }
        });
        if (table.rows().isEmpty()) {
            Question empty = new Question(
                    Question.HEADER_LINE,
                    table.header() == null ? "The sheet is empty." : "There are no rows below the header.");
            return new Layout(table, Layout.Shape.LIST, columns, List.of(), List.of(empty));
        }
        if (columns.containsKey(Role.AGE)) {
            settled.add(Role.YEAR);
        }
        CLAIMING_ORDER.forEach(this::recognise);
        if (columns.containsKey(Role.YEAR)) {
            columns.remove(Role.AGE);
        }
        return withShape();
    }

    private Layout withShape() {
        boolean dated = columns.containsKey(Role.YEAR) || columns.containsKey(Role.AGE);
        List<Integer> years = dated || isAsked(Role.YEAR) ? List.of() : table.yearsAcross();
        if (!years.isEmpty()) {
            takeOnlyOtherColumnAsClass(years);
            return finish(Layout.Shape.YEARS_ACROSS, years);
        }
        if (!dated && !isAsked(Role.YEAR) && !isAsked(Role.AGE)) {
            ask(Role.YEAR, "No column gives the units' year, date or age.");
        }
        List<Integer> classes =
                dated && columns.size() == 1 && !settled.contains(Role.CLASS) ? classesAcross() : List.of();
        return finish(classes.isEmpty() ? Layout.Shape.LIST : Layout.Shape.CLASSES_ACROSS, classes);
    }

    private Layout finish(Layout.Shape shape, List<Integer> gridColumns) {
        if (shape != Layout.Shape.LIST) {
            columns.remove(Role.ID);
            columns.remove(Role.COUNT);
        }
        if (shape != Layout.Shape.CLASSES_ACROSS
                && !columns.containsKey(Role.CLASS)
                && !settled.contains(Role.CLASS)
                && !isAsked(Role.CLASS)) {
            ask(Role.CLASS, "No column gives the units' class, which is their kind, such as van or laptop.");
        }
        return new Layout(table, shape, Collections.unmodifiableMap(columns), gridColumns, List.copyOf(questions));
    }

    private void recognise(Role role) {
        if (settled.contains(role) || (role == Role.AGE && (columns.containsKey(Role.YEAR) || isAsked(Role.YEAR)))) {
            return;
        }
        SortedMap<Integer, List<Integer>> byRank = new TreeMap<>();
        table.columns().filter(column -> !columns.containsValue(column)).forEach(column -> {
            int rank = Headers.rank(words.get(column), role);
            if (rank != Headers.UNKNOWN && valuesFit(role, column, rank)) {
                byRank.computeIfAbsent(rank, unused -> new ArrayList<>()).add(column);
            }
        });
        List<Integer> best = byRank.isEmpty() ? List.of() : requireNonNull(byRank.get(byRank.firstKey()));
        if (best.size() > 1 && role != Role.ID && role != Role.STATUS) {
            String names = best.stream().map(table::name).collect(Collectors.joining(" or "));
            ask(role, "The " + role.label().toLowerCase(Locale.ROOT) + " could be in " + names + ".");
        } else if (!best.isEmpty()) {
            columns.put(role, best.get(0));
        }
    }

    /** Keeps out a "Unit" that names departments, a "Registration" that holds plates, and any empty column. */
    private boolean valuesFit(Role role, int column, int rank) {
        List<String> values = table.sample(column);
        return switch (role) {
            case YEAR -> values.stream().anyMatch(value -> ANY_DATE.parse(value).isPresent());
            case COUNT, PRICE ->
                values.stream().anyMatch(value -> ANY_NUMBER.parse(value).isPresent());
            case ID ->
                !values.isEmpty()
                        && (rank <= 1 || 2 * new HashSet<>(values).size() > values.size())
                        && !namesKinds(column);
            default -> !values.isEmpty();
        };
    }

    /** A column headed only "Vehicle" or "Asset" holds ids if they have digits, and classes if they do not. */
    private boolean namesKinds(int column) {
        return List.of("unit", "asset", "vehicle").contains(words.get(column))
                && table.sample(column).stream()
                        .anyMatch(value -> value.chars().noneMatch(Character::isDigit) && !isLabel(value, column));
    }

    private boolean isLabel(String value, int column) {
        return Labels.namesTotal(value) || value.equalsIgnoreCase(table.heading(column));
    }

    /** The corner of a grid is often empty, or says something like "Row Labels". */
    private void takeOnlyOtherColumnAsClass(List<Integer> years) {
        int[] others = IntStream.range(0, years.get(0))
                .filter(column -> !table.sample(column).isEmpty())
                .toArray();
        if (others.length == 1 && !settled.contains(Role.CLASS)) {
            columns.putIfAbsent(Role.CLASS, others[0]);
        }
    }

    /** Several columns of whole numbers beside a column in which no year comes twice. */
    private List<Integer> classesAcross() {
        List<String> years = table.sample(columns.values().iterator().next());
        List<Integer> others = table.columns()
                .filter(column -> !columns.containsValue(column)
                        && !table.heading(column).isEmpty()
                        && !Labels.namesTotal(table.heading(column)))
                .boxed()
                .toList();
        boolean counts = others.stream()
                .flatMap(column -> table.sample(column).stream())
                .allMatch(
                        value -> value.length() <= 5 && ANY_NUMBER.parse(value).isPresent());
        return others.size() > 1 && counts && new HashSet<>(years).size() == years.size() ? others : List.of();
    }

    private void ask(Role role, String message) {
        questions.add(new Question(role.key(), message));
    }

    private boolean isAsked(Role role) {
        return questions.stream().anyMatch(question -> question.key().equals(role.key()));
    }
}
