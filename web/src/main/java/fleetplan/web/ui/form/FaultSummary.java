package fleetplan.web.ui.form;

import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/** The view of a form's faults, each linked to its field, and of how its ambiguous numbers were read. */
public record FaultSummary(List<Item> faults, Map<String, String> readings) {
    /** A fault, with its place in the reader's words. */
    public record Item(String field, String place, String message) {}

    /** {@code placeOf} names a field as the page does, or gives nothing where the message is enough. */
    public static FaultSummary of(Form form, UnaryOperator<String> placeOf) {
        return new FaultSummary(
                form.faults().stream()
                        .map(fault -> new Item(fault.field(), placeOf.apply(fault.field()), fault.message()))
                        .toList(),
                form.readings());
    }

    /** For a form whose messages need no place. */
    public static FaultSummary of(Form form) {
        return of(form, field -> "");
    }
}
