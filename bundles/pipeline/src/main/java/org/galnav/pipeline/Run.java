package org.galnav.pipeline;

import org.galnav.api.pipeline.DecodeListener;

/** What the sources of one session share. */
record Run(Services services, DecodeListener listener, boolean live, RecordParser parser) {}
