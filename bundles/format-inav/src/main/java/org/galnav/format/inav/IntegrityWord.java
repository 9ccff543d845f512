package org.galnav.format.inav;

import static org.galnav.coding.Field.unsigned;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.galnav.api.GstTime;
import org.galnav.api.TimeSpan;
import org.galnav.api.format.PageCheck;
import org.galnav.api.format.ParseContext;
import org.galnav.api.page.Page;
import org.galnav.api.record.IntegritySupport;
import org.galnav.api.record.Origin;
import org.galnav.coding.Crc;
import org.galnav.coding.Field;
import org.galnav.coding.Layout;
import org.galnav.galileo.Fields;
import org.galnav.galileo.PageTimes;
import org.galnav.galileo.Word;

/** Word 22, the integrity support message: ICD 4.3.7 and 5.2. */
final class IntegrityWord {
    private static final Field CONSTELLATION = unsigned("ISM constellation", 3);
    private static final Field LEVEL = unsigned("ISM service level", 3);
    private static final Field WEEK = unsigned("ISM week", 12);
    private static final Field START = unsigned("ISM t0", 9, 1800);
    private static final Field MASK_MSB = unsigned("ISM mask MSB", 1);
    private static final Field MASK = unsigned("ISM mask", 32);
    private static final Field P_CONST = unsigned("Pconst", 4);
    private static final Field P_SAT = unsigned("Psat", 4);
    private static final Field URA = unsigned("URA", 4);
    private static final Field URE = unsigned("URE", 4);
    private static final Field B_NOM = unsigned("bnom", 4);
    private static final Field VALIDITY = unsigned("Tvalidity", 4);
    private static final Field CHECK = unsigned("ISM CRC", 32);

    static final Layout LAYOUT = Layout.of(Fields.TYPE, CONSTELLATION, LEVEL, WEEK, START, MASK_MSB, MASK)
            .then(P_CONST, P_SAT, URA, URE, B_NOM, VALIDITY)
            .spare(6)
            .then(CHECK);

    private static final long POLYNOMIAL = 0x1814141ABL;
    private static final int GALILEO = 1;
    private static final int SERVICE_LEVEL_3 = 2;

    // ICD tables 99 to 104
    private static final double[] P_CONST_VALUES = {
        1e-8, 1e-7, 1e-6, 3e-6, 6e-6, 8e-6, 1e-5, 2e-5, 4e-5, 6e-5, 8e-5, 1e-4, 1.25e-4, 1.5e-4, 1.75e-4, 2e-4
    };
    private static final double[] P_SAT_VALUES = {
        1e-7, 3e-7, 6e-7, 1e-6, 2e-6, 3e-6, 5e-6, 7e-6, 1e-5, 1.2e-5, 1.4e-5, 1.7e-5, 2e-5, 2.4e-5, 2.8e-5, 3e-5
    };
    private static final double[] URA_METRES = {0.75, 1, 1.5, 2, 2.25, 2.5, 2.75, 3, 3.25, 3.5, 3.75, 4, 4.5, 5, 5.5, 6
    };
    private static final double URE_STEP_METRES = 0.25;
    private static final double[] B_NOM_METRES = {
        0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.75, 0.85, 1, 1.2, 1.4, 1.6, 1.8, 2, 2.4
    };
    private static final int[] VALIDITY_HOURS = {1, 2, 3, 4, 6, 8, 12, 18, 24, 36, 48, 72, 120, 168, 720, 1440};

    private final Crc crc = new Crc(PageCheck.after(LAYOUT.offset(CHECK), POLYNOMIAL));

    void parse(Page page, Word word, ParseContext context) {
        if (!crc.passes(word.bits())) {
            context.skipped("integrity message that fails its own CRC");
            return;
        }
        boolean hasParameters = word.getInt(CONSTELLATION) == GALILEO && word.getInt(LEVEL) == SERVICE_LEVEL_3;
        GstTime from = page.start() == null ? null : word.time(WEEK, START, PageTimes.latest(page));
        if (hasParameters && from == null) {
            context.skipped("integrity message whose time is not known");
            return;
        }
        context.publish(new IntegritySupport(
                word.getInt(CONSTELLATION),
                word.getInt(LEVEL),
                word.bits().slice(LAYOUT.offset(WEEK), LAYOUT.offset(CHECK) - LAYOUT.offset(WEEK)),
                hasParameters ? parameters(word, Objects.requireNonNull(from)) : null,
                Origin.of(page)));
    }

    private static IntegritySupport.Parameters parameters(Word word, GstTime from) {
        int firstSvid = 1 + word.getInt(MASK_MSB) * MASK.width();
        List<Integer> svids = IntStream.range(0, MASK.width())
                .filter(bit -> word.bits().get(LAYOUT.offset(MASK) + bit))
                .mapToObj(bit -> firstSvid + bit)
                .toList();
        return new IntegritySupport.Parameters(
                new TimeSpan(from, from.plusSeconds(3600.0 * VALIDITY_HOURS[word.getInt(VALIDITY)])),
                svids,
                P_CONST_VALUES[word.getInt(P_CONST)],
                P_SAT_VALUES[word.getInt(P_SAT)],
                URA_METRES[word.getInt(URA)],
                URE_STEP_METRES * (word.getInt(URE) + 1),
                B_NOM_METRES[word.getInt(B_NOM)]);
    }
}
