package org.galnav.simulator.sets;

import java.util.Collection;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.SplittableRandom;
import org.galnav.api.Bits;
import org.galnav.api.GstTime;
import org.galnav.api.Satellite;
import org.galnav.api.TimeSpan;
import org.galnav.api.format.FrameLayout;
import org.galnav.api.format.Framing;
import org.galnav.api.format.MessageFormat;
import org.galnav.api.page.Channel;
import org.galnav.api.pipeline.Pipeline;
import org.galnav.api.simulation.BroadcastPlan;
import org.galnav.api.simulation.SentUnit;
import org.galnav.api.simulation.SetExperiment;
import org.galnav.api.simulation.SetExperiment.Decoding;
import org.galnav.api.simulation.Transmission;
import org.galnav.api.simulation.Transmitter;
import org.galnav.coding.PageEncoder;
import org.galnav.simulator.Noise;
import org.galnav.simulator.Quantiser;

/** One run: a satellite is heard from a random instant on, by a receiver for each decoding and by one without noise. */
final class ColdStart {
    private static final int SET_SECONDS = 600;
    private static final int DAY_SECONDS = 86_400;

    private final SetExperiment experiment;
    private final MessageFormat format;
    private final Framing framing;
    private final Pipeline pipeline;
    private final int run;

    ColdStart(SetExperiment experiment, MessageFormat format, Pipeline pipeline, int run) {
        this.experiment = experiment;
        this.format = format;
        this.framing = format.framing();
        this.pipeline = pipeline;
        this.run = run;
    }

    Map<Decoding, Outcome> at(double ebN0Db, Transmitter transmitter) {
        SplittableRandom random = Noise.generator(experiment.seed(), Double.doubleToLongBits(ebN0Db), run);
        BroadcastPlan plan = transmitter.nominal();
        Satellite satellite = plan.satellites().get(run % plan.satellites().size());
        int pageSeconds = (int) framing.pageSeconds();
        GstTime from = plan.start()
                .plusSeconds(random.nextInt(DAY_SECONDS / pageSeconds) * pageSeconds
                        + format.frameLayout(experiment.signal())
                                .map(FrameLayout::startSecond)
                                .orElse(0));
        TimeSpan span = new TimeSpan(from, from.plusSeconds(60.0 * experiment.minutes() + pageSeconds));
        Iterator<SentUnit> units = transmitter.transmit(
                plan, new Transmission(satellite, experiment.signal(), span, OptionalDouble.empty(), 0, List.of()));
        Channel channel = Channel.of("simulation", satellite, experiment.signal());
        Receiver ideal = new Receiver(pipeline, channel, format, Decoding.PLAIN);
        Map<Decoding, Receiver> receivers = new EnumMap<>(Decoding.class);
        for (Decoding decoding : Decoding.values()) {
            receivers.put(decoding, new Receiver(pipeline, channel, format, decoding));
        }
        try {
            Set<Integer> whole = send(
                    units, ideal, receivers.values(), new Air(experiment.fading(), framing, ebN0Db, random), random);
            ideal.close();
            Map<Decoding, Outcome> outcomes = new EnumMap<>(Decoding.class);
            receivers.forEach((decoding, receiver) -> outcomes.put(decoding, receiver.outcome(ideal, whole)));
            return outcomes;
        } finally {
            ideal.close();
            receivers.values().forEach(Receiver::close);
        }
    }

    /** Returns the IODnav of each set that was sent for all of its time. */
    private Set<Integer> send(
            Iterator<SentUnit> units,
            Receiver ideal,
            Collection<Receiver> receivers,
            Air air,
            SplittableRandom random) {
        OrbitalPages pages = new OrbitalPages(format, random);
        PageEncoder encoder = new PageEncoder(framing);
        Map<Integer, Double> seconds = new HashMap<>();
        int missed = 1 + random.nextInt(framing.pageSymbols() - 1);
        while (units.hasNext() && !Thread.currentThread().isInterrupted()) {
            SentUnit first = units.next();
            Bits page = first.bits();
            while (page.length() < framing.pageBits()) {
                page = page.concat(units.next().bits());
            }
            seconds.merge(first.data().ephemeris().iodNav(), framing.pageSeconds(), Double::sum);
            Bits coded = encoder.encode(pages.asInOrbit(page, first.start()));
            float[] symbols = new float[coded.length() - missed];
            for (int i = 0; i < symbols.length; i++) {
                symbols[i] = Noise.symbol(coded, missed + i);
            }
            missed = 0;
            ideal.hear(Quantiser.rounded(symbols));
            air.disturb(symbols);
            byte[] heard = Quantiser.rounded(symbols);
            receivers.forEach(receiver -> receiver.hear(heard));
        }
        seconds.values().removeIf(time -> time < SET_SECONDS);
        return seconds.keySet();
    }
}
