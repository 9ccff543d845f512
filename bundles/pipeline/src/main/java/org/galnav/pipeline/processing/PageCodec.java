package org.galnav.pipeline.processing;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.galnav.pipeline.run.PageShape;

/** Placed pages as bytes, for one run only: their shapes stay in a table here. */
final class PageCodec {
    private final Map<PageShape, Integer> numbers = new HashMap<>();
    private final List<PageShape> shapes = new ArrayList<>();

    static int maxBytes(PlacedPage placed) {
        return Integer.BYTES + Long.BYTES + PageShape.maxBytes(placed.page());
    }

    void write(PlacedPage placed, ByteBuffer out) {
        int number = numbers.computeIfAbsent(PageShape.of(placed.page()), shape -> {
            shapes.add(shape);
            return shapes.size() - 1;
        });
        shapes.get(number).write(placed.page(), out.putInt(number).putLong(placed.place()));
    }

    PlacedPage read(ByteBuffer in) {
        PageShape shape = shapes.get(in.getInt());
        long place = in.getLong();
        return new PlacedPage(shape.read(in), place);
    }
}
