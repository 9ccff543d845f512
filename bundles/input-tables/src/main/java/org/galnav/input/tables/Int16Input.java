package org.galnav.input.tables;

import org.galnav.api.input.Input;
import org.osgi.service.component.annotations.Component;

/** The {@code i16} input. */
@Component(service = Input.class, property = "service.ranking:Integer=-10")
public final class Int16Input extends ArrayInput {
    public Int16Input() {
        super("i16", NumberType.INT16, "int16, single or I and Q");
    }
}
