# Read by galnav and galnav-prepare, which have set $home. Sets $java, $launcher, and the name $archive.
case $home in /*) ;; *) home=$PWD/$home ;; esac
java=${JAVA_HOME:+$JAVA_HOME/bin/}java
launcher=$home/lib/org.galnav.launcher.jar
# In the C locale, as under cron or in a container, Java 17 cannot name a file with an accent.
case ${LC_ALL:-${LC_CTYPE:-${LANG:-C}}} in C | POSIX) export LC_ALL=C.UTF-8 ;; esac
# A class archive fits one JDK and one set of jars in one place. The JVM knows a jar by its size and time alone, and
# every build gives the same time, so our own jars count with their content.
archive=$({
    LC_ALL=C TZ=UTC0 ls -lLn "$(command -v "$java")" "$home"/lib/*.jar "$home"/bundles/*.jar
    cat "$launcher" "$home"/bundles/org.galnav.*.jar
} 2>/dev/null | cksum)
archive=classes-${archive%%[!0-9]*}.jsa
