package org.galnav.osnma;

import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** Describes the keys that {@link Settings} reads. */
@ObjectClassDefinition(name = "galnav OSNMA", description = "Authentication of the live run's navigation data.")
@interface OsnmaConfig {
    @AttributeDefinition(
            name = "Keys",
            description =
                    "A file or folder of the Service Centre's Merkle trees and public keys; empty for the built-in ones.",
            required = false)
    String keys() default "";

    @AttributeDefinition(
            name = "State",
            description = "The file that keeps verified keys for a hot start; empty for none.",
            required = false)
    String state() default "";

    @AttributeDefinition(
            name = "Clock error",
            description = "Seconds by which the host's clock may be wrong. A stream that lags by more is flagged.")
    double clock_error() default Settings.DEFAULT_CLOCK_ERROR;

    @AttributeDefinition(
            name = "Recorded",
            description =
                    "The streams are played-back recordings: the host's clock is ignored, and freshness not shown.")
    boolean recorded() default false;
}
