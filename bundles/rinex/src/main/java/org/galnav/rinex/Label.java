package org.galnav.rinex;

import java.util.Locale;
import org.galnav.api.input.Line;

/** The header lines that matter here. */
enum Label {
    VERSION("RINEX VERSION / TYPE"),
    PROGRAM("PGM / RUN BY / DATE"),
    COMMENT("COMMENT"),
    IONOSPHERE("IONOSPHERIC CORR"),
    TIME_OFFSET("TIME SYSTEM CORR"),
    LEAP_SECONDS("LEAP SECONDS"),
    VERSION_2_IONOSPHERE("ION ALPHA"),
    VERSION_2_UTC("DELTA-UTC: A0,A1,T,W"),
    HATANAKA("CRINEX VERS   / TYPE"),
    END("END OF HEADER");

    private static final int COLUMN = 60;

    private final String text;

    Label(String text) {
        this.text = text;
    }

    /** Letters beyond ASCII shift a label from its column, and some writers put more after it. */
    boolean marks(Line line) {
        String content = line.text().stripTrailing();
        return content.regionMatches(true, COLUMN, text, 0, text.length())
                || content.regionMatches(true, content.length() - text.length(), text, 0, text.length());
    }

    /** A whole header line, with numbers as in every locale. */
    @SuppressWarnings("AnnotateFormatMethod")
    String line(String format, Object... values) {
        String content = String.format(Locale.ROOT, format, values);
        return content + " ".repeat(COLUMN - content.length()) + text + "\n";
    }
}
