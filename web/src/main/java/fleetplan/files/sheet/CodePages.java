package fleetplan.files.sheet;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.mozilla.universalchardet.UniversalDetector;

/** Guesses the encoding of a text that is not Unicode. */
final class CodePages {
    static final Charset WESTERN = Charset.forName("windows-1252");

    private static final Charset CENTRAL = Charset.forName("windows-1250");
    private static final Charset CYRILLIC = Charset.forName("windows-1251");
    private static final Charset CHINESE = Charset.forName("GBK");
    private static final Charset KOREAN = Charset.forName("x-windows-949");
    private static final int SAMPLE = 4_096;

    /** What ł, ą, ż and ść turn into, in places where no Western word has those signs. */
    private static final Pattern POLISH_READ_AS_WESTERN = Pattern.compile("[a-zó][³¹¿][a-z]|[a-z]œæ");

    private static final Pattern CAPITALISED = Pattern.compile("[А-Я][а-я]");

    /** A short file gives the detector too little to go on, but is likely to hold one of these. */
    private static final List<UsualWords> USUAL_WORDS = List.of(
            new UsualWords("windows-1251", "(?<![А-я])(?:Тип|Вид|Марка|Модель|Год|Рік|Дата|[Нн]омер)(?![А-я])"),
            new UsualWords("GBK", "[汽货卡客轿叉]车|车[辆型牌]|[型编]号|类[型别]|设备|名称|年份|日期|部门"),
            new UsualWords("Big5", "[汽貨卡客轎]車|車[輛型牌]|[型編]號|類[型別]|設備|名稱|年份|日期|部門"),
            new UsualWords("windows-31j", "車[両種名]|[年型]式|番号|名称|トラック|乗用車"),
            new UsualWords("x-windows-949", "차[량종명]|연식|번호|장비|트럭|버스|승용|화물"));

    /** Two bytes that spell one of the commonest Chinese characters, and up to C8 a Korean syllable too. */
    private static final String PAIR = "[\\xB0-\\xD7][\\xA1-\\xFE]";

    private static final Pattern ONE_PAIR = Pattern.compile(PAIR);
    private static final Pattern TWO_PAIRS = Pattern.compile(PAIR + PAIR);
    private static final Pattern HIGH_BYTE = Pattern.compile("[\\x80-\\xFF]");
    private static final Pattern NO_CYRILLIC_LETTER =
            Pattern.compile("[\\xA1-\\xBF&&[^\\xA8\\xAA\\xAF\\xB2\\xB3\\xB8\\xBA\\xBF]]");
    private static final Pattern SPACED_PAIRS = Pattern.compile(PAIR + " " + PAIR);

    private record UsualWords(Charset encoding, Pattern words) {
        UsualWords(String encoding, String words) {
            this(Charset.forName(encoding), Pattern.compile(words));
        }

        boolean areIn(byte[] file) {
            return words.matcher(new String(file, 0, Math.min(SAMPLE, file.length), encoding))
                            .find()
                    && (hasOneByteEach(encoding) || decodes(file, encoding));
        }
    }

    private CodePages() {}

    /**
     * Isolated high bytes are Western accents, too few for the detector. Runs of them mean another script, which it can
     * detect.
     */
    static Charset guess(byte[] file) {
        int alone = 0;
        int inRuns = 0;
        for (int i = 1; i < file.length; i++) {
            alone += file[i] < 0 && file[i - 1] >= 0 ? 1 : 0;
            inRuns += file[i] < 0 && file[i - 1] < 0 ? 1 : 0;
        }
        Optional<Charset> byWords = USUAL_WORDS.stream()
                .filter(usual -> usual.areIn(file))
                .map(UsualWords::encoding)
                .findFirst();
        if (byWords.isPresent()) {
            return byWords.get();
        }
        if (inRuns <= alone
                && POLISH_READ_AS_WESTERN.matcher(new String(file, WESTERN)).find()) {
            return CENTRAL;
        }
        if (inRuns * 2 <= alone) {
            return WESTERN;
        }
        Charset detected = detected(file);
        // Windows-1251 in capitals looks like KOI8-R in small letters.
        if (detected.name().equals("KOI8-R")
                && !CAPITALISED.matcher(new String(file, detected)).find()) {
            detected = CYRILLIC;
        }
        return hasOneByteEach(detected) ? byPairs(file).orElse(detected) : detected;
    }

    private static Charset detected(byte[] file) {
        UniversalDetector detector = new UniversalDetector();
        detector.handleData(file);
        detector.dataEnd();
        String name = detector.getDetectedCharset();
        return name != null && Charset.isSupported(name) ? Charset.forName(name) : WESTERN;
    }

    /** Chinese and Korean use the same pairs of bytes. Korean uses fewer of them, and puts spaces between its words. */
    private static Optional<Charset> byPairs(byte[] file) {
        String bytes = new String(file, StandardCharsets.ISO_8859_1);
        if (!TWO_PAIRS.matcher(bytes).find()
                || !NO_CYRILLIC_LETTER.matcher(bytes).find()
                || HIGH_BYTE.matcher(ONE_PAIR.matcher(bytes).replaceAll("")).find()) {
            return Optional.empty();
        }
        boolean korean = SPACED_PAIRS.matcher(bytes).find()
                && ONE_PAIR.matcher(bytes).results().allMatch(pair -> bytes.charAt(pair.start()) <= 0xC8);
        return Optional.of(korean ? KOREAN : CHINESE);
    }

    private static boolean hasOneByteEach(Charset encoding) {
        return encoding.canEncode() && encoding.newEncoder().maxBytesPerChar() == 1;
    }

    private static boolean decodes(byte[] file, Charset encoding) {
        try {
            encoding.newDecoder().decode(ByteBuffer.wrap(file));
            return true;
        } catch (CharacterCodingException other) {
            return false;
        }
    }
}
