package org.galnav.api.correction;

import org.galnav.api.record.NavRecord;
import org.galnav.api.record.Origin;

/**
 * Says that a message must not be used after all, because later pages contradict it or its mask.
 *
 * @param message the message; it stands for every one with its key
 */
public record HasWithdrawal(HasMessage message) implements NavRecord {

    @Override
    public Origin origin() {
        return message.origin();
    }

    @Override
    public Object key() {
        return message.key();
    }
}
