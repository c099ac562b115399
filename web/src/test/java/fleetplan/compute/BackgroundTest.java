package fleetplan.compute;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fleetplan.engine.budget.Progress;
import java.time.Duration;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Inputs that start with "slow" run until they are released or stopped. The pool's clock moves only when told. */
@Timeout(60)
class BackgroundTest {
    private final AtomicLong clock = new AtomicLong();
    private final MemoryBudget budget = new MemoryBudget(1_000_000, Duration.ofSeconds(30));
    private final Background background = new Background(new WorkerPool("test", 2, clock::get, budget));
    private final List<String> started = new CopyOnWriteArrayList<>();
    private final Set<String> released = ConcurrentHashMap.newKeySet();
    private final Set<String> ended = ConcurrentHashMap.newKeySet();
    private final Calculation<String, Integer> lengths = background.calculation(
            this::length,
            input -> new Demand(
                    null, input.contains("large") ? 600_000 : input.contains("huge") ? 2_000_000 : 0, 1_000));

    private int length(String input, Progress progress) {
        started.add(input);
        try {
            while (input.startsWith("slow") && !released.contains(input)) {
                progress.reached(0.25);
                LockSupport.parkNanos(1_000_000);
            }
            if (input.equals("faulty")) {
                throw new IllegalStateException("broken");
            }
            return input.length();
        } finally {
            ended.add(input);
        }
    }

    @AfterEach
    void forgetEverything() {
        clock.addAndGet(Duration.ofDays(1).toNanos());
    }

    private Requester.Missing leaveRunning(String owner, String input) {
        Requester page = Requester.takingWhatIsReady(owner);
        assertThat(page.ask(lengths, input, input)).isEmpty();
        return page.missing().get(0);
    }

    private int need(String owner, String input) {
        return Requester.needingAll(owner).ask(lengths, input, input).orElseThrow();
    }

    private static void eventually(BooleanSupplier condition) {
        while (!condition.getAsBoolean() && !Thread.currentThread().isInterrupted()) {
            LockSupport.parkNanos(1_000_000);
        }
    }

    @Test
    void aPageGoesOnWithoutSlowWorkAndPollsItToTheEnd() {
        String job = leaveRunning("page", "slow").jobId();
        eventually(() -> background.poll(List.of(job)).equals(OptionalDouble.of(0.25)));
        assertThat(leaveRunning("colleague", "slow").jobId()).isEqualTo(job);

        released.add("slow");
        eventually(() -> background.poll(List.of(job)).isEmpty());

        assertThat(Requester.takingWhatIsReady("page").ask(lengths, "slow", "")).contains(4);
        assertThat(started).containsExactly("slow");
    }

    @Test
    void oneOwnerCannotTakeEveryWorker() {
        leaveRunning("link holder", "slow 1");
        leaveRunning("link holder", "slow 2");

        assertThat(need("someone else", "quick")).isEqualTo(5);
        assertThat(started).doesNotContain("slow 2");
    }

    @Test
    void workThatNobodyWatchesGivesWayToANewerEdit() {
        leaveRunning("page", "slow old edit");
        eventually(() -> started.contains("slow old edit"));
        clock.addAndGet(2 * WorkerPool.IDLE_AFTER.toNanos());

        assertThat(need("page", "new edit")).isEqualTo(8);
        assertThat(ended).contains("slow old edit");
    }

    @Test
    void forgottenWorkStopsByItself() {
        leaveRunning("page", "slow");
        eventually(() -> started.contains("slow"));
        clock.addAndGet(2 * WorkerPool.ABANDONED_AFTER.toNanos());
        eventually(() -> ended.contains("slow"));

        assertThat(lengths.known("slow")).isEmpty();
    }

    @Test
    void onlyTheOwnerCancelsAndAskingAgainStartsAfresh() {
        String job = leaveRunning("page", "slow").jobId();
        eventually(() -> started.contains("slow"));
        assertThat(Requester.stoppingWork("stranger").ask(lengths, "slow", "")).isEmpty();
        assertThat(background.poll(List.of(job))).isPresent();

        Requester owner = Requester.stoppingWork("page");
        assertThat(owner.ask(lengths, "slow", "")).isEmpty();
        eventually(() -> ended.contains("slow"));

        assertThat(owner.missing().get(0).reason()).isEqualTo(Requester.Reason.STOPPED);
        assertThat(leaveRunning("page", "slow").jobId()).isNotEqualTo(job);
    }

    @Test
    void pastTheDeadlineTheAnswerIs503AndARetryCollectsTheResult() {
        assertThatThrownBy(
                        () -> Requester.needingAll("api", Duration.ofMillis(20)).ask(lengths, "slow", ""))
                .isInstanceOf(OverloadedException.class);
        released.add("slow");

        assertThat(need("api", "slow")).isEqualTo(4);
        assertThat(started).containsExactly("slow");
    }

    @Test
    void anOwnersFullQueueTurnsAwayThatOwnerAlone() {
        Requester page = Requester.takingWhatIsReady("link holder");
        IntStream.range(0, WorkerPool.MAX_QUEUED_PER_OWNER + 2)
                .forEach(i -> assertThat(page.ask(lengths, "slow " + i, "")).isEmpty());

        assertThat(page.missing()).last().extracting(Requester.Missing::reason).isEqualTo(Requester.Reason.BUSY);
        assertThatThrownBy(() -> need("link holder", "quick")).isInstanceOf(OverloadedException.class);
        assertThat(need("someone else", "quick")).isEqualTo(5);
    }

    @Test
    void anOwnerCanKeepOnlySoManyRequestsWaiting() {
        IntStream.range(0, WorkerPool.MAX_WAITING_PER_OWNER)
                .forEach(i ->
                        assertThat(lengths.pool().startWaiting("link holder")).isTrue());

        assertThatThrownBy(() -> need("link holder", "quick")).isInstanceOf(OverloadedException.class);
        lengths.pool().stopWaiting("link holder");
        assertThat(need("link holder", "quick")).isEqualTo(5);
    }

    @Test
    void workWaitsForMemoryWhileSmallWorkGoesOn() {
        leaveRunning("first", "slow large");
        eventually(() -> started.contains("slow large"));
        assertThat(need("third", "quick")).isEqualTo(5);
        leaveRunning("second", "large");
        assertThat(started).doesNotContain("large");

        released.add("slow large");
        assertThat(need("second", "large")).isEqualTo(5);
        assertThat(budget.used()).as("only the results").isLessThan(10_000);
    }

    @Test
    void workThatNobodyWatchesGivesUpItsMemory() {
        leaveRunning("gone", "slow large");
        eventually(() -> started.contains("slow large"));
        clock.addAndGet(2 * WorkerPool.IDLE_AFTER.toNanos());

        assertThat(need("present", "large")).isEqualTo(5);
        assertThat(ended).contains("slow large");
    }

    @Test
    void workThatCanNeverFitIsRefusedUnstarted() {
        assertThatThrownBy(() -> need("api", "huge"))
                .isInstanceOf(OverloadedException.class)
                .hasMessageContaining("-Xmx");
        Requester page = Requester.takingWhatIsReady("page");
        assertThat(page.ask(lengths, "huge", "it")).isEmpty();
        assertThat(page.missing()).extracting(Requester.Missing::reason).containsExactly(Requester.Reason.TOO_LARGE);
        assertThat(started).isEmpty();
    }

    @Test
    void aFailureReachesThoseWhoAskAndIsNotRetriedAtOnce() {
        assertThatThrownBy(() -> need("page", "faulty")).hasMessage("broken");
        assertThatThrownBy(() -> Requester.takingWhatIsReady("page").ask(lengths, "faulty", ""))
                .hasMessage("broken");

        assertThat(started).containsExactly("faulty");
        assertThat(need("page", "sound")).isEqualTo(5);
    }
}
