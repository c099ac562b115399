package fleetplan.web.workspace;

import gg.jte.Content;
import java.util.List;

/** One tab of results. Its address is the scenario's, then its slug. */
public interface ResultView {
    String slug();

    /** The tab's label. */
    String title();

    Content render(ViewRequest request);

    /** The slug of the tab that it is shown under: its own, unless it is reached from another view. */
    default String tab() {
        return slug();
    }

    /** What it has to say above every view, its own or not. */
    default List<Content> notices(ViewRequest request) {
        return List.of();
    }

    /** The changes to the scenario that its buttons make. */
    default List<Edit> edits() {
        return List.of();
    }
}
