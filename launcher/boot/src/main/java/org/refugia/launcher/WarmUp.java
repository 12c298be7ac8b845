package org.refugia.launcher;

import java.io.IOException;
import java.io.StringReader;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Locale;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** Sets up, on another core, the parts of the JDK that a start needs and that are slow the first time. */
final class WarmUp implements Runnable {
    private WarmUp() {}

    static void begin() {
        // Spares a search of the whole class path for each component description.
        System.getProperties()
                .putIfAbsent(
                        SAXParserFactory.class.getName(),
                        "com.sun.org.apache.xerces.internal.jaxp.SAXParserFactoryImpl");
        Thread thread = new Thread(new WarmUp(), "refugia-warm-up");
        thread.setDaemon(true);
        thread.start();
    }

    @Override
    public void run() {
        try {
            // Opens every jar of the class path.
            ClassLoader.getSystemResource("META-INF/services/none");
            String xml = String.format(Locale.getDefault(), "<a b='%03d'/>", 1);
            SAXParserFactory parsers = SAXParserFactory.newInstance();
            parsers.setNamespaceAware(true);
            parsers.newSAXParser().parse(new InputSource(new StringReader(xml)), new DefaultHandler());
            MessageDigest.getInstance("SHA-256").digest();
        } catch (IOException | SAXException | ParserConfigurationException | NoSuchAlgorithmException e) {
            // Whatever needs that part will meet the same failure, and report it.
        }
    }
}
