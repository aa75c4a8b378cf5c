package org.chiasma.text;

import java.io.Reader;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.MissingResourceException;
import java.util.Set;
import java.util.regex.Pattern;
import javax.xml.XMLConstants;
import javax.xml.stream.Location;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.chiasma.text.internal.Wording;
import org.jspecify.annotations.Nullable;

/** Streams the translation units of a TMX file (versions 1.1 to 1.4). No DTD or outside entity is ever read. */
final class TmxUnits {
    /** A unit's text by language code, in the order of the file, and the line in which it starts. */
    record Unit(Map<String, String> segments, int line) {}

    private static final int MAX_DEPTH = 100;

    /** Inline elements whose content is the formatting of the original document, not text. */
    private static final Set<String> NATIVE_CODE = Set.of("bpt", "ept", "it", "ph", "ut");

    private static final Pattern OPENING = Pattern.compile("\\s*<(\\?xml|!DOCTYPE\\s+tmx|tmx[\\s>]|!--(?s:.*)<tmx)");

    private final LineReader file;
    private final Characters characters = new Characters();
    private final XMLStreamReader xml;
    private String sourceLanguage = "";
    private int depth;
    private boolean hasRoot;

    TmxUnits(LineReader file) throws InputException {
        this.file = file;
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
        // Without a DTD nothing can expand, and these limits would only count the &lt; of a large file.
        factory.setProperty("jdk.xml.totalEntitySizeLimit", "0");
        factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", "0");
        try {
            this.xml = factory.createXMLStreamReader(characters);
        } catch (XMLStreamException e) {
            throw malformed(e);
        }
    }

    static boolean begins(String opening) {
        return OPENING.matcher(opening).lookingAt();
    }

    /** The header's {@code srclang}, once the first unit is read. */
    String sourceLanguage() {
        return sourceLanguage;
    }

    /** A code in the usual spelling, such as {@code en-US} for {@code EN_us}. */
    static String normalised(String code) {
        String[] parts = code.strip().toLowerCase(Locale.ROOT).split("[-_]", -1);
        for (int part = 1; part < parts.length; part++) {
            int capitals = parts[part].length() == 2 ? 2 : Math.min(1, parts[part].length());
            parts[part] = parts[part].substring(0, capitals).toUpperCase(Locale.ROOT) + parts[part].substring(capitals);
        }
        return String.join("-", parts);
    }

    @Nullable
    Unit next() throws InputException {
        try {
            while (xml.hasNext()) {
                if (advance() != XMLStreamConstants.START_ELEMENT) {
                    continue;
                }
                hasRoot = true;
                if (depth == 1 && !isElement("tmx")) {
                    throw error(
                            "This is XML, but not TMX: its root is " + Wording.quote(xml.getLocalName()) + ".",
                            "Export it as TMX or as a table.");
                }
                if (isElement("header")) {
                    sourceLanguage = normalised(attribute("srclang"));
                } else if (isElement("tu")) {
                    return unit();
                }
            }
            return null;
        } catch (XMLStreamException e) {
            throw malformed(e);
        } catch (MissingResourceException e) {
            // The JDK's parser lacks the message for a bad character in a DOCTYPE.
            throw error("The XML is not well formed: its DOCTYPE is damaged.", "Remove it, or export the file again.");
        }
    }

    private Unit unit() throws XMLStreamException, InputException {
        Unit unit = new Unit(new LinkedHashMap<>(), xml.getLocation().getLineNumber());
        String language = "";
        int unitDepth = depth;
        while (depth >= unitDepth) {
            if (advance() != XMLStreamConstants.START_ELEMENT) {
                continue;
            }
            if (isElement("tuv")) {
                language = normalised(attribute("lang"));
            } else if (isElement("seg")) {
                if (language.isEmpty()) {
                    throw error("This segment has no language.", "Put it in a <tuv> with an xml:lang attribute.");
                }
                unit.segments().putIfAbsent(language, segment());
            }
        }
        return unit;
    }

    private String segment() throws XMLStreamException, InputException {
        StringBuilder text = new StringBuilder();
        int segmentDepth = depth;
        while (depth >= segmentDepth) {
            int event = advance();
            if (event == XMLStreamConstants.START_ELEMENT && NATIVE_CODE.contains(xml.getLocalName())) {
                // A placeholder stands for a line break, an image or a variable, which parts the words around it.
                text.append(isElement("ph") ? " " : "");
                skipElement();
            } else if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
                text.append(xml.getText());
            }
            if (text.length() > LineReader.MAX_LINE_BYTES) {
                throw error("This segment is longer than the limit of 1 MB.", "Split the text into sentences.");
            }
        }
        return text.toString();
    }

    private void skipElement() throws XMLStreamException, InputException {
        int elementDepth = depth;
        while (depth >= elementDepth) {
            advance();
        }
    }

    private int advance() throws XMLStreamException, InputException {
        characters.sinceEvent = 0;
        int event = xml.next();
        if (event == XMLStreamConstants.END_ELEMENT) {
            depth--;
        } else if (event == XMLStreamConstants.START_ELEMENT && ++depth > MAX_DEPTH) {
            throw error("Elements are nested deeper than the limit of " + MAX_DEPTH + ".", "Export the file again.");
        }
        return event;
    }

    private boolean isElement(String name) {
        return xml.getLocalName().equalsIgnoreCase(name);
    }

    /** The attribute with this local name, so both {@code lang} and {@code xml:lang}; empty if there is none. */
    private String attribute(String name) {
        for (int index = 0; index < xml.getAttributeCount(); index++) {
            if (xml.getAttributeLocalName(index).equals(name)) {
                return xml.getAttributeValue(index);
            }
        }
        return "";
    }

    private InputException error(String cause, String remedy) {
        return new InputException(file.name(), xml.getLocation().getLineNumber(), cause, remedy);
    }

    private InputException malformed(XMLStreamException failure) {
        if (failure.getNestedException() instanceof InputException unreadable) {
            return unreadable;
        }
        Location place = failure.getLocation();
        String reason = String.valueOf(failure.getMessage()).replaceFirst("(?s).*?Message: ", "");
        return new InputException(
                file.name(),
                place == null ? 0 : Math.max(0, place.getLineNumber()),
                "The XML is not well formed: " + reason.strip(),
                "Correct it, or export the file again. Entities that a DTD declares are not read.");
    }

    /** Feeds the parser, which would collect a comment, an attribute or a CDATA section of any length. */
    private final class Characters extends Reader {
        private String stretch = "";
        private int at;
        private long sinceEvent;
        private boolean started;

        @Override
        public int read(char[] buffer, int offset, int length) throws InputException {
            while (at == stretch.length()) {
                String next = file.readMarkup();
                if (next == null && !hasRoot) {
                    // Left to the parser, an end within the DOCTYPE is also printed to standard error.
                    throw file.error("The file has no data: it ends before <tmx>.", "Export the file again.");
                }
                if (next == null) {
                    return -1;
                }
                stretch = started ? next : next.stripLeading();
                started = !stretch.isEmpty();
                at = 0;
            }
            int count = Math.min(length, stretch.length() - at);
            stretch.getChars(at, at + count, buffer, offset);
            at += count;
            sinceEvent += count;
            if (sinceEvent > 2L * LineReader.MAX_LINE_BYTES) {
                throw file.error("This markup is longer than the limit of 2 MB.", "Export the file again.");
            }
            return count;
        }

        @Override
        public void close() {
            // The file belongs to the caller.
        }
    }
}
