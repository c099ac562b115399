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
    public static final ToIntFunction<String> CLASS = heading -> Headers.rank(Headers.words(heading), Role.CLASS);
    public static final ToIntFunction<String> BUILT = heading -> Headers.rank(Headers.words(heading), Role.YEAR);
    public static final ToIntFunction<String> AGE = ranked(
            "^(?:age|t|alter|edad|возраст|вік)\\b", "\\bage\\b|\\b(?:years|months) (?:old|in service|in use|owned)");
    public static final ToIntFunction<String> SEEN = ranked(
            "(?=.*\\b(?:date|year|on)\\b).*\\b(?:sale|sold|dispos\\w*|auction|fiscal|invoice)\\b|^sold$|verkaufsdatum",
            "^(?!.*\\b(?:model|purchase|build|built|service)\\b).*\\b(?:date|datum|year|fy|month|period)\\b");

    private static final String NO_DATE = "^(?!.*\\b(?:date|id|no|number)\\b).*";
    private static final Map<Curve, ToIntFunction<String>> CURVES = Map.of(
            Curve.RESALE,
            ranked(
                    NO_DATE + "\\b(?:resale|salvage|residual|proceeds|trade in|sold for|restwert|verkaufspreis"
                            + "|(?:sales?|selling|sold|auction|disposal|market) (?:price|value|amount))\\b|^s t$",
                    "^(?:price|value)\\b"),
            Curve.COST,
            ranked(
                    NO_DATE + "\\b(?:running|operating|total) costs?\\b|^c t$",
                    NO_DATE + "\\b(?:maint\\w*|repairs?|upkeep|opex|expenses?)\\b",
                    "^(?!.*\\b(?:purchase|acquisition|original|replacement|new|level|cent(?:er|re))\\b).*\\b(?:costs?|\\w*kosten)\\b"),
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
                .filter(rank ->
                        patterns.get(rank).matcher(Headers.words(heading)).find())
                .findFirst()
                .orElse(Headers.UNKNOWN);
    }
}
