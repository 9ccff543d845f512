package org.galnav.cli.decode;

import java.util.List;
import java.util.SortedMap;
import org.galnav.api.pipeline.SourceSummary;
import org.galnav.api.record.NavRecord;
import org.galnav.cli.Decoded;

/**
 * The document of {@code decode --json}.
 *
 * @param records by type, such as {@code ephemeris}, each in the order of decoding
 */
record DecodeJson(List<SourceSummary> sources, SortedMap<String, List<NavRecord>> records) {
    static DecodeJson of(Decoded decoded) {
        return new DecodeJson(decoded.sources(), decoded.recordsByType());
    }
}
