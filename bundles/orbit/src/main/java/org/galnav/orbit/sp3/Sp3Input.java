package org.galnav.orbit.sp3;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.galnav.api.GalnavException;
import org.galnav.api.NoResultException;
import org.galnav.api.input.DamageException;
import org.galnav.api.input.Line;
import org.galnav.api.input.LineReader;
import org.galnav.orbit.Earth;
import org.orekit.data.DataSource;
import org.orekit.errors.OrekitException;
import org.orekit.errors.OrekitMessages;
import org.orekit.files.sp3.SP3;
import org.orekit.files.sp3.SP3Parser;
import org.orekit.propagation.analytical.gnss.data.GNSSConstants;

/** Picks the Galileo part out of an SP3 file for Orekit's parser, which keeps all that it reads. */
final class Sp3Input implements LineReader.Handler {
    private static final int MAX_LINES = 200_000;
    private static final int MAX_COLUMNS = 80;
    private static final int MAX_TITLE_LINES = 100;
    private static final int DESCRIPTION_COLUMN = 39;
    /** Orekit refuses descriptions that analysis centres use, such as TRACK, and we need none. */
    private static final String PLAIN_DESCRIPTION = " ORBIT ITRF FIT";

    private static final Pattern FIRST_LINE = Pattern.compile("#[A-D][PV].{36,}");
    private static final Pattern POSITION = Pattern.compile("PE..[ 0-9.+-]{42}");
    private static final String INVALID_LINE = "not a valid SP3 line";
    private static final Pattern OTHER_SYSTEM_OR_CORRELATION = Pattern.compile("(?:[PV][^E]|E[PV]).*");

    private final String name;
    private final List<Line> lines = new ArrayList<>();

    private Sp3Input(String name) {
        this.name = name;
    }

    static SP3 read(String name, InputStream text, Earth earth) throws IOException {
        Sp3Input input = new Sp3Input(name);
        LineReader.readAll(text, input, (place, cause) -> {
            throw new GalnavException(name + ": " + place + ": " + cause);
        });
        return input.parse(earth);
    }

    @Override
    public boolean take(Line line) {
        String text = line.text()
                .substring(0, Math.min(MAX_COLUMNS, line.text().length()))
                .toUpperCase(Locale.ROOT);
        if (lines.isEmpty()) {
            if (FIRST_LINE.matcher(text).matches()) {
                lines.add(new Line(
                        line.number(),
                        text.substring(0, 2).toLowerCase(Locale.ROOT)
                                + text.substring(2, DESCRIPTION_COLUMN)
                                + PLAIN_DESCRIPTION));
            } else if (line.number() > MAX_TITLE_LINES) {
                throw notSp3();
            }
        } else if (!OTHER_SYSTEM_OR_CORRELATION.matcher(text).matches()) {
            if (text.startsWith("P") && !POSITION.matcher(text).lookingAt()) {
                throw new DamageException(INVALID_LINE);
            }
            if (lines.size() == MAX_LINES) {
                throw new GalnavException(
                        name + ": " + line.place() + ": over the limit of " + MAX_LINES + " Galileo lines");
            }
            lines.add(new Line(line.number(), text.startsWith("%") ? lowerCaseKey(text) : text));
        }
        return true;
    }

    private static String lowerCaseKey(String text) {
        return text.replaceFirst("^%C", "%c").replaceFirst("^%F", "%f").replaceFirst("^%I", "%i");
    }

    private SP3 parse(Earth earth) {
        if (lines.isEmpty()) {
            throw notSp3();
        }
        if (lines.stream().noneMatch(line -> line.text().startsWith("PE"))) {
            throw new NoResultException(name + ": holds no position of a Galileo satellite");
        }
        String text = lines.stream().map(Line::text).collect(Collectors.joining("\n"));
        SP3Parser parser = new SP3Parser(
                GNSSConstants.GALILEO_MU,
                SP3Parser.DEFAULT_INTERPOLATION_SAMPLES,
                frame -> earth.frame(),
                earth.timeScales());
        try {
            return parser.parse(new DataSource(name, (DataSource.ReaderOpener) () -> new StringReader(text)));
        } catch (RuntimeException e) {
            // Beside its own exception, the parser lets those of Scanner and of the calendar through.
            throw new GalnavException(name + ": " + damage(e), e);
        }
    }

    private String damage(RuntimeException failure) {
        if (failure instanceof OrekitException known) {
            if (known.getSpecifier() == OrekitMessages.UNABLE_TO_PARSE_LINE_IN_FILE) {
                return lines.get((Integer) known.getParts()[0] - 1).place() + ": " + INVALID_LINE;
            }
            if (known.getSpecifier() == OrekitMessages.SP3_NUMBER_OF_EPOCH_MISMATCH) {
                return "has " + known.getParts()[0] + " epochs with Galileo where its header announces "
                        + known.getParts()[2] + "; is it cut short?";
            }
        }
        return "not a valid SP3 file: a value in its header or the time of an epoch is damaged";
    }

    private GalnavException notSp3() {
        return new GalnavException(name + ": not an SP3 file, which begins with #c or #d");
    }
}
