package org.galnav.decoder.stream;

/** Where a page or a unit may be: the index of its first sync symbol, and the polarity there. */
public record Place(long start, boolean inverted) {
    public Place plus(long symbols) {
        return new Place(start + symbols, inverted);
    }

    public Place flipped() {
        return new Place(start, !inverted);
    }

    /** Whether another place has this polarity and lies a whole number of periods away. */
    public boolean inStepWith(Place other, int period) {
        return inverted == other.inverted && (start - other.start) % period == 0;
    }

    public int sign() {
        return inverted ? -1 : 1;
    }
}
