package org.galnav.input.sbf;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.galnav.api.GstTime;
import org.galnav.api.Satellite;
import org.galnav.api.Signal;
import org.galnav.api.input.DamageException;
import org.galnav.api.input.InputSink;
import org.galnav.api.input.MessageReader;
import org.galnav.api.record.NavRecord;
import org.galnav.api.record.Origin;

/** Takes the blocks with navigation data that the receiver has decoded itself, and passes all others on. */
final class DecodedBlocks implements MessageReader.Handler {
    private static final int BLOCK_NUMBER_MASK = 0x1FFF;
    private static final int TOW = 8;
    private static final int INAV = 2;
    private static final int FNAV = 16;

    private final InputSink sink;
    private final Consumer<NavRecord> records;
    private final MessageReader.Handler others;

    DecodedBlocks(InputSink sink, Consumer<NavRecord> records, MessageReader.Handler others) {
        this.sink = sink;
        this.records = records;
        this.others = others;
    }

    @Override
    public void take(ByteBuffer data, int at, int length) {
        switch (data.getChar(at + SbfProtocol.ID) & BLOCK_NUMBER_MASK) {
            case 4002 -> read("GALNav", data.slice(at, length), OrbitBlocks::ephemeris);
            case 4003 -> read("GALAlm", data.slice(at, length), OrbitBlocks::almanac);
            case 4030 -> read("GALIon", data.slice(at, length), SystemBlocks::ionosphere);
            case 4031 -> read("GALUtc", data.slice(at, length), SystemBlocks::utc);
            case 4032 -> read("GALGstGps", data.slice(at, length), SystemBlocks::gps);
            default -> others.take(data, at, length);
        }
    }

    private void read(String name, ByteBuffer block, BiFunction<BlockValues, Origin, List<NavRecord>> reader) {
        BlockValues values =
                new BlockValues(block.order(ByteOrder.LITTLE_ENDIAN).position(TOW), name);
        List<NavRecord> found;
        try {
            found = origin(values).map(origin -> reader.apply(values, origin)).orElse(List.of());
        } catch (BufferUnderflowException | IndexOutOfBoundsException e) {
            throw new DamageException(name + " is too short");
        }
        if (found.isEmpty()) {
            sink.skipped("decoded block without a known satellite, message, time or value", 1);
        }
        found.forEach(records);
    }

    /** The stamp is the end of the last page that the block needed, and all ones while the time is unknown. */
    private static Optional<Origin> origin(BlockValues values) {
        double end = values.u32() / 1000.0;
        int week = values.u16();
        int svid = values.u8() - OrbitBlocks.SVID_OFFSET;
        int source = values.u8();
        if (!Satellite.isSvid(svid) || (source != INAV && source != FNAV)) {
            return Optional.empty();
        }
        GstTime start = GstTime.isGpsWeek(week) && end <= GstTime.SECONDS_PER_WEEK
                ? GstTime.ofGpsWeek(week, end - (source == INAV ? 2 : 10))
                : null;
        return Optional.of(
                new Origin("sbf", new Satellite(svid), source == INAV ? Set.of() : Set.of(Signal.E5A), start));
    }
}
