package org.galnav.input.gsc;

import java.io.StringReader;
import java.util.Map;
import java.util.TreeMap;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.galnav.api.input.DamageException;
import org.galnav.api.input.Line;

/** Parses one XML element, with document types and entities off. */
final class Elements {
    private final XMLInputFactory parsers = XMLInputFactory.newDefaultFactory();

    Elements() {
        parsers.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        parsers.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        // A prefix is declared outside the element.
        parsers.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
    }

    /** The texts within an element, by the name of the element that holds each. */
    Map<String, String> leaves(String element) {
        Map<String, String> leaves = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        StringBuilder text = new StringBuilder();
        try {
            XMLStreamReader xml = parsers.createXMLStreamReader(new StringReader(element));
            while (xml.hasNext()) {
                xml.next();
                if (xml.isCharacters()) {
                    text.append(xml.getText());
                } else if (xml.isStartElement() || xml.isEndElement()) {
                    String name = xml.getLocalName().replaceFirst(".*:", "");
                    String value = text.toString().replace('\u00A0', ' ').strip();
                    if (xml.isEndElement() && !value.isEmpty() && leaves.put(name, value) != null) {
                        throw Line.unexpected("the element", name, "there only once");
                    }
                    text.setLength(0);
                }
            }
        } catch (XMLStreamException e) {
            throw new DamageException("the element that starts here is not well-formed XML, or uses an entity");
        }
        return leaves;
    }
}
