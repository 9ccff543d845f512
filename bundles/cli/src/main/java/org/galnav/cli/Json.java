package org.galnav.cli;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonPropertyOrder;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.databind.ser.std.ToStringSerializer;
import java.io.IOException;
import java.io.Writer;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import org.galnav.api.Bits;
import org.galnav.api.GstTime;
import org.galnav.api.Satellite;
import org.galnav.api.Signal;
import org.galnav.api.correction.CorrectedSatellite;
import org.galnav.api.correction.Correction;
import org.galnav.api.correction.HasMessage;
import org.jspecify.annotations.Nullable;

/** The output of {@code --json}: records become objects with snake-case names, and what is unknown is null. */
public final class Json {
    private Json() {}

    /** Writes one document, and a line end. */
    public static void write(Object value, Writer out) throws IOException {
        SimpleModule values = new SimpleModule();
        for (Class<?> type :
                List.of(GstTime.class, Satellite.class, Signal.class, Bits.class, CorrectedSatellite.class)) {
            values.addSerializer(type, ToStringSerializer.instance);
        }
        values.addSerializer(OptionalInt.class, as(number -> number.isPresent() ? number.getAsInt() : null));
        values.addSerializer(OptionalDouble.class, as(number -> number.isPresent() ? number.getAsDouble() : null));
        values.addSerializer(Optional.class, as(optional -> ((Optional<?>) optional).orElse(null)));
        values.setMixInAnnotation(Correction.class, CorrectionFields.class);
        values.setMixInAnnotation(HasMessage.class, MessageFields.class);
        // The order of an immutable set differs from run to run.
        values.addSerializer(
                Set.class,
                as(set -> ((Set<?>) set)
                        .stream().sorted(Comparator.comparing(Object::toString)).toList()));
        new ObjectMapper()
                .registerModule(values)
                .setPropertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
                .disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET)
                .disable(SerializationFeature.FAIL_ON_EMPTY_BEANS)
                .disable(SerializationFeature.FLUSH_AFTER_WRITE_VALUE)
                .writer(new DefaultPrettyPrinter().withObjectIndenter(new DefaultIndenter("  ", "\n")))
                .writeValue(out, value);
        out.write('\n');
    }

    /** What is shown of a correction besides its components. */
    interface CorrectionFields {
        @JsonProperty
        String kind();
    }

    /** The same for a HAS message. Methods are found in an order that differs from run to run. */
    @JsonPropertyOrder({
        "id",
        "bits",
        "testMode",
        "checked",
        "corrections",
        "origin",
        "reference",
        "timeOfHour",
        "maskId",
        "iodSetId"
    })
    interface MessageFields {
        @JsonProperty
        Optional<GstTime> reference();

        @JsonProperty
        int timeOfHour();

        @JsonProperty
        int maskId();

        @JsonProperty
        int iodSetId();
    }

    private static <T> JsonSerializer<T> as(Function<T, @Nullable Object> plain) {
        return new JsonSerializer<>() {
            @Override
            public void serialize(T value, JsonGenerator json, SerializerProvider provider) throws IOException {
                provider.defaultSerializeValue(plain.apply(value), json);
            }
        };
    }
}
