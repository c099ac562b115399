package fleetplan.web.views.classes;

import fleetplan.engine.internal.editing.ClassFigure;
import fleetplan.engine.scenario.EquipmentClass;
import fleetplan.text.FieldWords;
import fleetplan.text.Figures;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One figure of the class at this place in the scenario. */
record GridCell(int index, ClassFigure figure) {
    private static final Pattern NAME = Pattern.compile("grid\\.(0|[1-9]\\d{0,5})\\.(price|life|use)");

    /** The cells among a form's fields, row by row. */
    static List<GridCell> among(Collection<String> fields) {
        return fields.stream()
                .map(NAME::matcher)
                .filter(Matcher::matches)
                .map(name -> new GridCell(
                        Integer.parseInt(name.group(1)),
                        ClassFigure.valueOf(name.group(2).toUpperCase(Locale.ROOT))))
                .sorted(Comparator.comparingInt(GridCell::index).thenComparing(GridCell::figure))
                .toList();
    }

    static String key(ClassFigure figure) {
        return figure.name().toLowerCase(Locale.ROOT);
    }

    static String label(ClassFigure figure) {
        return switch (figure) {
            case PRICE -> "Price";
            case LIFE -> "Service life";
            case USE -> "Use a year";
        };
    }

    /** Its field's name. */
    String name() {
        return "grid." + index + "." + key(figure);
    }

    /** Grouped and rounded. A cell that is left alone is never read, so its figure keeps every digit. */
    String text(EquipmentClass equipment) {
        OptionalDouble value = figure.of(equipment);
        if (value.isEmpty()) {
            return "";
        }
        double number = value.getAsDouble();
        boolean isWhole = number >= 1_000 || number == Math.rint(number);
        return number < 1 ? FieldWords.number(number) : Figures.fixed(number, isWhole ? 0 : 2);
    }
}
