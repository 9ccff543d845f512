package org.galnav.itests.osnma;

import static org.galnav.itests.osnma.Authority.bits;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.IntBinaryOperator;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.galnav.api.Bits;
import org.galnav.api.GstTime;
import org.galnav.api.Satellite;
import org.galnav.api.Signal;
import org.galnav.api.TimeSpan;
import org.galnav.api.page.Channel;
import org.galnav.api.page.Page;
import org.galnav.coding.Crc;
import org.galnav.format.inav.InavFormat;
import org.galnav.osnma.message.Adkd;
import org.galnav.osnma.message.MackLayout;

/** Six satellites on E1-B, of which five send OSNMA. Sub-frames count from {@link #HOUR}, which begins a week. */
public final class Sky {
    static final long HOUR = 1400L * 20_160;
    public static final int SATELLITES = 6;
    static final int SENDERS = 5;

    /** An ephemeris is sent for so many sub-frames. */
    static final int SET_LIFE = 8;

    static final int OPERATIONAL = 2;
    static final int DO_NOT_USE = 3;

    static final InavFormat INAV = new InavFormat();

    private static final Crc CRC = new Crc(INAV.framing().check());
    private static final int[][] WORDS = {
        {2, 4, 6, 7, 8, 0, 0, 0, 0, 0, 1, 3, 5, 0, 0}, {2, 4, 6, 9, 10, 0, 0, 0, 0, 0, 1, 3, 5, 0, 0}
    };

    /** The six health bits, by satellite and sub-frame. They should change only with the set. */
    IntBinaryOperator health = (svid, subframe) -> 0;

    private final TestChain chain;
    private final Map<Long, String> noises = new HashMap<>();
    private String header;
    private int dsmId;
    private String dsm;

    /** Nominal, with the root key of the hour before the week ends. */
    public Sky(TestChain chain) {
        this.chain = chain;
        this.header = header(OPERATIONAL, chain.id, 1);
        this.dsm = Authority.GALILEO.rootKey(Authority.FIRST_KEY, header, chain.fields(HOUR - 120));
    }

    static String header(int service, int chain, int transition) {
        return bits(service, 2) + bits(chain, 2) + bits(transition, 3) + "0";
    }

    static GstTime time(int subframe) {
        return new GstTime(0).plusSeconds(30.0 * (HOUR + subframe));
    }

    static int subframe(GstTime time) {
        return (int) Math.floor(time.secondsSince(time(0)) / 30);
    }

    public static GstTime start(Page page) {
        return page.time().orElseThrow();
    }

    /** The settings that trust our Merkle tree and the key of a leaf. */
    public static Map<String, String> trusting(Path folder, int leaf) {
        try {
            Path file = Files.writeString(folder.resolve("tree" + leaf + ".xml"), Authority.GALILEO.xml(leaf));
            return new HashMap<>(Map.of("keys", file.toString()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Pages without gaps, in the form of the official test vectors. */
    public static String vector(List<Page> pages) {
        return pages.stream()
                .collect(Collectors.groupingBy(
                        Sky::svid,
                        TreeMap::new,
                        Collectors.mapping(page -> page.bits().toHex(), Collectors.joining())))
                .entrySet()
                .stream()
                .map(row -> row.getKey() + "," + 4 * row.getValue().length() + "," + row.getValue() + "\n")
                .collect(Collectors.joining("", "SVID,NumNavBits,NavBitsHEX\n", ""));
    }

    /** A page with other bits or at another time, and a good CRC. */
    static Page page(String source, int svid, GstTime start, Bits bits) {
        Bits sealed = CRC.sealed(bits);
        Channel channel = Channel.of(source, new Satellite(svid), Signal.E1B);
        return new Page(channel, "inav", sealed, Sky.INAV.inspect(sealed), TimeSpan.at(start), null);
    }

    public static int svid(Page page) {
        return Objects.requireNonNull(page.channel().satellite()).svid();
    }

    public static Page flipped(Page page, int bit) {
        Bits bits = page.bits().toBuilder()
                .put(bit, 1, page.bits().get(bit) ? 0 : 1)
                .build();
        return page(page.channel().source(), svid(page), start(page), bits);
    }

    /** Changes to the root key that Galileo would send in an hour. */
    public Sky inHour(int hour) {
        return send(
                header,
                hour % 12,
                Authority.GALILEO.rootKey(Authority.FIRST_KEY, header, chain.fields(HOUR + 120L * hour)));
    }

    public static int place(int subframe, int page, int svid) {
        return (subframe * 15 + page) * SATELLITES + svid - 1;
    }

    Sky send(String nmaHeader, int id, String message) {
        header = nmaHeader;
        dsmId = id;
        dsm = message;
        return this;
    }

    /** In order of time, then of satellite. */
    public List<Page> pages(int from, int to) {
        List<Page> pages = new ArrayList<>();
        for (int subframe = from; subframe < to; subframe++) {
            for (int svid = 1; svid <= SATELLITES; svid++) {
                String hkroot = svid <= SENDERS ? hkroot(svid, subframe) : "0".repeat(120);
                String mack = svid <= SENDERS ? mack(svid, subframe) : "0".repeat(480);
                for (int page = 0; page < 15; page++) {
                    String word = word(svid, subframe, WORDS[subframe & 1][page], 2 * page + 1);
                    String bits = "00" + word.substring(0, 112) + "00000010" + word.substring(112)
                            + hkroot.substring(8 * page, 8 * page + 8) + mack.substring(32 * page, 32 * page + 32)
                            + "0".repeat(62);
                    pages.add(page("sky", svid, time(subframe).plusSeconds(2 * page + 1), Bits.ofBinary(bits)));
                }
            }
        }
        noises.clear();
        pages.sort(Comparator.comparing(Sky::start));
        return pages;
    }

    /** What a tag covers. */
    String data(int svid, int subframe, int adkd) {
        IntFunction<String> word = type -> word(svid, subframe, type, 0);
        return adkd == 4
                ? word.apply(6).substring(6, 105) + word.apply(10).substring(86)
                : word.apply(1).substring(6, 126)
                        + word.apply(2).substring(6, 126)
                        + word.apply(3).substring(6)
                        + word.apply(4).substring(6, 126)
                        + word.apply(5).substring(6, 73);
    }

    /** Each satellite starts two blocks on from the last, so all blocks are sent within a few sub-frames. */
    private String hkroot(int svid, int subframe) {
        int block = Math.floorMod(2 * svid + subframe, dsm.length() / 104);
        return header + bits(dsmId, 4) + bits(block, 4) + dsm.substring(104 * block, 104 * block + 104);
    }

    private String mack(int svid, int subframe) {
        long number = HOUR + subframe;
        String sender = bits(svid, 8) + TestChain.stamp(number);
        List<MackLayout.Slot> slots = chain.layout.slots(number);
        StringBuilder tags = new StringBuilder();
        StringBuilder flexible = new StringBuilder();
        for (int slot = 0; slot < slots.size(); slot++) {
            Adkd fixed = slots.get(slot).adkd();
            int adkd = fixed == null ? 0 : fixed.number();
            int prn = slots.get(slot).own() ? svid : (svid + slot % (SATELLITES - 1)) % SATELLITES + 1;
            int cop = adkd == 4 ? 15 : Math.floorMod(subframe - 1, SET_LIFE) + 1;
            String info = bits(prn, 8) + bits(adkd, 4) + bits(cop, 4);
            String message = (slot == 0 ? "" : bits(prn, 8))
                    + sender
                    + bits(slot + 1, 8)
                    + header.substring(0, 2)
                    + data(prn, subframe - 1, adkd);
            tags.append(chain.mac(number + (adkd == 12 ? 11 : 1), message), 0, chain.layout.tagBits())
                    .append(info);
            flexible.append(fixed == null ? info : "");
        }
        int sequence = chain.layout.tagBits();
        tags.replace(
                sequence,
                sequence + 12,
                chain.mac(number + 1, sender + flexible).substring(0, 12));
        return (tags + chain.key(number) + "0".repeat(60)).substring(0, 480);
    }

    /** Noise, but for the fields that make it a set and give a page its time. */
    private String word(int svid, int subframe, int type, int second) {
        int set = Math.floorDiv(subframe, SET_LIFE);
        String iod = bits(set, 10);
        String toe = bits(Math.floorMod(set * SET_LIFE / 2, 10_080), 14);
        String time =
                bits(time(subframe).week(), 12) + bits((long) time(subframe).secondsOfWeek() + second, 20);
        String noise = noises.computeIfAbsent(
                svid * 1_000_003L + set * 101L + type, seed -> Authority.noise(new Random(seed), 128));
        String fields = switch (type) {
            case 0 -> "10" + "0".repeat(88) + time;
            case 1 -> iod + toe + noise.substring(0, 32) + bits(0x100000, 32) + bits(0xAA04E000L, 32);
            case 2 -> iod + noise;
            case 3 -> iod + noise.substring(0, 104) + bits(107, 8);
            case 4 -> iod + bits(svid, 6) + noise.substring(0, 32) + toe;
            case 5 ->
                bits(200, 11)
                        + "0".repeat(30)
                        + noise.substring(0, 20)
                        + bits(health.applyAsInt(svid, subframe), 6)
                        + time;
            case 6 ->
                bits(5, 32)
                        + bits(0, 24)
                        + bits(18, 8)
                        + bits(0, 8)
                        + bits(1400, 8)
                        + bits(0, 11)
                        + bits(18, 8)
                        + time.substring(12);
            case 10 -> "0".repeat(80) + bits(7, 16);
            default -> "";
        };
        return (bits(type, 6) + fields + "0".repeat(128)).substring(0, 128);
    }
}
