package org.galnav.orbit.hatanaka;

import java.util.regex.Pattern;

/** The line that begins an epoch, kept up to date from the changes that a compact file gives. */
final class EpochLine {
    private static final Pattern VERSION_2 = Pattern.compile("[ 0-9.]{26}  [0-6][ 0-9]{2}[0-9]");
    private static final Pattern VERSION_3 = Pattern.compile(">[ 0-9.]{28}  [0-6][ 0-9]{2}[0-9]");
    private static final int COUNT_COLUMNS = 3;

    private final boolean version2;
    private final int flagColumn;
    private final int listColumn;
    private final StringBuilder text = new StringBuilder();
    private boolean restarts;

    EpochLine(boolean version2) {
        this.version2 = version2;
        flagColumn = version2 ? 28 : 31;
        listColumn = version2 ? 32 : 41;
    }

    /** A blank leaves a character as it was, and {@code &} makes it blank. False if the result is no epoch line. */
    boolean update(String changes) {
        restarts = changes.startsWith(version2 ? "&" : ">");
        if (restarts) {
            text.setLength(0);
        }
        text.append(" ".repeat(Math.max(0, Math.max(listColumn, changes.length()) - text.length())));
        for (int at = 0; at < changes.length(); at++) {
            if (changes.charAt(at) != ' ') {
                text.setCharAt(at, changes.charAt(at) == '&' ? ' ' : changes.charAt(at));
            }
        }
        return (version2 ? VERSION_2 : VERSION_3).matcher(text).lookingAt()
                && text.substring(flagColumn + 1, countEnd()).strip().indexOf(' ') < 0;
    }

    boolean isEvent() {
        return text.charAt(flagColumn) > '1';
    }

    /** The satellites of an epoch, or the lines of an event. */
    int count() {
        return Integer.parseInt(text.substring(flagColumn + 1, countEnd()).strip());
    }

    /** As it stands in RINEX for an event. */
    String plain() {
        return text.toString().stripTrailing();
    }

    /** Changes that lead to it from any other line. Orekit fails on an epoch without satellites, so that gets one. */
    String forOrekit() {
        String whole = count() > 0
                ? text.toString()
                : text.substring(0, countEnd() - 1) + "1" + text.substring(countEnd(), listColumn) + "G00";
        return (restarts ? (version2 ? "&" : ">") : " ") + whole.substring(1).replace(' ', '&');
    }

    /** What Orekit made of an epoch without satellites, without the one that it was given. */
    String withoutStandIn(String expanded) {
        String line = expanded.substring(0, expanded.indexOf('\n'));
        return (text.substring(0, countEnd()) + line.substring(countEnd()).replace("G00", "   ")).stripTrailing()
                + "\n";
    }

    private int countEnd() {
        return flagColumn + 1 + COUNT_COLUMNS;
    }
}
