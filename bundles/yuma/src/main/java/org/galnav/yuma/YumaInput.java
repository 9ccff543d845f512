package org.galnav.yuma;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.galnav.api.input.Input;
import org.galnav.api.input.InputReader;
import org.galnav.api.input.InputSink;
import org.galnav.api.input.Line;
import org.galnav.api.input.LineReader;
import org.galnav.api.input.Recognition;
import org.galnav.api.input.Source;
import org.osgi.service.component.annotations.Component;

/** The {@code yuma} input. */
@Component
public final class YumaInput implements Input {
    /** So many different labels are no coincidence. */
    private static final int LABELS_BEYOND_DOUBT = 8;

    private static final Pattern SEM = Pattern.compile(" *[0-9]{1,2} +\\S+\\.AL[M3] *", Pattern.CASE_INSENSITIVE);

    @Override
    public String name() {
        return "yuma";
    }

    @Override
    public String description() {
        return "Yuma almanac of Galileo satellites";
    }

    @Override
    public Recognition recognise(byte[] head) {
        List<Line> lines = Line.inHead(head);
        if (!lines.isEmpty() && SEM.matcher(lines.get(0).text()).matches()) {
            return Recognition.refused("this is a GPS almanac in SEM format; galnav reads Galileo almanacs in Yuma");
        }
        long labels = lines.stream()
                .filter(line -> line.text().contains(":"))
                .flatMap(line -> YumaField.of(line).stream())
                .distinct()
                .limit(LABELS_BEYOND_DOUBT)
                .count();
        return labels == LABELS_BEYOND_DOUBT ? Recognition.CERTAIN : Recognition.NO;
    }

    @Override
    public InputReader open(Source source, InputSink sink) {
        return new LineReader(sink, new YumaLines(source, sink));
    }

    @Override
    public Optional<String> adviceWhenEmpty() {
        return Optional.of("use an almanac of Galileo satellites, such as 'decode --yuma' writes");
    }
}
