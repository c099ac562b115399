package fleetplan.persistence.accounts;

import at.favre.lib.crypto.bcrypt.BCrypt;
import at.favre.lib.crypto.bcrypt.LongPasswordStrategies;
import at.favre.lib.crypto.bcrypt.LongPasswordStrategy;
import fleetplan.persistence.db.Texts;
import java.text.Normalizer;
import org.jspecify.annotations.Nullable;

/** The rule for passwords, and their hashing with bcrypt. */
final class Passwords {
    static final int MIN_LENGTH = 12;
    static final Passwords STRONG = new Passwords(12);

    private static final int MAX_LENGTH = 200;

    /** bcrypt itself reads only 72 bytes. */
    private static final LongPasswordStrategy WHOLE = LongPasswordStrategies.hashSha512(BCrypt.Version.VERSION_2A);

    private final int cost;

    Passwords(int cost) {
        this.cost = cost;
    }

    String checkAndHash(String password) {
        int length = password.codePointCount(0, password.length());
        if (length < MIN_LENGTH || length > MAX_LENGTH || password.isBlank()) {
            throw new AccountRefusal(
                    AccountRefusal.Subject.PASSWORD,
                    "Use from " + MIN_LENGTH + " to " + MAX_LENGTH + " characters. A few unrelated words work well.");
        }
        return hash(password);
    }

    /** Takes as long without a hash as with one, so that the time does not tell which names have an account. */
    boolean matches(String password, @Nullable String hash) {
        if (hash == null) {
            hash(password);
            return false;
        }
        return BCrypt.verifyer(BCrypt.Version.VERSION_2A, WHOLE).verify(letters(password), hash.toCharArray()).verified;
    }

    private String hash(String password) {
        return BCrypt.with(WHOLE).hashToString(cost, letters(password));
    }

    // Normalized, since keyboards encode an accented letter in different ways.
    private static char[] letters(String password) {
        return Normalizer.normalize(Texts.fit(password, MAX_LENGTH + 1), Normalizer.Form.NFKC)
                .toCharArray();
    }
}
