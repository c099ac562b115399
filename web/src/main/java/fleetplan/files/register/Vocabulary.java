package fleetplan.files.register;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The meanings of words in all languages at once, since a register often mixes two. */
final class Vocabulary<W extends Enum<W>> {
    private static final List<String> LANGUAGES =
            List.of("en", "es", "pt", "fr", "de", "it", "pl", "uk", "ru", "other");

    private static final int MAX_WORDS_IN_TERM = 7;
    private static final int MAX_ENDING = 4;
    private static final int MIN_COMPOUND = 5;

    /** The only pieces of two letters that a compound may have, since most words can be cut into such pieces. */
    private static final Set<String> SHORT_PIECES =
            Set.of("id", "no", "nr", "yr", "dt", "of", "in", "is", "de", "di", "eq");

    private final Map<String, Set<W>> terms = new HashMap<>();
    private final Map<String, Set<W>> stems = new HashMap<>();

    private Vocabulary() {}

    /** Reads the keys that start with this prefix. */
    static <W extends Enum<W>> Vocabulary<W> load(Class<W> type, String prefix) {
        Vocabulary<W> vocabulary = new Vocabulary<>();
        for (String language : LANGUAGES) {
            Properties file = file(language);
            for (String key : file.stringPropertyNames()) {
                if (key.startsWith(prefix + ".")) {
                    W meaning = Enum.valueOf(
                            type, key.substring(prefix.length() + 1).toUpperCase(Locale.ROOT));
                    for (String term : file.getProperty(key).split(",", -1)) {
                        vocabulary.add(term, meaning);
                        vocabulary.add(
                                term.replace("ä", "ae").replace("ö", "oe").replace("ü", "ue"), meaning);
                    }
                }
            }
        }
        return vocabulary;
    }

    /** Takes the longest known term at each place. A number that is no term is passed over. */
    Phrase<W> read(String text, boolean splitsCompounds) {
        List<String> words = Words.of(text);
        List<Set<W>> found = new ArrayList<>();
        for (int from = 0; from < words.size(); ) {
            int to = Math.min(words.size(), from + MAX_WORDS_IN_TERM);
            Set<W> phrase = null;
            for (; to > from + 1; to--) {
                phrase = find(
                        String.join("", words.subList(from, to)),
                        words.get(to - 1).length() - 3);
                if (phrase != null) {
                    break;
                }
            }
            found.addAll(phrase == null ? word(words.get(from), splitsCompounds) : List.of(phrase));
            from = to;
        }
        return new Phrase<>(found);
    }

    private List<Set<W>> word(String word, boolean splitsCompounds) {
        Set<W> exact = terms.get(word);
        if (exact != null) {
            return List.of(exact);
        }
        if (Character.isDigit(word.charAt(0))) {
            return List.of();
        }
        List<Set<W>> pieces = splitsCompounds && word.length() >= MIN_COMPOUND ? pieces(word) : List.of();
        Set<W> inflected = find(word, MAX_ENDING);
        return !pieces.isEmpty() ? pieces : List.of(inflected == null ? Set.of() : inflected);
    }

    /** The fewest known terms that spell the whole word; none where it cannot be spelled. */
    private List<Set<W>> pieces(String word) {
        Map<Integer, List<Set<W>>> upTo = new HashMap<>(Map.of(0, List.of()));
        for (int from = 0; from < word.length(); from++) {
            List<Set<W>> before = upTo.get(from);
            for (int to = from + 2; before != null && to <= word.length(); to++) {
                String piece = word.substring(from, to);
                Set<W> meanings = piece.length() > 2 || SHORT_PIECES.contains(piece) ? find(piece, 2) : null;
                List<Set<W>> known = upTo.get(to);
                if (meanings != null && (known == null || before.size() + 1 < known.size())) {
                    List<Set<W>> longer = new ArrayList<>(before);
                    longer.add(meanings);
                    upTo.put(to, longer);
                }
            }
        }
        return upTo.getOrDefault(word.length(), List.of());
    }

    private @Nullable Set<W> find(String term, int maxEnding) {
        Set<W> meanings = terms.get(term);
        for (int ending = 0;
                meanings == null && ending <= Math.min(maxEnding, MAX_ENDING) && ending < term.length();
                ending++) {
            meanings = stems.get(term.substring(0, term.length() - ending));
        }
        return meanings;
    }

    private void add(String term, W meaning) {
        (term.endsWith("*") ? stems : terms)
                .computeIfAbsent(String.join("", Words.of(term)), unused -> EnumSet.of(meaning))
                .add(meaning);
    }

    private static Properties file(String language) {
        try (Reader text = new InputStreamReader(
                requireNonNull(Vocabulary.class.getResourceAsStream(language + ".properties")),
                StandardCharsets.UTF_8)) {
            Properties file = new Properties();
            file.load(text);
            return file;
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }
}
