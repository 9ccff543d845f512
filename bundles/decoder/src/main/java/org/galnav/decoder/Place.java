package org.galnav.decoder;

/** Where a page or a unit may be: the index of its first sync symbol, and the polarity there. */
record Place(long start, boolean inverted) {
    Place plus(long symbols) {
        return new Place(start + symbols, inverted);
    }

    Place flipped() {
        return new Place(start, !inverted);
    }

    /** Whether another place has this polarity and lies a whole number of periods away. */
    boolean inStepWith(Place other, int period) {
        return inverted == other.inverted && (start - other.start) % period == 0;
    }

    int sign() {
        return inverted ? -1 : 1;
    }
}
