package org.galnav.pipeline.bytes;

import java.util.List;
import org.galnav.api.input.Input;
import org.galnav.api.input.Recognition;
import org.jspecify.annotations.Nullable;

/** The input that is most confident about the first bytes of a source. */
record InputChoice(@Nullable Input input, Recognition recognition) {
    static InputChoice among(List<Input> inputs, byte[] head) {
        InputChoice best = new InputChoice(null, Recognition.NO);
        for (Input input : inputs) {
            Recognition recognition = opinion(input, head);
            if (best.yieldsTo(recognition)) {
                best = new InputChoice(input, recognition);
            }
            if (best.certain()) {
                break;
            }
        }
        return best;
    }

    /** Where neither is certain, an input that would read the source beats one that only names it. */
    private boolean yieldsTo(Recognition other) {
        int order = other.confidence().compareTo(recognition.confidence());
        return order > 0 || (order == 0 && recognition.refusal() != null && other.refusal() == null);
    }

    boolean certain() {
        return recognition.confidence() == Recognition.Confidence.CERTAIN;
    }

    /** A faulty input must not keep the others from their sources. */
    private static Recognition opinion(Input input, byte[] head) {
        try {
            return input.recognise(head);
        } catch (RuntimeException | LinkageError e) {
            System.getLogger(InputChoice.class.getName())
                    .log(System.Logger.Level.WARNING, "input " + input.name() + " failed", e);
            return Recognition.NO;
        }
    }
}
