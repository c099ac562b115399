package fleetplan.files.sheet;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import fleetplan.text.Spacing;
import java.io.IOException;
import java.io.InputStream;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.io.input.ProxyInputStream;
import org.codehaus.stax2.XMLInputFactory2;

/** A streamed part of a workbook, with elements known by their local names. */
final class XmlPart implements AutoCloseable {
    /** The most that Excel itself holds in a cell. */
    private static final int MAX_TEXT_LENGTH = 32_767;

    /** How a workbook spells a character that XML cannot hold. */
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    private static final Set<String> GAPS = Set.of("p", "s", "tab", "line-break");

    /** Workbooks nest about ten deep. */
    private static final int MAX_DEPTH = 100;

    /** The parser holds a tag, a comment or a run of text whole. */
    private static final int MAX_TOKEN_BYTES = 1 << 20;

    private final InputStream bytes;
    private final XMLStreamReader xml;
    private int depth;
    private int tokenBytes;
    private long keptWeight;

    /** @param onRead is told the size of each block that is unpacked */
    XmlPart(InputStream part, IntConsumer onRead) throws XMLStreamException {
        this.bytes = new ProxyInputStream(part) {
            @Override
            protected void afterRead(int read) {
                onRead.accept(Math.max(0, read));
                tokenBytes += read;
                if (tokenBytes > MAX_TOKEN_BYTES) {
                    throw UnreadableFileException.tooLarge(MAX_TEXT_LENGTH, "characters in a cell");
                }
            }
        };
        this.xml = parsers().createXMLStreamReader(bytes);
    }

    /** Aalto reads no DTD, and so expands no entity. A factory keeps every name that it has met, so none is shared. */
    private static XMLInputFactory parsers() {
        XMLInputFactory factory = new InputFactoryImpl();
        factory.setProperty(XMLInputFactory2.P_LAZY_PARSING, false);
        factory.setProperty(XMLInputFactory2.P_INTERN_NAMES, false);
        return factory;
    }

    /** Moves to the start of the next element; false once the named element, or the part, has ended. */
    boolean nextWithin(String element) throws XMLStreamException {
        while (xml.hasNext()) {
            int event = next();
            if (event == XMLStreamConstants.START_ELEMENT) {
                return true;
            }
            if (event == XMLStreamConstants.END_ELEMENT && name().equals(element)) {
                return false;
            }
        }
        return false;
    }

    String name() {
        return xml.getLocalName();
    }

    /** Empty where the element has no such attribute. */
    String attribute(String name) {
        for (int i = 0; i < xml.getAttributeCount(); i++) {
            if (xml.getAttributeLocalName(i).equals(name)) {
                return xml.getAttributeValue(i);
            }
        }
        return "";
    }

    /** An attribute that the caller holds on to, and that so counts toward the limit on memory. */
    String keptAttribute(String name) {
        String value = attribute(name);
        keptWeight += 2 * Weights.of(value);
        Weights.check(keptWeight);
        return value;
    }

    /** The text of the OpenDocument cell that starts here, without its comment. */
    String paragraphs() throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        for (int outside = depth - 1; depth > outside; ) {
            int event = next();
            if (event == XMLStreamConstants.CHARACTERS) {
                append(text);
            } else if (event == XMLStreamConstants.START_ELEMENT && name().equals("annotation")) {
                skip();
            } else if (event == XMLStreamConstants.START_ELEMENT && GAPS.contains(name())) {
                text.append(' ');
            }
        }
        return Spacing.tidy(text.toString());
    }

    /** The value of the cell or shared string that starts here, without its formula or pronunciation guide. */
    String value() throws XMLStreamException {
        String element = name();
        StringBuilder text = new StringBuilder();
        while (nextWithin(element)) {
            switch (name()) {
                case "v", "t" -> appendText(text);
                case "rPh" -> skip();
                default -> {}
            }
        }
        return text.indexOf("_x") < 0
                ? text.toString()
                : ESCAPE.matcher(text)
                        .replaceAll(code ->
                                Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
    }

    @Override
    public void close() throws IOException, XMLStreamException {
        xml.close();
        bytes.close();
    }

    /** Moves to the end of the element that starts here. */
    void skip() throws XMLStreamException {
        for (int outside = depth - 1; depth > outside; ) {
            next();
        }
    }

    private int next() throws XMLStreamException {
        tokenBytes = 0;
        int event = xml.next();
        if (event == XMLStreamConstants.START_ELEMENT && ++depth > MAX_DEPTH) {
            throw UnreadableFileException.damaged("its XML is nested more than " + MAX_DEPTH
                    + " levels deep, which no spreadsheet program writes. Save the workbook again.");
        }
        if (event == XMLStreamConstants.ENTITY_REFERENCE) {
            throw new XMLStreamException("A workbook declares no entities");
        }
        depth -= event == XMLStreamConstants.END_ELEMENT ? 1 : 0;
        return event;
    }

    private void appendText(StringBuilder text) throws XMLStreamException {
        for (int outside = depth - 1; depth > outside; ) {
            int event = next();
            if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
                append(text);
            }
        }
    }

    private void append(StringBuilder text) {
        text.append(xml.getTextCharacters(), xml.getTextStart(), xml.getTextLength());
        if (text.length() > MAX_TEXT_LENGTH) {
            throw UnreadableFileException.tooLarge(MAX_TEXT_LENGTH, "characters in a cell");
        }
    }
}
