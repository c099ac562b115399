package fleetplan.compute;

import static java.util.Objects.requireNonNull;

import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.solve.Result;
import fleetplan.persistence.format.ScenarioJson;
import java.io.OutputStream;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The cache key and input of a risk calculation. Keys ignore unrelated risk settings and the fields that bear
 * on no plan, so editing those recalculates nothing. Once answered, a key drops its result and keeps only a digest.
 * Otherwise the cache could not hold all the stress tests that one page of a large fleet needs.
 *
 * @param <D> what is asked about, such as one stress test
 */
final class RiskInput<D> {
    private final String basis;
    private final D detail;
    private final long answerBytes;
    private volatile @Nullable Result result;

    private RiskInput(String basis, Result result, D detail) {
        this.basis = basis;
        this.result = result;
        this.detail = detail;
        Scenario scenario = result.scenario();
        answerBytes = 12_000
                + 240L * scenario.strategies().size() * scenario.periods()
                + 2_400L * scenario.classes().size();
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

    /** {@code working} estimates the memory that the work takes. The answer counts as one of the largest kind. */
    Demand demand(ToLongFunction<Scenario> working) {
        Result unanswered = result;
        return new Demand(null, unanswered == null ? 0 : working.applyAsLong(unanswered.scenario()), answerBytes);
    }

    // A result follows from its scenario, apart from which strategies it has plans for.
    private static String basisOf(Result result) {
        Scenario bare = Solutions.planInputs(result.scenario()).build();
        String planned = result.strategies().stream()
                .filter(each -> each.outcome() != null)
                .map(each -> each.strategy().toString())
                .collect(Collectors.joining());
        return planned + digestOf(bare);
    }

    private static String digestOf(Scenario scenario) {
        try {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            ScenarioJson.writeCompact(scenario, new DigestOutputStream(OutputStream.nullOutputStream(), digest));
            return HexFormat.of().formatHex(digest.digest());
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException(impossible);
        }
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
