package org.galnav.format.giove;

import java.util.List;
import java.util.Optional;
import org.galnav.api.Bits;
import org.galnav.api.Signal;
import org.galnav.api.format.FrameLayout;
import org.galnav.api.format.Framing;
import org.galnav.api.format.MessageFormat;
import org.galnav.api.format.ParseContext;
import org.galnav.api.page.Page;
import org.galnav.api.page.PageHeader;
import org.galnav.api.record.Origin;
import org.galnav.coding.Field;
import org.jspecify.annotations.Nullable;

/** What the four GIOVE messages have in common. A page's type is its PGCNT. */
abstract class GioveFormat implements MessageFormat {
    private final Signal signal;
    private final GiovePage layout;
    private final @Nullable FrameLayout frame;

    GioveFormat(Signal signal, GiovePage layout, @Nullable FrameLayout frame) {
        this.signal = signal;
        this.layout = layout;
        this.frame = frame;
    }

    @Override
    public String name() {
        return "giove-" + signal;
    }

    @Override
    public String description() {
        return "GIOVE-A and GIOVE-B on " + signal + ": pages, but no orbits";
    }

    @Override
    public List<Signal> signals() {
        return List.of(signal);
    }

    @Override
    public Framing framing() {
        return layout.framing();
    }

    @Override
    public PageHeader inspect(Bits page) {
        if (!layout.passes(page)) {
            return PageHeader.FAILED;
        }
        int counter = layout.counter(page);
        boolean inFrame = counter >= 1 && (frame == null || counter <= frame.pagesPerFrame());
        return PageHeader.of(inFrame ? PageHeader.Kind.DATA : PageHeader.Kind.UNKNOWN, counter);
    }

    @Override
    public void parse(Page page, ParseContext context) {
        int counter = layout.counter(page.bits());
        Bits navdata = layout.navdata(page.bits());
        int offset = 0;
        for (Field field : NavdataTable.fields(signal, counter)) {
            double value = field.decode(navdata.unsigned(offset, field.width()));
            context.publish(new GioveOrbitField(field.toString(), value, counter, Origin.of(page)));
            offset += field.width();
        }
    }

    @Override
    public Optional<FrameLayout> frameLayout(Signal on) {
        return Optional.ofNullable(frame);
    }

    @Override
    public Bits payload(Bits page) {
        return layout.snfAndNavdata(page);
    }

    @Override
    public Optional<String> limitation() {
        return Optional.of("GIOVE pages give no ephemeris or almanac: the place of only four orbit fields is known."
                + " The rest of the layout is in the GIOVE-A+B SIS ICD (ESA-DTEN-NG-ICD/02837), which is not"
                + " available to galnav, and none of it is guessed; docs/giove.md shows where to add the table");
    }
}
