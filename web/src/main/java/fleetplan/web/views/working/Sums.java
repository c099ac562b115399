package fleetplan.web.views.working;

import fleetplan.engine.bellman.ChoiceSum;
import fleetplan.engine.internal.textbook.Working;
import fleetplan.engine.internal.textbook.Working.Move;
import fleetplan.engine.scenario.EndValue;
import fleetplan.tables.Cell;
import fleetplan.text.Figures;
import fleetplan.text.Wording;
import java.util.ArrayList;
import java.util.List;

/** The recursion and its sums as a book writes them: profit to be made largest, or cost to be made least. */
record Sums(Wording words, Working working) {
    private static final int FACTOR_DECIMALS = 6;

    /** Whole, or to the hundredth, so that a reader can redo each sum. */
    static String figure(double amount) {
        return Figures.fixed(amount, Math.abs(amount - Math.rint(amount)) < 0.005 ? 0 : 2);
    }

    static Cell cell(double amount) {
        return Cell.text(figure(amount));
    }

    static String letter(Move move) {
        return move == Move.KEEP ? "K" : "R";
    }

    /** Such as "f₄". */
    static String function(int stage) {
        StringBuilder name = new StringBuilder("f");
        Integer.toString(stage).chars().forEach(digit -> name.append((char) ('₀' + digit - '0')));
        return name.toString();
    }

    String running() {
        return words.costOnly() ? "c" : "r";
    }

    boolean isDiscounted() {
        return working.cash().discount() != 1;
    }

    boolean sellsAtEnd() {
        return words.scenario().endValue() == EndValue.RESALE;
    }

    List<String> recursion() {
        String own = (working.cash().operatingWeight() == 1 ? "" : "d × ") + running();
        String later = isDiscounted() ? " + d × fₖ₊₁" : " + fₖ₊₁";
        List<String> lines = new ArrayList<>(List.of(
                "Keep: " + own + "(t)" + later + "(t + 1)",
                "Replace: " + own + "(0)" + (words.costOnly() ? " + p − s(t)" : " + s(t) − p") + later + "(1)",
                "fₖ(t) is the " + (words.costOnly() ? "smaller" : "larger") + " of the two, and "
                        + function(working.stages() + 1) + "(t) = "
                        + (sellsAtEnd() ? (words.costOnly() ? "−s(t)" : "s(t)") : "0")));
        if (isDiscounted()) {
            lines.add("d = " + Figures.fixed(working.cash().discount(), FACTOR_DECIMALS) + ", for "
                    + Figures.rate(words.scenario().discountRate()) + " a year");
        }
        return lines;
    }

    /** Such as "19,800 + 50,000 − 100,000 + 85,500 = 55,300". */
    String of(int stage, Working.State state, Move move) {
        ChoiceSum sum = state.sum(move);
        if (!sum.isAllowed()) {
            return move == Move.KEEP ? "must be replaced" : "too new to replace";
        }
        StringBuilder text = new StringBuilder(figure(words.shown(sum.operating())));
        if (move == Move.REPLACE) {
            String sold = term(words.shown(sum.sold()));
            String paid = term(words.shown(-sum.paid()));
            text.append(words.costOnly() ? paid + sold : sold + paid);
        }
        if (stage < working.stages() || sellsAtEnd()) {
            String later = term(words.shown(working.valueAfter(stage, state.age(), move)));
            text.append(isDiscounted() ? later.replaceFirst("([+−]) ", "$1 d × ") : later);
        }
        String total = figure(words.shown(sum.total()));
        return total.contentEquals(text) ? total : text + " = " + total;
    }

    private static String term(double amount) {
        return (amount < 0 ? " − " : " + ") + figure(Math.abs(amount));
    }
}
