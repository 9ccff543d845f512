package org.galnav.orbit.observation;

import java.io.IOException;
import java.io.InputStream;
import java.util.function.Consumer;
import org.galnav.api.GalnavException;
import org.galnav.api.LeapSeconds;
import org.galnav.api.NoResultException;
import org.galnav.api.input.Line;
import org.galnav.api.input.LineReader;
import org.galnav.api.orbit.Observation;
import org.galnav.api.pipeline.Problem;
import org.jspecify.annotations.Nullable;

/** Reads one RINEX observation file, or several that were joined. */
public final class ObservationFile implements LineReader.Handler {
    private static final int MAX_TITLE_LINES = 100;
    private static final String FIRST_LABEL = "RINEX VERSION / TYPE";

    private final String name;
    private final LeapSeconds leaps;
    private final Consumer<Observation> epochs;
    private @Nullable Header header;
    private @Nullable Body body;
    private boolean version2;

    private ObservationFile(String name, LeapSeconds leaps, Consumer<Observation> epochs) {
        this.name = name;
        this.leaps = leaps;
        this.epochs = epochs;
    }

    public static void read(
            String name, InputStream text, LeapSeconds leaps, Consumer<Observation> epochs, Consumer<Problem> problems)
            throws IOException {
        ObservationFile file = new ObservationFile(name, leaps, epochs);
        LineReader.readAll(text, file, (place, cause) -> problems.accept(new Problem(name, place, cause)));
        if (file.header == null) {
            throw file.notObservations();
        }
        if (file.body == null) {
            throw new GalnavException(name + ": ends before END OF HEADER");
        }
    }

    public static boolean begins(byte[] head) {
        return Line.inHead(head).stream()
                .filter(line -> line.number() <= MAX_TITLE_LINES + 1
                        && Columns.label(line).equals(FIRST_LABEL))
                .findFirst()
                .filter(ObservationFile::saysObservations)
                .isPresent();
    }

    private static boolean saysObservations(Line first) {
        return Columns.text(first, 20, 1).equals("O");
    }

    @Override
    public boolean take(Line line) {
        String label = Columns.label(line);
        if (label.startsWith("CRINEX VERS")) {
            throw new GalnavException(name + ": is Hatanaka-compressed, and was not unpacked");
        } else if (label.equals(FIRST_LABEL)) {
            begin(line);
        } else if (header == null) {
            if (line.number() > MAX_TITLE_LINES) {
                throw notObservations();
            }
        } else if (body != null) {
            body.take(line);
        } else if (label.equals("END OF HEADER")) {
            if (header.ranges().isEmpty()) {
                throw new NoResultException(name + ": its header lists no Galileo pseudorange on E1, E5a or E5b");
            }
            body = version2 ? new Version2Body(header, epochs) : new Version3Body(header, epochs);
        } else {
            header.take(line);
        }
        return true;
    }

    @Override
    public void end() {
        if (body != null) {
            body.finish();
        }
    }

    private void begin(Line line) {
        if (!saysObservations(line)) {
            throw new GalnavException(name + ": is RINEX but holds no observations");
        }
        end();
        version2 = Columns.text(line, 0, 9).startsWith("2");
        header = new Header(leaps);
        body = null;
    }

    private GalnavException notObservations() {
        return new GalnavException(name + ": not a RINEX observation file");
    }
}
