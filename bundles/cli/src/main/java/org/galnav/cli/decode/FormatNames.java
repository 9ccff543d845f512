package org.galnav.cli.decode;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.galnav.api.format.MessageFormat;
import org.galnav.api.page.Channel;
import org.jspecify.annotations.Nullable;

/** Tells a channel's format from one that only stands in for several that frame their pages alike. */
final class FormatNames {
    private final Set<String> ofOneSignal;

    FormatNames(List<MessageFormat> formats) {
        ofOneSignal = formats.stream()
                .filter(format -> format.signals().size() == 1)
                .map(MessageFormat::name)
                .collect(Collectors.toSet());
    }

    /** The name, or null if it is not certain: a format of one signal would have told the channel's signal. */
    @Nullable
    String certain(Channel channel, @Nullable String format) {
        return channel.signal() == null && ofOneSignal.contains(format) ? null : format;
    }
}
