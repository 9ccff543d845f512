package org.galnav.itests.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.galnav.api.Bits;
import org.galnav.api.GstTime;
import org.galnav.api.Signal;
import org.galnav.api.format.PageCheck;
import org.galnav.api.input.Input;
import org.galnav.api.input.InputReader;
import org.galnav.api.input.InputSink;
import org.galnav.api.input.Source;
import org.galnav.api.page.Channel;
import org.galnav.api.page.MeasurementEpoch;
import org.galnav.api.page.ReceiverPage;
import org.galnav.api.record.NavRecord;
import org.galnav.api.record.RecordSet;
import org.galnav.coding.Crc;
import org.galnav.testing.SharedData;

/** All that an input gives for some bytes, which it gets in blocks as from the pipeline. */
final class Reading implements InputSink, Source {
    final List<LoggedPage> pages = new ArrayList<>();
    final List<ReceiverPage> receiverPages = new ArrayList<>();
    final List<MeasurementEpoch> measurements = new ArrayList<>();
    final List<GstTime> times = new ArrayList<>();
    final List<NavRecord> records = new ArrayList<>();
    final List<String> problems = new ArrayList<>();
    final Map<String, Long> skipped = new TreeMap<>();
    final Map<Channel, ByteArrayOutputStream> symbols = new LinkedHashMap<>();
    final Map<String, byte[]> companions = new HashMap<>();
    String fileName = "test.nav";
    GstTime referenceTime;
    Signal signal;
    boolean decodesE6;
    boolean wantsMeasurements;

    static byte[] shared(String name) {
        try {
            return Files.readAllBytes(SharedData.path(name));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static String sharedText(String name) {
        return new String(shared(name), StandardCharsets.UTF_8);
    }

    static Reading of(Input input, byte[] bytes) {
        return new Reading().read(input, bytes, 1 << 16);
    }

    static Reading of(Input input, String text) {
        return of(input, text.getBytes(StandardCharsets.UTF_8));
    }

    @Override
    public boolean decodes(String format) {
        return decodesE6 || !format.equals("cnav");
    }

    Reading read(Input input, byte[] bytes, int block) {
        InputReader reader = input.open(this, this);
        int from = 0;
        int to = 0;
        do {
            to = (int) Math.min(bytes.length, (long) to + block);
            ByteBuffer data = ByteBuffer.wrap(bytes, from, to - from).slice();
            reader.read(data, to == bytes.length);
            assertThat(data.remaining()).isLessThanOrEqualTo(to == bytes.length ? 0 : InputReader.MAX_MESSAGE_BYTES);
            from += data.position();
        } while (to < bytes.length);
        return this;
    }

    <T extends NavRecord> List<T> distinct(Class<T> type) {
        return RecordSet.of(records).list(type);
    }

    /** The symbols of all channels, one channel after another. */
    byte[] allSymbols() {
        ByteArrayOutputStream all = new ByteArrayOutputStream();
        symbols.values().forEach(channel -> all.writeBytes(channel.toByteArray()));
        return all.toByteArray();
    }

    /** A value that is equal for equal readings. */
    List<Object> outcome() {
        return List.of(pages, receiverPages, times, records, problems, skipped, ByteBuffer.wrap(allSymbols()));
    }

    @Override
    public void symbols(Channel channel, byte[] values, int offset, int count) {
        symbols.computeIfAbsent(channel, key -> new ByteArrayOutputStream()).write(values, offset, count);
    }

    @Override
    public void page(Channel channel, String format, Bits bits, GstTime start) {
        pages.add(new LoggedPage(channel, format, bits, start, false));
    }

    @Override
    public void nextPage(Channel channel, String format, Bits bits) {
        pages.add(new LoggedPage(channel, format, bits, null, true));
    }

    /** There is no decoder here, so this stands in for one: some trials succeed, and alike for equal symbols. */
    @Override
    public boolean givesPage(byte[] values) {
        return Arrays.hashCode(values) % 2 == 0;
    }

    @Override
    public void receiverPage(ReceiverPage page) {
        receiverPages.add(page);
    }

    @Override
    public void receiverTime(GstTime time) {
        times.add(time);
    }

    @Override
    public boolean wantsMeasurements() {
        return wantsMeasurements;
    }

    @Override
    public void measurements(MeasurementEpoch epoch) {
        measurements.add(epoch);
    }

    @Override
    public void record(NavRecord record) {
        records.add(record);
    }

    @Override
    public void skipped(String reason, long count) {
        skipped.merge(reason, count, Long::sum);
    }

    @Override
    public void problem(String place, String cause) {
        problems.add(place + ": " + cause);
    }

    @Override
    public String name() {
        return "source";
    }

    @Override
    public Optional<String> fileName() {
        return Optional.ofNullable(fileName);
    }

    @Override
    public Optional<InputStream> openCompanion(String name) {
        return Optional.ofNullable(companions.get(name)).map(ByteArrayInputStream::new);
    }

    @Override
    public Optional<GstTime> referenceTime() {
        return Optional.ofNullable(referenceTime);
    }

    @Override
    public Optional<Signal> signal() {
        return Optional.ofNullable(signal);
    }

    record LoggedPage(Channel channel, String format, Bits bits, GstTime start, boolean follows) {
        private static final Crc FNAV = new Crc(PageCheck.after(214, Crc.CRC_24Q));
        private static final Crc INAV = new Crc(
                new PageCheck(Crc.CRC_24Q, List.of(new PageCheck.Range(0, 114), new PageCheck.Range(120, 82)), 202));

        boolean valid() {
            return (format.equals("inav") ? INAV : FNAV).passes(bits);
        }

        /** The TOW in I/NAV word 5 or F/NAV page 1; otherwise -1. */
        long tow() {
            if (format.equals("inav")) {
                return valid() && bits.unsigned(1, 7) == 5 ? bits.unsigned(87, 20) : -1;
            }
            return valid() && bits.unsigned(0, 6) == 1 ? bits.unsigned(167, 20) : -1;
        }
    }
}
