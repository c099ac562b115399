package fleetplan.files.register;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The headers that one role may have.
 *
 * @param ranked the most telling first
 */
record HeaderForms(Set<HeaderWord> ruledOut, List<HeaderRule> ranked) {
    int rank(Phrase<HeaderWord> header) {
        return IntStream.range(0, ranked.size())
                .filter(rank -> ranked.get(rank).matches(header, ruledOut))
                .findFirst()
                .orElse(Headers.UNKNOWN);
    }
}
