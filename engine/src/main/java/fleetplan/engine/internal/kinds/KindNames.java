package fleetplan.engine.internal.kinds;

import static fleetplan.engine.internal.kinds.EquipmentKind.AMBULANCE;
import static fleetplan.engine.internal.kinds.EquipmentKind.BOAT;
import static fleetplan.engine.internal.kinds.EquipmentKind.BUS;
import static fleetplan.engine.internal.kinds.EquipmentKind.CAR;
import static fleetplan.engine.internal.kinds.EquipmentKind.COMPUTER;
import static fleetplan.engine.internal.kinds.EquipmentKind.CONSTRUCTION_MACHINE;
import static fleetplan.engine.internal.kinds.EquipmentKind.FERRY;
import static fleetplan.engine.internal.kinds.EquipmentKind.FIRE_ENGINE;
import static fleetplan.engine.internal.kinds.EquipmentKind.FORKLIFT;
import static fleetplan.engine.internal.kinds.EquipmentKind.GENERATOR;
import static fleetplan.engine.internal.kinds.EquipmentKind.MINIBUS;
import static fleetplan.engine.internal.kinds.EquipmentKind.MOTORCYCLE;
import static fleetplan.engine.internal.kinds.EquipmentKind.MOWER;
import static fleetplan.engine.internal.kinds.EquipmentKind.PATROL_CAR;
import static fleetplan.engine.internal.kinds.EquipmentKind.PICKUP;
import static fleetplan.engine.internal.kinds.EquipmentKind.REFUSE_TRUCK;
import static fleetplan.engine.internal.kinds.EquipmentKind.SERVICE_TRUCK;
import static fleetplan.engine.internal.kinds.EquipmentKind.SEWER_TRUCK;
import static fleetplan.engine.internal.kinds.EquipmentKind.STREET_SWEEPER;
import static fleetplan.engine.internal.kinds.EquipmentKind.SUV;
import static fleetplan.engine.internal.kinds.EquipmentKind.TRACTOR;
import static fleetplan.engine.internal.kinds.EquipmentKind.TRAILER;
import static fleetplan.engine.internal.kinds.EquipmentKind.TRAM;
import static fleetplan.engine.internal.kinds.EquipmentKind.TRUCK;
import static fleetplan.engine.internal.kinds.EquipmentKind.UTILITY_CART;
import static fleetplan.engine.internal.kinds.EquipmentKind.VAN;
import static fleetplan.engine.internal.kinds.EquipmentKind.WORK_PLATFORM;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Tells a kind from the name of a class, or from a make and model. */
public final class KindNames {
    private static final int MAX_LENGTH = 200;
    private static final Pattern ACCENTS = Pattern.compile("\\p{M}+");
    private static final Pattern GAPS = Pattern.compile("[^\\p{L}\\p{N}]+");

    /** In "van with generator", what follows is only carried. */
    private static final Pattern FITTINGS = Pattern.compile("(?<=. )(?:with|w|for) .*");

    /** The first that matches decides, so "boat trailer" is a trailer and "fork lift truck" a forklift. */
    private static final List<Rule> RULES = List.of(
            rule(
                    null,
                    "(?:floor|yard|riding|push) sweeper|sweeper (?:yard|riding|small)|scrubber|bicycle|bus (?:stop|shelter)"
                            + "|(?:hand|pallet|sack) (?:truck|jack)|car (?:wash|park|lift)|engine hoist"),
            rule(COMPUTER, "laptop|notebook|desktop|computer|workstation|chromebook|macbook|ноутбук|компьютер"),
            rule(TRUCK, "tractor (?:trailer|unit|class \\d)|(?:semi|truck|road|yard) tractor|yard goat"),
            rule(TRAILER, "^(?:trailer|trlr?|tlr)(?! (?:\\w+ )?(?:generator|compressor))"),
            rule(GENERATOR, "^(?!.*(?:truck|van|pickup)).*(?:generator|genset|compressor)"),
            rule(TRAILER, "(?:semi)?trailer|trlr?|tlr|lowboy|anhanger|remorque|remolque|(?:полу)?прицеп|причіп"),
            rule(FERRY, "ferry|ferries|ferryboat"),
            rule(BOAT, "(?:fire|work|tug|life|motor)?boat|barge"),
            rule(MOTORCYCLE, "motor ?(?:cycle|bike)|m ?cycle|moped|harley|motorrad|мотоцикл"),
            rule(
                    UTILITY_CART,
                    "club car|(?:golf|utility|yard) (?:cart?|buggy)|atv|utv|gator|quad ?bike|scooter|utility.* off road"
                            + "|utility vehicle (?:4 wheel|electric)"),
            rule(
                    FORKLIFT,
                    "fork ?(?:lift|truck)|(?:lift|reach) truck(?<!aerial lift truck)|order picker|telehandler|(?:gabel)?stapler"),
            rule(
                    FIRE_ENGINE,
                    "pumper|quint|fire (?:engine|truck|appliance|apparatus|aerial|tender|rescue unit)|pumping appliance"
                            + "|(?:turntable|tillered|aerial) ladder|ladder truck|^(?:engine|ladder)$|loschfahrzeug|drehleiter"),
            rule(AMBULANCE, "ambulance|ambulancia|medic(?: aid| unit|$)|rettungswagen|krankenwagen"),
            rule(
                    SEWER_TRUCK,
                    "vactor|eductor|vac con|rodder|(?:sewer|vacuum|vac|jetter) (?:truck|trk|cleaner truck)|truck sewer"),
            rule(
                    REFUSE_TRUCK,
                    "(?:refuse|garbage|recycling|trash|solid waste) (?:truck|trk|packer|collection|vehicle)|packer|rcv"
                            + "|truck (?:refuse|garbage)|(?:rear|side) loader|mullwagen|мусоровоз"),
            rule(STREET_SWEEPER, "sweeper|kehrmaschine|balayeuse"),
            rule(MOWER, "(?:lawn)?mower|zero turn|(?:rasen)?maher|tondeuse"),
            rule(
                    PATROL_CAR,
                    "patrol(?! truck)(?<!nissan patrol)|(?:police|squad|pursuit) (?:car|sedan|suv|vehicle|utility|cruiser)"
                            + "|interceptor|ppv|crown vic(?:toria)?|^cruiser|streifenwagen"),
            rule(MINIBUS, "mini ?bus(?:es)?|cutaway(?! van)|paratransit|shuttle|e ?[34]50 bus|микроавтобус"),
            rule(TRAM, "tram|streetcar|light rail|lrv|трамваи"),
            rule(BUS, "(?:auto|omni|trolley|school|motor)?(?:bus(?:es)?|coach(?:es)?)|onibus|автобус|троллеибус"),
            rule(PICKUP, "pick ?up|pkup|pu|p u|ute|(?:1 2|3 4|1 0|half) ton"),
            rule(VAN, "(?:mini|step)?van|lcv|fourgon(?:nette)?|furgoneta|transporter|kastenwagen|фургон"),
            rule(
                    SERVICE_TRUCK,
                    "(?:service|svc|utility|util|bucket|aerial|aerial lift) (?:truck|trk)|(?:service|svc|utility|util) (?:body|bod)"
                            + "|(?:truck|trk).* (?:aerial|bucket)|derrick"),
            rule(
                    TRUCK,
                    "truck|trk|lorry|lorries|hgv|tipper|tanker|flatbed|dump|lkw|camion|caminhao|грузовик|самосвал|самоскид"),
            rule(WORK_PLATFORM, "(?:work|aerial) platform|(?:scissor|boom|man) ?lift|mewp"),
            rule(
                    CONSTRUCTION_MACHINE,
                    "excavator|backhoe|loader|(?:bull)?dozer|grader|roller|paver|skid ?steer|trencher|crawler|digger"
                            + "|construction machine|bagger|radlader|экскаватор|бульдозер"),
            rule(TRACTOR, "tractor|traktor|tracteur|трактор"),
            rule(SUV, "suv|sport utility|crossover"),
            rule(CAR, "car|sedan|sdn|saloon|hatchback|coupe|station wagon|automobile|pkw|berline|voiture|легковои"),
            // Models come last, since a body's name says more: a "F350 dump truck" is a truck.
            rule(PICKUP, "f ?[123]50|silverado|sierra|ram [123]500|ranger|tacoma|tundra|colorado|canyon|hilux|navara"),
            rule(TRUCK, "f ?[4-7]50|actros|atego"),
            rule(
                    VAN,
                    "e ?[1-4]50|econoline|ford transit|transit connect|sprinter|savana|chevrolet express|promaster|grand caravan"
                            + "|dodge caravan|sienna|odyssey|pacifica|town country|uplander|vito|vivaro|crafter|ducato|berlingo|kangoo"),
            rule(
                    SUV,
                    "explorer|expedition|ford escape|suburban|tahoe|yukon|equinox|trax|durango|dodge (?:nitro|journey)|jeep"
                            + "|rav ?4|cr v|cx 5|honda pilot|highlander|land cruiser|land ?rover"),
            rule(
                    CAR,
                    "taurus|ford (?:fusion|focus|fiesta)|impala|malibu|cruze|dodge (?:charger|stratus)|sebring|chrysler [23]00|buick"
                            + "|civic|accord|prius|camry|corolla|nissan leaf|chevrolet [bv]olt|passat|octavia|astra"));

    /** With no kind, the words are those of things that only sound like one. */
    private record Rule(@Nullable EquipmentKind kind, Pattern words) {}

    private KindNames() {}

    /** Null where the text names none. */
    public static @Nullable EquipmentKind kindOf(String text) {
        return ruleFor(text).map(Rule::kind).orElse(null);
    }

    /** Whether the text says what a thing is, though it may be of no kind in the table. */
    public static boolean isTelling(String text) {
        return ruleFor(text).isPresent();
    }

    private static Optional<Rule> ruleFor(String text) {
        String words = wordsOf(text);
        return RULES.stream().filter(rule -> rule.words.matcher(words).find()).findFirst();
    }

    /** In lower case, without accents, and with one space between words. */
    private static String wordsOf(String text) {
        String start = text.substring(0, Math.min(text.length(), MAX_LENGTH));
        String plain = ACCENTS.matcher(Normalizer.normalize(start, Normalizer.Form.NFKD))
                .replaceAll("");
        String words = GAPS.matcher(plain.toLowerCase(Locale.ROOT)).replaceAll(" ");
        return FITTINGS.matcher(words).replaceFirst("").strip();
    }

    /** Matches whole words, which may end in a plural s. */
    private static Rule rule(@Nullable EquipmentKind kind, String words) {
        return new Rule(kind, Pattern.compile("(?<![^ ])(?:" + words + ")s?(?![^ ])"));
    }
}
