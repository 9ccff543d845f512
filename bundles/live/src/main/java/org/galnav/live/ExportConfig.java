package org.galnav.live;

import org.osgi.service.component.annotations.ComponentPropertyType;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

@ComponentPropertyType
@ObjectClassDefinition(name = "galnav export", description = "Keeps daily RINEX files and a Yuma file up to date.")
@interface ExportConfig {
    @AttributeDefinition(name = "Folder", description = "Where the files go. It is made if it is missing.")
    String folder() default "";

    @AttributeDefinition(name = "Prefix", description = "The files are PREFIX-2025-02-15.rnx and PREFIX.alm.")
    String prefix() default "galnav";

    @AttributeDefinition(name = "RINEX version", description = "3.05 or 4.02; empty for no RINEX.", required = false)
    String rinex() default "3.05";

    @AttributeDefinition(name = "Yuma", description = "Keep the current almanac too.")
    boolean yuma() default true;

    @AttributeDefinition(
            name = "Further exporters",
            description = "Names with commas, such as rtcm. Each keeps PREFIX-2025-02-15.NAME.",
            required = false)
    String exporters() default "";

    @AttributeDefinition(
            name = "Authenticated",
            description = "Write only what OSNMA proves, and every warning. What a file holds already stays in it.")
    boolean authenticated() default false;

    @AttributeDefinition(name = "Interval", description = "Seconds between two looks for records to write.")
    double interval() default 1;
}
