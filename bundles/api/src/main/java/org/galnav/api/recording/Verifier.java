package org.galnav.api.recording;

import java.util.List;
import org.galnav.api.pipeline.DecodeListener;
import org.galnav.api.pipeline.SourceSummary;
import org.osgi.annotation.versioning.ProviderType;

/** Compares the pages that we decode from a receiver's symbols with those that it logged itself. */
@ProviderType
public interface Verifier {
    /** A listener for a session that is about to be opened. */
    Comparison comparison();

    /** Follows one session over recorded data, in memory that does not grow with the recording. */
    @ProviderType
    interface Comparison extends DecodeListener {
        /** The outcome, given the summaries of the closed session. */
        Verification result(List<SourceSummary> sources);
    }
}
