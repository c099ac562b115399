package fleetplan.files.register;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/**
 * A form of header. Words for the thing itself, as in "Vehicle type", and fillers are always let through.
 *
 * @param required one meaning of each set must be there
 * @param open whether further words are let through, as long as they bring no other subject
 */
record HeaderRule(List<Set<HeaderWord>> required, Set<HeaderWord> allowed, boolean open) {
    /** One of these, and nothing more. */
    static HeaderRule only(HeaderWord first, HeaderWord... others) {
        return new HeaderRule(List.of(), Set.of(HeaderWord.FILLER), false).and(first, others);
    }

    /** One of these, among other words. */
    static HeaderRule with(HeaderWord first, HeaderWord... others) {
        return new HeaderRule(List.of(), Set.of(), true).and(first, others);
    }

    /** Also one of these. */
    HeaderRule and(HeaderWord first, HeaderWord... others) {
        List<Set<HeaderWord>> more = new ArrayList<>(required);
        more.add(EnumSet.of(first, others));
        return new HeaderRule(more, allowed, open).allowing(first, others);
    }

    HeaderRule allowing(HeaderWord first, HeaderWord... others) {
        Set<HeaderWord> more = EnumSet.of(first, others);
        more.addAll(allowed);
        return new HeaderRule(required, more, open);
    }

    /** @param ruledOut what no header of the role may say, beyond {@link HeaderWord#OTHER_SUBJECTS} */
    boolean matches(Phrase<HeaderWord> header, Set<HeaderWord> ruledOut) {
        return required.stream().allMatch(header::hasAny)
                && header.terms().stream().allMatch(term -> letsThrough(term, ruledOut));
    }

    private boolean letsThrough(Set<HeaderWord> term, Set<HeaderWord> ruledOut) {
        if (!Collections.disjoint(term, allowed) || !Collections.disjoint(term, HeaderWord.ANY_THING)) {
            return true;
        }
        return open && Collections.disjoint(term, HeaderWord.OTHER_SUBJECTS) && Collections.disjoint(term, ruledOut);
    }
}
