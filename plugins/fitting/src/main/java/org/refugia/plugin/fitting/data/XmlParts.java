package org.refugia.plugin.fitting.data;

import java.io.BufferedReader;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.refugia.fault.InputException;

/** Streams the XML parts of a workbook, within a limit on their unpacked size and without entities or DTDs. */
final class XmlParts {
    private static final int MOST_MEGABYTES = 64;

    /** Sheets pack about tenfold. A large part that packs far better is made to exhaust memory. */
    private static final int MOST_PACKING = 200;

    private static final int LONGEST_TEXT = 32_767;

    /** Receives each element at its start. It may read on to the element's end. */
    @FunctionalInterface
    interface Visitor {
        void visit(String element, XMLStreamReader xml) throws XMLStreamException;
    }

    private final ZipFile zip;
    private final String file;
    private long unpacked;

    XmlParts(ZipFile zip, String file) {
        this.zip = zip;
        this.file = file;
    }

    /** Visits a part, and returns whether the workbook has it. */
    boolean read(String name, Visitor visitor) throws IOException, XMLStreamException {
        ZipEntry entry = zip.getEntry(name);
        if (entry == null) {
            return false;
        }
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty("jdk.xml.maxElementDepth", "100");
        // Decoded here, because the parser prints a wrong byte to standard error besides throwing.
        try (Reader in = new InputStreamReader(new Limited(zip.getInputStream(entry), entry), StandardCharsets.UTF_8)) {
            XMLStreamReader xml = factory.createXMLStreamReader(withoutMark(in));
            while (xml.hasNext()) {
                if (xml.next() == XMLStreamConstants.START_ELEMENT) {
                    visitor.visit(xml.getLocalName(), xml);
                }
            }
        }
        return true;
    }

    /** An attribute in any namespace; empty if it is absent. */
    static String attribute(XMLStreamReader xml, String name) {
        String value = xml.getAttributeValue(null, name);
        return value == null ? "" : value;
    }

    /** The text up to the end of the current element, less any phonetic guide. */
    static String text(XMLStreamReader xml) throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        boolean wanted = !xml.getLocalName().equals("si") && !xml.getLocalName().equals("is");
        boolean phonetic = false;
        for (int depth = 1; depth > 0; ) {
            int event = xml.next();
            if (event == XMLStreamConstants.START_ELEMENT || event == XMLStreamConstants.END_ELEMENT) {
                depth += xml.isStartElement() ? 1 : -1;
                phonetic = xml.getLocalName().equals("rPh") ? xml.isStartElement() : phonetic;
                wanted = xml.isStartElement() && xml.getLocalName().equals("t") && !phonetic;
            } else if (wanted && xml.isCharacters() && text.length() < LONGEST_TEXT) {
                text.append(xml.getText());
            }
        }
        return text.toString();
    }

    private static Reader withoutMark(Reader in) throws IOException {
        Reader buffered = new BufferedReader(in);
        buffered.mark(1);
        if (buffered.read() != '\uFEFF') {
            buffered.reset();
        }
        return buffered;
    }

    /** Counts what is really unpacked: the sizes that a zip file states can lie. */
    private final class Limited extends FilterInputStream {
        private final long most;
        private long count;

        Limited(InputStream in, ZipEntry entry) {
            super(in);
            most = (1 << 20) + MOST_PACKING * entry.getCompressedSize();
        }

        @Override
        public int read(byte[] buffer, int offset, int length) throws IOException {
            int read = super.read(buffer, offset, length);
            count += Math.max(0, read);
            unpacked += Math.max(0, read);
            if (count > most || unpacked > (long) MOST_MEGABYTES << 20) {
                throw new InputException(file + " unpacks to more than the limit of " + MOST_MEGABYTES + " MB or "
                        + MOST_PACKING + " times its size; save the one table as CSV");
            }
            return read;
        }
    }
}
