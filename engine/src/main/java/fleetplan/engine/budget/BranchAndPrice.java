package fleetplan.engine.budget;

import fleetplan.engine.cash.Tolerance;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.stream.Stream;

/**
 * Narrows the gap of a small fleet's plan, most of which lies in a bound that buys fractions of dear units. {@link
 * RoundingCuts} lower the bound first, and an {@link Enumeration} at the new prices may find a better plan. Then the
 * fractional plan with the highest bound is split in two, again and again (Barnhart and others, 1998).
 */
final class BranchAndPrice {
    private static final int MAX_PAIRS = 60_000;
    private static final int MAX_ROWS = 40;
    private static final long MAX_WORK = 200_000_000;
    private static final int MAX_CUT_ROUNDS = 10;
    private static final long MAX_CUT_WEIGHTS = 1_000_000;
    /** Cuts that close less of the gap than this leave prices at which an enumeration finds nothing new. */
    private static final double MIN_SHARE_CLOSED = 0.02;

    /** @param bound no plan within the limits is worth more */
    record Answer(Candidate best, boolean isProved, double bound) {}

    /** The plans that keep to a solution's inequalities. The bound is never above that of the node that it came from. */
    private record Node(ColumnGeneration.Solution solution, double bound) {}

    private final BudgetProblem problem;
    private final LagrangianRelaxation relaxation;
    private final ColumnGeneration generation;
    private final Pseudocosts pseudocosts;
    private Candidate best;

    private BranchAndPrice(BudgetProblem problem, LagrangianRelaxation relaxation, Candidate known) {
        this.problem = problem;
        this.relaxation = relaxation;
        generation = new ColumnGeneration(problem, relaxation);
        pseudocosts = new Pseudocosts(problem);
        best = known;
    }

    static boolean isWithinReach(BudgetProblem problem) {
        return problem.units() <= Enumeration.MAX_UNITS
                && problem.tabulation().pairs() <= MAX_PAIRS
                && problem.constraints().rows() <= MAX_ROWS;
    }

    /** {@code known} is within the limits. */
    static Answer improve(
            Candidate known,
            BudgetProblem problem,
            LagrangianRelaxation relaxation,
            DualBound bound,
            Progress progress) {
        return new BranchAndPrice(problem, relaxation, known).run(bound, progress);
    }

    private Answer run(DualBound start, Progress progress) {
        ColumnGeneration.Solution root = withCuts(generation.solve(start.pricing(problem), List.of()));
        if (start.value() - root.bound().value() > MIN_SHARE_CLOSED * (start.value() - best.value())) {
            Enumeration.Answer answer =
                    Enumeration.beat(best.value(), problem, relaxation, root.bound(), progress.stage(0, 0.5));
            best = answer.orKnown(best, problem);
            if (answer.isProved()) {
                return new Answer(best, true, best.value());
            }
        }
        return branchFrom(new Node(root, Math.min(start.value(), root.bound().value())), progress.stage(0.5, 1));
    }

    /** It keeps only the cuts that have a price in the end. */
    private ColumnGeneration.Solution withCuts(ColumnGeneration.Solution plain) {
        ColumnGeneration.Solution solution = plain;
        for (int round = 0; round < MAX_CUT_ROUNDS && hasRoomForCuts(solution); round++) {
            List<Inequality> cuts = RoundingCuts.violatedBy(new FractionalPlan(problem, solution.flows()), problem);
            if (cuts.isEmpty()) {
                break;
            }
            solution = generation.solve(solution, cuts, best.value());
        }
        DualBound bound = solution.bound();
        return bound.further().size() == solution.further().size()
                ? solution
                : generation.solve(
                        bound.pricing(problem),
                        bound.further().stream()
                                .map(Inequality.Priced::inequality)
                                .toList());
    }

    private boolean hasRoomForCuts(ColumnGeneration.Solution solution) {
        return generation.work() < MAX_WORK
                && solution.further().stream().mapToLong(Inequality::size).sum() < MAX_CUT_WEIGHTS;
    }

    private Answer branchFrom(Node root, Progress progress) {
        PriorityQueue<Node> open =
                new PriorityQueue<>(Comparator.comparingDouble(Node::bound).reversed());
        Node highest = root;
        while (highest != null && mayBeatBest(highest)) {
            progress.reached(Math.min(1, (double) generation.work() / MAX_WORK));
            if (generation.work() >= MAX_WORK || !split(highest, open)) {
                return new Answer(best, false, highest.bound);
            }
            highest = open.poll();
        }
        return new Answer(best, true, best.value());
    }

    /** Returns whether the node is dealt with: by its two halves, or by a plan in whole units that meets its bound. */
    private boolean split(Node node, Queue<Node> open) {
        FractionalPlan plan = new FractionalPlan(problem, node.solution.flows());
        Optional<FractionalPlan.Fraction> chosen = pseudocosts.mostPromising(plan.fractions());
        if (chosen.isEmpty()) {
            best = best.orBetter(problem.replay(plan.rounded()));
            return !mayBeatBest(node);
        }
        FractionalPlan.Fraction fraction = chosen.get();
        int below = (int) Math.floor(fraction.level());
        Node fewer = child(node, fraction.count().atMost(problem, below));
        Node more = child(node, fraction.count().atLeast(problem, below + 1));
        pseudocosts.record(fraction, fall(node, fewer), fall(node, more));
        Stream.of(fewer, more).filter(this::mayBeatBest).forEach(open::add);
        return true;
    }

    private Node child(Node parent, Inequality branch) {
        ColumnGeneration.Solution solution = generation.solve(parent.solution, List.of(branch), best.value());
        return new Node(solution, Math.min(parent.bound, solution.bound().value()));
    }

    private double fall(Node parent, Node child) {
        return parent.bound - Math.max(best.value(), child.bound);
    }

    private boolean mayBeatBest(Node node) {
        return node.bound > best.value() && Tolerance.exceeds(node.bound, best.value(), problem.typicalPrice());
    }
}
