package fleetplan.files.records;

import static java.util.Objects.requireNonNull;

import fleetplan.engine.scenario.Curve;
import fleetplan.engine.scenario.Step;
import fleetplan.files.register.Headers;
import fleetplan.files.register.Role;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Recognises the columns of by-age tables and of sale and cost records. A lower rank is a better fit. */
public final class Headings {
    private static final String WORD =
            "(?:sales?|sold|selling|resale|price|value|amount|date|year|model|made|built|age|months|total|annual|running"
                    + "|operating|maint(?:enance)?|repairs?|costs?|purchase|disposal|auction|fiscal|lifetime)";
    private static final Pattern ONE_WORD = Pattern.compile(WORD);
    private static final Pattern RUN_TOGETHER = Pattern.compile("\\b" + WORD + "{2,4}\\b");

    public static final ToIntFunction<String> CLASS = heading -> Headers.rank(words(heading), Role.CLASS);
    public static final ToIntFunction<String> BUILT = heading -> Headers.rank(words(heading), Role.YEAR);
    public static final ToIntFunction<String> AGE = ranked(
            "^(?:age|t|alter|edad|возраст|вік)\\b", "\\bage\\b|\\b(?:years|months) (?:old|in service|in use|owned)");
    public static final ToIntFunction<String> SEEN = ranked(
            "(?=.*\\b(?:date|year|on)\\b).*\\b(?:sale|sold|dispos\\w*|auction|fiscal|invoice)\\b|^sold$|verkaufsdatum",
            "^(?!.*\\b(?:model|purchase|build|built|service)\\b).*\\b(?:date|datum|year|fy|month|period)\\b");

    /** Not one period's amount: a date, a reference, a count, a total over a life, or a rate for each mile or hour. */
    private static final String ONE_AMOUNT =
            "^(?!.*\\b(?:date|id|no|number|count|life ?time|ltd|cumulative|per (?:mile|km|hour))\\b).*";

    /** Figures that are plainly not what a unit sold for, or cost to run. */
    private static final Pattern OTHER_SUBJECT = Pattern.compile(
            "\\b(?:id|no|nr|number|code|ref|vin|serial|unit|asset|vehicle|count|qty|quantity|km|odo\\w*|\\w*meter|life ?time|ltd"
                    + "|cumulative|purchase|acquisition|original|replacement|new|book)\\b|mile|hours|hrs|power");

    private static final Map<Curve, ToIntFunction<String>> CURVES = Map.of(
            Curve.RESALE,
            ranked(
                    ONE_AMOUNT + "\\b(?:resale|salvage|scrap|residual|proceeds|trade in|sold for|restwert|verkaufspreis"
                            + "|(?:sales?|selling|sold|auction|disposal|market) (?:price|value|amount))\\b|^s t$",
                    "^(?:price|value|preis|prix|precio|preco|prezzo|cena|цена|ціна)\\b"),
            Curve.COST,
            ranked(
                    ONE_AMOUNT + "\\b(?:running|operating|total) costs?\\b|^c t$",
                    ONE_AMOUNT + "\\b(?:maint\\w*|repairs?|upkeep|opex|expenses?)\\b",
                    "^(?!.*\\b(?:purchase|acquisition|original|replacement|new|level|life ?time|ltd|cumulative|to date|per (?:mile|km|hour)|cent(?:er|re))\\b).*\\b(?:costs?|\\w*kosten)\\b"),
            Curve.PROFIT,
            ranked("\\b(?:profit|margin|gewinn)\\b|^pr t$"),
            Curve.REVENUE,
            ranked("\\b(?:revenue|income|turnover|umsatz)\\b|^r t$"));

    private static final ToIntFunction<String> STEP = ranked(
            "\\b(?:years?|yrs?|yearly|annual|annum)\\b", "\\bquarter(?:s|ly)?\\b", "\\b(?:month(?:s|ly)?|mo)\\b");

    private Headings() {}

    public static ToIntFunction<String> of(Curve curve) {
        return requireNonNull(CURVES.get(curve));
    }

    static boolean namesFigures(String heading) {
        return CURVES.values().stream().anyMatch(rank -> rank.applyAsInt(heading) != Headers.UNKNOWN);
    }

    static boolean isKnown(String heading) {
        return namesFigures(heading)
                || Stream.of(AGE, BUILT, SEEN, CLASS).anyMatch(rank -> rank.applyAsInt(heading) != Headers.UNKNOWN);
    }

    /** Whether a column's values must speak for it, since its heading rules nothing in or out. */
    static boolean saysNothing(String heading) {
        return !isKnown(heading) && !OTHER_SUBJECT.matcher(words(heading)).find();
    }

    /** Also parts words that are run together, as in "saleprice". */
    private static String words(String heading) {
        return RUN_TOGETHER
                .matcher(Headers.words(heading))
                .replaceAll(
                        run -> ONE_WORD.matcher(run.group()).replaceAll("$0 ").strip());
    }

    /** The step that a heading such as "Age (months)" or "Annual cost" names. */
    public static Optional<Step> stepIn(String heading) {
        int rank = STEP.applyAsInt(heading);
        return rank == Headers.UNKNOWN
                ? Optional.empty()
                : Optional.of(List.of(Step.YEAR, Step.QUARTER, Step.MONTH).get(rank));
    }

    private static ToIntFunction<String> ranked(String... bestFirst) {
        List<Pattern> patterns = Stream.of(bestFirst)
                .map(pattern -> Pattern.compile(pattern, Pattern.UNICODE_CHARACTER_CLASS))
                .toList();
        return heading -> IntStream.range(0, patterns.size())
                .filter(rank -> patterns.get(rank).matcher(words(heading)).find())
                .findFirst()
                .orElse(Headers.UNKNOWN);
    }
}
