package fleetplan.web.views.classes;

import fleetplan.engine.internal.editing.ClassFigure;
import fleetplan.files.sheet.Row;
import fleetplan.text.Figures;
import fleetplan.text.NumberParser;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Which column of a pasted block holds which figure.
 *
 * @param headings empty where the block has none
 * @param leftOut the headings of the columns that are not read
 */
record BlockColumns(Map<ClassFigure, Integer> places, List<String> headings, List<String> leftOut) {
    private static final Pattern NAME = words("class(es)?|name|type|description|category");
    private static final Pattern READ_ONLY = words("^(units|assumed|meter counts)$");
    private static final Pattern YEARLY = words("years?|yr|yearly|annual|annum");
    private static final Pattern LIFE = words("life|lives|lifespan|lifetime|cycle|lifecycle");
    private static final Pattern PRICE = words("prices?|costs?");
    private static final Pattern USE = words("use|usage|utili[sz]ation");
    private static final Pattern OTHER_MEANING = words("running|maintenance|operating|repairs?|fuel|resale|salvage"
            + "|residual|sale|total|economic|remaining|per (mile|km|hour)");

    static boolean isFigure(String cell) {
        return NumberParser.forLocale(Locale.ROOT)
                .parseAmount(UnitWord.digitsOf(cell))
                .isPresent();
    }

    /** A row of unknown words is no heading: it may be "n/a", and leaving it out would shift every figure below. */
    static boolean isHeading(Row row) {
        List<String> cells = row.cells();
        if (cells.stream().anyMatch(BlockColumns::isFigure)) {
            // Such as a year over one column. The first cell may be an unknown class, such as "Low cost van".
            return cells.stream().skip(1).anyMatch(cell -> figureOf(cell).isPresent());
        }
        return cells.stream()
                .anyMatch(cell -> figureOf(cell).isPresent() || has(NAME, cell) || has(OTHER_MEANING, cell));
    }

    static boolean headsNames(Row heading) {
        return heading.cells().stream()
                .anyMatch(cell -> has(NAME, cell) && figureOf(cell).isEmpty());
    }

    /** {@code names} is the column of class names, or -1. */
    static BlockColumns byHeadings(Row heading, int names) {
        Map<ClassFigure, Integer> places = new EnumMap<>(ClassFigure.class);
        List<String> leftOut = new ArrayList<>();
        for (int column = 0; column < heading.size(); column++) {
            String text = heading.cell(column);
            Optional<ClassFigure> figure = column == names ? Optional.empty() : figureOf(text);
            Integer earlier = figure.isPresent() ? places.put(figure.get(), column) : null;
            if (earlier != null) {
                throw PastedBlock.refusal("Both “" + heading.cell(earlier) + "” and “" + text + "” could be the "
                        + GridCell.key(figure.orElseThrow()) + ". Paste only one of them.");
            }
            if (figure.isEmpty() && column != names && !text.isEmpty() && !has(READ_ONLY, text)) {
                leftOut.add("“" + text + "”");
            }
        }
        if (places.isEmpty()) {
            throw PastedBlock.refusal("No heading says Price, Life or Use. Rename them, or leave the headings out.");
        }
        return new BlockColumns(places, heading.cells(), leftOut);
    }

    /** The columns other than that of the names go into {@code targets}, from left to right. */
    static BlockColumns inOrder(int width, int names, List<ClassFigure> targets) {
        int wanted = names < 0 ? width : width - 1;
        if (wanted > targets.size()) {
            throw PastedBlock.refusal(
                    "The block has " + Figures.count(wanted) + " columns of figures, and there is room for "
                            + targets.size() + ". Give it headings, or paste fewer.");
        }
        Map<ClassFigure, Integer> places = new EnumMap<>(ClassFigure.class);
        for (int i = 0; i < wanted; i++) {
            places.put(targets.get(i), names >= 0 && i >= names ? i + 1 : i);
        }
        return new BlockColumns(places, List.of(), List.of());
    }

    /** A cell's text, with what its heading says that it counts. */
    String text(Row row, ClassFigure figure) {
        int column = places.getOrDefault(figure, -1);
        String cell = row.cell(column);
        if (headings.isEmpty() || !isFigure(cell) || UnitWord.in(cell, figure).isPresent()) {
            return cell;
        }
        return UnitWord.in(headings.get(column), figure)
                .map(word -> cell + " " + word.text())
                .orElse(cell);
    }

    /** Whether it is the grid's own download, in which a figure that was left alone is as assumed as before. */
    boolean tellsWhatIsAssumed() {
        return headings.contains(ClassTable.ASSUMED);
    }

    private static Optional<ClassFigure> figureOf(String heading) {
        boolean onMeter = UnitWord.in(heading, ClassFigure.USE).isPresent();
        boolean yearly = has(YEARLY, heading);
        return Arrays.stream(ClassFigure.values())
                .filter(figure -> !has(OTHER_MEANING, heading))
                .filter(figure -> switch (figure) {
                    case PRICE -> has(PRICE, heading) && !yearly && !has(LIFE, heading);
                    case LIFE -> has(LIFE, heading) && !onMeter && !has(PRICE, heading);
                    case USE -> (has(USE, heading) || (onMeter && yearly)) && !has(LIFE, heading);
                })
                .findFirst();
    }

    private static boolean has(Pattern words, String heading) {
        return words.matcher(heading.replaceAll("(?<=\\p{Ll})(?=\\p{Lu})|_", " "))
                .find();
    }

    private static Pattern words(String choices) {
        return Pattern.compile("(?i)\\b(" + choices + ")\\b");
    }
}
