package org.galnav.pipeline;

import org.galnav.api.GalnavException;
import org.galnav.api.pipeline.Pipeline;
import org.galnav.pipeline.discovery.Components;

/** A pipeline for a program without OSGi. */
public final class ClassPath {
    private ClassPath() {}

    /** A pipeline with every input, format, decoder, kernel, processor and unpacker beside this class. */
    public static Pipeline pipeline() {
        return pipeline(ClassPath.class.getClassLoader());
    }

    /**
     * A pipeline with those that a class loader has. Of two with one name, that of the higher {@code service.ranking}
     * is used, or else the first on the class path.
     *
     * @throws GalnavException if there is no input and no format, or one of them cannot be made
     */
    public static Pipeline pipeline(ClassLoader loader) {
        Pipeline pipeline = new Components(loader).make(DefaultPipeline.class);
        if (pipeline.inputs().isEmpty() && pipeline.formats().isEmpty()) {
            throw new GalnavException(
                    "the class path has no input and no format; a jar that merges others must keep their OSGI-INF");
        }
        return pipeline;
    }
}
