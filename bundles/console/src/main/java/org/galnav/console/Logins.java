package org.galnav.console;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The users who may read. A password is given as it is, or in the Web Console's hashed form. */
final class Logins {
    private static final String HASHED = "{sha-256}";
    private static final String SCHEME = "Basic ";

    private final Map<String, String> hashes = new HashMap<>();

    /** An empty password makes no login. */
    void add(String user, String password) {
        if (!password.isEmpty()) {
            hashes.put(user, password.startsWith(HASHED) ? password : hash(password));
        }
    }

    /** Whether the value of a request's header {@code Authorization} is one of them. */
    boolean admit(@Nullable String authorization) {
        if (authorization == null || !authorization.regionMatches(true, 0, SCHEME, 0, SCHEME.length())) {
            return false;
        }
        try {
            byte[] decoded = Base64.getDecoder()
                    .decode(authorization.substring(SCHEME.length()).strip());
            String[] login = new String(decoded, StandardCharsets.UTF_8).split(":", 2);
            return login.length == 2
                    && MessageDigest.isEqual(bytes(hash(login[1])), bytes(hashes.getOrDefault(login[0], "")));
        } catch (IllegalArgumentException e) {
            return false;
        }
    }

    private static String hash(String password) {
        try {
            return HASHED
                    + Base64.getEncoder()
                            .encodeToString(MessageDigest.getInstance("SHA-256").digest(bytes(password)));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    private static byte[] bytes(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }
}
