package fleetplan.engine.scenario;

import fleetplan.engine.internal.Internal;
import org.jspecify.annotations.Nullable;

/**
 * Positions whose units are of one age at the start of period 1. Of one age, earlier rows are replaced first.
 *
 * @param age 0 for positions that join later, which have no unit yet
 */
public record FleetRow(
        int age, int count, @Nullable String id, @Internal RowFacts facts) {
    @Internal
    public FleetRow {
        age = facts.pins().joinsIn() == null ? age : 0;
        facts = facts.equals(RowFacts.NONE) ? RowFacts.NONE : facts;
    }

    public FleetRow(int age, int count, @Nullable String id) {
        this(age, count, id, RowFacts.NONE);
    }

    public FleetRow(int age, int count) {
        this(age, count, null);
    }

    /** Whether its positions are empty at the start of period 1. */
    @Internal
    public boolean joinsLater() {
        return facts.pins().joinsIn() != null;
    }

    @Internal
    public FleetRow withPins(Pins pins) {
        return withFacts(facts.withPins(pins));
    }

    @Internal
    public FleetRow withFacts(RowFacts newFacts) {
        return new FleetRow(age, count, id, newFacts);
    }

    @Internal
    public FleetRow withCount(int newCount) {
        return new FleetRow(age, newCount, id, facts);
    }

    @Internal
    public boolean isPinned() {
        return !facts.pins().equals(Pins.NONE);
    }
}
