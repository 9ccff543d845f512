package org.galnav.itests.osnma;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.galnav.api.Bits;
import org.galnav.api.Satellite;
import org.galnav.api.Signal;
import org.galnav.api.authentication.AuthenticatedData;
import org.galnav.api.authentication.AuthenticatedRecords;
import org.galnav.api.authentication.AuthenticationFailure;
import org.galnav.api.page.Channel;
import org.galnav.api.page.Page;
import org.galnav.api.pipeline.DecodeListener;
import org.galnav.api.pipeline.DecodeOptions;
import org.galnav.api.pipeline.Feed;
import org.galnav.api.pipeline.Session;
import org.galnav.api.record.Ephemeris;
import org.galnav.api.record.Ionosphere;
import org.galnav.api.record.NavRecord;
import org.galnav.api.record.RecordSet;
import org.galnav.api.record.TimeOffset;
import org.galnav.api.state.NavigationState;
import org.galnav.coding.PageEncoder;
import org.galnav.decoder.ViterbiSymbolDecoder;
import org.galnav.osnma.OsnmaProcessor;
import org.galnav.pipeline.DefaultPipeline;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The processor in a real session, and what is left of its records when only proved ones count. */
class PipelineTest {
    private static final List<Page> PAGES = new Sky(new TestChain(1)).pages(0, 20);
    private static final Satellite E03 = new Satellite(3);

    @TempDir
    Path folder = Path.of("");

    @Test
    void symbolsProveWhatPagesProve() {
        PageEncoder encoder = new PageEncoder(Sky.INAV.framing());
        List<NavRecord> fromSymbols = records(session -> {
            for (int svid = 1; svid <= Sky.SATELLITES; svid++) {
                try (Feed feed = session.feed("file " + svid, DecodeOptions.DEFAULT.withFormat("inav"))) {
                    for (int place = svid - 1; place < PAGES.size(); place += Sky.SATELLITES) {
                        Bits sent = encoder.encode(PAGES.get(place).bits());
                        byte[] symbols = new byte[sent.length()];
                        for (int i = 0; i < symbols.length; i++) {
                            symbols[i] = (byte) (sent.get(i) ? -40 : 40);
                        }
                        feed.symbols(Channel.unidentified("file " + svid, "1"), symbols, 0, symbols.length);
                    }
                }
            }
        });
        List<AuthenticatedData> fromPages = RecordSet.of(records(PAGES)).list(AuthenticatedData.class);

        assertThat(RecordSet.of(fromSymbols).list(AuthenticatedData.class))
                .hasSizeGreaterThan(20)
                .containsExactlyInAnyOrderElementsOf(fromPages);
    }

    @Test
    void provedSetsAreThoseThatWereReceivedAndAForgedOneIsLeftOut() {
        List<Ephemeris> received = RecordSet.of(records(PAGES)).list(Ephemeris.class);
        List<Page> pages = changed(page -> Sky.subframe(Sky.start(page)) >= 16 && type(page) == 1, 40);

        RecordSet proved = RecordSet.of(AuthenticatedRecords.of(records(pages)));

        assertThat(proved.list(Ephemeris.class))
                .containsExactlyInAnyOrderElementsOf(received.stream()
                        .filter(set -> !set.satellite().equals(E03) || set.iodNav() != 2)
                        .toList());
        assertThat(proved.list(Ionosphere.class)).extracting(Ionosphere::ai0).containsExactly(50.0);
        assertThat(proved.list(TimeOffset.class)).hasSize(2);
        assertThat(proved.list(AuthenticationFailure.class)).isNotEmpty();
    }

    @Test
    void authenticationSettlesAConflictAgainstMoreReceivers() {
        List<Page> forged = changed(page -> type(page) == 1, 40);
        List<NavRecord> records = records(session -> {
            feed(session, "spoofed", forged);
            feed(session, "also spoofed", forged);
            feed(session, "honest", PAGES);
        });
        NavigationState state = NavigationState.of(records);
        Set<Object> genuine = RecordSet.of(records(PAGES)).list(Ephemeris.class).stream()
                .map(Ephemeris::key)
                .collect(Collectors.toSet());

        assertThat(RecordSet.of(records).list(Ephemeris.class).stream()
                        .filter(set -> set.satellite().equals(E03)))
                .hasSize(6)
                .allMatch(set -> state.trusted(set) == genuine.contains(set.key()));
    }

    @Test
    void anUnprovedWarningCountsUntilAProvedAllClear() {
        // Bit 74 of the page is E1-B's data validity status.
        List<Page> pages = changed(page -> type(page) == 5 && Set.of(3, 4).contains(Sky.subframe(Sky.start(page))), 74);
        NavigationState state = NavigationState.of(AuthenticatedRecords.of(records(pages)));

        assertThat(IntStream.of(2, 4, 5, 9)
                        .mapToObj(subframe -> state.signal(E03, Signal.E1B, Sky.time(subframe))
                                .warning()))
                .containsExactly(false, true, true, false);
    }

    @Test
    void anUnprovedAllClearLiftsNoProvedWarning() {
        Sky sky = new Sky(new TestChain(1));
        sky.health = (svid, subframe) -> svid == 3 && subframe >= 8 ? 0b000100 : 0;
        // From sub-frame 12 on a forger clears E1-B's HS; from 16 on it hides that behind a warning about E5b.
        List<Page> pages = sky.pages(0, 20);
        pages.replaceAll(page -> isStatusOfE03From(12, page) ? Sky.flipped(page, 72) : page);
        pages.replaceAll(page -> isStatusOfE03From(16, page) ? Sky.flipped(page, 73) : page);
        List<NavRecord> records = records(pages);

        assertThat(NavigationState.of(records)
                        .signal(E03, Signal.E1B, Sky.time(19))
                        .warning())
                .isFalse();
        NavigationState state = NavigationState.of(AuthenticatedRecords.of(records));
        assertThat(IntStream.of(14, 19)
                        .map(subframe -> state.signal(E03, Signal.E1B, Sky.time(subframe))
                                .flags()
                                .hs()))
                .containsOnly(1);
        assertThat(state.signal(E03, Signal.E5B, Sky.time(19)).warning()).isTrue();
    }

    private static boolean isStatusOfE03From(int subframe, Page page) {
        return Sky.svid(page) == 3 && type(page) == 5 && Sky.subframe(Sky.start(page)) >= subframe;
    }

    private static int type(Page page) {
        return page.header().type().orElseThrow();
    }

    private static List<Page> changed(Predicate<Page> ofE03, int bit) {
        return PAGES.stream()
                .map(page -> Sky.svid(page) == 3 && ofE03.test(page) ? Sky.flipped(page, bit) : page)
                .toList();
    }

    private List<NavRecord> records(List<Page> pages) {
        return records(session -> feed(session, "sky", pages));
    }

    private static void feed(Session session, String name, List<Page> pages) {
        try (Feed feed = session.feed(name, DecodeOptions.DEFAULT)) {
            pages.forEach(page -> feed.page(
                    Channel.of(name, new Satellite(Sky.svid(page)), Signal.E1B), "inav", page.bits(), Sky.start(page)));
        }
    }

    private List<NavRecord> records(Consumer<Session> reading) {
        Session session = new DefaultPipeline(
                        List.of(),
                        List.of(Sky.INAV),
                        List.of(new ViterbiSymbolDecoder()),
                        List.of(new OsnmaProcessor()))
                .open(new DecodeListener() {});
        try (session) {
            session.process("osnma", Sky.trusting(folder, Authority.FIRST_KEY));
            reading.accept(session);
        }
        return session.records();
    }
}
