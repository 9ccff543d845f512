package org.galnav.report.html;

import java.util.Locale;

/** Text for a page. */
public final class Html {
    private Html() {}

    /** Any text, so that it shows as itself in an element or a quoted attribute. */
    public static String escape(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replace("'", "&#39;");
    }

    /** A number or several, the same in every locale. */
    @SuppressWarnings("AnnotateFormatMethod")
    public static String format(String pattern, Object... values) {
        return String.format(Locale.ROOT, pattern, values);
    }

    /** A whole number with its thousands marked. */
    public static String count(long number) {
        return format("%,d", number);
    }
}
