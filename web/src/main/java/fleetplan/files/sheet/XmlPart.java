package fleetplan.files.sheet;

import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.poi.util.XMLHelper;

/** A streamed part of a workbook, with elements known by their local names. */
final class XmlPart implements AutoCloseable {
    /** The most that Excel itself holds in a cell. */
    private static final int MAX_TEXT_LENGTH = 32_767;

    /** How a workbook spells a character that XML cannot hold. */
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    private final InputStream bytes;
    private final XMLStreamReader xml;

    XmlPart(InputStream bytes) throws XMLStreamException {
        this.bytes = bytes;
        this.xml = XMLHelper.newXMLInputFactory().createXMLStreamReader(bytes);
    }

    /** Moves to the start of the next element; false once the named element, or the part, has ended. */
    boolean nextWithin(String element) throws XMLStreamException {
        while (xml.hasNext()) {
            int event = xml.next();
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
        return Objects.requireNonNullElse(xml.getAttributeValue(null, name), "");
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

    private void skip() throws XMLStreamException {
        String element = name();
        boolean inside = true;
        while (inside) {
            inside = nextWithin(element);
        }
    }

    private void appendText(StringBuilder text) throws XMLStreamException {
        while (xml.next() != XMLStreamConstants.END_ELEMENT) {
            text.append(xml.getTextCharacters(), xml.getTextStart(), xml.getTextLength());
            if (text.length() > MAX_TEXT_LENGTH) {
                throw UnreadableFileException.tooLarge(MAX_TEXT_LENGTH, "characters in a cell");
            }
        }
    }
}
