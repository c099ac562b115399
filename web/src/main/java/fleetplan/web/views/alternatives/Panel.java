package fleetplan.web.views.alternatives;

import fleetplan.web.ui.form.Field;
import java.util.List;

/** The view of some fields and the button that reads them. */
public record Panel(List<Group> groups, String hint, String id, String action, String button) {
    /** Fields under one heading. */
    public record Group(String legend, List<Field> fields) {}

    public boolean hasFault() {
        return groups.stream()
                .flatMap(group -> group.fields().stream())
                .anyMatch(field -> !field.fault().isEmpty());
    }
}
