package fleetplan.web.ui.form;

import fleetplan.text.Figures;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** How the numbers of a form that could be misread were read: one note for a field, or for a whole grid. */
final class Readings {
    private final Map<String, String> notes = new LinkedHashMap<>();

    /** A field keeps its first. */
    void add(String name, String text, double value) {
        notes.putIfAbsent(name, text + " is read as " + Figures.ungrouped(value) + ".");
    }

    void gather(String grid, Predicate<String> isCell) {
        List<String> cells = notes.keySet().stream().filter(isCell).toList();
        if (!cells.isEmpty()) {
            String others = Figures.count(cells.size() - 1L, "more figure is", "more figures are");
            notes.put(grid, notes.get(cells.get(0)) + (cells.size() == 1 ? "" : " " + others + " written that way."));
            cells.forEach(notes::remove);
        }
    }

    Map<String, String> byField() {
        return Collections.unmodifiableMap(notes);
    }
}
