package org.galnav.input.tables;

import org.galnav.api.input.Input;
import org.osgi.service.component.annotations.Component;

/** The {@code f64} input, which takes complex128 too. */
@Component(service = Input.class, property = "service.ranking:Integer=-10")
public final class Float64Input extends ArrayInput {
    public Float64Input() {
        super("f64", NumberType.FLOAT64, "float64, single or I and Q");
    }
}
