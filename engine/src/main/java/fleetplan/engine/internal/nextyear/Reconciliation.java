package fleetplan.engine.internal.nextyear;

import fleetplan.engine.internal.nextyear.Variance.Kind;
import fleetplan.engine.internal.refresh.FleetChanges.Unit;
import fleetplan.engine.internal.refresh.FleetRefresh;
import fleetplan.engine.plan.ClassProjection;
import fleetplan.engine.plan.Projection;
import fleetplan.engine.register.Ages;
import fleetplan.engine.scenario.EquipmentClass;
import fleetplan.engine.scenario.FleetRow;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.Successor;
import fleetplan.engine.schedule.Change;
import fleetplan.engine.schedule.Course;
import java.time.YearMonth;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Accounts for each position of a plan in a later register. Units are known by id, or else by class and age. A register
 * does not say which unit replaced which, so one that has gone is paired with a young newcomer of its class, or of one
 * of its options, in its department.
 */
final class Reconciliation {
    private final int periods;
    private final int stepsAged;
    private final int stepsPerYear;
    private final boolean byDepartment;
    private final Map<String, String> classByAlias = new HashMap<>();

    /** What the plan changes soonest comes first. */
    private final List<Position> positions = new ArrayList<>();

    /** Youngest first. */
    private final List<Listing> listings = new ArrayList<>();

    private final List<Variance> variances = new ArrayList<>();
    private long overhauls;

    /** Positions that the plan treats alike, with how many are yet to be accounted for. */
    private static final class Position {
        final EquipmentClass equipment;
        final FleetRow row;
        final Course.@Nullable Event planned;
        int open;

        Position(EquipmentClass equipment, Course course) {
            this.equipment = equipment;
            row = equipment.fleet().get(course.row());
            planned = course.events().stream()
                    .filter(event -> event.change() != Change.OVERHAUL)
                    .findFirst()
                    .orElse(null);
            open = course.count();
        }

        int period() {
            return planned == null ? Integer.MAX_VALUE : planned.period();
        }

        boolean isToLeave() {
            return planned != null && planned.change() == Change.LEAVE;
        }
    }

    /** A row of the register, with how many of its units are yet to be accounted for. */
    private static final class Listing {
        final Unit unit;
        int open;

        Listing(Unit unit) {
            this.unit = unit;
            open = unit.row().count();
        }
    }

    private record Cohort(String className, int age, String group) {}

    private record Pool(String className, String group) {}

    Reconciliation(Scenario planned, Projection plan, Scenario actual, int periods) {
        this.periods = periods;
        stepsPerYear = planned.step().perYear();
        YearMonth from = planned.start();
        YearMonth to = actual.start();
        stepsAged = from == null || to == null ? periods : Ages.since(from, to, planned.step());
        byDepartment = hasDepartments(planned) && hasDepartments(actual);
        for (ClassProjection each : plan.classes()) {
            int traced = Math.min(each.plan().horizon(), Math.max(periods, planned.periods()));
            Course.of(each, traced).forEach(course -> add(each.cash().equipment(), course));
        }
        positions.sort(Comparator.comparingInt(Position::period));
        for (EquipmentClass equipment : actual.classes()) {
            equipment.aliases().forEach(alias -> classByAlias.put(alias, equipment.name()));
            equipment.fleet().stream()
                    .filter(row -> !row.joinsLater())
                    .forEach(row -> listings.add(new Listing(new Unit(equipment.name(), row))));
        }
        listings.sort(Comparator.comparingInt(each -> each.unit.row().age()));
    }

    private void add(EquipmentClass equipment, Course course) {
        positions.add(new Position(equipment, course));
        overhauls += course.count()
                * course.events().stream()
                        .filter(event -> event.change() == Change.OVERHAUL && event.period() <= periods)
                        .count();
    }

    PlanReview review() {
        matchById();
        matchByAge(byDepartment, true);
        matchByAge(byDepartment, false);
        matchByAge(false, true);
        matchByAge(false, false);
        pairWithNewcomers();
        positions.forEach(this::noteUnlisted);
        listings.stream()
                .filter(each -> each.open > 0)
                .forEach(each -> variances.add(new Variance(Kind.NEW, each.open, each.unit, null, null)));
        return new PlanReview(periods, variances, overhauls);
    }

    /** Where a row has shrunk, those that were to go soonest have gone. */
    private void matchById() {
        Map<String, Deque<Listing>> byId = pools(each -> each.row().id());
        for (Position position : latestFirst()) {
            Deque<Listing> pool = byId.getOrDefault(position.row.id(), new ArrayDeque<>(0));
            pool.descendingIterator().forEachRemaining(listing -> {
                if (!position.row.joinsLater() && !isSuccessor(position, listing)) {
                    stillListed(position, listing);
                }
            });
        }
        for (Position position : positions) {
            byId.getOrDefault(position.row.id(), new ArrayDeque<>(0)).forEach(listing -> succeeded(position, listing));
        }
    }

    /** Two units that both have an id are never the same by age alone. */
    private void matchByAge(boolean inDepartment, boolean positionsWithIds) {
        Map<Cohort, Deque<Listing>> byAge =
                pools(each -> (positionsWithIds && each.row().id() != null)
                        ? null
                        : new Cohort(each.className(), each.row().age(), inDepartment ? groupOf(each.row()) : ""));
        for (Position position : latestFirst()) {
            FleetRow row = position.row;
            if (!row.joinsLater() && positionsWithIds == (row.id() != null)) {
                Cohort cohort = new Cohort(
                        nameNow(position.equipment.name()), row.age() + stepsAged, inDepartment ? groupOf(row) : "");
                draw(position, byAge.get(cohort), listing -> true, this::stillListed);
            }
        }
    }

    private void pairWithNewcomers() {
        Map<Pool, Deque<Listing>> byClass = pools(each -> new Pool(each.className(), groupOf(each.row())));
        for (Position position : positions) {
            if (position.open > 0 && !position.isToLeave()) {
                optionsOf(position)
                        .forEach(option -> draw(
                                position,
                                byClass.get(new Pool(nameNow(option.className()), groupOf(position.row))),
                                listing -> listing.unit.row().age() <= option.age() + periods + stepsPerYear,
                                this::succeeded));
            }
        }
    }

    /** The planned option first, then a new unit of the class, then the class's other options. */
    private static Stream<Successor> optionsOf(Position position) {
        return Stream.concat(
                Stream.ofNullable(position.planned == null ? null : position.planned.option()),
                Stream.concat(
                        Stream.of(Successor.of(position.equipment.name())), position.equipment.options().stream()));
    }

    private static void draw(
            Position position,
            @Nullable Deque<Listing> pool,
            Predicate<Listing> fits,
            BiConsumer<Position, Listing> match) {
        while (pool != null && !pool.isEmpty() && position.open > 0 && fits.test(pool.element())) {
            match.accept(position, pool.element());
            if (pool.element().open == 0) {
                pool.remove();
            }
        }
    }

    private void stillListed(Position position, Listing listing) {
        int count = take(position, listing);
        if (isDue(position)) {
            note(Kind.SLIPPED, count, position, null);
        }
    }

    private void succeeded(Position position, Listing listing) {
        Kind kind = isDue(position) ? (position.isToLeave() ? Kind.SLIPPED : Kind.DONE) : Kind.DONE_EARLY;
        note(kind, take(position, listing), position, listing.unit);
    }

    private void noteUnlisted(Position position) {
        if (position.isToLeave()) {
            note(isDue(position) ? Kind.DONE : Kind.DONE_EARLY, position.open, position, null);
        } else if (!position.row.joinsLater()) {
            note(Kind.GONE, position.open, position, null);
        } else if (isDue(position)) {
            note(Kind.SLIPPED, position.open, position, null);
        }
    }

    private void note(Kind kind, int count, Position position, @Nullable Unit successor) {
        if (count > 0) {
            variances.add(new Variance(
                    kind, count, new Unit(position.equipment.name(), position.row), position.planned, successor));
        }
    }

    private static int take(Position position, Listing listing) {
        int count = Math.min(position.open, listing.open);
        position.open -= count;
        listing.open -= count;
        return count;
    }

    private boolean isDue(Position position) {
        return position.period() <= periods;
    }

    private boolean isSuccessor(Position position, Listing listing) {
        return FleetRefresh.isSuccessor(
                position.row.age() + stepsAged, listing.unit.row().age(), periods, stepsPerYear);
    }

    private List<Position> latestFirst() {
        return positions.stream()
                .sorted(Comparator.comparingInt(Position::period).reversed())
                .toList();
    }

    /** Of the listings that are still open, but for those whose key is null. */
    private <K> Map<K, Deque<Listing>> pools(Function<Unit, @Nullable K> keyOf) {
        Map<K, Deque<Listing>> pools = new HashMap<>();
        for (Listing listing : listings) {
            K key = keyOf.apply(listing.unit);
            if (key != null && listing.open > 0) {
                pools.computeIfAbsent(key, unused -> new ArrayDeque<>()).add(listing);
            }
        }
        return pools;
    }

    /** Classes may have been merged since the plan. */
    private String nameNow(String className) {
        return classByAlias.getOrDefault(className, className);
    }

    private String groupOf(FleetRow row) {
        return byDepartment ? row.facts().groupOrNone() : "";
    }

    private static boolean hasDepartments(Scenario scenario) {
        return scenario.anyRow(row -> row.facts().group() != null);
    }
}
