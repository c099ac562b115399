package fleetplan.files.register;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The roles that a table's columns have been given so far, and what is still to be asked. */
final class Claims {
    private final RegisterTable table;
    private final List<Column> all;
    private final Map<Role, Integer> columns = new EnumMap<>(Role.class);
    private final Set<Role> settled = EnumSet.noneOf(Role.class);
    private final List<Question> questions = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();

    Claims(RegisterTable table) {
        this.table = table;
        this.all = table.columns().mapToObj(index -> new Column(table, index)).toList();
    }

    RegisterTable table() {
        return table;
    }

    Map<Role, Integer> columns() {
        return columns;
    }

    List<Question> questions() {
        return questions;
    }

    List<String> notes() {
        return notes;
    }

    /** The user's own choice, which may be {@link Layout#NONE}. */
    void settle(Role role, int column) {
        settled.add(role);
        if (column >= 0 && column < all.size()) {
            columns.put(role, column);
        }
    }

    void give(Role role, Column column) {
        columns.put(role, column.index());
    }

    /** Gives the role to the first candidate, unless the next has as good a header. */
    void giveToBest(Role role, List<Column> candidates) {
        List<Column> best = best(role, candidates);
        if (best.size() > 1) {
            ask(role, "The " + role.label().toLowerCase(Locale.ROOT) + " could be in " + names(best) + ".");
        } else if (!best.isEmpty()) {
            give(role, best.get(0));
        }
    }

    Optional<Column> of(Role role) {
        return Optional.ofNullable(columns.get(role)).map(all::get);
    }

    /** The role's column, or {@link Layout#NONE}. */
    int indexOf(Role role) {
        return columns.getOrDefault(role, Layout.NONE);
    }

    boolean has(Role role) {
        return columns.containsKey(role);
    }

    /** Whether the role is neither given, ruled out by the user, nor asked about. */
    boolean isOpen(Role role) {
        return !settled.contains(role) && !has(role) && !isAsked(role);
    }

    boolean isAsked(Role role) {
        return questions.stream().anyMatch(question -> question.key().equals(role.key()));
    }

    void ask(Role role, String message) {
        questions.add(new Question(role.key(), message));
    }

    Stream<Column> unclaimed() {
        return all.stream().filter(column -> !columns.containsValue(column.index()));
    }

    /** The unclaimed columns whose header and values both fit the role, the most telling header first. */
    List<Column> candidates(Role role, Predicate<Column> valuesFit) {
        return unclaimed()
                .filter(column -> column.rank(role) != Headers.UNKNOWN)
                .filter(column -> !column.sample().isEmpty() && valuesFit.test(column))
                .sorted(Comparator.comparingInt(column -> column.rank(role)))
                .toList();
    }

    /** The leading candidates whose headers are equally good. */
    static List<Column> best(Role role, List<Column> candidates) {
        return candidates.stream()
                .takeWhile(each -> each.rank(role) == candidates.get(0).rank(role))
                .toList();
    }

    static String names(List<Column> some) {
        return some.stream().map(Column::name).collect(Collectors.joining(" or "));
    }
}
