package org.galnav.rtcm;

import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import org.galnav.api.Bits;
import org.galnav.api.GalnavException;
import org.galnav.api.NoResultException;
import org.galnav.api.export.Exporter;
import org.galnav.api.record.Ephemeris;
import org.galnav.api.record.NavRecord;
import org.galnav.api.state.NavigationState;
import org.osgi.service.component.annotations.Component;

/** The {@code rtcm} exporter: a message for each set and each status that it had, in order of toe. */
@Component(property = "service.ranking:Integer=-1")
public final class RtcmExporter implements Exporter {
    @Override
    public String name() {
        return "rtcm";
    }

    @Override
    public String description() {
        return "RTCM 3 messages 1045 and 1046";
    }

    @Override
    public boolean binary() {
        return true;
    }

    @Override
    public void write(Collection<? extends NavRecord> records, Writer out) {
        throw new GalnavException("RTCM is not text, so it needs writeBytes");
    }

    /** A message cannot say that health is unknown, and a set without it would pass for healthy: such sets are left out. */
    @Override
    public void writeBytes(Collection<? extends NavRecord> records, OutputStream out) throws IOException {
        List<Bits> payloads = NavigationState.of(records).ephemerides().stream()
                .filter(set -> set.health().known())
                .sorted(Comparator.comparing((Ephemeris set) -> set.orbit().toe())
                        .thenComparing(Ephemeris::satellite)
                        .thenComparing(Ephemeris::message))
                .map(set -> EphemerisMessage.of(set).write(set))
                .toList();
        if (payloads.isEmpty()) {
            throw new NoResultException(
                    "no ephemeris with its health to write as RTCM: one takes 30 s of I/NAV or 50 s of F/NAV");
        }
        for (Bits payload : payloads) {
            out.write(Frames.around(payload));
        }
    }
}
