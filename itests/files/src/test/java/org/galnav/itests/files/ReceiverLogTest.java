package org.galnav.itests.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.galnav.itests.files.Messages.SBF_BLOCK;
import static org.galnav.itests.files.Messages.join;
import static org.galnav.itests.files.Messages.sbf;
import static org.galnav.itests.files.Messages.sfrbx;
import static org.galnav.testing.logs.ReceiverMessages.sealedSbf;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.galnav.api.Bits;
import org.galnav.api.input.MessageReader;
import org.galnav.itests.files.Reading.LoggedPage;
import org.galnav.testing.logs.Log;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReceiverLogTest {

    @Test
    void aRealLogIsRecognisedAndGivesItsValidPages() {
        assertValidPages("ubx", "ubx/ubx_2024-02-02_e1b.ubx", 10284);
        assertValidPages("ubx", "ubx/ubx_2025-04-25_coldstart_rawx.ubx", 2994);
        assertValidPages("ubx", "ubx/ubx_2026-04-13_e1b_e5b_rawx.ubx", 530);
        assertValidPages("ubx", "ubx/ubx_2026-04-18_e1b_e5a_e6.ubx", 13473);
        assertValidPages("ubx", "ubx/x20p_2026-03-07_gpsd.ubx", 73);
        assertValidPages("sbf", "sbf/sbf_2022-06-13_inav_galnav.sbf", 26691);
        assertValidPages("sbf", "sbf/sbf_2023-11-27_dummy_e5.sbf", 19230);
        assertValidPages("sbf", "sbf/sbf_2023-12-03_urban.sbf", 8015);
        assertValidPages("sbf", "sbf/sbf_2025-04-01_12s_all.sbf", 114);
        assertValidPages("sbf", "sbf/sbf_decoded_only_allblocks.sbf", 0);
        assertValidPages("sbf", "sbf/sbf_2023-08-19_cnav.sbf", 0);
        assertValidPages("cssrlib", "pages/cssrlib_2025-02-15_inav.txt", 33658);
        assertValidPages("cssrlib", "pages/cssrlib_2025-02-15_fnav.txt", 3384);
        assertValidPages("cssrlib", "pages/cssrlib_2024-10-31_fnav.txt", 6622);
        assertValidPages("osnma", "pages/osnma_tv_2023-08-16.csv", 15600);
    }

    private static void assertValidPages(String input, String file, int valid) {
        Reading log = Reading.of(Inputs.named(input), Reading.shared(file));

        assertThat(Inputs.verdict(Reading.shared(file))).isEqualTo(input);
        assertThat(log.pages.stream().filter(LoggedPage::valid).count()).isEqualTo(valid);
        assertThat(log.problems).isEmpty();
    }

    @Test
    void aPageStartsAtTheTowThatItCarries() {
        assertStartsAtTow("sbf", "sbf/sbf_2023-11-27_dummy_e5.sbf");
        assertStartsAtTow("cssrlib", "pages/cssrlib_2025-02-15_fnav.txt");
        assertStartsAtTow("cssrlib", "pages/cssrlib_2025-02-15_inav.txt");
    }

    private static void assertStartsAtTow(String input, String file) {
        assertThat(Reading.of(Inputs.named(input), Reading.shared(file)).pages)
                .filteredOn(page -> page.tow() >= 0)
                .isNotEmpty()
                .allMatch(page -> page.start().secondsOfWeek() == page.tow());
    }

    @Test
    void theReceiversTimeIsReportedOnlyOnceItIsKnown() {
        assertTimes("ubx/ubx_2025-04-25_coldstart_rawx.ubx", 2363);
        assertTimes("ubx/x20p_2026-03-07_gpsd.ubx", 2408);
    }

    private static void assertTimes(String file, int week) {
        Reading log = Reading.of(Inputs.UBX, Reading.shared(file));
        long tow = log.pages.stream().mapToLong(LoggedPage::tow).max().orElseThrow();

        assertThat(log.times).allMatch(time -> time.gpsWeek() == week);
        assertThat(log.times.get(log.times.size() - 1).secondsOfWeek()).isCloseTo(tow, within(32.0));
    }

    @Test
    void ubxPagesAreDispatchedOnTheirSignal() {
        Reading log = Reading.of(Inputs.UBX, join(sfrbx(1, 8), sfrbx(3, 8), sfrbx(5, 8), sfrbx(8, 16), sfrbx(0, 9)));

        assertThat(log.pages)
                .map(page -> page.channel().id() + " " + page.format() + " "
                        + page.bits().length())
                .containsExactly("E36-e1b inav 240", "E36-e5a fnav 244", "E36-e5b inav 240", "E36-e1b inav 240");
        assertThat(log.skipped).isEqualTo(Map.of("E6 page", 1L));
    }

    @Test
    void e6PagesAreGivenWhereTheirFormatIsInstalled() {
        Reading log = new Reading();
        log.decodesE6 = true;
        log.read(Inputs.UBX, join(sfrbx(8, 15), sfrbx(8, 16)), 100);

        assertThat(log.pages)
                .map(page -> page.channel().id() + " " + page.format() + " "
                        + page.bits().length())
                .containsExactly("E36-e6b cnav 492");
        assertThat(log.problems).containsExactly("byte 0: a Galileo RXM-SFRBX has fewer than 16 words");
    }

    @Test
    void aUbxPageWithTooFewWordsIsReported() {
        assertThat(Reading.of(Inputs.UBX, sfrbx(1, 7)).problems)
                .containsExactly("byte 0: a Galileo RXM-SFRBX has fewer than 8 words");
    }

    @Test
    void sbfSatellitesAreOffsetBy70AndCheckedForRange() {
        Reading log = Reading.of(Inputs.SBF, join(sbf(4023, 70), sbf(4023, 71), sbf(4023, 106), sbf(4023, 107)));

        assertThat(log.pages).map(page -> page.channel().satellite().svid()).containsExactly(1, 36);
        assertThat(log.pages).allMatch(page -> page.start() == null);
        assertThat(log.skipped).isEqualTo(Map.of("page of an unknown satellite", 2L));
    }

    @Test
    void sbfCarriesAnFnavPageFromItsFirstBitAndStampsItsEnd() {
        LoggedPage real = Reading.of(Inputs.CSSRLIB, Reading.shared("pages/cssrlib_2025-02-15_fnav.txt"))
                .pages
                .get(0);
        ByteBuffer block = ByteBuffer.wrap(sbf(4022, 89)).order(ByteOrder.LITTLE_ENDIAN);
        block.putInt(8, 579_600_000).putShort(12, (short) 2353).put(17, (byte) 20);
        Bits padded = real.bits().concat(Bits.ofHex("000"));
        for (int word = 0; word < 8; word++) {
            block.putInt(20 + 4 * word, (int) padded.unsigned(32 * word, 32));
        }

        assertThat(Reading.of(Inputs.SBF, sealedSbf(block.array())).pages).containsExactly(real);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 8, 104, 4000, 65532})
    void aCorruptLengthCostsOnlyItsOwnMessage(int length) {
        byte[] log = Log.LONG.bytes();
        List<LoggedPage> expected = Reading.of(Inputs.SBF, log).pages;
        ByteBuffer.wrap(log).order(ByteOrder.LITTLE_ENDIAN).putShort(10 * SBF_BLOCK + 6, (short) length);
        expected.remove(10);

        assertThat(Reading.of(Inputs.SBF, log).pages).isEqualTo(expected);
    }

    @Test
    void aLengthBeyondTheEndOfTheFileSwallowsNothing() {
        byte[] damaged = sfrbx(1, 8);
        damaged[5] = 0x20;

        assertThat(Reading.of(Inputs.UBX, join(damaged, sfrbx(1, 8), sfrbx(5, 8))).pages)
                .hasSize(2);
    }

    @Test
    void aFailedChecksumIsReportedWithItsPlace() {
        byte[] log = Log.LONG.bytes();
        log[3 * SBF_BLOCK + 30] ^= 1;

        assertThat(Reading.of(Inputs.SBF, log).problems).containsExactly("byte 156: a message fails its checksum");
    }

    @Test
    void falseHeadersCostABoundedAmountOfChecking() {
        long[] checked = {0};
        MessageReader.Protocol everyByteClaimsALongMessage = new MessageReader.Protocol() {
            @Override
            public String sync() {
                return "\0\0";
            }

            @Override
            public int length(ByteBuffer data, int at) {
                return 65_532;
            }

            @Override
            public boolean intact(ByteBuffer data, int at, int length) {
                checked[0] += length;
                return false;
            }
        };
        new MessageReader(everyByteClaimsALongMessage, new Reading(), (data, at, length) -> {})
                .read(ByteBuffer.allocate(1 << 20), true);

        assertThat(checked[0]).isBetween(1L << 20, 20L << 20);
    }

    @Test
    void nmeaRtcmAndCutMessagesAreCountedAndAreNoProblem() {
        byte[] clean = Log.SHORT.bytes();
        byte[] nmea = "$GNGGA,,,,,,0,00,99.99,,,,,,*56\r\n".getBytes(StandardCharsets.US_ASCII);
        byte[] rtcmWithUbxSync = HexFormat.of().parseHex("d3000a3ed0b56202132800ffff123456");
        byte[] cutStart = Arrays.copyOfRange(sfrbx(1, 8), 9, 48);
        byte[] cutEnd = Arrays.copyOf(sfrbx(1, 8), 30);
        byte[] mixed = join(cutStart, nmea, rtcmWithUbxSync, clean, rtcmWithUbxSync, nmea, cutEnd);

        Reading log = new Reading().read(Inputs.UBX, mixed, 77);

        assertThat(Inputs.verdict(mixed)).isEqualTo("ubx");
        assertThat(log.pages).isEqualTo(Reading.of(Inputs.UBX, clean).pages);
        assertThat(log.problems).isEmpty();
        assertThat(log.skipped).containsValue((long) mixed.length - clean.length);
    }
}
