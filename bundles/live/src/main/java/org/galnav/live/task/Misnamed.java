package org.galnav.live.task;

import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Finds configurations that nothing reads because their file's name is slightly wrong.
 *
 * @param known the PIDs of galnav's components
 */
public record Misnamed(Set<String> known) {
    private static final int MOST_SLIPS = 2;
    private static final Pattern WRONG_ENDING =
            Pattern.compile("([^.].*?)(?:\\.cfg)?\\.(?:txt|conf|ini|properties|cgf|cnf|cf|CFG)");

    /** A warning, if a PID is none of the known ones but close to one. {@code name} follows it in a factory's file. */
    public Optional<String> ofPid(String pid, String name) {
        return known.contains(pid)
                ? Optional.empty()
                : meant(pid).map(right -> warning(pid + name + ".cfg", right + name + ".cfg"));
    }

    /** A warning, if a file is named like a configuration but for its ending. */
    public Optional<String> ofFile(String file) {
        Matcher ending = WRONG_ENDING.matcher(file);
        String stem = ending.matches() ? ending.group(1) : file;
        String pid = stem.split("[-~]", 2)[0];
        boolean suspect = ending.matches() || stem.indexOf('.', pid.length()) < 0;
        return suspect && known.contains(pid) ? Optional.of(warning(file, stem + ".cfg")) : Optional.empty();
    }

    private Optional<String> meant(String pid) {
        for (String right : new TreeSet<>(known)) {
            if (pid.startsWith(right + "_") || pid.startsWith(right + ".")) {
                return Optional.of(right + "-" + pid.substring(right.length() + 1));
            }
        }
        String whole = pid.startsWith("galnav.") ? "org." + pid : pid;
        return Spelling.nearest(whole, known).filter(right -> Spelling.distance(whole, right) <= MOST_SLIPS);
    }

    private static String warning(String file, String right) {
        return "nothing reads " + file + " (did you mean " + right + "?)";
    }
}
