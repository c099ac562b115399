package fleetplan.persistence.format;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** Turns a file's bytes into text, whichever Unicode encoding an editor or a shell saved it in. */
final class JsonText {
    private static final Charset UTF_32BE = Charset.forName("UTF-32BE");
    private static final Charset UTF_32LE = Charset.forName("UTF-32LE");

    private JsonText() {}

    static String decode(byte[] bytes) {
        Charset charset = charsetOf(bytes);
        String lenient = new String(bytes, charset);
        if (lenient.indexOf('\uFFFD') < 0) {
            return withoutMark(lenient);
        }
        // Either a byte was wrong, or the text really holds the replacement character.
        CharBuffer text = CharBuffer.allocate(bytes.length);
        boolean failed =
                charset.newDecoder().decode(ByteBuffer.wrap(bytes), text, true).isError();
        String read = withoutMark(text.flip().toString());
        if (failed) {
            throw new UnreadableJsonException(
                    1 + (int) read.chars().filter(letter -> letter == '\n').count(),
                    read.length() - read.lastIndexOf('\n'),
                    "this is not " + charset.name() + " text. Save the file as UTF-8.");
        }
        return read;
    }

    static String withoutMark(String text) {
        return text.startsWith("\uFEFF") ? text.substring(1) : text;
    }

    // JSON starts with an ASCII character, so without a byte order mark the zero bytes tell the encoding.
    private static Charset charsetOf(byte[] bytes) {
        if (bytes.length < 4) {
            return StandardCharsets.UTF_8;
        } else if (bytes[0] == 0 && bytes[1] == 0) {
            return UTF_32BE;
        } else if (bytes[2] == 0 && bytes[3] == 0) {
            return UTF_32LE;
        } else if (bytes[0] == 0 || bytes[0] == (byte) 0xFE) {
            return StandardCharsets.UTF_16BE;
        } else if (bytes[1] == 0 || bytes[0] == (byte) 0xFF) {
            return StandardCharsets.UTF_16LE;
        }
        return StandardCharsets.UTF_8;
    }
}
