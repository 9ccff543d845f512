package org.galnav.api.report;

import java.util.Collection;
import java.util.List;
import org.galnav.api.pipeline.DecodeListener;
import org.galnav.api.pipeline.SourceSummary;
import org.galnav.api.record.NavRecord;
import org.osgi.annotation.versioning.ProviderType;

/** Follows one session, in bounded memory, to report on it afterwards. */
@ProviderType
public interface DecodeRecorder extends DecodeListener {
    /** The report, given the records and the summaries of the closed session. */
    Report report(Collection<? extends NavRecord> records, List<SourceSummary> sources);
}
