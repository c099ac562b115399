package fleetplan.engine.internal.model;

import java.util.List;

/** A move, traced to the positions that make it. The choice has the money of one position. */
public record PositionMove(int period, CohortMove move, Choice choice, List<Positions.Range> positions) {}
