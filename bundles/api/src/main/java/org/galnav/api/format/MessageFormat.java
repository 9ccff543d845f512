package org.galnav.api.format;

import java.util.List;
import java.util.Optional;
import org.galnav.api.Bits;
import org.galnav.api.Signal;
import org.galnav.api.page.Page;
import org.galnav.api.page.PageHeader;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * One navigation message: its framing, and how its pages become records. Among services of one name, the one with the
 * highest {@code service.ranking} is used.
 *
 * <p>A format keeps no state and is called from several threads. What it needs from earlier pages it keeps in the
 * {@link ParseContext}, which outlives the bundle, so that a half-collected ephemeris survives an update.
 */
@ConsumerType
public interface MessageFormat {
    /** The name that commands, inputs and configurations use, such as {@code inav}. */
    String name();

    /** A few words for a list of formats. */
    String description();

    /** The signals that carry this message. */
    List<Signal> signals();

    /** How pages become symbols. */
    Framing framing();

    /** What its pages repeat, if weak ones may be combined. */
    default Optional<Repetition> repetition() {
        return Optional.empty();
    }

    /** Checks a page of {@link Framing#pageBits()} bits and reads what it says about itself. */
    PageHeader inspect(Bits page);

    /** Publishes the records that a {@link PageHeader.Kind#DATA} page completes. */
    void parse(Page page, ParseContext context);

    /** Takes a good page that is not parsed: a dummy, an alert or an unknown type. */
    default void parseOther(Page page, ParseContext context) {}

    /**
     * Whether each source gets a context of its own, so that one which lags cannot spoil another's half-collected
     * records. If not, all sources share one.
     */
    default boolean separatesSources() {
        return false;
    }

    /** Whether some of its pages carry the time. If none does, no page waits for one: the rest of the source bounds it. */
    default boolean carriesTime() {
        return true;
    }

    /** Publishes what was kept waiting for a page that has not come. If the satellite is heard again, more pages follow. */
    default void finish(ParseContext context) {}

    /** The frame structure on one of the {@link #signals()}, if it is known. */
    default Optional<FrameLayout> frameLayout(Signal signal) {
        return Optional.empty();
    }

    /** The part of a page that frame files show. */
    default Bits payload(Bits page) {
        return page;
    }

    /** Why these pages cannot give ephemerides or almanacs, if so: a sentence for whoever asks for them. */
    default Optional<String> limitation() {
        return Optional.empty();
    }
}
