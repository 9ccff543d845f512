package org.galnav.orbit;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A value that is made on first use, so that a component that is bound but never called does not load Orekit. */
public final class Lazy<T> implements Supplier<T> {
    private final Supplier<T> maker;
    private @Nullable T value;

    public Lazy(Supplier<T> maker) {
        this.maker = maker;
    }

    @Override
    public synchronized T get() {
        if (value == null) {
            value = maker.get();
        }
        return value;
    }
}
