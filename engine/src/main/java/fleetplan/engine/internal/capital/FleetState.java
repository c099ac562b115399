package fleetplan.engine.internal.capital;

import java.util.OptionalDouble;

/**
 * The fleet at one moment.
 *
 * @param overdue units at or past their life
 * @param backlog the net cost of replacing those, at the prices of the time
 * @param averageAge in years; empty where there are no units
 */
public record FleetState(long overdue, double backlog, OptionalDouble averageAge) {}
