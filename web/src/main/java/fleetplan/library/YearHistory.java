package fleetplan.library;

import fleetplan.engine.internal.refresh.AssumedYear;
import fleetplan.engine.internal.shift.PeriodShift;
import fleetplan.engine.scenario.Scenario;
import fleetplan.persistence.scenarios.RevisionInfo;
import fleetplan.text.Digits;
import java.time.YearMonth;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The revisions around the latest turn of a scenario's year, which are known by their notes. The year turns when the
 * next one is started, or when a register is imported with a later first month.
 *
 * @param lastYear the revision before the turn, whose chosen strategy is the plan
 * @param turn the revision after that
 * @param register the latest import from the turn on; null where there has been none
 */
public record YearHistory(Library.Saved lastYear, Library.Saved turn, Library.@Nullable Saved register) {
    public static final String STARTED = "Started the next year, as if this plan had been followed: ";
    public static final String IMPORTED = "Imported the register ";
    public static final String RESTORED = "Restored revision ";

    /** As far as a revision. Empty where its year has never turned. */
    public static Optional<YearHistory> of(Library library, String id, int revision) {
        Library.Saved register = null;
        int latest = revision;
        for (RevisionInfo info : library.revisions(id)) {
            if (info.number() > latest || info.number() == 1) {
                continue;
            }
            if (info.note().startsWith(RESTORED)) {
                latest = Digits.parse(info.note().substring(RESTORED.length())).orElse(latest);
            } else if (info.note().startsWith(STARTED) || info.note().startsWith(IMPORTED)) {
                Library.Saved turn = library.revision(id, info.number());
                register = (register == null && info.note().startsWith(IMPORTED)) ? turn : register;
                YearHistory history = new YearHistory(library.revision(id, info.number() - 1), turn, register);
                if (history.periodsPassed() > 0) {
                    return Optional.of(history);
                }
            }
        }
        return Optional.empty();
    }

    /** How many of last year's periods came before the turn. */
    public int periodsPassed() {
        Scenario before = lastYear.scenario();
        if (turn.info().note().startsWith(STARTED)) {
            return before.step().perYear();
        }
        YearMonth from = before.start();
        YearMonth to = turn.scenario().start();
        return from == null || to == null
                ? 0
                : PeriodShift.between(from, to, before.step()).steps();
    }

    /** Empty once a register has said what became of the units. */
    public Optional<AssumedYear> assumed() {
        return register == null ? Optional.of(new AssumedYear(lastYear.scenario(), turn.scenario())) : Optional.empty();
    }
}
