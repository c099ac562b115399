/**
 * Plans within a budget. {@link fleetplan.engine.budget.BudgetPlanner} looks for the best one and says how good it is;
 * {@link fleetplan.engine.budget.OldestFirst} is the yardstick. Start reading at {@code Search}. All searches are bounded by work, never by the clock,
 * so a scenario gives the same plan on every run and machine.
 */
@NullMarked
package fleetplan.engine.budget;

import org.jspecify.annotations.NullMarked;
