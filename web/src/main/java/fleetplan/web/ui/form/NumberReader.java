package fleetplan.web.ui.form;

import fleetplan.text.Figures;
import fleetplan.text.NumberParser;
import fleetplan.text.NumberStyle;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import java.util.function.Predicate;

/** Reads a form's numbers, and notes how those that could be misread were read. */
final class NumberReader {
    private static final int MAX_QUOTE_LENGTH = 30;

    private final BiConsumer<String, String> refuse;
    private final NumberStyle style;
    private final Map<String, String> notes = new LinkedHashMap<>();

    /** {@code refuse} takes a field's name and its fault. */
    NumberReader(BiConsumer<String, String> refuse, NumberStyle style) {
        this.style = style;
        this.refuse = refuse;
    }

    /** Refuses such as 900.000 where that would be 900. */
    OptionalDouble certainAmount(String name, String text, NumberParser parser) {
        if (!parser.guessesThreeDecimals(text)) {
            return amount(name, text, parser);
        }
        double small = parser.parse(text).orElseThrow();
        refuse.accept(
                name,
                text + " could be " + Form.textOf(small) + " or " + Figures.fixed(1_000 * small, 0)
                        + ". Enter the one that you mean.");
        return OptionalDouble.empty();
    }

    OptionalDouble amount(String name, String text, NumberParser parser) {
        return noted(name, text, parser, parser.parseAmount(text));
    }

    OptionalDouble number(String name, String text, NumberParser parser) {
        return noted(name, text, parser, parser.parse(text));
    }

    void gatherNotes(String grid, Predicate<String> isCell) {
        List<String> cells = notes.keySet().stream().filter(isCell).toList();
        if (!cells.isEmpty()) {
            String others = Figures.count(cells.size() - 1L, "more figure is", "more figures are");
            notes.put(grid, notes.get(cells.get(0)) + (cells.size() == 1 ? "" : " " + others + " written that way."));
            cells.forEach(notes::remove);
        }
    }

    Map<String, String> notes() {
        return Collections.unmodifiableMap(notes);
    }

    private OptionalDouble noted(String name, String text, NumberParser parser, OptionalDouble value) {
        if (value.isEmpty()) {
            String shown = Figures.shortened(text, MAX_QUOTE_LENGTH);
            refuse.accept(name, text.isEmpty() ? "Enter a number." : "\"" + shown + "\" is not a number.");
            return OptionalDouble.empty();
        }
        // A digit added to or taken from 27,060 makes its comma a decimal mark.
        if (parser.isAmbiguous(text)
                || NumberParser.isAbbreviated(text)
                || NumberParser.hasDecimalMark(text, style.groupingMark())) {
            notes.putIfAbsent(name, text + " is read as " + Figures.ungrouped(value.getAsDouble()) + ".");
        }
        return value;
    }
}
