package org.galnav.live;

import org.osgi.service.component.annotations.ComponentPropertyType;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.AttributeType;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

@ComponentPropertyType
@ObjectClassDefinition(
        name = "galnav source",
        description = "A live source. Set one of tcp, udp, ntrip, serial, file and folder.")
@interface SourceConfig {
    @AttributeDefinition(name = "TCP server", description = "HOST:PORT to connect to.", required = false)
    String tcp() default "";

    @AttributeDefinition(
            name = "UDP port",
            description = "[HOST:]PORT to listen on; 127.0.0.1 unless a host is named.",
            required = false)
    String udp() default "";

    @AttributeDefinition(name = "NTRIP mount", description = "HOST:PORT/MOUNT of a caster.", required = false)
    String ntrip() default "";

    @AttributeDefinition(name = "User", description = "For NTRIP.", required = false)
    String user() default "";

    @AttributeDefinition(name = "Password", description = "For NTRIP.", type = AttributeType.PASSWORD, required = false)
    String password() default "";

    @AttributeDefinition(name = "TLS", description = "Encrypt NTRIP, and check the caster's certificate.")
    boolean tls() default false;

    @AttributeDefinition(name = "Serial port", description = "Such as /dev/ttyACM0 or COM3.", required = false)
    String serial() default "";

    @AttributeDefinition(name = "Baud rate", description = "For a serial port.", min = "1")
    int baud() default 115_200;

    @AttributeDefinition(
            name = "File",
            description = "A file that grows and may be rotated, or a named pipe.",
            required = false)
    String file() default "";

    @AttributeDefinition(name = "Folder", description = "A folder that receives whole files.", required = false)
    String folder() default "";

    @AttributeDefinition(name = "Input", description = "Such as ubx. Empty: recognised by content.", required = false)
    String input() default "";

    @AttributeDefinition(
            name = "Message format",
            description = "For symbols, such as inav. Empty: found from the stream.",
            required = false)
    String format() default "";

    @AttributeDefinition(
            name = "Signal",
            description = "For bare symbols: e1b, e5b, e5a, e6b or e1a.",
            required = false)
    String signal() default "";

    @AttributeDefinition(name = "Satellite", description = "For bare symbols, such as E11.", required = false)
    String prn() default "";

    @AttributeDefinition(
            name = "Column",
            description = "For a table of soft symbols, from 1. Empty: the one that gives pages.",
            required = false)
    String column() default "";

    @AttributeDefinition(name = "Rescue", description = "Try list decoding on pages that fail.")
    boolean rescue() default true;

    @AttributeDefinition(name = "Combining", description = "Complete weak pages from their repeats.")
    boolean combining() default true;

    @AttributeDefinition(
            name = "Timeout",
            description = "Seconds of silence that are trouble; TCP and NTRIP then connect again.")
    double timeout() default 60;

    @AttributeDefinition(name = "Longest back-off", description = "The most seconds between two attempts to connect.")
    double backoff() default 30;

    @AttributeDefinition(name = "File names", description = "A glob for the files of a folder, such as *.ubx.")
    String pattern() default "*";

    @AttributeDefinition(
            name = "Settling time",
            description = "Seconds for which a file in a folder must stay unchanged before it is read.")
    double settle() default 2;
}
