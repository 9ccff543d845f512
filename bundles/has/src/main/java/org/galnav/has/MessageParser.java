package org.galnav.has;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.galnav.api.Bits;
import org.galnav.api.correction.CorrectedSatellite;
import org.galnav.api.correction.CorrectedSatellite.Gnss;
import org.galnav.api.correction.Correction;
import org.galnav.format.cnav.page.HasPage;

/** Reads the blocks of a message of type 1. Their lengths come from the mask, so no fixed table describes them. */
final class MessageParser {
    private static final int TIME_BITS = 12;
    private static final int HEADER_BITS = 32;
    private static final int HOUR = 3600;

    /** By validity index; the last is reserved. */
    private static final int[] VALID_SECONDS = {5, 10, 15, 20, 30, 60, 90, 120, 180, 240, 300, 600, 900, 1800, 3600, 0};

    private static final Scale RADIAL = new Scale(13, 400);
    private static final Scale ALONG_OR_CROSS = new Scale(12, 125);
    private static final Scale CLOCK = new Scale(13, 400);
    private static final Scale CODE_BIAS = new Scale(11, 50);
    private static final Scale PHASE_BIAS = new Scale(11, 100);

    /** In the order of their flags, which follow the mask's. */
    private static final List<Block> BLOCKS = List.of(
            MessageParser::orbits,
            MessageParser::clocks,
            MessageParser::clockSubset,
            MessageParser::codeBiases,
            MessageParser::phaseBiases);

    private final Cursor in;
    private final Map<Gnss, SystemMask> mask;
    private final List<Correction> corrections = new ArrayList<>();
    private int validSeconds;

    private MessageParser(Cursor in, Map<Gnss, SystemMask> mask) {
        this.in = in;
        this.mask = mask;
    }

    static boolean hasMask(Bits message) {
        return message.get(TIME_BITS);
    }

    /** The corrections of a message. If it has no mask, that of {@code maskMessage} is used. */
    static List<Correction> parse(Bits message, Bits maskMessage) throws MalformedException {
        Cursor in = new Cursor(message, 0);
        int timeOfHour = in.unsigned(TIME_BITS);
        if (timeOfHour >= HOUR) {
            throw new MalformedException("its time of hour is " + timeOfHour + " s");
        }
        boolean ownMask = in.flag();
        List<Block> blocks = in.select(BLOCKS);
        in.unsigned(14); // reserved, mask ID and IOD set ID
        MessageParser parser =
                new MessageParser(in, SystemMask.readAll(ownMask ? in : new Cursor(maskMessage, HEADER_BITS)));
        for (Block block : blocks) {
            parser.validSeconds = VALID_SECONDS[in.unsigned(4)];
            block.read(parser);
        }
        // The only sign of a stale mask, which shifts every field.
        Bits rest = in.rest();
        if (!rest.equals(HasPage.padding(rest.length()))) {
            throw new MalformedException("what follows its last block is not padding");
        }
        return parser.corrections;
    }

    private void orbits() throws MalformedException {
        for (SystemMask system : mask.values()) {
            for (CorrectedSatellite satellite : system.satellites()) {
                corrections.add(new Correction.Position(
                        satellite,
                        validSeconds,
                        system.navigationMessage(),
                        in.unsigned(system.iodBits()),
                        RADIAL.read(in),
                        ALONG_OR_CROSS.read(in),
                        ALONG_OR_CROSS.read(in)));
            }
        }
    }

    private void clocks() throws MalformedException {
        Deque<Integer> multipliers = new ArrayDeque<>();
        while (multipliers.size() < mask.size()) {
            multipliers.add(multiplier());
        }
        for (SystemMask system : mask.values()) {
            clocksOf(system.satellites(), multipliers.remove());
        }
    }

    private void clockSubset() throws MalformedException {
        for (int left = in.unsigned(4); left > 0; left--) {
            Gnss gnss = SystemMask.readGnss(in);
            SystemMask system = mask.get(gnss);
            if (system == null) {
                throw new MalformedException("it has clocks of " + gnss + ", which its mask lacks");
            }
            int multiplier = multiplier();
            clocksOf(in.select(system.satellites()), multiplier);
        }
    }

    private int multiplier() throws MalformedException {
        return in.unsigned(2) + 1;
    }

    private void clocksOf(List<CorrectedSatellite> satellites, int multiplier) throws MalformedException {
        for (CorrectedSatellite satellite : satellites) {
            int steps = in.signed(CLOCK.width);
            boolean doNotUse = steps == CLOCK.greatest();
            OptionalDouble metres = doNotUse ? OptionalDouble.empty() : CLOCK.value(steps, multiplier);
            corrections.add(new Correction.Clock(satellite, validSeconds, metres, doNotUse));
        }
    }

    private void codeBiases() throws MalformedException {
        cells((satellite, signal) -> new Correction.CodeBias(satellite, validSeconds, signal, CODE_BIAS.read(in)));
    }

    private void phaseBiases() throws MalformedException {
        cells((satellite, signal) ->
                new Correction.PhaseBias(satellite, validSeconds, signal, PHASE_BIAS.read(in), in.unsigned(2)));
    }

    private void cells(Cell cell) throws MalformedException {
        for (SystemMask system : mask.values()) {
            for (int i = 0; i < system.satellites().size(); i++) {
                for (int signal : system.signals().get(i)) {
                    corrections.add(cell.read(system.satellites().get(i), signal));
                }
            }
        }
    }

    private interface Block {
        void read(MessageParser parser) throws MalformedException;
    }

    private interface Cell {
        Correction read(CorrectedSatellite satellite, int signal) throws MalformedException;
    }

    /** A two's-complement field whose most negative value means "not available". Dividing gives the nearest double. */
    private record Scale(int width, double stepsPerUnit) {

        OptionalDouble read(Cursor in) throws MalformedException {
            return value(in.signed(width), 1);
        }

        OptionalDouble value(int steps, int multiplier) {
            return steps < -greatest() ? OptionalDouble.empty() : OptionalDouble.of(steps * multiplier / stepsPerUnit);
        }

        int greatest() {
            return (1 << (width - 1)) - 1;
        }
    }
}
