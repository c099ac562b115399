package fleetplan.web.pages.importing;

import fleetplan.engine.register.PriceDoubt;
import fleetplan.reports.ImportWords;
import fleetplan.text.Figures;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;

/** The view of the prices that are out of line, with a box for each class that confirms them. */
public record DoubtedPrices(String headline, List<Line> lines) {
    private static final int MAX_CLASSES = 200;

    public record Line(String className, String box, boolean confirmed, String prices, String usual) {}

    /** @param doubts at least one, the furthest out first */
    static DoubtedPrices of(List<PriceDoubt> doubts) {
        List<Line> lines = doubts.stream()
                .collect(Collectors.groupingBy(PriceDoubt::className, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .limit(MAX_CLASSES)
                .map(DoubtedPrices::line)
                .toList();
        String furthest = ImportWords.of(doubts.get(0));
        return new DoubtedPrices(
                doubts.size() == 1
                        ? "One price looks wrong, and is used only if you confirm it: " + furthest + "."
                        : Figures.count(doubts.size()) + " prices look wrong, and are used only if you confirm them."
                                + " The furthest out is " + furthest + ".",
                lines);
    }

    public boolean anyConfirmed() {
        return lines.stream().anyMatch(Line::confirmed);
    }

    private static Line line(List<PriceDoubt> ofClass) {
        PriceDoubt first = ofClass.get(0);
        return new Line(
                first.className(),
                TermFields.CONFIRM + first.className(),
                first.confirmed(),
                Figures.names(ofClass.stream()
                        .map(doubt -> Figures.amount(doubt.unit().price())
                                + (doubt.unit().id() == null
                                        ? ""
                                        : " for " + doubt.unit().id()))
                        .toList()),
                Figures.capitalized(ImportWords.usual(first)));
    }
}
