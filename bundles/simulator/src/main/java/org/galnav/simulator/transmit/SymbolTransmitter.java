package org.galnav.simulator.transmit;

import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import org.galnav.api.GalnavException;
import org.galnav.api.NoResultException;
import org.galnav.api.format.MessageEncoder;
import org.galnav.api.pipeline.Pipeline;
import org.galnav.api.record.Almanac;
import org.galnav.api.record.Ephemeris;
import org.galnav.api.record.NavRecord;
import org.galnav.api.record.RecordSet;
import org.galnav.api.simulation.BroadcastPlan;
import org.galnav.api.simulation.SentUnit;
import org.galnav.api.simulation.Transmission;
import org.galnav.api.simulation.Transmitter;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The {@link Transmitter} service. */
@Component
public final class SymbolTransmitter implements Transmitter {
    private final Pipeline pipeline;

    @Activate
    public SymbolTransmitter(@Reference Pipeline pipeline) {
        this.pipeline = pipeline;
    }

    @Override
    public BroadcastPlan nominal() {
        return new ModelPlan(NominalConstellation.records());
    }

    @Override
    public BroadcastPlan replay(Collection<? extends NavRecord> records) {
        RecordSet set = RecordSet.of(records);
        if (!set.list(Ephemeris.class).isEmpty()) {
            return new ReplayPlan(set);
        }
        if (!set.list(Almanac.class).isEmpty()) {
            return new ModelPlan(set);
        }
        throw new NoResultException("there is neither an ephemeris nor an almanac to transmit");
    }

    @Override
    public Iterator<SentUnit> transmit(BroadcastPlan plan, Transmission transmission) {
        List<MessageEncoder> encoders = pipeline.formats().stream()
                .filter(MessageEncoder.class::isInstance)
                .map(MessageEncoder.class::cast)
                .toList();
        for (MessageEncoder encoder : encoders) {
            if (encoder.signals().contains(transmission.signal())) {
                return new UnitStream(encoder, plan, transmission);
            }
        }
        throw new GalnavException("no installed format can transmit '" + transmission.signal() + "'; the signals are "
                + encoders.stream()
                        .flatMap(encoder -> encoder.signals().stream())
                        .distinct()
                        .sorted()
                        .toList());
    }
}
