/** What a budget costs and what more money would buy: the Budget view, and what other views say about budgets. */
@NullMarked
package fleetplan.web.views.budget;

import org.jspecify.annotations.NullMarked;
