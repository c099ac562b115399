package fleetplan.web.server;

import static org.assertj.core.api.Assertions.assertThat;

import fleetplan.engine.examples.DepotExample;
import fleetplan.engine.examples.ElectricExample;
import fleetplan.engine.examples.PaperExample;
import fleetplan.engine.internal.advice.QuickStart;
import fleetplan.engine.scenario.Budget;
import fleetplan.engine.scenario.Choice;
import fleetplan.engine.scenario.Scenario;
import fleetplan.engine.scenario.Step;
import fleetplan.engine.scenario.Strategy;
import fleetplan.text.NumberParser;
import fleetplan.text.Wording;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What a page says in sentences, a reader can find in its tables. */
class FiguresAgreeTest extends ServedTest {
    private static final YearMonth START = YearMonth.of(2027, 1);
    private static final Scenario DEPOT = DepotExample.scenario(START);
    private static final List<String> VIEWS =
            List.of("compare", "compare?among=all", "budget", "risk", "risk/simulation", "risk/sensitivity");
    private static final String SENTENCES =
            "#results :is(.answer, .findings li, #curve-finding, #footnote, .stress-case > summary)";
    private static final Pattern MONEY = Pattern.compile("−?\\$\\d+(,\\d{3})*(\\.\\d+)?(m|bn)?");
    private static final Pattern FIGURE = Pattern.compile("−?\\d+(,\\d{3})*(\\.\\d+)?");
    private static final Pattern PERIOD =
            Pattern.compile("(?i)(over|first|after|for) (\\d+ )?(year|month)s?\\b|\\ba (year|month)\\b|long[- ]run");
    private static final Pattern BASIS =
            Pattern.compile("in cash|only cash|today's money|net of resale|before resale|present cost");
    private static final NumberParser PARSER = NumberParser.forLocale(Locale.US);

    static Stream<Scenario> scenarios() {
        Scenario electric = ElectricExample.scenario(START);
        return Stream.of(
                PaperExample.scenario().toBuilder().currency("$").build(),
                DEPOT,
                with(DEPOT, capped(15, 350_000)),
                electric,
                with(
                        electric,
                        new Strategy.WithinBudget("Clean", 12, Budget.NONE, List.of(), List.of(300.0, 230.0, 215.0))),
                monthly());
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("scenarios")
    void everySumInASentenceIsInATableAndNamesItsPeriodAndBasis(Scenario scenario) {
        String base = save(scenario);
        List<String> views = new ArrayList<>(VIEWS);
        if (scenario.hasEmissions()) {
            views.add("emissions?strategy=" + scenario.strategies().size());
        }
        int checked = 0;
        for (String view : views) {
            Document page = finished(base + view);
            List<Double> figures = figuresAndDifferences(page);
            for (String sentence : page.select(SENTENCES).eachText()) {
                String unnamed = sentence;
                for (String name : scenario.strategyNames()) {
                    unnamed = unnamed.replace(name, "");
                }
                for (String sum :
                        MONEY.matcher(unnamed).results().map(MatchResult::group).toList()) {
                    assertThat(figures.stream().anyMatch(figure -> says(scenario, sum, figure)))
                            .as("%s of '%s' is in a table of %s", sum, sentence, view)
                            .isTrue();
                    assertThat(sentence).containsPattern(PERIOD);
                    if (scenario.discountRate() != 0) {
                        assertThat(sentence).containsPattern(BASIS);
                    }
                    checked++;
                }
            }
        }
        assertThat(checked).isGreaterThan(10);
    }

    @Test
    void aBudgetPlanLeadsAndIsWeighedOnlyAgainstWhatHasTheSameMoney() {
        Document page = finished(save(with(DEPOT, capped(15, 350_000))) + "compare");

        assertThat(page.select(".answer").text()).startsWith("With a budget of $350,000 a year, Capped costs $");
        assertThat(page.select("#rivals tbody th").eachText())
                .containsExactly("Capped", "Oldest first, same budget", "Best plan with no limit");
        assertThat(page.select("#investment-table thead th").eachText())
                .containsExactly("Period", "Capped", "Oldest first, same budget", "Budget");
        assertThat(page.select("#footnote").text())
                .startsWith("Best timing, Service-life rule and Five-year rule do not keep to this budget.");
    }

    @Test
    void bestTimingThatCostsMoreInCashIsSaidToWinInTheLongRun() {
        Document page = finished(save(with(DEPOT, capped(DEPOT.periods(), 5_000_000))) + "compare");
        String finding = page.select(".findings li:contains(Best timing also)").text();
        String gain = finding.replaceFirst(".*it costs (\\S+) less.*", "$1");

        assertThat(finding)
                .contains("Looking further ahead, it costs", "more in cash over 10 years")
                .endsWith(
                        gain
                                + " less in today's money in the long run, which the plan misses by looking only 10 years ahead.");
        assertThat(figuresAndDifferences(page)).anyMatch(figure -> says(DEPOT, gain, figure));
    }

    @Test
    void aChosenPlanWithNoLimitIsComparedWithAll() {
        Scenario chosen = with(DEPOT, capped(15, 350_000)).toBuilder()
                .choice(new Choice("Best timing", "", List.of()))
                .build();

        assertThat(finished(save(chosen) + "compare").select(".answer").text())
                .startsWith("Best timing does best in the long run");
    }

    @Test
    void budgetAndCompareGiveTheSameInvestment() {
        String base = save(DEPOT);

        assertThat(finished(base + "budget").select("#unlimited-table td.total").text())
                .isEqualTo(finished(base + "compare")
                        .select("#summary tbody tr:first-child td")
                        .get(3)
                        .ownText());
    }

    @Test
    void strategiesThatDifferByLittleAreTied() {
        Document page = finished(save(ElectricExample.scenario(START)) + "compare");
        List<Element> totals = page.select("#summary tbody td:first-of-type");

        assertThat(totals.get(0).ownText()).isNotEqualTo(totals.get(1).ownText());
        assertThat(totals)
                .extracting(cell -> cell.select("small").text())
                .containsExactly("joint best", "joint best", "");
        assertThat(page.select(".findings").text())
                .contains("Lowest cost and Carbon at $150 a tonne cost least over 10 years, $6.9m in cash.");
    }

    @Test
    void monthsRollUpToYearsUnlessAskedFor() {
        String base = save(monthly());
        Document years = finished(base + "compare");
        Document months = finished(base + "compare?time=periods");

        assertThat(years.select("#investment-table tbody th").eachText())
                .containsExactly("2027", "2028", "2029 (6 months)");
        assertThat(months.select("#investment-table tbody tr")).hasSize(30);
        assertThat(years.select("#cumulative-table td").last().text())
                .isEqualTo(months.select("#cumulative-table td").last().text());
        assertThat(finished(base + "fleet").select("#fleet tbody th").eachText())
                .containsExactly("2027", "2028", "2029", "Jul 2029");
    }

    private static Strategy capped(int horizon, double amount) {
        return new Strategy.WithinBudget("Capped", horizon, Budget.flat(0).yearly(amount));
    }

    private static Scenario monthly() {
        Scenario laptops = new QuickStart(
                        "Laptop", 1_400, 36, List.of(0.5, 1.0, 2.0, 2.0, 2.5, 3.0, 4.0), Step.MONTH, 30)
                .scenario("Laptops")
                .currency("$")
                .start(START)
                .build();
        return with(laptops, capped(36, 3_000));
    }

    private static Scenario with(Scenario scenario, Strategy added) {
        return scenario.toBuilder()
                .strategies(Stream.concat(scenario.strategies().stream(), Stream.of(added))
                        .toList())
                .build();
    }

    /** Whether a sum is what a figure rounds to, allowing for the rounding of the cells that it came from. */
    private static boolean says(Scenario scenario, String sum, double figure) {
        double said = Math.abs(PARSER.parseAmount(sum).orElseThrow());
        return new Wording(scenario).spoken(Math.abs(figure)).equals(sum.replace("−", ""))
                || Math.abs(Math.abs(figure) - said)
                        <= (scenario.classes().get(0).price() < 1_000 ? 0.11 : 1);
    }

    /** Every figure of the tables, and the differences within a row or a column of those that are not folded under a chart. */
    private static List<Double> figuresAndDifferences(Document page) {
        List<Double> figures = new ArrayList<>();
        for (Element part : page.select("#results :is(tbody th, td, .block-head h2)")) {
            FIGURE.matcher(part.text())
                    .results()
                    .forEach(found -> figures.add(PARSER.parse(found.group()).orElseThrow()));
        }
        for (Element table : page.select("#results table:not(.figures table)")) {
            List<Element> cells = table.select("td");
            for (Element first : cells) {
                for (Element second : cells) {
                    OptionalDouble one = PARSER.parse(first.ownText());
                    OptionalDouble other = PARSER.parse(second.ownText());
                    boolean inLine = first.elementSiblingIndex() == second.elementSiblingIndex()
                            || (table.id().startsWith("stress")
                                    && first.parent().equals(second.parent()));
                    if (inLine && one.isPresent() && other.isPresent()) {
                        figures.add(one.getAsDouble() - other.getAsDouble());
                    }
                }
            }
        }
        return figures;
    }

    private String save(Scenario scenario) {
        return server.save(scenario) + "/";
    }

    private Document finished(String address) {
        return Jsoup.parse(server.openWhenReady(address).reply().body());
    }
}
