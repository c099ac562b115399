package fleetplan.engine.budget;

import java.util.Arrays;
import java.util.List;

/** A cap on a weighted count of the choices that positions make: a cut, or one side of a branch. */
final class Inequality {
    /** The weights of one class's choices in one period, by the pairs of its narrowed stage. */
    @SuppressWarnings("ArrayRecordComponent")
    record Term(int classIndex, int period, double[] byPair) {}

    private final Term[][] byClass;
    private final double bound;
    private final int firstPeriod;
    private final int lastPeriod;

    Inequality(int classes, List<Term> terms, double bound) {
        this.bound = bound;
        firstPeriod = terms.stream().mapToInt(Term::period).min().orElseThrow();
        lastPeriod = terms.stream().mapToInt(Term::period).max().orElseThrow();
        byClass = new Term[classes][];
        Arrays.setAll(
                byClass,
                i -> terms.stream().filter(term -> term.classIndex == i).toArray(Term[]::new));
    }

    double bound() {
        return bound;
    }

    int lastPeriod() {
        return lastPeriod;
    }

    boolean spans(int period) {
        return period >= firstPeriod && period <= lastPeriod;
    }

    /** How many weights it holds. */
    long size() {
        return Arrays.stream(byClass)
                .flatMap(Arrays::stream)
                .mapToLong(term -> term.byPair.length)
                .sum();
    }

    /** Those of a state's choices in a period, which are the pairs from {@code firstPair} on. */
    double[] weights(int classIndex, int period, int firstPair, int choices) {
        for (Term term : byClass[classIndex]) {
            if (term.period == period) {
                return Arrays.copyOfRange(term.byPair, firstPair, firstPair + choices);
            }
        }
        return new double[choices];
    }

    /** What a position adds to the count by taking these pairs, given by period. */
    double weight(int classIndex, int[] pairs) {
        double weight = 0;
        for (Term term : byClass[classIndex]) {
            weight += term.byPair[pairs[term.period]];
        }
        return weight;
    }

    /** Takes a price on the count out of the values of one class's choices in a period. */
    void charge(double price, int classIndex, int period, double[] valueByPair) {
        for (Term term : byClass[classIndex]) {
            for (int pair = 0; term.period == period && pair < term.byPair.length; pair++) {
                valueByPair[pair] -= price * term.byPair[pair];
            }
        }
    }

    /** With its Lagrange multiplier. */
    record Priced(Inequality inequality, double price) {}
}
