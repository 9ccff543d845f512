package org.galnav.pipeline.pages;

import java.util.List;
import org.galnav.api.Satellite;
import org.galnav.api.Signal;
import org.galnav.api.page.Channel;
import org.galnav.api.page.Page;
import org.galnav.api.page.PageHeader;
import org.galnav.api.pipeline.DecodeOptions;
import org.galnav.pipeline.time.RawPage;
import org.jspecify.annotations.Nullable;

/** Works out who sends a channel's pages, and says which of them may be parsed as theirs. */
public final class Identification {
    private final ChannelLog log;
    private Sender sender;
    private long stretch;
    private boolean formatInDoubt;

    Identification(Channel channel, DecodeOptions options, ChannelLog log) {
        Channel declared = Sender.with(
                channel, options.satellite().orElse(null), options.signal().orElse(null));
        this.sender = new Sender(declared, declared);
        this.log = log;
    }

    /** Notes that several formats frame their pages alike. */
    public void doubtFormat(List<String> names) {
        formatInDoubt = true;
        log.reportOnce("the pages fit " + String.join(", ", names) + " alike; --signal settles which it is");
    }

    Channel channel() {
        return sender.channel();
    }

    /** The sender of the next page, of which later pages may tell more. */
    Sender identify(RawPage raw, PageHeader header, List<Signal> signals) {
        // After a break in the symbols the receiver may be tracking another satellite.
        if (sender.differsFrom(header) || (raw.symbols() != null && raw.stretch() != stretch && raw.number() > 0)) {
            sender = sender.next();
        }
        stretch = raw.stretch();
        sender.learn(header.satellite(), signals.size() == 1 && !formatInDoubt ? signals.get(0) : header.signal());
        if (raw.symbols() != null && Sender.differ(header.signal(), channel().signal())) {
            log.reportOnce(
                    "given as " + channel().signal() + ", but the times of its pages are those of " + header.signal());
        }
        return sender;
    }

    /** Why nothing may be concluded from a page about its channel's satellite; null if it may. */
    @Nullable
    String doubt(Page page) {
        Satellite named = page.header().satellite();
        if (formatInDoubt || page.channel().satellite() == null) {
            return formatInDoubt ? "page of an uncertain format" : "page of an unknown satellite (see --prn)";
        }
        if (Sender.differ(named, page.channel().satellite())) {
            log.reportOnce("given as " + page.channel().satellite() + ", but a page names " + named + " as its sender");
            return "page that names another satellite";
        }
        return null;
    }
}
