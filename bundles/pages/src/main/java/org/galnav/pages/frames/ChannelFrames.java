package org.galnav.pages.frames;

import java.io.IOException;
import java.io.Writer;
import java.util.OptionalLong;
import org.galnav.api.Signal;
import org.galnav.api.format.FrameLayout;
import org.galnav.api.format.MessageFormat;
import org.galnav.api.page.Page;
import org.galnav.pages.PagePlaces;
import org.jspecify.annotations.Nullable;

/** Writes one channel's frame file and sub-frame file as its pages come. */
final class ChannelFrames {
    private final MessageFormat format;
    private final PagePlaces places;
    private final Writer frames;
    private final Writer subframes;
    private OptionalLong lastPlace = OptionalLong.empty();
    private OptionalLong lastSubframe = OptionalLong.empty();

    ChannelFrames(MessageFormat format, @Nullable Signal signal, Writer frames, Writer subframes) {
        this.format = format;
        this.places = new PagePlaces(format, signal);
        this.frames = frames;
        this.subframes = subframes;
    }

    /** False if the page has no place. Where the frame is not known, valid pages are listed by their type. */
    boolean add(Page page) throws IOException {
        OptionalLong place = places.place(page);
        FrameLayout layout = places.layout().orElse(null);
        if (layout == null && page.header().type().isPresent()) {
            write(page.header().type().getAsInt(), page);
            return true;
        }
        if (layout == null || place.isEmpty()) {
            return false;
        }
        if (!place.equals(lastPlace)) {
            moveTo(place.getAsLong(), layout, page.valid());
            write(Math.floorMod(place.getAsLong(), layout.pagesPerFrame()) + 1, page);
        }
        return true;
    }

    /** Fills up the last frame. */
    void end() throws IOException {
        if (lastPlace.isPresent()) {
            int length = places.layout().orElseThrow().pagesPerFrame();
            writeMissing(Math.floorMod(lastPlace.getAsLong(), length) + 1, length);
        }
    }

    private void moveTo(long place, FrameLayout layout, boolean valid) throws IOException {
        int inFrame = Math.floorMod(place, layout.pagesPerFrame());
        long step = place - lastPlace.orElse(place);
        if (step > 0 && step <= inFrame) {
            writeMissing((int) (inFrame - step + 1), inFrame);
        } else {
            end();
            writeMissing(0, inFrame);
        }
        lastPlace = OptionalLong.of(place);
        OptionalLong subframe = OptionalLong.of(Math.floorDiv(place, layout.pagesPerSubframe()));
        if (valid && !subframe.equals(lastSubframe)) {
            subframes.write(lastSubframe.isPresent() ? "\n" : "");
            lastSubframe = subframe;
        }
    }

    private void writeMissing(int from, int to) throws IOException {
        for (int inFrame = from; inFrame < to; inFrame++) {
            frames.write(threeDigits(inFrame + 1) + ", ,\n");
        }
    }

    private void write(int number, Page page) throws IOException {
        String bits = format.payload(page.bits()).toBinary() + "\n";
        frames.write(threeDigits(number) + (page.valid() ? ",Y," : ",N,") + bits);
        if (page.valid()) {
            subframes.write(threeDigits(number) + "," + bits);
        }
    }

    private static String threeDigits(int number) {
        return (number < 10 ? "00" : number < 100 ? "0" : "") + number;
    }
}
