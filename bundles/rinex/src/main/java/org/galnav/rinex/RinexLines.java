package org.galnav.rinex;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.galnav.api.input.DamageException;
import org.galnav.api.input.InputSink;
import org.galnav.api.input.Line;
import org.galnav.api.input.LineReader;
import org.galnav.api.record.Ephemeris;
import org.jspecify.annotations.Nullable;

/** Splits a file into headers and records. Records are known by their shape, so joined files may mix versions. */
final class RinexLines implements LineReader.Handler {
    private static final Pattern EPHEMERIS_START = Pattern.compile("[A-Za-z]?[ 0-9][0-9]( +[0-9]{1,4}){5} ");
    private static final Pattern GALILEO_MARKER = Pattern.compile("> +(ION|STO) +E", Pattern.CASE_INSENSITIVE);
    private static final String CONTINUATION = "   ";

    private final InputSink sink;
    private Header header;
    private boolean inHeader;
    private @Nullable Block block;

    RinexLines(InputSink sink) {
        this.sink = sink;
        header = new Header(sink);
    }

    @Override
    public boolean take(Line line) {
        boolean starts = line.text().startsWith(">")
                || EPHEMERIS_START.matcher(line.text()).lookingAt();
        if (Label.VERSION.marks(line) || Label.HATANAKA.marks(line)) {
            end();
            header = new Header(sink);
            header.begin(line);
            inHeader = true;
        } else if (inHeader && (!starts || Label.COMMENT.marks(line))) {
            inHeader = !Label.END.marks(line);
            header.take(line);
        } else if (starts) {
            endBlock();
            inHeader = false;
            block = new Block(line);
        } else if (block != null && line.text().startsWith(CONTINUATION)) {
            block.add(line);
        } else {
            endBlockUnlessComment(line);
            return false;
        }
        return true;
    }

    /** The lines after a ruined first line must not be joined to the record before. */
    private void endBlockUnlessComment(Line line) {
        if (!line.text().startsWith("#")) {
            endBlock();
        }
    }

    @Override
    public void end() {
        endBlock();
        header.end();
    }

    private void endBlock() {
        Block ended = block;
        block = null;
        if (ended != null) {
            try {
                read(ended);
            } catch (DamageException e) {
                sink.problem(ended.place(), e.getMessage() + "; the record is left out");
            }
        }
    }

    private void read(Block ended) {
        String first = ended.first().text().toUpperCase(Locale.ROOT);
        Matcher marker = GALILEO_MARKER.matcher(first);
        if (marker.lookingAt()) {
            sink.record(marker.group(1).equals("ION") ? Corrections.ionosphere(ended) : Corrections.timeOffset(ended));
        } else if (first.startsWith("E") || (ended.isVersion2() && header.isGalileo())) {
            Ephemeris ephemeris = new EphemerisReader(ended).read();
            header.date(ephemeris.clock().toc());
            sink.record(ephemeris);
        } else if (!first.startsWith("> EPH")) {
            sink.skipped("record of another system", 1);
        }
    }
}
