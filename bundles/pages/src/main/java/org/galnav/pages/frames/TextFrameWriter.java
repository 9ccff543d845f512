package org.galnav.pages.frames;

import java.nio.file.Path;
import java.util.function.Consumer;
import org.galnav.api.pipeline.Pipeline;
import org.galnav.api.recording.FrameWriter;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Writes frames of the formats that are present when a run begins. */
@Component
public final class TextFrameWriter implements FrameWriter {
    private final Pipeline pipeline;

    @Activate
    public TextFrameWriter(@Reference Pipeline pipeline) {
        this.pipeline = pipeline;
    }

    @Override
    public FrameFiles open(Path folder, Consumer<Path> check) {
        return new FrameFolder(folder, check, pipeline.formats());
    }
}
