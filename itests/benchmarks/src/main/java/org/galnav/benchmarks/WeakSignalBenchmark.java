package org.galnav.benchmarks;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.galnav.api.Bits;
import org.galnav.api.Satellite;
import org.galnav.api.Signal;
import org.galnav.api.format.Framing;
import org.galnav.api.format.MessageFormat;
import org.galnav.api.page.Channel;
import org.galnav.api.page.Page;
import org.galnav.api.pipeline.DecodeListener;
import org.galnav.api.pipeline.DecodeOptions;
import org.galnav.api.pipeline.Feed;
import org.galnav.api.pipeline.Pipeline;
import org.galnav.api.pipeline.Session;
import org.galnav.api.record.Ephemeris;
import org.galnav.api.symbol.SymbolDecoder;
import org.galnav.coding.Crc;
import org.galnav.coding.PageEncoder;
import org.galnav.decoder.ViterbiSymbolDecoder;
import org.galnav.format.fnav.FnavFormat;
import org.galnav.format.inav.InavFormat;
import org.galnav.pipeline.DefaultPipeline;

/**
 * Sends an hour of real pages through noise and the whole pipeline, and counts what comes out right and wrong. Word 5 or
 * page 1 gets another health flag every five minutes.
 *
 * <p>The arguments are a file of pages as cssrlib lists them, the signals ({@code e1b}, {@code e5b}, {@code e5a} or {@code
 * e1b+e5b}), the levels of Eb/N0, the runs for each satellite, {@code list} or {@code combined}, and if the CRC is to be
 * weakened, by how many bits.
 */
public final class WeakSignalBenchmark {
    private static final Map<Signal, String> COLUMNS = Map.of(Signal.E1B, "0", Signal.E5A, "1", Signal.E5B, "2");
    private static final int AMPLITUDE = 32;
    private static final int LASTING_SECONDS = 570;
    private static final int FLAG_SECONDS = 300;

    /** Where the health flags stand, and how many there are. */
    private static final int INAV_FLAGS = 69;

    private static final int INAV_FLAG_BITS = 6;
    private static final int FNAV_FLAGS = 153;
    private static final int FNAV_FLAG_BITS = 2;

    private final MessageFormat format;
    private final Framing framing;
    private final boolean inav;
    private final Pipeline pipeline;
    private final DecodeOptions options;
    private final Map<String, Long> counts = new TreeMap<>();

    private WeakSignalBenchmark(MessageFormat format, SymbolDecoder decoder, DecodeOptions options) {
        this.format = format;
        this.framing = format.framing();
        this.inav = format instanceof InavFormat;
        this.pipeline = new DefaultPipeline(List.of(), List.of(format), List.of(decoder));
        this.options = options;
    }

    public static void main(String[] args) throws IOException {
        List<String[]> rows = Files.readAllLines(Path.of(args[0])).stream()
                .map(line -> line.trim().split("\\s+", -1))
                .toList();
        List<Signal> signals =
                Stream.of(args[1].split("\\+", -1)).map(Signal::new).toList();
        WeakSignalBenchmark benchmark = new WeakSignalBenchmark(
                signals.contains(Signal.E5A) ? new FnavFormat() : new InavFormat(),
                args.length > 5 ? new WeakChecks(Integer.parseInt(args[5])) : new ViterbiSymbolDecoder(),
                DecodeOptions.DEFAULT.withCombining(args[4].equals("combined")));
        List<Hour> hours = new ArrayList<>();
        for (int svid = 1; svid <= Satellite.MAX_SVID; svid++) {
            benchmark.hour(rows, new Satellite(svid), signals).ifPresent(hours::add);
        }
        for (String level : args[2].split(",", -1)) {
            benchmark.counts.clear();
            SplittableRandom random = new SplittableRandom(level.hashCode());
            for (int run = 0; run < Integer.parseInt(args[3]); run++) {
                hours.forEach(hour -> benchmark.send(hour, Double.parseDouble(level), random));
            }
            benchmark.print(args[1] + " at " + level + " dB, " + args[4]);
        }
    }

    /** The pages of one satellite, the sets in them with each status, and those sets that last. */
    private record Hour(Map<Channel, List<Bits>> pages, Set<Object> records, Set<Object> sets, Set<Object> lasting) {}

    private Optional<Hour> hour(List<String[]> rows, Satellite satellite, List<Signal> signals) {
        Map<Channel, List<Bits>> pages = new LinkedHashMap<>();
        for (Signal signal : signals) {
            List<Bits> sent = rows.stream()
                    .filter(row ->
                            row[2].equals(Integer.toString(satellite.svid())) && row[3].equals(COLUMNS.get(signal)))
                    .map(row -> page(row[5], Integer.parseInt(row[1])))
                    .toList();
            if (sent.size() * framing.pageSeconds() != Duration.ofHours(1).toSeconds()) {
                return Optional.empty();
            }
            pages.put(Channel.of("benchmark", satellite, signal), sent);
        }
        Session session = pipeline.open(new DecodeListener() {});
        feed(session, pages, 0, new SplittableRandom(0));
        List<Ephemeris> records = ephemerides(session);
        Set<Object> lasting = new HashSet<>();
        for (Ephemeris set : records) {
            long repeats = pages.values().iterator().next().stream()
                    .filter(page -> isFirstPartOf(set, page))
                    .count();
            if (repeats * (inav ? 30 : 50) >= LASTING_SECONDS) {
                lasting.add(set.identity());
            }
        }
        return Optional.of(new Hour(
                pages,
                records.stream().map(Ephemeris::status).collect(Collectors.toSet()),
                records.stream().map(Ephemeris::identity).collect(Collectors.toSet()),
                lasting));
    }

    private Bits page(String hex, int second) {
        Bits.Builder page = Bits.ofHex(hex).slice(0, framing.pageBits()).toBuilder();
        for (int end = framing.unitBits(); end <= framing.pageBits(); end += framing.unitBits()) {
            page.put(end - framing.code().tailBits(), framing.code().tailBits(), 0);
        }
        if (format.inspect(page.build()).type().orElse(0) == (inav ? 5 : 1)) {
            int turn = second / FLAG_SECONDS;
            int bits = inav ? INAV_FLAG_BITS : FNAV_FLAG_BITS;
            page.put(inav ? INAV_FLAGS : FNAV_FLAGS, bits, turn % 2 == 0 ? 0 : 1 << turn / 2 % bits);
        }
        return new Crc(framing.check()).sealed(page.build());
    }

    private boolean isFirstPartOf(Ephemeris set, Bits page) {
        return format.inspect(page).type().orElse(0) == 2
                && format.payload(page).unsigned(6, 10) == set.iodNav();
    }

    private void send(Hour hour, double ebN0Db, SplittableRandom random) {
        Session session = pipeline.open(new DecodeListener() {
            @Override
            public void page(Page page) {
                if (page.valid()) {
                    score(page, hour);
                }
            }
        });
        feed(session, hour.pages(), Math.pow(10, -ebN0Db / 20), random);
        hour.pages().values().forEach(pages -> count("pages", pages.size()));
        Set<Object> found = new HashSet<>();
        for (Ephemeris set : ephemerides(session)) {
            boolean withHealth = hour.records().contains(set.status());
            count("wrong sets", hour.sets().contains(set.identity()) ? 0 : 1);
            count("wrong status", withHealth || set.status().bgdE5a().isEmpty() ? 0 : 1);
            if (withHealth && hour.lasting().contains(set.identity())) {
                found.add(set.identity());
            }
        }
        count("found", found.size());
        count("lasting", hour.lasting().size());
        count("sets", hour.sets().size());
    }

    private void score(Page page, Hour hour) {
        long index = Objects.requireNonNull(page.symbols()).index();
        List<Bits> pages = Objects.requireNonNull(hour.pages().get(page.channel()));
        Bits sent = pages.get(Math.min(pages.size() - 1, Math.round(index / (float) framing.pageSymbols())));
        int checked = framing.check().offset();
        String kind = page.combined() ? "combined" : "alone";
        count(kind, 1);
        if (!page.bits().slice(0, checked).equals(sent.slice(0, checked))) {
            count("wrong pages " + kind, 1);
            int type = page.header().type().orElse(0);
            boolean ofASet = type > 0 && type <= (inav ? 5 : 4);
            count("wrong words " + kind, ofASet && !format.payload(page.bits()).equals(format.payload(sent)) ? 1 : 0);
        }
    }

    /** The signals take turns, a page at a time. */
    private void feed(Session session, Map<Channel, List<Bits>> pages, double sigma, SplittableRandom random) {
        PageEncoder encoder = new PageEncoder(framing);
        Feed feed = session.feed("benchmark", options);
        byte[] symbols = new byte[framing.pageSymbols()];
        for (int number = 0; number < pages.values().iterator().next().size(); number++) {
            for (Map.Entry<Channel, List<Bits>> channel : pages.entrySet()) {
                Bits coded = encoder.encode(channel.getValue().get(number));
                for (int i = 0; i < symbols.length; i++) {
                    long value = Math.round(AMPLITUDE * ((coded.get(i) ? -1 : 1) + sigma * random.nextGaussian()));
                    symbols[i] = (byte) Math.max(-Byte.MAX_VALUE, Math.min(Byte.MAX_VALUE, value));
                }
                long before = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
                feed.symbols(channel.getKey(), symbols, 0, symbols.length);
                count("nanos", ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - before);
            }
        }
        session.close();
    }

    private static List<Ephemeris> ephemerides(Session session) {
        return session.records().stream()
                .filter(Ephemeris.class::isInstance)
                .map(Ephemeris.class::cast)
                .toList();
    }

    private void count(String what, long more) {
        counts.merge(what, more, Long::sum);
    }

    private long count(String what) {
        return counts.getOrDefault(what, 0L);
    }

    private void print(String label) {
        System.out.printf(
                Locale.ROOT,
                "| %s | %d of %d lasting sets; %.1f %% of %d pages, %.1f %% combined; wrong: %d + %d pages, %d + %d words"
                        + " (alone + combined), %d of %d sets, %d statuses; %.0f us a page, so 108 channels take %.1f %% of a core |%n",
                label,
                count("found"),
                count("lasting"),
                100.0 * (count("alone") + count("combined")) / count("pages"),
                count("pages"),
                100.0 * count("combined") / count("pages"),
                count("wrong pages alone"),
                count("wrong pages combined"),
                count("wrong words alone"),
                count("wrong words combined"),
                count("wrong sets"),
                count("sets"),
                count("wrong status"),
                count("nanos") / 1e3 / count("pages"),
                108 * count("nanos") / 1e7 / count("pages") / framing.pageSeconds());
    }
}
