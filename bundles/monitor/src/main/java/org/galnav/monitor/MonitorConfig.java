package org.galnav.monitor;

import org.galnav.monitor.watch.Thresholds;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

@ObjectClassDefinition(
        name = "galnav monitor",
        description = "When the live run raises an alarm, and where its events go.")
@interface MonitorConfig {
    String PID = "org.galnav.monitor";

    @AttributeDefinition(
            name = "Folder",
            description = "Where the daily files of events go; empty for none.",
            required = false)
    String folder() default "";

    @AttributeDefinition(
            name = "Site",
            description = "LAT,LON,HEIGHT of the antenna, to notice silent satellites.",
            required = false)
    String site() default "";

    @AttributeDefinition(name = "Mask", description = "The elevation above which a satellite should be heard, degrees.")
    double mask() default Thresholds.MASK_DEGREES;

    @AttributeDefinition(name = "Silence", description = "Seconds after which such a satellite is silent.")
    double silence() default Thresholds.SILENCE_SECONDS;

    @AttributeDefinition(name = "Orbit jump", description = "Metres between two successive sets.")
    double orbit_jump() default Thresholds.ORBIT_JUMP_METRES;

    @AttributeDefinition(name = "Clock jump", description = "Nanoseconds between two successive sets.")
    double clock_jump() default Thresholds.CLOCK_JUMP_NANOS;

    @AttributeDefinition(
            name = "Age of an ephemeris",
            description = "Minutes past toe at which a set should no longer be sent.")
    double ephemeris_age() default Thresholds.AGE_MINUTES;

    @AttributeDefinition(name = "Step in a time offset", description = "Nanoseconds, for UTC and GPS.")
    double offset_step() default Thresholds.OFFSET_STEP_NANOS;
}
