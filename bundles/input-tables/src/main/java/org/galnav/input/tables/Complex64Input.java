package org.galnav.input.tables;

import org.galnav.api.input.Input;
import org.osgi.service.component.annotations.Component;

/** The {@code c64} input. */
@Component(service = Input.class, property = "service.ranking:Integer=-10")
public final class Complex64Input extends ArrayInput {
    public Complex64Input() {
        super("c64", NumberType.FLOAT32, "complex64: I and Q, a float32 each");
    }
}
