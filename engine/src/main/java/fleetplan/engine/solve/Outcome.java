package fleetplan.engine.solve;

import fleetplan.engine.plan.Measures;
import fleetplan.engine.plan.Projection;

/** What following a plan leads to. */
public record Outcome(Projection projection, Measures measures) {}
