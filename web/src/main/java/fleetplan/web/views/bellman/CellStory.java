package fleetplan.web.views.bellman;

import java.util.List;

/** The view of a chosen cell: the verdict, and the keep and replace sums with their real numbers. */
public record CellStory(String heading, String verdict, List<Sum> sums) {
    /** One choice's sum; {@code taken} marks the one that the table follows. */
    public record Sum(String choice, List<Term> terms, String total, boolean taken) {}

    /** One line of a sum. */
    public record Term(String label, String amount) {}
}
