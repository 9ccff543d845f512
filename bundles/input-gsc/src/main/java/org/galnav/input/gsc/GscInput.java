package org.galnav.input.gsc;

import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.regex.Pattern;
import org.galnav.api.input.Input;
import org.galnav.api.input.InputReader;
import org.galnav.api.input.InputSink;
import org.galnav.api.input.Recognition;
import org.galnav.api.input.Source;
import org.osgi.service.component.annotations.Component;

/** The {@code gsc} input. */
@Component(property = "service.ranking:Integer=-1")
public final class GscInput implements Input {
    private static final Pattern ALMANAC = Pattern.compile("<(?:\\w{1,20}:)?svAlmanac[\\s>]");

    @Override
    public String name() {
        return "gsc";
    }

    @Override
    public String description() {
        return "XML almanac of the Galileo Service Centre";
    }

    @Override
    public Recognition recognise(byte[] head) {
        String text = new String(head, StandardCharsets.ISO_8859_1);
        return text.contains("svAlmanac") && ALMANAC.matcher(text).find() ? Recognition.CERTAIN : Recognition.NO;
    }

    @Override
    public InputReader open(Source source, InputSink sink) {
        return new Documents(source, sink);
    }

    @Override
    public Optional<String> adviceWhenEmpty() {
        return Optional.of("use an XML file from the almanac page of the European GNSS Service Centre");
    }
}
