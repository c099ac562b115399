package fleetplan.engine.scenario;

import org.jspecify.annotations.Nullable;

/** Units of one age at the start of period 1. Of one age, earlier rows are replaced first. */
public record FleetRow(int age, int count, @Nullable String id) {
    public FleetRow(int age, int count) {
        this(age, count, null);
    }
}
