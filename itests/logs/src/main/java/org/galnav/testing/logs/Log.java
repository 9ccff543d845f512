package org.galnav.testing.logs;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.galnav.api.Satellite;
import org.galnav.api.Signal;

/**
 * What a receiver would log of the nominal constellation's first six satellites, from noon of a day. Its counts follow
 * from what was sent, not from decoding it.
 */
public enum Log {
    /** Two minutes in UBX. */
    SHORT(ReceiverMessages::sfrbx, ".ubx", "2026-04-13", 120, Signal.E1B),
    /** A quarter of an hour in UBX. */
    QUARTER(ReceiverMessages::sfrbx, ".ubx", "2025-04-25", 900, Signal.E1B),
    /** An hour in SBF. */
    LONG(ReceiverMessages::galRaw, ".sbf", "2022-06-13", 3600, Signal.E1B),
    /** A quarter of an hour of I/NAV and F/NAV in UBX. */
    BOTH_MESSAGES(ReceiverMessages::sfrbx, ".ubx", "2026-04-18", 900, Signal.E1B, Signal.E5A);

    private static final int SATELLITES = 6;
    private static final int SECONDS_PER_SET = 600;
    private static final Map<Log, List<SentPage>> SENT = new ConcurrentHashMap<>();
    private static final Map<Log, Path> FILES = new ConcurrentHashMap<>();

    @SuppressWarnings("ImmutableEnumChecker") // a reference to a static method
    private final Function<SentPage, byte[]> message;

    @SuppressWarnings("ImmutableEnumChecker") // never changed
    private final List<Signal> signals;

    private final String ending;
    private final String day;
    private final int seconds;

    Log(Function<SentPage, byte[]> message, String ending, String day, int seconds, Signal... signals) {
        this.message = message;
        this.ending = ending;
        this.day = day;
        this.seconds = seconds;
        this.signals = List.of(signals);
    }

    public long pages() {
        return sent().size();
    }

    /** The ephemerides: each satellite has a new one for each message every ten minutes. */
    public int sets() {
        return SATELLITES * signals.size() * ((seconds + SECONDS_PER_SET - 1) / SECONDS_PER_SET);
    }

    public byte[] bytes() {
        ByteArrayOutputStream log = new ByteArrayOutputStream();
        sent().stream().map(message).forEach(log::writeBytes);
        return log.toByteArray();
    }

    /** A file that lasts as long as the JVM, and that no test may change. */
    public Path path() {
        return FILES.computeIfAbsent(this, log -> {
            try {
                Path file = Files.write(Files.createTempFile("galnav-log", ending), bytes());
                file.toFile().deleteOnExit();
                return file;
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }

    private List<SentPage> sent() {
        return SENT.computeIfAbsent(
                this,
                log -> IntStream.rangeClosed(1, SATELLITES)
                        .mapToObj(Satellite::new)
                        .flatMap(satellite -> signals.stream()
                                .flatMap(signal ->
                                        new Nominal(satellite, signal, day + "T12:00", seconds).pages().stream()))
                        .sorted(Comparator.comparing(SentPage::end))
                        .toList());
    }
}
