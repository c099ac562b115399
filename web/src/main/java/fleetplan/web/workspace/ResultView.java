package fleetplan.web.workspace;

import fleetplan.engine.scenario.Scenario;
import fleetplan.web.ui.form.Form;
import gg.jte.Content;
import java.util.List;
import java.util.function.Supplier;

/** One view of results, under a {@link Tab}. Its address is the scenario's, then its slug. */
public interface ResultView {
    String slug();

    /** Its name, which must make sense away from its tab. */
    String title();

    /** Its name among the views of its tab. */
    default String label() {
        return title();
    }

    Content render(ViewRequest request);

    /** The slug of the view that it is reached from, where it has no link of its own under its tab. */
    default String parent() {
        return slug();
    }

    /** Whether its link is offered for a scenario. Its address works either way. */
    default boolean appliesTo(Scenario scenario) {
        return true;
    }

    /** Whether it shows the economic life of any of these classes, so that a doubt about that belongs above it. */
    default boolean showsEconomicLife(ViewRequest request, List<String> classNames) {
        return false;
    }

    /** What it has to say above every view, its own or not. */
    default List<Content> notices(ViewRequest request) {
        return List.of();
    }

    /**
     * A post as its edits are to read it, where some of its fields stand for others, as "Tick all" does for boxes on other
     * pages. It is asked of every post, whichever view that goes to.
     */
    default Form expand(Form posted, Supplier<Scenario> shown) {
        return posted;
    }

    /** The changes to the scenario that its buttons make. */
    default List<Edit> edits() {
        return List.of();
    }

    /** The changes that its buttons save at once. */
    default List<SavingStep> savingSteps() {
        return List.of();
    }
}
