package org.galnav.pages.verify;

import org.galnav.api.pipeline.Pipeline;
import org.galnav.api.recording.Verifier;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Compares pages of the formats that are present when a run begins. */
@Component
public final class PageVerifier implements Verifier {
    private final Pipeline pipeline;

    @Activate
    public PageVerifier(@Reference Pipeline pipeline) {
        this.pipeline = pipeline;
    }

    @Override
    public Comparison comparison() {
        return new RunComparison(pipeline.formats());
    }
}
