package fleetplan.engine.internal.model;

import java.util.List;

/**
 * A move, traced to the positions that make it.
 *
 * @param paid for one position
 * @param sold for one position
 */
public record PositionMove(int period, CohortMove move, double paid, double sold, List<Positions.Range> positions) {}
