package fleetplan.tables;

import fleetplan.text.Figures;
import java.util.OptionalDouble;

/**
 * A table cell, which keeps its number a number for downloads.
 *
 * @param remark a few small words beside the content on a page, so that colour is never the only signal
 * @param style CSS classes
 * @param href where the cell links to, or empty
 * @param action the edit that the cell is a button for, or empty
 */
public record Cell(Kind kind, double number, String text, String remark, String style, String href, String action) {
    public static final Cell EMPTY = of(Kind.EMPTY, 0, "");

    /** How a cell is formatted. */
    public enum Kind {
        EMPTY,
        TEXT,
        /** Money, rounded alike down a column. */
        AMOUNT,
        COUNT,
        /** One decimal, as for ages. */
        DECIMAL,
        /** A share, where 0.25 reads 25%. */
        PERCENT
    }

    public static Cell text(String text) {
        return of(Kind.TEXT, 0, text);
    }

    /** A strategy's name with its colour, by its place in the scenario. */
    public static Cell strategy(String name, int colour) {
        return text(name).styled(Chart.swatch(colour));
    }

    public static Cell amount(double amount) {
        return of(Kind.AMOUNT, amount, "");
    }

    public static Cell count(long count) {
        return of(Kind.COUNT, (double) count, "");
    }

    public static Cell decimal(double value) {
        return of(Kind.DECIMAL, value, "");
    }

    public static Cell decimal(OptionalDouble value) {
        return value.isPresent() ? decimal(value.getAsDouble()) : EMPTY;
    }

    public static Cell percent(double share) {
        return of(Kind.PERCENT, share, "");
    }

    private static Cell of(Kind kind, double number, String text) {
        return new Cell(kind, number, text, "", "", "", "");
    }

    public Cell styled(String cssClass) {
        return new Cell(kind, number, text, remark, (style + " " + cssClass).strip(), href, action);
    }

    public Cell described(String words) {
        return new Cell(kind, number, text, words, style, href, action);
    }

    public Cell linked(String address) {
        return new Cell(kind, number, text, remark, style, address, action);
    }

    public Cell pressing(String edit) {
        return new Cell(kind, number, text, remark, style, href, edit);
    }

    public boolean isNumber() {
        return kind != Kind.EMPTY && kind != Kind.TEXT;
    }

    /** As read on a page, with amounts to this many decimals. */
    public String shown(int amountDecimals) {
        return switch (kind) {
            case EMPTY -> "";
            case TEXT -> text;
            case AMOUNT -> Figures.fixed(number, amountDecimals);
            case COUNT -> Figures.fixed(number, 0);
            case DECIMAL -> Figures.fixed(number, 1);
            case PERCENT -> Figures.percent(number);
        };
    }
}
