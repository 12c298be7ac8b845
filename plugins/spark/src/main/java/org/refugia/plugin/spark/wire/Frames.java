package org.refugia.plugin.spark.wire;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.Serializable;
import java.nio.charset.StandardCharsets;

/** The messages on the driver's standard input and output. No port is opened for them. */
public final class Frames {
    /** The driver writes this line first, since a start script may have printed something before it. */
    public static final String READY = "refugia-driver-ready";

    private Frames() {}

    /** A job to compute, from the platform to the driver. */
    public record Order(long size, int grain, byte[] recipe) {
        public void write(DataOutputStream out) throws IOException {
            out.writeLong(size);
            out.writeInt(grain);
            writeBytes(out, recipe);
        }

        public static Order read(DataInputStream in) throws IOException {
            return new Order(in.readLong(), in.readInt(), readBytes(in));
        }
    }

    /**
     * The answer for one range of members.
     *
     * @param to the member after its last
     * @param content its results, or if it {@code failed} the reason
     */
    public record Reply(long to, boolean failed, byte[] content) implements Serializable {
        public static Reply failure(String reason) {
            return new Reply(0, true, reason.getBytes(StandardCharsets.UTF_8));
        }

        public String reason() {
            return new String(content, StandardCharsets.UTF_8);
        }

        public void write(DataOutputStream out) throws IOException {
            out.writeLong(to);
            out.writeBoolean(failed);
            writeBytes(out, content);
        }

        public static Reply read(DataInputStream in) throws IOException {
            return new Reply(in.readLong(), in.readBoolean(), readBytes(in));
        }
    }

    private static void writeBytes(DataOutputStream out, byte[] bytes) throws IOException {
        out.writeInt(bytes.length);
        out.write(bytes);
        out.flush();
    }

    private static byte[] readBytes(DataInputStream in) throws IOException {
        byte[] bytes = new byte[in.readInt()];
        in.readFully(bytes);
        return bytes;
    }
}
