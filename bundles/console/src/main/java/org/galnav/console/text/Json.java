package org.galnav.console.text;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.databind.ser.std.ToStringSerializer;
import java.io.IOException;
import org.galnav.api.GstTime;
import org.galnav.api.Satellite;
import org.galnav.api.Signal;

/** Writes views as the commands write JSON: with names in snake case, and null for what is unknown. */
public final class Json {
    private final ObjectMapper mapper = new ObjectMapper()
            .setPropertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
            .registerModule(new SimpleModule()
                    .addSerializer(GstTime.class, ToStringSerializer.instance)
                    .addSerializer(Satellite.class, ToStringSerializer.instance)
                    .addSerializer(Signal.class, ToStringSerializer.instance));

    /** As UTF-8. */
    public byte[] of(Object view) throws IOException {
        return mapper.writeValueAsBytes(view);
    }
}
