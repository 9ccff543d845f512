package org.galnav.has;

import org.galnav.api.processor.Processing;
import org.galnav.api.processor.Processor;
import org.galnav.api.processor.ProcessorContext;
import org.osgi.service.component.annotations.Component;

/** The processor {@code has}. */
@Component(property = "service.ranking:Integer=-1")
public final class HasProcessor implements Processor {

    @Override
    public String name() {
        return "has";
    }

    @Override
    public String description() {
        return "corrections of the High Accuracy Service, from E6-B";
    }

    @Override
    public boolean wants(String format) {
        return format.equals("cnav");
    }

    @Override
    public Processing open(ProcessorContext context) {
        return new HasProcessing(context);
    }
}
