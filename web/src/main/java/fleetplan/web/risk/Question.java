package fleetplan.web.risk;

import fleetplan.engine.compare.Standings;
import fleetplan.engine.scenario.Choice;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.solve.Result;
import fleetplan.web.compute.Solutions;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The input of a risk calculation. Two are equal where they must have the same answer, so that figures outlast edits
 * to names, notes, the choice and other risk settings.
 *
 * @param <D> what is asked about, such as one stress test
 */
final class Question<D> {
    private final Result result;
    private final D detail;
    private final Basis basis;

    /** A result follows from its scenario, apart from which strategies have their plans yet. */
    private record Basis(Scenario scenario, List<String> planned) {}

    Question(Result result, D detail) {
        this.result = result;
        this.detail = detail;
        basis = new Basis(
                result.scenario().toBuilder()
                        .name("Basis")
                        .notes("")
                        .currency("")
                        .risk(null)
                        .choice(Choice.NONE)
                        .build(),
                Standings.of(result).entries().stream()
                        .map(Standings.Entry::name)
                        .toList());
    }

    Result result() {
        return result;
    }

    D detail() {
        return detail;
    }

    long size() {
        return Solutions.size(result.scenario());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Question<?> that && detail.equals(that.detail) && basis.equals(that.basis);
    }

    @Override
    public int hashCode() {
        return 31 * basis.hashCode() + detail.hashCode();
    }
}
