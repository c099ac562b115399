/**
 * The means to describe the fields of a record once, for checks, documents, forms and reports to read. The descriptions
 * themselves sit beside their records, since a scenario checks itself by them: start at {@code ScenarioFields}.
 */
@Internal
@NullMarked
package fleetplan.engine.internal.fields;

import fleetplan.engine.internal.Internal;
import org.jspecify.annotations.NullMarked;
