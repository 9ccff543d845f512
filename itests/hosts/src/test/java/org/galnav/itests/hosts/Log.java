package org.galnav.itests.hosts;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.galnav.testing.SharedData;

/** The real logs that these tests use, with their known counts of valid pages and of ephemerides. */
enum Log {
    /** One of its sets needs Reed-Solomon recovery. */
    SHORT("ubx/ubx_2026-04-13_e1b_e5b_rawx.ubx", 530, 6),
    COLD_START("ubx/ubx_2025-04-25_coldstart_rawx.ubx", 2994, 19),
    LONG("sbf/sbf_2022-06-13_inav_galnav.sbf", 26_691, 41),
    BOTH_MESSAGES("ubx/ubx_2026-04-18_e1b_e5a_e6.ubx", 13_473, 92);

    private final String name;
    final long pages;
    final int sets;

    Log(String name, long pages, int sets) {
        this.name = name;
        this.pages = pages;
        this.sets = sets;
    }

    Path path() {
        return SharedData.path(name);
    }

    byte[] bytes() throws IOException {
        return Files.readAllBytes(path());
    }
}
