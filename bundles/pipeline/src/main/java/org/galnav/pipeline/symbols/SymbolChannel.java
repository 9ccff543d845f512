package org.galnav.pipeline.symbols;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.galnav.api.Bits;
import org.galnav.api.Satellite;
import org.galnav.api.Signal;
import org.galnav.api.format.Framing;
import org.galnav.api.format.MessageFormat;
import org.galnav.api.format.Repetition;
import org.galnav.api.page.SymbolOrigin;
import org.galnav.api.page.SyncEvent;
import org.galnav.api.pipeline.DecodeOptions;
import org.galnav.api.symbol.SymbolDecoder;
import org.galnav.pipeline.pages.FormatLane;
import org.galnav.pipeline.pages.PageChannel;
import org.galnav.pipeline.pages.SourceStages;
import org.galnav.pipeline.run.Run;
import org.galnav.pipeline.run.SourceLog;
import org.jspecify.annotations.Nullable;

/** Decodes one channel's symbols. It tries each framing that fits, and stays with the first to give a valid page. */
public final class SymbolChannel implements SymbolDecoder.Listener {
    /** How much the trials get at a time, so that the wrong ones are dropped early. */
    private static final int TRIAL_SYMBOLS = 4096;

    private final PageChannel pages;
    private final Run run;
    private final DecodeOptions options;
    private final SourceLog log;
    private final Function<String, FormatLane> lanes;
    private final HeldSymbols held = new HeldSymbols();
    private final Map<Framing, FramingTrial> trials = new LinkedHashMap<>();

    /** The names of the formats that fit the channel, by framing. Once one is chosen, only that. */
    private Map<Framing, List<String>> candidates = Map.of();

    private @Nullable SymbolDecoder decoder;
    private @Nullable FormatLane lane;
    private long nextIndex;
    private long companionsAt;
    private boolean ended;

    public SymbolChannel(PageChannel pages, SourceStages source, Function<String, FormatLane> lanes) {
        this.pages = pages;
        this.run = source.run();
        this.options = source.options();
        this.log = source.log();
        this.lanes = lanes;
        this.nextIndex = pages.firstSymbol();
    }

    public long nextIndex() {
        return nextIndex;
    }

    public boolean waiting() {
        return !ended && trials.isEmpty() && held.count() > 0;
    }

    public void add(byte[] symbols, int offset, int count) {
        run.listener().symbols(pages.channel(), symbols, offset, count);
        pages.tally().countSymbols(count);
        catchUp();
        for (int done = 0; done < count; ) {
            int slice = lane == null ? Math.min(TRIAL_SYMBOLS, count - done) : count - done;
            feed(symbols, offset + done, slice);
            done += slice;
        }
    }

    /** Brings the trials in line with the services that are present. */
    @SuppressWarnings("ReferenceEquality") // a service is the same only if it is the same object
    public void catchUp() {
        if (ended) {
            return;
        }
        SymbolDecoder current = run.services().decoder();
        if (current != decoder) {
            decoder = current;
            trials.clear();
        }
        candidates = findCandidates();
        trials.keySet().retainAll(candidates.keySet());
        for (Framing framing : candidates.keySet()) {
            if (current != null && !trials.containsKey(framing)) {
                start(current, framing);
            }
        }
        choose();
    }

    public void end() {
        catchUp();
        if (!ended && !waiting()) {
            ended = true;
            trials.values().forEach(trial -> trial.synchroniser().finish());
            choose();
            trials.clear();
            decoder = null;
        }
    }

    @Override
    public void page(Bits bits, boolean valid, SymbolOrigin origin) {
        Objects.requireNonNull(lane).add(pages, pages.numbers().decoded(bits, valid, origin));
    }

    @Override
    public void sync(SyncEvent event) {
        if (event.kind() != SyncEvent.Kind.FLIP) {
            pages.numbers().mayHaveGap();
        }
        run.listener().sync(pages.channel(), event);
    }

    private void feed(byte[] symbols, int offset, int count) {
        if (run.live() && (lane == null || trials.isEmpty())) {
            log.skipped("symbol dropped before any format decoded it", held.add(symbols, offset, count));
        } else if (trials.isEmpty()) {
            log.skipped("symbol that no installed decoder and format fit", count);
        }
        nextIndex += count;
        trials.values().forEach(trial -> trial.synchroniser().feed(symbols, offset, count));
        choose();
    }

    private void start(SymbolDecoder current, Framing framing) {
        FramingTrial trial = new FramingTrial(listener -> open(current, framing, listener), nextIndex - held.count());
        trials.put(framing, trial);
        if (lane != null) {
            trial.choose(this);
        }
        held.replay(trial.synchroniser());
        if (lane != null) {
            held.clear();
        }
    }

    private SymbolDecoder.Synchroniser open(SymbolDecoder current, Framing framing, SymbolDecoder.Listener listener) {
        String name = Objects.requireNonNull(candidates.get(framing)).get(0);
        MessageFormat format = run.services().format(name);
        try {
            Optional<Repetition> repetition =
                    format != null && options.combining() ? format.repetition() : Optional.empty();
            if (repetition.isPresent()) {
                return current.openCombining(framing, repetition.get(), listener);
            }
        } catch (RuntimeException | LinkageError e) {
            pages.log().reportOnce("the pages of " + name + " are not combined: " + e);
        }
        return current.open(framing, options.rescue(), listener);
    }

    /** Tells the synchronisers of the source's other channels that follow the same satellite. */
    public void findCompanions(Collection<SymbolChannel> all) {
        if (nextIndex < companionsAt) {
            return;
        }
        companionsAt = nextIndex + TRIAL_SYMBOLS;
        Satellite satellite = pages.channel().satellite();
        trials.forEach((framing, trial) -> trial.synchroniser()
                .combineWith(all.stream()
                        .filter(other -> satellite != null
                                && satellite.equals(other.pages.channel().satellite()))
                        .filter(other -> !Objects.equals(
                                other.pages.channel().signal(), pages.channel().signal()))
                        .map(other -> other.trials.get(framing))
                        .filter(Objects::nonNull)
                        .map(FramingTrial::synchroniser)
                        .toList()));
    }

    private void choose() {
        if (lane != null) {
            return;
        }
        for (Map.Entry<Framing, FramingTrial> entry : trials.entrySet()) {
            if (entry.getValue().foundValidPage() || options.format().isPresent()) {
                Framing framing = entry.getKey();
                FramingTrial trial = entry.getValue();
                List<String> names = Objects.requireNonNull(candidates.get(framing));
                if (names.size() > 1) {
                    pages.identity().doubtFormat(names);
                }
                lane = lanes.apply(names.get(0));
                candidates = Map.of(framing, names);
                trials.keySet().retainAll(candidates.keySet());
                held.clear();
                trial.choose(this);
                return;
            }
        }
    }

    private Map<Framing, List<String>> findCandidates() {
        Map<Framing, List<String>> found = new LinkedHashMap<>();
        for (MessageFormat format : formatsToTry()) {
            try {
                if (fits(format)) {
                    found.computeIfAbsent(format.framing(), first -> new ArrayList<>())
                            .add(format.name());
                }
            } catch (RuntimeException | LinkageError e) {
                pages.log().reportOnce("the format " + format.name() + " failed: " + e);
            }
        }
        // While the chosen format is away its framing still holds, and the lane keeps the pages.
        return lane != null && found.isEmpty() ? candidates : found;
    }

    private List<MessageFormat> formatsToTry() {
        String name = lane != null ? lane.name() : options.format().orElse(null);
        return name == null
                ? run.services().formats()
                : Stream.ofNullable(run.services().format(name)).toList();
    }

    private boolean fits(MessageFormat format) {
        Signal signal = pages.channel().signal();
        return signal == null || format.signals().contains(signal);
    }
}
