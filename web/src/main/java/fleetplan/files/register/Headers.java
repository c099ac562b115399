package fleetplan.files.register;

import static java.util.Objects.requireNonNull;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Recognises a column's role from its header. */
public final class Headers {
    public static final int UNKNOWN = Integer.MAX_VALUE;

    /** Words that a header may put before its subject without changing it. */
    private static final String THING =
            "(?:(?:fixed )?asset|vehicle|veh|equipment|equip|eq|unit|item|fleet|machine|device|plant|bus|truck)";

    private static final String NUMBER = "(?:no|nr|num|number|code|ref)";
    private static final String BOUGHT = "purchased?|acquired|acquisition|acq|bought";
    private static final String STARTED =
            "in ?service|service (?:start|entry)|entered|commission\\w*|install\\w*|deliver\\w*|received|deployed|capitali[sz]\\w*|reg|regist\\w*|start";
    private static final String BUILT = "build|built|manufactur\\w*|mfg|mfr|mfd|made|production|construction";
    private static final String PRICE = "(?:price|cost)";

    /** Each role's headers, the most telling first. A model or build year comes before any date. */
    private static final Map<Role, List<Pattern>> RANKED = Map.of(
            Role.CLASS,
            patterns(
                    THING + "? ?class(?:es|ification)?(?: name)?|class of .*",
                    THING + "? ?type(?: name)?|type of " + THING + "s?",
                    THING + "? ?category(?: name)?|category of .*",
                    has("class|klasse|classe|clase|klass|класс|клас"),
                    THING
                            + " (?:group|kind)|kind|body type|\\w*typ|tipo|\\w*kategorie|categorie|categoria|fahrzeugart|soort|тип|категория|категорія",
                    THING
                            + "? ?desc(?:ription)?|bezeichnung|designation|descripcion|descricao|descrizione|omschrijving|наименование|наименування|назва",
                    has("type|category|description"),
                    "group|equipment|machine|item",
                    THING + "? ?(?:make (?:and )?)?model(?: name)?",
                    THING + "? ?name|asset|vehicle"),
            Role.YEAR,
            patterns(
                    has("model ?(?:year|yr)|(?:year|yr) (?:of )?model|vintage|modelljahr") + "|my",
                    both("year|yr", BUILT)
                            + "|yom|built|baujahr|bouwjaar|arsmodell|rok produkcji|год выпуска|рік випуску",
                    THING + "? ?(?:year|yr)|jahr|annee|ano|anno|jaar|rok|год|рік",
                    both("year|yr|fy", BOUGHT) + "|anschaffungsjahr",
                    both("year|yr|fy", STARTED) + "|(?:annee|ano|anno) (?:de?|di|du) .*",
                    both("date|dt", BUILT) + "|manufactured",
                    has("in ?service|commission\\w*|erstzulassung|inbetriebnahme|mise en (?:service|circulation)"),
                    both("date|dt|on|month", BOUGHT)
                            + "|purchased|acquired|bought|kaufdatum|anschaffungsdatum|date d achat|fecha de compra",
                    both("date|dt|on|month|first", STARTED) + "|installed|delivered|registered",
                    "date|datum|fecha|data|дата"),
            Role.AGE,
            patterns(
                    THING
                            + "? ?(?:current )?age(?: in)?(?: (?:years?|yrs?|months?|mo|quarters?))?|alter|edad|idade|возраст|вік",
                    has("age|(?:years|months) (?:old|in service|in use)")),
            Role.ID,
            patterns(
                    THING + "? ?(?:id|identifier)",
                    THING + " ?" + NUMBER + "|asset tag|tag(?: " + NUMBER + ")?|inventory " + NUMBER
                            + "|inventarnummer|инвентарныи номер",
                    "vin(?: " + NUMBER + ")?|serial(?: " + NUMBER + ")?|service tag",
                    "(?:reg|registration|licen[cs]e)(?: plate)?(?: " + NUMBER + ")?|plate|number plate|kennzeichen",
                    "unit|asset|vehicle"),
            Role.COUNT,
            patterns(
                    THING + "? ?(?:count|qty|quantity)|(?:count|qty|quantity|number|no) (?:of )?" + THING
                            + "(?:e?s)?|units"
                            + "|anzahl|menge|quantite|cantidad|quantidade|aantal|количество|кількість",
                    has("count|qty|quantity") + "|vehicles|total (?:units|vehicles)"),
            Role.PRICE,
            patterns(
                    has("(?:replacement|new) (?:price|cost|value)|(?:price|cost) (?:when )?new"),
                    has("unit " + PRICE + "|" + PRICE + " (?:per unit|each)"),
                    both(BOUGHT + "|original|initial|capital|historical|in ?service", "price|cost|value|amount"),
                    has("price|\\w*preis|prix|precio|preco|prezzo|prijs|cena|цена|ціна"),
                    THING + "? ?cost(?: \\w{1,3})?|anschaffungs(?:kosten|wert)|стоимость|вартість"),
            Role.LIFE,
            patterns(
                    has(
                            "(?:useful|service|expected|planned|design|economic) life|replacement (?:cycle|age|interval)|nutzungsdauer"),
                    has("life|life ?(?:span|time|cycle)|lebensdauer|duree de vie|vida util|срок службы")),
            Role.STATUS,
            patterns(
                    THING + "? ?status|zustand|statut|estado|статус",
                    both("operational|operating|service|life ?cycle|disposal|current", "status|state") + "|disposition",
                    "(?:is )?(?:sold|disposed|retired|scrapped|active)|"
                            + both("date|dt|year", "sold|sale|disposal|disposed|retired|scrapped"),
                    has("status")));

    /** Words that give a header another subject, as in "Replacement year" or "Maintenance cost". */
    private static final Map<Role, Pattern> OTHER_SUBJECT = Map.of(
            Role.CLASS,
            any(
                    "fuel|engine|licen[cs]e|emissions?|euro|ownership|finance|funding|meter|tyre|tire|transmission|drive|tax|insurance|cost|count|status|depreciation"),
            Role.YEAR,
            any(
                    "repl\\w*|renew\\w*|retire\\w*|dispos\\w*|sold|sale|due|next|last|end|expir\\w*|warranty|planned|target|remplacement|reemplazo"
                            + "|price|cost|value|amount|years|months|age|status"),
            Role.AGE,
            any("repl\\w*|retire\\w*|dispos\\w*|sale|max\\w*|limit|target|group|band|range|driver|days"),
            Role.COUNT,
            any("fuel|seats?|axles?|doors?|passengers?|repairs?|orders?|hours?|meter|cycles?|pages?"),
            Role.PRICE,
            any(
                    "total|maint\\w*|repairs?|fuel|operating|sales?|sold|resale|salvage|residual|book|date|year|verkaufspreis"),
            Role.LIFE,
            any(
                    "remaining|left|used|end|to date|miles|mileage|km|hours|hrs|meter|cost|status|state|stage|battery|pct|percent"));

    private static final Pattern WORD_BREAK = Pattern.compile("(?<=\\p{Ll})(?=\\p{Lu})|[^\\p{L}\\d]+");
    private static final Pattern ACCENT = Pattern.compile("\\p{M}");
    private static final int MAX_LENGTH = 120;

    private Headers() {}

    /** The header as lower-case words without accents: "InServiceDate" gives "in service date". */
    public static String words(String header) {
        String plain = ACCENT.matcher(Normalizer.normalize(header.replace("#", " no "), Normalizer.Form.NFD))
                .replaceAll("");
        return header.length() > MAX_LENGTH
                ? ""
                : WORD_BREAK.matcher(plain).replaceAll(" ").strip().toLowerCase(Locale.ROOT);
    }

    /** How well these {@link #words} fit the role: 0 is best, and {@link #UNKNOWN} is not at all. */
    public static int rank(String words, Role role) {
        Pattern otherSubject = OTHER_SUBJECT.get(role);
        if (otherSubject != null && otherSubject.matcher(words).find()) {
            return UNKNOWN;
        }
        List<Pattern> ranked = requireNonNull(RANKED.get(role));
        return IntStream.range(0, ranked.size())
                .filter(rank -> ranked.get(rank).matcher(words).matches())
                .findFirst()
                .orElse(UNKNOWN);
    }

    static boolean isKnown(String words) {
        return Stream.of(Role.values()).anyMatch(role -> rank(words, role) != UNKNOWN);
    }

    private static String has(String words) {
        return "(?:.* )?(?:" + words + ")(?: .*)?";
    }

    private static String both(String first, String second) {
        return "(?=" + has(first) + "$)" + has(second);
    }

    private static Pattern any(String words) {
        return Pattern.compile("\\b(?:" + words + ")\\b");
    }

    private static List<Pattern> patterns(String... ranked) {
        return Stream.of(ranked).map(Pattern::compile).toList();
    }
}
