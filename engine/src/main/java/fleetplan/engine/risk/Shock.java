package fleetplan.engine.risk;

import fleetplan.engine.cash.UnitCash;
import fleetplan.engine.scenario.Driver;

/** A part of the cash flows that the simulation moves as one, in all classes together. */
enum Shock {
    PRICE(Driver.PRICE, false),
    RESALE(Driver.RESALE, false),
    RUNNING(Driver.RUNNING, false),
    /** What the unobserved ages move by on top of {@link #RESALE}. */
    UNOBSERVED_RESALE(Driver.RESALE, true),
    /** What the unobserved ages move by on top of {@link #RUNNING}. */
    UNOBSERVED_RUNNING(Driver.RUNNING, true),
    ENERGY(Driver.ENERGY, false);

    private final Driver driver;
    private final boolean unobservedOnly;

    Shock(Driver driver, boolean unobservedOnly) {
        this.driver = driver;
        this.unobservedOnly = unobservedOnly;
    }

    UnitCash applyTo(UnitCash cash, double factor) {
        return unobservedOnly ? cash.scaledWhereUnobserved(driver, factor) : cash.scaled(driver, factor, 1);
    }

    boolean canMove(UnitCash cash) {
        return cash.model().layout().succession().classes().stream()
                .anyMatch(each -> this == ENERGY
                        ? each.energy().cost() != 0
                        : !unobservedOnly || each.observedThrough() < each.lastAge());
    }
}
