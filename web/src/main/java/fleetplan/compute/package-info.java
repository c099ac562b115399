/**
 * Heavy work, kept off the threads that answer requests. A {@link fleetplan.compute.Requester} asks a {@link
 * fleetplan.compute.Calculation} for a result, which comes from a bounded cache or a bounded pool. No thread is ever
 * interrupted: work stops itself when it next reports progress.
 */
@NullMarked
package fleetplan.compute;

import org.jspecify.annotations.NullMarked;
