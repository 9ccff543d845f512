package org.galnav.pipeline.discovery;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** What Declarative Services would be told of a component. {@code activate} names a method, or is empty. */
record Description(
        String className,
        List<String> services,
        int rank,
        Map<String, String> properties,
        String activate,
        boolean needsFramework) {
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
                children(component, "property")
                        .collect(Collectors.toUnmodifiableMap(
                                property -> property.getAttribute("name"),
                                property -> property.getAttribute("value"),
                                (earlier, later) -> later)),
                component.getAttribute("activate"),
                component.getAttribute("configuration-policy").equals("require")
                        || children(component, "reference")
                                .anyMatch(reference ->
                                        !reference.getAttribute("cardinality").startsWith("0")
                                                && !reference.hasAttribute("parameter")));
    }

    private static Stream<Element> children(Element component, String name) {
        NodeList found = component.getElementsByTagName(name);
        return IntStream.range(0, found.getLength()).mapToObj(i -> (Element) found.item(i));
    }
}
