package org.refugia.internal.support.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.refugia.fault.InputException;
import org.refugia.fault.Place;

/** Reads users' text files however they were saved. */
public final class TextFiles {
    private TextFiles() {}

    /** The bytes of a file, refused without reading on if there are more than {@code mostMegabytes}. */
    public static byte[] bytes(Path file, int mostMegabytes) {
        if (Files.isDirectory(file)) {
            throw new InputException("cannot read " + file + ": it is a folder");
        }
        try (InputStream in = Files.newInputStream(file)) {
            return bytes(file.toString(), in, mostMegabytes);
        } catch (IOException e) {
            throw new InputException("cannot read " + file + ": " + FileErrors.reason(e), e);
        }
    }

    /** Likewise for a stream; {@code file} is its name. */
    public static byte[] bytes(String file, InputStream in, int mostMegabytes) throws IOException {
        int most = mostMegabytes << 20;
        byte[] content = in.readNBytes(most + 1);
        if (content.length > most) {
            throw new InputException(file + " is larger than the limit of " + mostMegabytes + " MB");
        }
        return content;
    }

    /**
     * Decodes UTF-8, or UTF-16 or UTF-32 with or without a byte-order mark; what is not valid UTF-8 is taken as
     * Windows-1252. Every line then ends in a line feed alone, and no byte-order mark is left.
     */
    public static String decode(String file, byte[] content) {
        Charset charset = charset(content);
        String text;
        try {
            text = charset.newDecoder().decode(ByteBuffer.wrap(content)).toString();
        } catch (CharacterCodingException e) {
            if (!charset.equals(StandardCharsets.UTF_8) || startsWith(content, 0xEF, 0xBB, 0xBF)) {
                throw new InputException(file + " is damaged or is not text: it is not valid " + charset, e);
            }
            text = new String(content, Charset.forName("windows-1252"));
        }
        text = text.replace("\uFEFF", "")
                .replace("\r\r\n", "\n")
                .replace("\r\n", "\n")
                .replace('\r', '\n');
        int zero = text.indexOf('\0');
        if (zero >= 0) {
            int line = 1 + (int) text.chars().limit(zero).filter(c -> c == '\n').count();
            throw new InputException(new Place(file, line), "this is not a text file: it holds a zero byte");
        }
        // DOS marked the end of a file with Ctrl-Z.
        return text.endsWith("\u001A") ? text.substring(0, text.length() - 1) : text;
    }

    private static Charset charset(byte[] content) {
        if (startsWith(content, 0xFF, 0xFE, 0, 0) || startsWith(content, -1, 0, 0, 0)) {
            return Charset.forName("UTF-32LE");
        } else if (startsWith(content, 0, 0, 0xFE, 0xFF) || startsWith(content, 0, 0, 0, -1)) {
            return Charset.forName("UTF-32BE");
        } else if (startsWith(content, 0xFF, 0xFE) || mostlyZero(content, 1)) {
            return StandardCharsets.UTF_16LE;
        } else if (startsWith(content, 0xFE, 0xFF) || mostlyZero(content, 0)) {
            return StandardCharsets.UTF_16BE;
        }
        return StandardCharsets.UTF_8;
    }

    /** In UTF-16, every other byte of Latin text is zero. */
    private static boolean mostlyZero(byte[] content, int offset) {
        int pairs = Math.min(content.length / 2, 512);
        int zeros = 0;
        for (int i = 0; i < pairs; i++) {
            zeros += content[2 * i + offset] == 0 ? 1 : 0;
        }
        return 2 * zeros > pairs;
    }

    /** A negative entry of the prefix stands for any byte. */
    private static boolean startsWith(byte[] content, int... prefix) {
        if (content.length < prefix.length) {
            return false;
        }
        for (int i = 0; i < prefix.length; i++) {
            if (prefix[i] >= 0 && (content[i] & 0xFF) != prefix[i]) {
                return false;
            }
        }
        return true;
    }
}
