package fleetplan.files.sheet;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** @param guessedEncoding null where the encoding is certain */
record DecodedText(String text, @Nullable Charset guessedEncoding) {
    private static final char BROKEN = 0xFFFD;
    private static final int SAMPLE = 4_096;

    /** UTF-32 comes first, since its little-endian mark begins with that of UTF-16. */
    private static final List<Charset> MARKED = Stream.of("UTF-32LE", "UTF-32BE", "UTF-8", "UTF-16LE", "UTF-16BE")
            .map(Charset::forName)
            .toList();

    static DecodedText of(byte[] file, @Nullable Charset chosen) {
        DecodedText decoded = decode(file, chosen);
        String sample = decoded.text()
                .substring(0, Math.min(SAMPLE, decoded.text().length()))
                .trim();
        long controls = sample.chars()
                .filter(each -> each < ' ' && !Character.isWhitespace(each))
                .count();
        if (controls > 1 + sample.length() / 50) {
            throw UnreadableFileException.wrongKind("not a spreadsheet or a text file");
        }
        return decoded;
    }

    private static DecodedText decode(byte[] file, @Nullable Charset chosen) {
        for (Charset unicode : MARKED) {
            byte[] mark = Character.toString(0xFEFF).getBytes(unicode);
            if (file.length >= mark.length && Arrays.equals(file, 0, mark.length, mark, 0, mark.length)) {
                return new DecodedText(new String(file, mark.length, file.length - mark.length, unicode), null);
            }
        }
        Charset known = chosen != null ? chosen : unmarkedUtf16(file);
        if (known != null) {
            return new DecodedText(new String(file, known), null);
        }
        String utf8 = new String(file, StandardCharsets.UTF_8);
        long broken = utf8.chars().filter(each -> each == BROKEN).count();
        long sound = utf8.chars().filter(each -> each >= 0x80).count() - broken;
        if (broken == 0 || sound >= 3 * broken) {
            return new DecodedText(broken == 0 ? utf8 : withStrayBytes(file), null);
        }
        Charset guess = CodePages.guess(file);
        return new DecodedText(new String(file, guess), guess);
    }

    /** Decodes UTF-8 that holds a few Windows-1252 bytes. */
    private static String withStrayBytes(byte[] file) {
        CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
        ByteBuffer bytes = ByteBuffer.wrap(file);
        CharBuffer text = CharBuffer.allocate(file.length);
        while (decoder.decode(bytes, text, true).isError()) {
            text.put(new String(new byte[] {bytes.get()}, CodePages.WESTERN));
        }
        return text.flip().toString();
    }

    /** Digits and separators leave a zero in every other byte. */
    private static @Nullable Charset unmarkedUtf16(byte[] file) {
        int length = Math.min(SAMPLE, file.length);
        int[] zeros = new int[2];
        for (int i = 0; i < length; i++) {
            zeros[i % 2] += file[i] == 0 ? 1 : 0;
        }
        if (Math.abs(zeros[0] - zeros[1]) <= length / 8) {
            return null;
        }
        return zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
    }
}
