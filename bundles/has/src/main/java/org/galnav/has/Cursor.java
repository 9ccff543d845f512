package org.galnav.has;

import java.util.ArrayList;
import java.util.List;
import org.galnav.api.Bits;

/** Reads a message's fields one after the other, and never beyond its end. */
final class Cursor {
    private final Bits bits;
    private int at;

    Cursor(Bits bits, int at) {
        this.bits = bits;
        this.at = at;
    }

    int unsigned(int width) throws MalformedException {
        return (int) bits.unsigned(advance(width), width);
    }

    int signed(int width) throws MalformedException {
        return (int) bits.signed(advance(width), width);
    }

    boolean flag() throws MalformedException {
        return bits.get(advance(1));
    }

    /** Those of some things whose bits are set, at one bit each. */
    <T> List<T> select(List<T> things) throws MalformedException {
        List<T> selected = new ArrayList<>();
        for (T thing : things) {
            if (flag()) {
                selected.add(thing);
            }
        }
        return selected;
    }

    Bits rest() {
        return bits.slice(at, bits.length() - at);
    }

    private int advance(int width) throws MalformedException {
        if (width > bits.length() - at) {
            throw new MalformedException("its blocks need more than its " + bits.length() + " bits");
        }
        at += width;
        return at - width;
    }
}
