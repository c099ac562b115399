package fleetplan.web.pages.importing;

import static java.util.Objects.requireNonNull;

import fleetplan.engine.register.RegisterClass;
import fleetplan.engine.scenario.Limits;
import fleetplan.web.classlist.Selection;
import fleetplan.web.ui.form.Form;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** The bulk actions of the third step. Each gives the choices that follow from it, or notes a fault on the form. */
final class ClassActions {
    static final String PRICE = "ticked-price";
    static final String SET_PRICE = "price-ticked";
    static final String BRING_BACK = "bring-back";
    private static final String REFIT = "refit";

    private ClassActions() {}

    /** The button that was pressed. Enter names none, so it means the button beside the field that was filled in. */
    static String pressed(Form form) {
        if (!form.isBlank("action")) {
            return form.text("action");
        }
        if (ListMoves.hasNewSearch(form)) {
            return ListMoves.SEARCH;
        }
        return !form.isBlank(Selection.NEW_NAME)
                ? Selection.MERGES.get(0)
                : !form.isBlank(PRICE) ? SET_PRICE : FinishForm.ACTION;
    }

    static ClassChoices apply(String action, ImportDraft draft, Form form) {
        List<RegisterClass> classes = draft.newClasses();
        Map<String, RegisterClass> byName =
                classes.stream().collect(Collectors.toMap(RegisterClass::name, each -> each));
        Selection selection = new Selection(draft.lines(), form);
        Supplier<List<RegisterClass>> ticked = () -> selection.ticked().stream()
                .map(line -> requireNonNull(byName.get(line.name())))
                .toList();
        return switch (action) {
            case REFIT -> draft.choices();
            case BRING_BACK -> draft.choices().bringingBack(draft.choicesNumber());
            case SET_PRICE -> draft.choices().pricing(ticked.get(), price(form, PRICE), draft.choicesNumber());
            case Selection.REMOVE -> {
                List<RegisterClass> unwanted = ticked.get();
                if (unwanted.size() == draft.classes().size()) {
                    form.refuse(Selection.ALL, "Keep at least one class.");
                }
                yield draft.choices().leavingOut(unwanted, draft.choicesNumber());
            }
            default -> {
                Map<RegisterClass, String> newNames = new LinkedHashMap<>();
                selection
                        .newNames(action)
                        .forEach((name, newName) -> newNames.put(requireNonNull(byName.get(name)), newName));
                yield draft.choices().merging(newNames, draft.choicesNumber());
            }
        };
    }

    static double price(Form form, String field) {
        double price = form.amount(field, 1);
        if (price <= 0 || price > Limits.AMOUNT) {
            form.refuse(field, "Must be above 0 and at most 1e15.");
        }
        return price;
    }
}
