package org.galnav.pipeline.discovery;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** What Declarative Services would be told of a component. */
record Description(String className, List<String> services, int rank, boolean needsFramework) {
    static Description of(Element component) {
        return new Description(
                children(component, "implementation")
                        .map(element -> element.getAttribute("class"))
                        .collect(Collectors.joining()),
                children(component, "provide")
                        .map(element -> element.getAttribute("interface"))
                        .toList(),
                children(component, "property")
                        // A framework too passes over a ranking of any other type.
                        .filter(property -> property.getAttribute("name").equals("service.ranking")
                                && property.getAttribute("type").equals("Integer"))
                        .mapToInt(property ->
                                Integer.parseInt(property.getAttribute("value").strip()))
                        .reduce(0, (earlier, later) -> later),
                component.hasAttribute("activate")
                        || component.getAttribute("configuration-policy").equals("require")
                        || children(component, "reference")
                                .anyMatch(reference ->
                                        !reference.getAttribute("cardinality").startsWith("0")));
    }

    private static Stream<Element> children(Element component, String name) {
        NodeList found = component.getElementsByTagName(name);
        return IntStream.range(0, found.getLength()).mapToObj(i -> (Element) found.item(i));
    }
}
