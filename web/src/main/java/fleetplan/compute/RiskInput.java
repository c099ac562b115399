package fleetplan.compute;

import static java.util.Objects.requireNonNull;

import fleetplan.engine.scenario.Choice;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.solve.Result;
import fleetplan.persistence.db.Secrets;
import fleetplan.persistence.format.ScenarioJson;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The cache key and input of a risk calculation. Keys ignore the scenario's name, notes, currency, choice and unrelated
 * risk settings, so editing those recalculates nothing. Once answered, a key drops its result and keeps only a digest.
 * Otherwise the cache could not hold all the stress tests that one page of a large fleet needs.
 *
 * @param <D> what is asked about, such as one stress test
 */
final class RiskInput<D> {
    private final String basis;
    private final D detail;
    private final long size;
    private volatile @Nullable Result result;

    private RiskInput(String basis, Result result, D detail) {
        this.basis = basis;
        this.result = result;
        this.detail = detail;
        Scenario scenario = result.scenario();
        size = 500
                + 10L * scenario.strategies().size() * scenario.periods()
                + 100L * scenario.classes().size();
    }

    static <D> RiskInput<D> of(Result result, D detail) {
        return new RiskInput<>(basisOf(result), result, detail);
    }

    static <D> List<RiskInput<D>> each(Result result, List<D> details) {
        String basis = basisOf(result);
        return details.stream()
                .map(detail -> new RiskInput<>(basis, result, detail))
                .toList();
    }

    /** Runs the work. It may be called again after a cancellation, but not after it has returned. */
    <V> V answer(BiFunction<Result, D, V> work) {
        V answer = work.apply(requireNonNull(result, "answered already"), detail);
        result = null;
        return answer;
    }

    /** Roughly how many numbers the largest kind of answer holds. */
    long size() {
        return size;
    }

    // A result follows from its scenario, apart from which strategies have their plans yet.
    private static String basisOf(Result result) {
        Scenario bare = result.scenario().toBuilder()
                .name("Basis")
                .notes("")
                .currency("")
                .risk(null)
                .choice(Choice.NONE)
                .build();
        String planned = result.strategies().stream()
                .map(each -> each.outcome() == null ? "-" : "+")
                .collect(Collectors.joining());
        return planned + Secrets.hash(ScenarioJson.write(bare));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof RiskInput<?> that && detail.equals(that.detail) && basis.equals(that.basis);
    }

    @Override
    public int hashCode() {
        return 31 * basis.hashCode() + detail.hashCode();
    }
}
