package fleetplan.files.register;

import java.util.Collections;
import java.util.List;
import java.util.Set;

/** A text as the meanings of its terms, in order. A term is a word or a set phrase, and an unknown one has no meaning. */
record Phrase<W>(List<Set<W>> terms) {
    boolean has(W meaning) {
        return indexOf(meaning) >= 0;
    }

    boolean hasAny(Set<W> meanings) {
        return terms.stream().anyMatch(term -> !Collections.disjoint(term, meanings));
    }

    /** Whether it is this and nothing more. */
    boolean is(W meaning) {
        return terms.size() == 1 && has(meaning);
    }

    /** -1 where no term has the meaning. */
    int indexOf(W meaning) {
        for (int i = 0; i < terms.size(); i++) {
            if (terms.get(i).contains(meaning)) {
                return i;
            }
        }
        return -1;
    }

    /** The terms from one place to before another, as far as there are any. */
    Phrase<W> part(int from, int to) {
        return new Phrase<>(terms.subList(Math.max(0, from), Math.min(terms.size(), to)));
    }
}
