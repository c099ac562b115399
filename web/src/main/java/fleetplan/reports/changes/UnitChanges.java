package fleetplan.reports.changes;

import fleetplan.engine.internal.fields.Field;
import fleetplan.engine.scenario.EquipmentClass;
import fleetplan.engine.scenario.FleetRow;
import fleetplan.engine.scenario.Scenario;
import fleetplan.text.Figures;
import fleetplan.text.Wording;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What changed in single units' facts and pins, in full and in a few lines for the whole fleet. */
public final class UnitChanges {
    /** Up to this many changes of one fact get a line each. */
    private static final int MAX_SINGLE = 8;

    private static final int MAX_ALIKE_LINES = 4;
    private static final int MAX_EXAMPLES = 4;
    private static final Set<String> IN_UNITS_BY_AGE = Set.of("age", "count");

    /** {@code unit} is an id, or a row's place in its class. */
    public record Change(String className, String unit, String fact, String before, String after) {}

    private final Wording wordsBefore;
    private final Wording wordsAfter;
    private final Map<String, RowWords> earlierById;
    private final Set<String> laterIds;
    private final List<Change> changes = new ArrayList<>();

    UnitChanges(Scenario before, Scenario after) {
        wordsBefore = new Wording(before);
        wordsAfter = new Wording(after);
        earlierById = byUniqueId(wordsBefore);
        laterIds = byUniqueId(wordsAfter).keySet();
    }

    /** Notes the changes in a class; {@code before} is null for a new one, whose units may have come from others. */
    void compare(@Nullable EquipmentClass before, EquipmentClass after) {
        UnitRows were = UnitRows.of(before == null ? List.of() : before.fleet());
        UnitRows are = UnitRows.of(after.fleet());
        Function<@Nullable FleetRow, @Nullable RowWords> earlier =
                row -> row == null || before == null ? null : new RowWords(wordsBefore, before, row);
        are.identified().forEach((id, row) -> {
            RowWords was = earlier.apply(were.identified().get(id));
            compare(id, was == null && laterIds.contains(id) ? earlierById.get(id) : was, after, row);
        });
        are.anonymous()
                .forEach((place, row) ->
                        compare(place, earlier.apply(were.anonymous().get(place)), after, row));
        were.anonymous().forEach((place, row) -> {
            RowWords gone = are.anonymous().containsKey(place) ? null : earlier.apply(row);
            if (gone != null && !gone.pins().equals(RowWords.UNPINNED)) {
                changes.add(new Change(after.name(), place, RowWords.PLAN, gone.pins(), Differences.ABSENT));
            }
        });
    }

    List<Change> all() {
        return changes;
    }

    List<Difference> summary() {
        Map<String, List<Change>> byFact = new LinkedHashMap<>();
        byFact.put(RowWords.PLAN, new ArrayList<>());
        changes.forEach(change ->
                byFact.computeIfAbsent(change.fact(), fact -> new ArrayList<>()).add(change));
        return byFact.values().stream()
                .flatMap(ofFact -> summary(ofFact).stream())
                .toList();
    }

    /** Of a unit that is new, only the pins are news: its id is listed among those that came. */
    private void compare(String unit, @Nullable RowWords was, EquipmentClass equipment, FleetRow row) {
        RowWords now = new RowWords(wordsAfter, equipment, row);
        if (was == null) {
            if (!now.pins().equals(RowWords.UNPINNED)) {
                note(now, unit, RowWords.PLAN, Differences.ABSENT, now.pins());
            }
            return;
        }
        note(now, unit, RowWords.PLAN, was.pins(), now.pins());
        if (was.row().equals(row)) {
            return;
        }
        for (Field<FleetRow, ?> fact : RowWords.FACTS) {
            if (row.id() != null || !IN_UNITS_BY_AGE.contains(fact.key())) {
                note(now, unit, RowWords.label(fact), was.of(fact), now.of(fact));
            }
        }
    }

    private void note(RowWords of, String unit, String fact, String before, String after) {
        if (!before.equals(after)) {
            changes.add(new Change(of.equipment().name(), unit, fact, before, after));
        }
    }

    /** Many units that changed in the same way, as when a department is renamed, share a line. */
    private static List<Difference> summary(List<Change> ofFact) {
        if (ofFact.size() <= MAX_SINGLE) {
            return ofFact.stream().map(change -> alike(List.of(change))).toList();
        }
        List<List<Change>> kinds = ofFact.stream()
                .collect(Collectors.groupingBy(
                        change -> List.of(change.before(), change.after()), LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .sorted(Comparator.comparingInt(kind -> -kind.size()))
                .toList();
        if (kinds.size() <= MAX_ALIKE_LINES) {
            return kinds.stream().map(UnitChanges::alike).toList();
        }
        return List.of(new Difference(
                owner(ofFact),
                ofFact.get(0).fact() + " of " + Figures.units(ofFact.size()),
                examples(ofFact, Change::before),
                examples(ofFact, Change::after)));
    }

    private static Difference alike(List<Change> same) {
        Change first = same.get(0);
        return new Difference(
                owner(same),
                first.fact() + " of "
                        + Figures.names(same.stream().map(Change::unit).toList()),
                first.before(),
                first.after());
    }

    private static String owner(List<Change> some) {
        long classes = some.stream().map(Change::className).distinct().count();
        return classes == 1 ? some.get(0).className() : Figures.count(classes) + " classes";
    }

    private static String examples(List<Change> some, Function<Change, String> side) {
        return some.stream()
                        .limit(MAX_EXAMPLES)
                        .map(change -> change.unit() + ": " + side.apply(change))
                        .collect(Collectors.joining("; "))
                + " and " + Figures.count(some.size() - MAX_EXAMPLES) + " more";
    }

    /** A unit is followed into another class only by an id that no other unit has. */
    private static Map<String, RowWords> byUniqueId(Wording words) {
        Map<String, RowWords> byId = new HashMap<>();
        Set<String> repeated = new HashSet<>();
        for (EquipmentClass equipment : words.scenario().classes()) {
            for (FleetRow row : equipment.fleet()) {
                String id = row.id();
                if (id != null && byId.put(id, new RowWords(words, equipment, row)) != null) {
                    repeated.add(id);
                }
            }
        }
        byId.keySet().removeAll(repeated);
        return byId;
    }
}
