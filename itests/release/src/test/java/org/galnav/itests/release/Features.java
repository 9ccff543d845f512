package org.galnav.itests.release;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** Karaf's features, by name. */
record Features(Map<String, Xml> byName) {
    static Features built() throws IOException {
        return read(Tree.CURRENT.resolve("features/karaf/target/feature/features.xml"));
    }

    static Features read(Path file) throws IOException {
        return new Features(Xml.read(file)
                .all("feature")
                .filter(feature -> !feature.attribute("name").isEmpty())
                .collect(Collectors.toMap(feature -> feature.attribute("name"), feature -> feature)));
    }

    /** The symbolic names of our bundles that a feature installs, with those of the features that it needs. */
    Set<String> bundles(String name) {
        Set<String> bundles = new TreeSet<>();
        Xml feature = byName.get(name);
        if (feature != null) {
            feature.all("bundle")
                    .filter(bundle -> bundle.text().startsWith("mvn:org.galnav/"))
                    .forEach(bundle -> bundles.add(bundle.text().split("/")[1]));
            feature.all("feature").forEach(needed -> bundles.addAll(bundles(needed.text())));
        }
        return bundles;
    }
}
