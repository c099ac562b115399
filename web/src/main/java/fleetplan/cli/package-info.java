/** The command line. Results go to standard output and messages to standard error. */
@NullMarked
package fleetplan.cli;

import org.jspecify.annotations.NullMarked;
