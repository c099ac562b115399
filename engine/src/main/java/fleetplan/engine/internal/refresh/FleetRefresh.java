package fleetplan.engine.internal.refresh;

import fleetplan.engine.internal.refresh.FleetChanges.Aspect;
import fleetplan.engine.internal.refresh.FleetChanges.Unit;
import fleetplan.engine.internal.shift.PeriodShift;
import fleetplan.engine.scenario.EquipmentClass;
import fleetplan.engine.scenario.FleetRow;
import fleetplan.engine.scenario.RowFacts;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.Step;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Matches a newer register's rows with a scenario's: by id, or by class and age where they have none. */
public final class FleetRefresh {
    private final int stepsPerYear;
    private final boolean keepsCostFactors;
    private final List<KnownRow> known;
    private final Map<String, KnownRow> byId = new HashMap<>();
    private final Map<Cohort, Deque<KnownRow>> byDepartment = new HashMap<>();
    private final Map<Cohort, Deque<KnownRow>> byAge = new HashMap<>();
    private final List<Unit> came = new ArrayList<>();
    private final List<FleetChanges.Changed> changed = new ArrayList<>();
    private final List<Unit> pinsDropped = new ArrayList<>();
    private int newReadings;

    /** The register's classes with all that is carried over. */
    public record Result(List<EquipmentClass> classes, FleetChanges changes) {}

    private record Cohort(
            String className, int age, @Nullable String group) {}

    private FleetRefresh(List<KnownRow> known, Step step, boolean keepsCostFactors) {
        this.known = known;
        this.stepsPerYear = step.perYear();
        this.keepsCostFactors = keepsCostFactors;
        known.stream().sorted(Comparator.comparingInt(FleetRefresh::likelyGone)).forEach(this::index);
    }

    /**
     * Carries the pins, and the facts that the register lacks, over to its rows.
     *
     * @param moved the scenario {@code before} with its ages and pins moved to the new start
     * @param assumed where the units of {@code before} are only those that a plan was to leave, at the same start
     * @param listed every class of the scenario and any new ones, each with the register's rows
     * @param keepsCostFactors false where the register's own costs take their place
     */
    public static Result of(
            Scenario before,
            Scenario moved,
            PeriodShift shift,
            @Nullable AssumedYear assumed,
            List<EquipmentClass> listed,
            boolean keepsCostFactors) {
        List<KnownRow> known = Optional.ofNullable(assumed)
                .flatMap(year -> year.rowsOf(before))
                .orElseGet(() -> rowsOf(before, moved, shift));
        return new FleetRefresh(known, before.step(), keepsCostFactors).refresh(listed);
    }

    /**
     * Whether a unit listed under a known id is a new one, since fleets often reuse ids. It must be young enough to have
     * been bought in the time that has passed, and over a year younger than the old unit would be.
     *
     * @param ageIfKept of the forerunner by now
     */
    public static boolean isSuccessor(int ageIfKept, int listedAge, int periodsPassed, int stepsPerYear) {
        return listedAge <= Math.max(0, periodsPassed) + stepsPerYear && ageIfKept - listedAge > stepsPerYear;
    }

    private static List<KnownRow> rowsOf(Scenario before, Scenario moved, PeriodShift shift) {
        List<KnownRow> known = new ArrayList<>();
        for (int i = 0; i < before.classes().size(); i++) {
            EquipmentClass equipment = before.classes().get(i);
            List<FleetRow> rows = moved.classes().get(i).fleet();
            for (int row = 0; row < rows.size(); row++) {
                known.add(new KnownRow(equipment, equipment.fleet().get(row), rows.get(row), shift.steps()));
            }
        }
        return known;
    }

    /** Where a cohort has shrunk, those that were due to go have gone, and those that are pinned have not. */
    private static int likelyGone(KnownRow row) {
        return row.wasDue() ? 2 : row.isPinned() ? 0 : 1;
    }

    private void index(KnownRow each) {
        FleetRow row = each.row();
        if (row.id() != null) {
            byId.putIfAbsent(row.id(), each);
        } else if (!row.joinsLater()) {
            queue(
                            byDepartment,
                            new Cohort(each.className(), row.age(), row.facts().group()))
                    .add(each);
            queue(byAge, new Cohort(each.className(), row.age(), null)).add(each);
        }
    }

    private Result refresh(List<EquipmentClass> listed) {
        Map<String, List<FleetRow>> fleets = new HashMap<>();
        listed.forEach(equipment -> fleets.put(equipment.name(), matched(equipment)));
        List<Unit> went = new ArrayList<>();
        for (KnownRow each : known.stream().filter(row -> row.unmatched() > 0).toList()) {
            FleetRow row = each.row();
            Unit left = new Unit(each.className(), row.withCount(each.unmatched()));
            // Once its date has passed, a row with no id is among the register's units, and would count twice.
            if (row.joinsLater() && (row.id() != null || !each.wasDue())) {
                fleets.computeIfAbsent(each.className(), unused -> new ArrayList<>())
                        .add(row);
                continue;
            }
            if (!row.joinsLater()) {
                went.add(left);
            }
            if (each.isPinned()) {
                pinsDropped.add(left);
            }
        }
        List<EquipmentClass> classes = listed.stream()
                .map(each -> each.toBuilder()
                        .fleet(fleets.getOrDefault(each.name(), List.of()))
                        .build())
                .toList();
        long pinned = fleets.values().stream()
                .flatMap(List::stream)
                .filter(FleetRow::isPinned)
                .count();
        return new Result(classes, new FleetChanges(came, went, changed, newReadings, (int) pinned, pinsDropped));
    }

    private List<FleetRow> matched(EquipmentClass equipment) {
        List<FleetRow> fleet = equipment.fleet();
        List<Map<RowFacts, Integer>> parts = new ArrayList<>();
        fleet.forEach(row -> parts.add(new LinkedHashMap<>()));
        draw(
                equipment,
                parts,
                row -> byDepartment.get(
                        new Cohort(equipment.name(), row.age(), row.facts().group())));
        draw(equipment, parts, row -> byAge.get(new Cohort(equipment.name(), row.age(), null)));
        List<FleetRow> rows = new ArrayList<>();
        for (int i = 0; i < fleet.size(); i++) {
            FleetRow row = fleet.get(i);
            KnownRow same = row.id() == null ? null : byId.remove(row.id());
            if (same != null) {
                rows.add(updated(same, equipment, row));
                continue;
            }
            int added = row.count() - total(parts.get(i));
            if (added > 0) {
                came.add(new Unit(equipment.name(), row.withCount(added)));
                parts.get(i).merge(row.facts(), added, Integer::sum);
            }
            parts.get(i).forEach((facts, count) -> rows.add(row.withCount(count).withFacts(facts)));
        }
        return rows;
    }

    /** Matches the rows that have no id, as far as their pools reach. */
    private void draw(
            EquipmentClass equipment,
            List<Map<RowFacts, Integer>> parts,
            Function<FleetRow, @Nullable Deque<KnownRow>> poolOf) {
        for (int i = 0; i < parts.size(); i++) {
            FleetRow row = equipment.fleet().get(i);
            Deque<KnownRow> pool = row.id() == null ? poolOf.apply(row) : null;
            int wanted = row.count() - total(parts.get(i));
            while (pool != null && !pool.isEmpty() && wanted > 0) {
                KnownRow next = pool.element();
                int taken = next.take(wanted);
                wanted -= taken;
                if (taken > 0) {
                    parts.get(i).merge(next.fill(row.facts(), equipment, true, keepsCostFactors), taken, Integer::sum);
                }
                if (next.unmatched() == 0) {
                    pool.remove();
                }
            }
        }
    }

    private FleetRow updated(KnownRow same, EquipmentClass equipment, FleetRow listed) {
        same.take(Integer.MAX_VALUE);
        FleetRow was = same.row();
        boolean sameUnit =
                !was.joinsLater() && !isSuccessor(was.age(), listed.age(), same.periodsPassed(), stepsPerYear);
        FleetRow row = listed.withFacts(same.fill(listed.facts(), equipment, sameUnit, keepsCostFactors));
        Unit before = new Unit(same.className(), was);
        Unit after = new Unit(equipment.name(), row);
        if (was.joinsLater()) {
            came.add(after);
            return row;
        }
        Set<Aspect> aspects = same.changesTo(equipment, row);
        if (!aspects.isEmpty()) {
            changed.add(new FleetChanges.Changed(before, after, aspects));
        }
        if (!row.facts().pins().equals(was.facts().pins())) {
            pinsDropped.add(before);
        }
        newReadings += same.hasOtherReading(listed) ? 1 : 0;
        return row;
    }

    private static Deque<KnownRow> queue(Map<Cohort, Deque<KnownRow>> pools, Cohort cohort) {
        return pools.computeIfAbsent(cohort, unused -> new ArrayDeque<>());
    }

    private static int total(Map<RowFacts, Integer> parts) {
        return parts.values().stream().mapToInt(Integer::intValue).sum();
    }
}
