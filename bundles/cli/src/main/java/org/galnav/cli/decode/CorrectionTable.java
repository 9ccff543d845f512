package org.galnav.cli.decode;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.OptionalDouble;
import org.galnav.api.NoResultException;
import org.galnav.api.correction.Correction;
import org.galnav.api.correction.CorrectionHistory;
import org.galnav.api.correction.HasMessage;
import org.galnav.api.record.NavRecord;
import org.galnav.cli.CsvRow;

/** {@code decode --corrections}: a row for each correction. */
final class CorrectionTable {
    private static final String HEADER =
            "gps_week,tow,valid_s,satellite,kind,iod,radial_m,along_m,cross_m,clock_m,signal,"
                    + "code_bias_m,phase_bias_cycles,discontinuity,signal_code,remark,status,checked,toh,mask_id,iod_set_id";

    private final CsvRow row;

    private CorrectionTable(Writer out) {
        row = new CsvRow(out);
    }

    static void write(List<NavRecord> records, Writer out) throws IOException {
        List<HasMessage> messages = new CorrectionHistory(records).messages();
        if (messages.stream().allMatch(message -> message.corrections().isEmpty())) {
            throw new NoResultException(
                    "the input holds no HAS correction, which takes some 12 E6-B pages that are not dummies");
        }
        CorrectionTable table = new CorrectionTable(out);
        table.row.plain(HEADER).end();
        for (HasMessage message : messages) {
            table.write(message);
        }
    }

    private void write(HasMessage message) throws IOException {
        String time = message.reference()
                .map(reference -> reference.gpsWeek() + "," + CsvRow.tow(reference))
                .orElse(",");
        String ending = (message.testMode() ? "test" : "operational") + (message.checked() ? ",Y," : ",N,")
                + message.timeOfHour() + "," + message.maskId() + "," + message.iodSetId();
        for (Correction correction : message.corrections()) {
            row.plain(time)
                    .plain(correction.validSeconds())
                    .plain(correction.satellite())
                    .plain(correction.kind());
            values(correction);
            row.plain(ending).end();
        }
    }

    /** The cells from {@code iod} to {@code remark}. */
    private void values(Correction correction) {
        if (correction instanceof Correction.Position orbit) {
            row.plain(orbit.iod());
            number(orbit.radial(), 4);
            number(orbit.along(), 3);
            number(orbit.cross(), 3);
            row.plain(",,,,,").plain(orbit.navigationMessage() == 0 ? remark(orbit.available()) : "unknown_message");
        } else if (correction instanceof Correction.Clock clock) {
            row.plain(",,,");
            number(clock.metres(), 4);
            row.plain(",,,,")
                    .plain(
                            clock.doNotUse()
                                    ? "do_not_use"
                                    : remark(clock.metres().isPresent()));
        } else if (correction instanceof Correction.CodeBias bias) {
            row.plain(",,,,").plain(bias.signal());
            number(bias.metres(), 2);
            row.plain(",")
                    .plain(code(bias, bias.signal()))
                    .plain(remark(bias.metres().isPresent()));
        } else if (correction instanceof Correction.PhaseBias bias) {
            row.plain(",,,,").plain(bias.signal()).plain("");
            number(bias.cycles(), 2);
            row.plain(bias.discontinuity())
                    .plain(code(bias, bias.signal()))
                    .plain(remark(bias.cycles().isPresent()));
        }
    }

    private void number(OptionalDouble value, int decimals) {
        value.ifPresentOrElse(known -> row.number(known, decimals), () -> row.plain(""));
    }

    private static String code(Correction bias, int signal) {
        return bias.satellite().gnss().rinexCode(signal).orElse("");
    }

    private static String remark(boolean available) {
        return available ? "" : "not_available";
    }
}
