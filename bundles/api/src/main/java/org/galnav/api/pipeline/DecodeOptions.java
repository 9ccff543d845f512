package org.galnav.api.pipeline;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.galnav.api.GstTime;
import org.galnav.api.Satellite;
import org.galnav.api.Signal;
import org.jspecify.annotations.Nullable;

/** What the user knows or wants for one source. Immutable: start from {@link #DEFAULT}. */
public final class DecodeOptions {
    /** Everything is found from the data, and every means of recovery is used. */
    public static final DecodeOptions DEFAULT = new DecodeOptions();

    private @Nullable String input;
    private @Nullable String format;
    private @Nullable Signal signal;
    private @Nullable Satellite satellite;
    private @Nullable GstTime referenceTime;
    private @Nullable Integer column;
    private boolean rescue = true;
    private boolean combining = true;
    private boolean recovery = true;

    private DecodeOptions() {}

    private DecodeOptions with(Consumer<DecodeOptions> change) {
        DecodeOptions copy = new DecodeOptions();
        copy.input = input;
        copy.format = format;
        copy.signal = signal;
        copy.satellite = satellite;
        copy.referenceTime = referenceTime;
        copy.column = column;
        copy.rescue = rescue;
        copy.combining = combining;
        copy.recovery = recovery;
        change.accept(copy);
        return copy;
    }

    /** Reads the source with the input of this name; null recognises it by content. */
    public DecodeOptions withInput(@Nullable String name) {
        return with(copy -> copy.input = name);
    }

    /** Decodes symbols with the message format of this name; null tries all that fit the signal. */
    public DecodeOptions withFormat(@Nullable String name) {
        return with(copy -> copy.format = name);
    }

    /** Sets the signal of channels for which the source names none. */
    public DecodeOptions withSignal(@Nullable Signal value) {
        return with(copy -> copy.signal = value);
    }

    /** Sets the satellite of channels for which the source names none. */
    public DecodeOptions withSatellite(@Nullable Satellite value) {
        return with(copy -> copy.satellite = value);
    }

    /** Gives a time near the data's, for a source with truncated weeks only. */
    public DecodeOptions withReferenceTime(@Nullable GstTime value) {
        return with(copy -> copy.referenceTime = value);
    }

    /**
     * Names the column of a table that holds soft symbols, from 1; null finds it.
     *
     * @throws IllegalArgumentException for a number below 1
     */
    public DecodeOptions withColumn(@Nullable Integer number) {
        if (number != null && number < 1) {
            throw new IllegalArgumentException("columns are counted from 1, so there is no column " + number);
        }
        return with(copy -> copy.column = number);
    }

    /** Turns list decoding of failed pages on or off. */
    public DecodeOptions withRescue(boolean on) {
        return with(copy -> copy.rescue = on);
    }

    /** Turns the combining of weak pages with their repeats on or off. It is off without list decoding, too. */
    public DecodeOptions withCombining(boolean on) {
        return with(copy -> copy.combining = on);
    }

    /** Turns Reed-Solomon recovery of missing words on or off. */
    public DecodeOptions withRecovery(boolean on) {
        return with(copy -> copy.recovery = on);
    }

    /** See {@link #withInput}. */
    public Optional<String> input() {
        return Optional.ofNullable(input);
    }

    /** See {@link #withFormat}. */
    public Optional<String> format() {
        return Optional.ofNullable(format);
    }

    /** See {@link #withSignal}. */
    public Optional<Signal> signal() {
        return Optional.ofNullable(signal);
    }

    /** See {@link #withSatellite}. */
    public Optional<Satellite> satellite() {
        return Optional.ofNullable(satellite);
    }

    /** See {@link #withReferenceTime}. */
    public Optional<GstTime> referenceTime() {
        return Optional.ofNullable(referenceTime);
    }

    /** See {@link #withColumn}. */
    public OptionalInt column() {
        return column == null ? OptionalInt.empty() : OptionalInt.of(column);
    }

    /** See {@link #withRescue}. */
    public boolean rescue() {
        return rescue;
    }

    /** See {@link #withCombining}. */
    public boolean combining() {
        return combining && rescue;
    }

    /** See {@link #withRecovery}. */
    public boolean recovery() {
        return recovery;
    }
}
