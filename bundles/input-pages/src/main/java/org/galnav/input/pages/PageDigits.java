package org.galnav.input.pages;

import java.util.List;
import java.util.regex.Pattern;

/** The hexadecimal digits of a page, which tell a damaged first line from a title. */
final class PageDigits {
    static final String PATTERN = "\\p{XDigit}{60}";

    private static final Pattern PAGE = Pattern.compile(PATTERN);

    private PageDigits() {}

    static boolean standIn(List<String> fields) {
        return fields.stream().anyMatch(field -> PAGE.matcher(field).lookingAt());
    }
}
