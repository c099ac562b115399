package fleetplan.web.views.alternatives;

import fleetplan.engine.internal.alternatives.Offer;
import fleetplan.web.ui.Option;
import fleetplan.web.ui.form.Field;
import fleetplan.web.ui.form.Form;
import fleetplan.web.workspace.ViewRequest;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The terms that any alternative can have. */
final class OfferFields {
    static final String FROM = "offer.from";
    static final String SWITCH_COST = "offer.switchCost";
    static final String MAX_USE = "offer.maxUse";

    private OfferFields() {}

    /** {@code useWord} is such as "miles"; empty where there is no use to limit. */
    static Panel.Group of(ViewRequest request, String switchLabel, String useWord) {
        List<Field> fields = new ArrayList<>();
        fields.add(request.field(FROM, "Available from", "1")
                .select(Option.numbered(
                        request.words().periods(request.scenario().periods()))));
        fields.add(request.field(SWITCH_COST, switchLabel, "").number().placeholder("none"));
        if (!useWord.isEmpty()) {
            fields.add(request.field(MAX_USE, "Range, " + useWord + " a year", "")
                    .number()
                    .placeholder("any")
                    .hint("Busier positions cannot have it."));
        }
        return new Panel.Group("Terms", fields);
    }

    static Offer read(Form form) {
        return new Offer(
                form.whole(FROM, 1),
                form.isBlank(SWITCH_COST) ? 0 : form.amount(SWITCH_COST, 0),
                form.isBlank(MAX_USE) ? null : Entries.aboveZero(form, MAX_USE, "its range"));
    }

    static String fieldOf(String path, String otherwise) {
        return Stream.of(FROM, SWITCH_COST, MAX_USE)
                .filter(field -> path.endsWith(field.substring(field.indexOf('.'))))
                .findFirst()
                .orElse(otherwise);
    }
}
