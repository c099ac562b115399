package fleetplan.compute;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fleetplan.engine.examples.PaperExample;
import fleetplan.engine.scenario.Scenario;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
@SuppressWarnings("try")
class MemoryBudgetTest {
    private final MemoryBudget budget = new MemoryBudget(1_000_000, Duration.ofMillis(200));
    private final MemoryCache<Integer, String> results = MemoryCache.ofRecomputable(budget);
    private final MemoryCache<Integer, String> uploads = MemoryCache.ofUsersData(budget, 500_000);

    @Test
    void aCachedResultCountsAtItsFullSize() {
        IntStream.range(0, 4).forEach(key -> results.put(key, "result", null, 400_000));

        assertThat(keysIn(results)).containsExactly(2, 3);
        assertThat(budget.used()).isBetween(800_000L, budget.capacity());
    }

    @Test
    void smallResultsFillOnlyPartOfTheBudget() {
        IntStream.range(0, 1_000).forEach(key -> results.put(key, "result", null, 5_000));

        assertThat(budget.used()).isBetween(budget.capacity() / 5, budget.capacity() / 4);
        assertThat(results.find(999)).isPresent();
    }

    @Test
    void workEvictsResultsThatNobodyIsUsingAndUploadsOnlyIfItMust() {
        uploads.put(0, "upload", null, 200_000);
        IntStream.range(0, 3).forEach(key -> results.put(key, "result", null, 200_000));
        try (RequestMemory request = new RequestMemory(budget)) {
            assertThat(results.find(0)).isPresent();
            assertThat(RequestMemory.during(500_000, budget::used)).isLessThanOrEqualTo(budget.capacity());
            assertThat(keysIn(results)).containsExactly(0);
        }
        try (RequestMemory request = new RequestMemory(budget)) {
            assertThat(budget.used()).as("the upload and one result").isGreaterThan(400_000);
            RequestMemory.reserve(900_000);
        }
        assertThat(keysIn(uploads)).isEmpty();
        assertThat(budget.used()).isZero();
    }

    @Test
    void whatSeveralHoldCountsOnceUntilTheLastLetsGo() {
        Scenario scenario = PaperExample.scenario();
        Scenario renamed = scenario.toBuilder().name("Renamed").build();
        MemoryClaim first = new MemoryClaim(budget);
        MemoryClaim second = new MemoryClaim(budget);
        first.hold(scenario);
        second.hold(renamed);
        assertThat(budget.used()).isEqualTo(Footprint.of(scenario) + Footprint.besideClasses(renamed));

        first.close();
        assertThat(budget.used()).isEqualTo(Footprint.of(renamed));
        second.close();
        assertThat(budget.used()).isZero();
    }

    @Test
    void ofTwoThatWaitForEachOthersMemoryTheLaterGivesUp() throws InterruptedException {
        MemoryClaim earlier = new MemoryClaim(budget);
        MemoryClaim later = new MemoryClaim(budget);
        earlier.reserve(400_000, () -> {});
        later.reserve(400_000, () -> {});
        later.setRunning(true);
        CountDownLatch isWaiting = new CountDownLatch(1);
        CompletableFuture<Void> admitted =
                CompletableFuture.runAsync(() -> earlier.reserve(400_000, isWaiting::countDown));
        isWaiting.await();

        assertThatThrownBy(() -> later.reserve(400_000, () -> {})).hasMessageContaining("Try again");
        later.close();
        admitted.join();
        assertThat(budget.used()).isEqualTo(800_000);
    }

    @Test
    void largeWorkLeavesRoomForOrdinaryPages() {
        assertThatThrownBy(() -> new MemoryClaim(budget).reserve(budget.capacity(), () -> {}))
                .hasMessageContaining("more than the server can give");
        new MemoryClaim(budget).reserve(950_000, () -> {});

        new MemoryClaim(budget).reserve(5_000, () -> {
            throw new AssertionError("It had to wait");
        });
        assertThat(budget.used()).isEqualTo(955_000);
    }

    @Test
    void ordinaryPagesKeepTheirRoomWhenLargeWorkHoldsMoreThanItReserved() {
        new MemoryClaim(budget).hold("a result that has left the cache", 1_200_000);
        Runnable refuseToWait = () -> {
            throw new IllegalStateException("It had to wait");
        };
        MemoryClaim first = new MemoryClaim(budget);
        first.reserve(10_000, refuseToWait);
        IntStream.range(0, 4).forEach(page -> new MemoryClaim(budget).reserve(10_000, refuseToWait));

        assertThatThrownBy(() -> new MemoryClaim(budget).reserve(10_000, refuseToWait))
                .hasMessage("It had to wait");
        first.close();
        new MemoryClaim(budget).reserve(10_000, refuseToWait);
        assertThat(budget.used()).isEqualTo(1_250_000);
    }

    private static List<Integer> keysIn(MemoryCache<Integer, String> cache) {
        return IntStream.range(0, 4)
                .filter(key -> cache.find(key).isPresent())
                .boxed()
                .toList();
    }
}
