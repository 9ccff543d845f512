package org.galnav.itests.messages;

import java.io.ByteArrayInputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.galnav.api.page.Page;
import org.galnav.api.pipeline.DecodeListener;
import org.galnav.api.pipeline.DecodeOptions;
import org.galnav.api.pipeline.Feed;
import org.galnav.api.pipeline.Pipeline;
import org.galnav.api.pipeline.Problem;
import org.galnav.api.pipeline.Session;
import org.galnav.api.pipeline.SourceSummary;
import org.galnav.api.record.Ephemeris;
import org.galnav.api.record.NavRecord;
import org.galnav.coding.PortableKernel;
import org.galnav.decoder.ViterbiSymbolDecoder;
import org.galnav.format.fnav.FnavFormat;
import org.galnav.format.inav.InavFormat;
import org.galnav.input.pages.CssrlibInput;
import org.galnav.input.pages.OsnmaInput;
import org.galnav.input.sbf.SbfDecodedInput;
import org.galnav.input.sbf.SbfInput;
import org.galnav.input.symbols.ByteSymbolsInput;
import org.galnav.input.symbols.TextSymbolsInput;
import org.galnav.input.ubx.UbxInput;
import org.galnav.pipeline.DefaultPipeline;
import org.galnav.rtcm.RtcmInput;
import org.galnav.testing.SharedData;

/** Everything that one session gave. */
final class Run implements DecodeListener {
    static final InavFormat INAV = new InavFormat();
    static final FnavFormat FNAV = new FnavFormat();

    static final Pipeline PIPELINE = new DefaultPipeline(
            List.of(
                    new UbxInput(),
                    new SbfInput(),
                    new SbfDecodedInput(),
                    new RtcmInput(),
                    new CssrlibInput(),
                    new OsnmaInput(),
                    new ByteSymbolsInput(),
                    new TextSymbolsInput()),
            List.of(INAV, FNAV),
            List.of(new ViterbiSymbolDecoder(List.of(new PortableKernel()))));

    private static final Map<String, Run> REAL = new ConcurrentHashMap<>();

    final List<Page> pages = new ArrayList<>();
    final List<Problem> problems = new ArrayList<>();

    /** The records in the order in which they were reported. */
    final List<NavRecord> reported = new ArrayList<>();

    /** The page that each record followed. */
    final Map<NavRecord, Page> reportedAt = new HashMap<>();

    private final Session session = PIPELINE.open(this);
    private Map<Class<?>, List<NavRecord>> byType = Map.of();

    /** A file of the real data, decoded once for all tests. */
    static Run of(String file) {
        return REAL.computeIfAbsent(file, name -> of(name, DecodeOptions.DEFAULT));
    }

    static Run of(String file, DecodeOptions options) {
        Path path = SharedData.path(file);
        return with(session -> session.read(path, options));
    }

    static Run ofBytes(byte[] bytes, DecodeOptions options) {
        return with(session -> session.read("test", new ByteArrayInputStream(bytes), options));
    }

    /** Pages as a log without time stamps gives them. */
    static Run unstamped(List<Page> pages) {
        return fed(
                DecodeOptions.DEFAULT,
                feed -> pages.forEach(page -> feed.page(page.channel(), page.format(), page.bits(), null)));
    }

    static Run stamped(List<Page> pages) {
        return stamped(pages, DecodeOptions.DEFAULT);
    }

    static Run stamped(List<Page> pages, DecodeOptions options) {
        return fed(
                options,
                feed -> pages.forEach(page -> feed.page(
                        page.channel(), page.format(), page.bits(), page.time().orElseThrow())));
    }

    static Run fed(DecodeOptions options, Consumer<Feed> data) {
        return with(session -> data.accept(session.feed("test", options)));
    }

    private static Run with(Consumer<Session> work) {
        Run run = new Run();
        work.accept(run.session);
        run.session.close();
        run.byType = run.session.records().stream().collect(Collectors.groupingBy(Object::getClass));
        return run;
    }

    @Override
    public void page(Page page) {
        pages.add(page);
    }

    @Override
    public void record(NavRecord record) {
        reported.add(record);
        reportedAt.put(record, pages.isEmpty() ? null : pages.get(pages.size() - 1));
    }

    @Override
    public void problem(Problem problem) {
        problems.add(problem);
    }

    <T extends NavRecord> List<T> records(Class<T> type) {
        return byType.getOrDefault(type, List.of()).stream().map(type::cast).toList();
    }

    List<Ephemeris> ephemerides() {
        return records(Ephemeris.class);
    }

    /** The ephemerides without their origins. */
    Set<List<Object>> sets() {
        return ephemerides().stream().map(Run::content).collect(Collectors.toSet());
    }

    static List<Object> content(Ephemeris set) {
        return List.of(set.satellite(), set.message(), set.iodNav(), set.orbit(), set.clock(), set.status());
    }

    List<Page> validPages() {
        return pages.stream().filter(Page::valid).toList();
    }

    SourceSummary summary() {
        return session.summaries().get(0);
    }
}
