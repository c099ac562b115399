package fleetplan.web.pages.importing;

import fleetplan.web.classlist.ClassBrowser;
import fleetplan.web.classlist.ClassList;
import fleetplan.web.classlist.Selection;
import fleetplan.web.http.Address;
import fleetplan.web.ui.form.Form;
import java.util.Optional;

/** The buttons of the third step that only lead to another address. A link would drop what was typed. */
final class ListMoves {
    static final String SEARCH = "search";

    private ListMoves() {}

    /** Where the action leads; empty if it is none of these. */
    static Optional<Address> target(String action, ImportDraft draft, Form form) {
        Address firstPage = draft.address().without(ClassList.PAGE);
        Address whole = firstPage.without(ClassList.SEARCH).without(ClassList.GROUP);
        String value = action.substring(action.indexOf(':') + 1);
        Address target = switch (action.split(":", 2)[0]) {
            case SEARCH -> whole.with(ClassList.SEARCH, form.text(ClassBrowser.SEARCH_FIELD));
            case "show-all" -> whole;
            case "show-group" -> whole.with(ClassList.GROUP, value);
            case "sort" -> firstPage.with(ClassList.SORT, value);
            case "page" -> firstPage.with(ClassList.PAGE, value);
            case "undo" ->
                draft.address().with(ImportDraft.CHOICES, draft.choices().before());
            default -> null;
        };
        return Optional.ofNullable(target)
                .map(address -> address.with(Selection.NEW_NAME, form.text(Selection.NEW_NAME))
                        .with(ClassActions.PRICE, form.text(ClassActions.PRICE)));
    }

    /** Whether other words stand in the search field than the list was drawn with. */
    static boolean hasNewSearch(Form form) {
        return form.has(ClassBrowser.SEARCH_FIELD)
                && !form.text(ClassBrowser.SEARCH_FIELD)
                        .equals(Selection.drawnAt(form).get(ClassList.SEARCH));
    }
}
