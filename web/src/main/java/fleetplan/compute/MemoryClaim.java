package fleetplan.compute;

import fleetplan.engine.scenario.EquipmentClass;
import fleetplan.engine.scenario.Scenario;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;
import java.util.function.LongSupplier;

/** The memory that one request, job or cache entry keeps alive: objects that exist, and room for work. */
public final class MemoryClaim implements AutoCloseable {
    private final MemoryBudget budget;
    private final Set<Object> objects = Collections.newSetFromMap(new IdentityHashMap<>(4));
    private long bytes;
    private long sinceNanos = System.nanoTime();

    public MemoryClaim(MemoryBudget budget) {
        this.budget = budget;
    }

    /** Counts an object that exists, and so never waits. An object that has grown is counted at its new size. */
    public void hold(Object object, long size) {
        synchronized (budget) {
            add(object, () -> size);
            long growth = size - budget.sizeOf(object);
            if (growth > 0) {
                budget.resize(object, size);
                bytes += growth;
            }
        }
    }

    /** Class by class, since an edited scenario shares most of its classes with the one before. */
    public void hold(Scenario scenario) {
        synchronized (budget) {
            for (EquipmentClass equipment : scenario.classes()) {
                add(equipment, () -> Footprint.of(equipment));
            }
            add(scenario, () -> Footprint.besideClasses(scenario));
        }
    }

    /** Holds the other's objects too, but not its room for work. */
    void share(MemoryClaim other) {
        synchronized (budget) {
            if (other.budget == budget) {
                other.objects.stream()
                        .filter(object -> !(object instanceof Reservation))
                        .forEach(object -> add(object, () -> 0));
            }
        }
    }

    /**
     * Waits until there is room for work.
     *
     * @param whileWaiting runs many times a second, and throws to give up
     */
    Reservation reserve(long size, Runnable whileWaiting) {
        Reservation reservation = new Reservation();
        try {
            while (!budget.tryReserve(this, reservation, size)) {
                whileWaiting.run();
            }
            return reservation;
        } catch (InterruptedException stopping) {
            // The flag stays clear: the reply must still be written, and an interrupt would break a database write.
            throw MemoryBudget.busy();
        } finally {
            budget.leaveQueue(this);
        }
    }

    /** A claim that is running will free its memory without help from any other. */
    void setRunning(boolean running) {
        synchronized (budget) {
            budget.setRunning(this, running);
        }
    }

    /** A job takes the place in the queue of the request that it works for. */
    void succeed(MemoryClaim earlier) {
        share(earlier);
        sinceNanos = earlier.sinceNanos;
    }

    long sinceNanos() {
        return sinceNanos;
    }

    long bytes() {
        return bytes;
    }

    @Override
    public void close() {
        synchronized (budget) {
            objects.forEach(budget::removeHolder);
            objects.clear();
            bytes = 0;
            budget.setRunning(this, false);
        }
    }

    private void add(Object object, LongSupplier size) {
        if (objects.add(object)) {
            budget.addHolder(object, size);
            bytes += budget.sizeOf(object);
        }
    }

    /** Room for work. It lasts until it is released, or the claim is closed. */
    final class Reservation {
        void release() {
            synchronized (budget) {
                if (objects.remove(this)) {
                    bytes -= budget.sizeOf(this);
                    budget.removeHolder(this);
                }
            }
        }
    }
}
