package fleetplan.files.register;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;

/** Splits a short text into lower-case words without accents: "InServiceDate" gives in, service and date. */
final class Words {
    private static final int MAX_LENGTH = 120;

    private Words() {}

    /** None for a text too long to be a header or a label. */
    static List<String> of(String text) {
        List<String> words = new ArrayList<>();
        String plain = text.length() > MAX_LENGTH ? "" : withoutAccents(text);
        StringBuilder word = new StringBuilder();
        char last = ' ';
        for (int i = 0; i <= plain.length(); i++) {
            char next = i < plain.length() ? plain.charAt(i) : ' ';
            boolean inWord = Character.isLetterOrDigit(next);
            boolean breaks = !inWord
                    || (Character.isLowerCase(last) && Character.isUpperCase(next))
                    || Character.isDigit(last) != Character.isDigit(next);
            if (breaks && !word.isEmpty()) {
                words.add(word.toString());
                word.setLength(0);
            }
            if (inWord) {
                word.append(Character.toLowerCase(next));
            } else if (next == '#') {
                words.add("no");
            }
            last = next;
        }
        return words;
    }

    private static String withoutAccents(String text) {
        if (text.chars().allMatch(each -> each < 0x80)) {
            return text;
        }
        StringBuilder plain = new StringBuilder();
        for (char next : Normalizer.normalize(text, Normalizer.Form.NFD).toCharArray()) {
            switch (next) {
                case '№' -> plain.append('#');
                case 'º', 'ª', 'ʼ' -> plain.append(' ');
                case 'ł' -> plain.append('l');
                case 'Ł' -> plain.append('L');
                case 'ß' -> plain.append("ss");
                default -> {
                    if (Character.getType(next) != Character.NON_SPACING_MARK) {
                        plain.append(next);
                    }
                }
            }
        }
        return plain.toString();
    }
}
