package org.galnav.live.ntrip;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.galnav.live.task.Spelling;

/**
 * The mounts that a caster lists.
 *
 * @param withEphemerides those of them that announce message 1045 or 1046
 */
record SourceTable(SortedSet<String> mounts, SortedSet<String> withEphemerides) {
    static final SourceTable EMPTY = new SourceTable(Collections.emptySortedSet(), Collections.emptySortedSet());

    private static final Pattern STREAM = Pattern.compile("STR;([!-:<-~]{1,100});(.*)");
    private static final Pattern EPHEMERIDES = Pattern.compile("[;, ]104[56][(,;]");
    private static final int MOST_LINES = 100_000;
    private static final int MOST_SHOWN = 50;
    private static final int TAG_BYTES = 4;

    /** Whether a body that is called plain text is a table. It is left as it was. */
    static boolean begins(InputStream body) throws IOException {
        body.mark(TAG_BYTES);
        String tag = new String(body.readNBytes(TAG_BYTES), StandardCharsets.ISO_8859_1);
        body.reset();
        return List.of("STR;", "CAS;", "NET;", "ENDS").contains(tag);
    }

    /** Of a table that breaks off, the part that came. */
    static SourceTable read(InputStream body) {
        SourceTable table = new SourceTable(new TreeSet<>(), new TreeSet<>());
        try {
            String line = "";
            for (int count = 0; count < MOST_LINES && !line.startsWith("ENDSOURCETABLE"); count++) {
                line = Reply.line(body);
                Matcher stream = STREAM.matcher(line);
                if (stream.lookingAt()) {
                    table.mounts.add(stream.group(1));
                    // Some casters insert fields, so the list of messages has no fixed place.
                    if (EPHEMERIDES.matcher(stream.group(2)).find()) {
                        table.withEphemerides.add(stream.group(1));
                    }
                }
            }
            return table;
        } catch (IOException cutShort) {
            return table;
        }
    }

    /** What to tell someone who asked for a mount and did not get it. */
    String instead(String mount) {
        String fault = mount.isEmpty()
                ? "no mount is named"
                : mounts.contains(mount)
                        ? "the caster lists the mount, but it is not available now"
                        : "the caster has no mount " + mount + Spelling.hint(mount, mounts);
        List<String> others =
                mounts.stream().filter(name -> !withEphemerides.contains(name)).toList();
        return fault
                + list("mounts with Galileo ephemerides", withEphemerides)
                + list(withEphemerides.isEmpty() ? "its mounts" : "others", others);
    }

    private static String list(String title, Collection<String> names) {
        String more = names.size() > MOST_SHOWN ? " and " + (names.size() - MOST_SHOWN) + " more" : "";
        return names.isEmpty()
                ? ""
                : names.stream().limit(MOST_SHOWN).collect(Collectors.joining(", ", "; " + title + ": ", more));
    }
}
