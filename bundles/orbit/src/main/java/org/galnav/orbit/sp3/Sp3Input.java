package org.galnav.orbit.sp3;

import java.io.IOException;
import java.io.InputStream;
import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.galnav.api.GalnavException;
import org.galnav.api.GstTime;
import org.galnav.api.LeapSeconds;
import org.galnav.api.NoResultException;
import org.galnav.api.Satellite;
import org.galnav.api.input.DamageException;
import org.galnav.api.input.Line;
import org.galnav.api.input.LineReader;
import org.galnav.api.pipeline.Problem;
import org.galnav.orbit.TimeSystem;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;

/**
 * The Galileo positions of an SP3 file, or of several that were joined. Orekit's parser takes GLO for Moscow time, and
 * refuses a whole file for a stale count or an epoch without Galileo, so they are read here.
 */
final class Sp3Input implements LineReader.Handler {
    private static final int MAX_POINTS = 200_000;
    private static final int MAX_TITLE_LINES = 100;
    private static final int NUMBER_COLUMNS = 14;
    private static final int FIRST_NUMBER = 4;
    private static final double NO_VALUE = 999_999;
    private static final Pattern FIRST_LINE = Pattern.compile("#[A-D][PV].{29}(.{7})");
    private static final Pattern TIME_SYSTEM = Pattern.compile("%C.{7}(.{3})");
    private static final Pattern EPOCH =
            Pattern.compile("\\* +(199[0-9]|2[01][0-9]{2})" + " +([0-9]{1,2})".repeat(4) + " +(\\S+)");
    private static final Pattern POSITION = Pattern.compile("PE..(?:[ 0-9+-]{7}\\.[0-9]{6}){3}");
    private static final Pattern CLOCK = Pattern.compile(".{46}(?=.{7}\\.) *([+-]?[0-9]*\\.[0-9]{6})");
    private static final Pattern NOT_NEEDED = Pattern.compile("##|\\+|%[CFI]|/\\*|P[^E]|V|E[PV]|EOF");

    private final String name;
    private final LeapSeconds leaps;
    private final Consumer<Problem> problems;
    private final List<Point> points = new ArrayList<>();
    private final Set<Satellite> inEpoch = new HashSet<>();
    private @Nullable Line firstLine;
    private @Nullable TimeSystem timeSystem;
    private @Nullable GstTime time;
    private String announcedEpochs = "";
    private int epochs;

    private Sp3Input(String name, LeapSeconds leaps, Consumer<Problem> problems) {
        this.name = name;
        this.leaps = leaps;
        this.problems = problems;
    }

    static List<Point> read(String name, InputStream text, LeapSeconds leaps, Consumer<Problem> problems)
            throws IOException {
        Sp3Input input = new Sp3Input(name, leaps, problems);
        LineReader.readAll(text, input, (place, cause) -> problems.accept(new Problem(name, place, cause)));
        if (input.firstLine == null) {
            throw input.notSp3();
        }
        if (input.points.isEmpty()) {
            throw new NoResultException(name + ": holds no position of a Galileo satellite");
        }
        return input.points;
    }

    @Override
    public boolean take(Line line) {
        String text = line.text().toUpperCase(Locale.ROOT);
        Matcher first = FIRST_LINE.matcher(text);
        if (first.lookingAt()) {
            end();
            firstLine = line;
            announcedEpochs = first.group(1).strip();
            epochs = 0;
            timeSystem = null;
            time = null;
        } else if (firstLine == null) {
            if (line.number() > MAX_TITLE_LINES) {
                throw notSp3();
            }
        } else if (text.startsWith("%C") && timeSystem == null) {
            timeSystem = timeSystem(line, text);
        } else if (text.startsWith("*")) {
            beginEpoch(line, text);
        } else if (text.startsWith("PE")) {
            addPosition(line, text);
        } else if (!NOT_NEEDED.matcher(text).lookingAt()) {
            // It may have been the line that begins the next epoch.
            time = null;
            throw new DamageException("not a valid SP3 line; the rest of its epoch is left out");
        }
        return true;
    }

    @Override
    public void end() {
        if (firstLine != null && Line.wholeNumber(announcedEpochs).orElse(-1) != epochs) {
            problems.accept(new Problem(
                    name, firstLine.place(), "announces " + announcedEpochs + " epochs, but the file has " + epochs));
        }
    }

    /** Every epoch hangs on it, so nothing is read without it. */
    private TimeSystem timeSystem(Line line, String text) {
        Matcher code = TIME_SYSTEM.matcher(text);
        try {
            return TimeSystem.of(code.lookingAt() ? code.group(1).strip() : text);
        } catch (DamageException e) {
            throw failure(line, String.valueOf(e.getMessage()));
        }
    }

    private void beginEpoch(Line line, String text) {
        if (timeSystem == null) {
            throw failure(line, "no %c line with the time system comes before this epoch");
        }
        epochs++;
        inEpoch.clear();
        time = null;
        Matcher fields = EPOCH.matcher(text);
        if (!fields.lookingAt()) {
            throw new DamageException("the time of this epoch is damaged");
        }
        int[] date = IntStream.rangeClosed(1, 5)
                .map(group -> Integer.parseInt(fields.group(group)))
                .toArray();
        try {
            time = timeSystem.toGst(
                    LocalDateTime.of(date[0], date[1], date[2], date[3], date[4]),
                    Line.decimal("the second", fields.group(6), 0, 61),
                    leaps);
        } catch (DateTimeException e) {
            throw new DamageException("the date does not exist");
        }
    }

    private void addPosition(Line line, String text) {
        if (time == null) {
            return;
        }
        if (!POSITION.matcher(text).lookingAt()) {
            throw new DamageException("not a valid SP3 line");
        }
        Satellite satellite = new Satellite(
                Line.integer("the satellite", text.substring(2, FIRST_NUMBER).strip(), 1, Satellite.MAX_SVID));
        if (!inEpoch.add(satellite)) {
            time = null;
            throw new DamageException("the line that begins this epoch is missing");
        }
        if (points.size() == MAX_POINTS) {
            throw failure(line, "over the limit of " + MAX_POINTS + " Galileo positions");
        }
        Vector3D kilometres = new Vector3D(number(text, 0), number(text, 1), number(text, 2));
        if (kilometres.getNormInf() > 0 && kilometres.getNormInf() < NO_VALUE) {
            points.add(new Point(satellite, time, kilometres.scalarMultiply(1e3), clock(text)));
        }
    }

    private static double clock(String text) {
        Matcher field = CLOCK.matcher(text);
        double microseconds = field.lookingAt() ? Double.parseDouble(field.group(1)) : NO_VALUE;
        return Math.abs(microseconds) < NO_VALUE ? microseconds * 1e-6 : Double.NaN;
    }

    private static double number(String text, int index) {
        int from = FIRST_NUMBER + index * NUMBER_COLUMNS;
        return Line.decimal(
                "the coordinate", text.substring(from, from + NUMBER_COLUMNS).strip());
    }

    private GalnavException failure(Line line, String cause) {
        return new GalnavException(name + ": " + line.place() + ": " + cause);
    }

    private GalnavException notSp3() {
        return new GalnavException(name + ": not an SP3 file, which begins with #c or #d");
    }

    /** A satellite's Earth-fixed position at an epoch, m, and its clock, s, which is NaN if there is none. */
    record Point(Satellite satellite, GstTime time, Vector3D position, double clock) {}
}
