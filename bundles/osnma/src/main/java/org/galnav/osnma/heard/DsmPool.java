package org.galnav.osnma.heard;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.galnav.api.Bits;
import org.galnav.api.Satellite;
import org.galnav.api.Signal;
import org.galnav.api.page.Channel;
import org.galnav.osnma.message.Bytes;
import org.galnav.osnma.message.Dsm;
import org.jspecify.annotations.Nullable;

/**
 * The bytes of one signed message, as each satellite has sent them. Broken sub-frames give what they have. It is a view
 * of JDK values, which outlive the bundle.
 *
 * @param id the DSM ID
 * @param bytes by sender: the NMA header and then the blocks, with -1 for what it has not sent
 */
public record DsmPool(int id, Map<Channel, int[]> bytes) {
    private static final int BLOCKS_AT = 1;
    private static final int FIRST_BLOCK_PAGE = 2;
    private static final int SIZE = BLOCKS_AT + Dsm.MAX_BLOCKS * Dsm.BLOCK_BYTES;
    private static final int MAX_SENDERS = 2 * Satellite.MAX_SVID;

    /** The DSM ID of a sub-frame; -1 if its page is missing. */
    public static int idOf(Subframe subframe) {
        return subframe.hkroot(1) >> 4;
    }

    /** Takes what a sub-frame of this ID has in some of its pages. */
    public void add(Round round, Subframe subframe, int firstPage, int lastPage) {
        Channel sender = new Channel(subframe.source(), "", subframe.satellite(), Signal.E1B, false);
        int[] own = bytes.get(sender);
        if (own == null) {
            if (bytes.size() >= MAX_SENDERS) {
                return;
            }
            own = new int[SIZE];
            Arrays.fill(own, -1);
            bytes.put(sender, own);
        }
        if (subframe.hkroot(0) >= 0) {
            own[0] = subframe.hkroot(0);
        }
        int block = BLOCKS_AT + (subframe.hkroot(1) & 0xF) * Dsm.BLOCK_BYTES;
        for (int page = Math.max(firstPage, FIRST_BLOCK_PAGE); page <= lastPage; page++) {
            if (subframe.hkroot(page) >= 0
                    || (page == Subframe.PAGES - 1 && subframe.e1(page) != null && round.endsInPadding())) {
                own[block + page - FIRST_BLOCK_PAGE] = Math.max(0, subframe.hkroot(page));
            }
        }
    }

    /** The message as most senders have it, a root key's with its header; null while a byte is missing. */
    public @Nullable Bits message() {
        return messageWithout(null);
    }

    public @Nullable Bits messageWithout(@Nullable Channel doubted) {
        int[][] senders = new int[bytes.size()][];
        int count = 0;
        for (Map.Entry<Channel, int[]> sender : bytes.entrySet()) {
            if (!sender.getKey().equals(doubted)) {
                senders[count++] = sender.getValue();
            }
        }
        int firstByte = vote(senders, count, BLOCKS_AT);
        if (firstByte < 0) {
            return null;
        }
        byte[] message = new byte[BLOCKS_AT + Dsm.blocks(firstByte) * Dsm.BLOCK_BYTES - start()];
        // From the end, where a gap is likeliest.
        for (int i = message.length - 1; i >= 0; i--) {
            int value = vote(senders, count, start() + i);
            if (value < 0) {
                return null;
            }
            message[i] = (byte) value;
        }
        return Bytes.toBits(message);
    }

    /** Those who sent something else than a message has. */
    public List<Channel> dissenters(Bits message) {
        byte[] truth = Bytes.of(message);
        List<Channel> dissenters = new ArrayList<>();
        bytes.forEach((sender, own) -> {
            for (int i = BLOCKS_AT - start(); i < truth.length; i++) {
                if (own[start() + i] >= 0 && own[start() + i] != Byte.toUnsignedInt(truth[i])) {
                    dissenters.add(sender);
                    return;
                }
            }
        });
        return dissenters;
    }

    private int start() {
        return Dsm.isRootKeyId(id) ? 0 : BLOCKS_AT;
    }

    private static int vote(int[][] senders, int count, int at) {
        Votes votes = new Votes(count);
        for (int i = 0; i < count; i++) {
            if (senders[i][at] >= 0) {
                votes.add(senders[i][at]);
            }
        }
        return votes.winner();
    }
}
