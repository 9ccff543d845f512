package org.galnav.has;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.galnav.api.correction.CorrectedSatellite;
import org.galnav.api.correction.CorrectedSatellite.Gnss;

/**
 * One system's part of a mask.
 *
 * @param gnss the system
 * @param satellites those that the blocks have values for, in order
 * @param signals for each of them, the signals that have biases
 * @param navigationMessage what the corrections are for
 */
record SystemMask(Gnss gnss, List<CorrectedSatellite> satellites, List<List<Integer>> signals, int navigationMessage) {
    private static final List<Integer> PRNS =
            IntStream.rangeClosed(1, 40).boxed().toList();
    private static final List<Integer> SIGNALS = IntStream.range(0, 16).boxed().toList();

    /** Reads a mask block. */
    static Map<Gnss, SystemMask> readAll(Cursor in) throws MalformedException {
        Map<Gnss, SystemMask> systems = new LinkedHashMap<>();
        for (int left = in.unsigned(4); left > 0; left--) {
            SystemMask system = read(in);
            if (systems.put(system.gnss, system) != null) {
                throw new MalformedException("its mask has " + system.gnss + " twice");
            }
        }
        if (systems.isEmpty()) {
            throw new MalformedException("its mask has no system");
        }
        in.unsigned(6); // reserved
        return systems;
    }

    /** Reads a GNSS ID. The width of another system's IOD is unknown, so nothing after it could be read. */
    static Gnss readGnss(Cursor in) throws MalformedException {
        int id = in.unsigned(4);
        return switch (id) {
            case 0 -> Gnss.GPS;
            case 2 -> Gnss.GALILEO;
            default -> throw new MalformedException("it names the unknown system " + id);
        };
    }

    int iodBits() {
        return gnss == Gnss.GPS ? 8 : 10;
    }

    private static SystemMask read(Cursor in) throws MalformedException {
        Gnss gnss = readGnss(in);
        List<Integer> prns = in.select(PRNS);
        List<Integer> all = in.select(SIGNALS);
        boolean hasCells = in.flag();
        List<CorrectedSatellite> satellites = new ArrayList<>();
        List<List<Integer>> signals = new ArrayList<>();
        for (int prn : prns) {
            satellites.add(new CorrectedSatellite(gnss, prn));
            signals.add(hasCells ? in.select(all) : all);
        }
        return new SystemMask(gnss, satellites, signals, in.unsigned(3));
    }
}
