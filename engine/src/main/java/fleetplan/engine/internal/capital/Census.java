package fleetplan.engine.internal.capital;

import fleetplan.engine.internal.model.ClassModel;
import fleetplan.engine.internal.model.PositionModel;
import fleetplan.engine.plan.ClassProjection;
import fleetplan.engine.plan.Projection;
import fleetplan.engine.scenario.FleetRow;
import fleetplan.engine.schedule.Overdue;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.function.Predicate;

/** Counts the units of a fleet or a department: today's, those of them that are due, and their ages as time passes. */
final class Census {
    private final IntFunction<OptionalDouble> averageAge;
    private long units;
    private long due;
    private double dueCost;

    private Census(Projection projection, Predicate<FleetRow> counts, IntFunction<OptionalDouble> averageAge) {
        this.averageAge = averageAge;
        for (ClassProjection each : projection.classes()) {
            ClassModel model = each.cash().model();
            List<FleetRow> rows = model.equipment().fleet();
            for (int row = 0; row < rows.size(); row++) {
                if (counts.test(rows.get(row)) && rows.get(row).count() > 0) {
                    addToday(model, model.stateOfRow(row), rows.get(row).count());
                }
            }
        }
    }

    static Census of(Projection projection) {
        return new Census(
                projection, row -> true, period -> projection.fleet(period).averageAge());
    }

    static Census ofDepartment(Projection projection, int periods, String name) {
        Predicate<FleetRow> counts = row -> row.facts().groupOrNone().equals(name);
        Ages ages = new Ages(periods);
        projection.classes().stream()
                .filter(each -> each.cash().equipment().fleet().stream().anyMatch(counts))
                .forEach(each -> ages.follow(each, counts));
        return new Census(projection, counts, ages::average);
    }

    private void addToday(ClassModel model, int state, int count) {
        units += model.age(1, state) == PositionModel.EMPTY ? 0 : count;
        if (Overdue.isDue(model, 1, state)) {
            due += count;
            dueCost += count * Overdue.cost(model, 1, state);
        }
    }

    long units() {
        return units;
    }

    long due() {
        return due;
    }

    double dueCost() {
        return dueCost;
    }

    /** In steps, at the start of a period. */
    OptionalDouble averageAge(int period) {
        return averageAge.apply(period);
    }

    /** The ages of some rows' positions, added up by period. */
    private static final class Ages {
        private final int periods;
        private final long[] units;
        private final long[] steps;

        Ages(int periods) {
            this.periods = periods;
            units = new long[periods + 2];
            steps = new long[periods + 2];
        }

        void follow(ClassProjection projection, Predicate<FleetRow> counts) {
            ClassModel model = projection.cash().model();
            RowTrace.follow(projection, periods, (traced, row, count) -> {
                if (counts.test(row)) {
                    if (traced.period() == 1) {
                        add(1, model.age(1, traced.move().state()), count);
                    }
                    add(
                            traced.period() + 1,
                            model.age(traced.period() + 1, traced.choice().next()),
                            count);
                }
            });
        }

        private void add(int period, int age, int count) {
            if (age != PositionModel.EMPTY) {
                units[period] += count;
                steps[period] += (long) count * age;
            }
        }

        OptionalDouble average(int period) {
            return units[period] == 0
                    ? OptionalDouble.empty()
                    : OptionalDouble.of((double) steps[period] / units[period]);
        }
    }
}
