package org.refugia.plugin.figures.drawing;

import java.awt.AWTError;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.refugia.fault.ComputationException;

/** Encodes a drawing as PNG, at 600 dots per inch for a journal's column of 88 mm. */
public final class Png {
    private static final int PIXELS_PER_UNIT = 4;
    private static final int PIXELS_PER_METRE = 23_622;
    private static final String METADATA_FORMAT = "javax_imageio_png_1.0";

    private Png() {}

    public static void write(Drawing drawing, OutputStream out) throws IOException {
        BufferedImage image;
        try {
            image = paint(drawing);
        } catch (AWTError | LinkageError e) {
            throw new ComputationException("this Java cannot paint images (" + e.getMessage()
                    + "); start it with -Djava.awt.headless=true, or write SVG");
        }
        ImageWriter writer = ImageIO.getImageWritersByFormatName("png").next();
        try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
            writer.setOutput(stream);
            writer.write(new IIOImage(image, null, resolution(writer, image)));
        } finally {
            writer.dispose();
        }
    }

    private static BufferedImage paint(Drawing drawing) {
        int width = (int) Math.ceil(PIXELS_PER_UNIT * drawing.width());
        int height = (int) Math.ceil(PIXELS_PER_UNIT * drawing.height());
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_3BYTE_BGR);
        Graphics2D graphics = image.createGraphics();
        try {
            graphics.setColor(Color.WHITE);
            graphics.fillRect(0, 0, width, height);
            graphics.scale(PIXELS_PER_UNIT, PIXELS_PER_UNIT);
            graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
            new Brush(graphics).paint(drawing.elements());
        } finally {
            graphics.dispose();
        }
        return image;
    }

    private static IIOMetadata resolution(ImageWriter writer, BufferedImage image) throws IOException {
        IIOMetadataNode size = new IIOMetadataNode("pHYs");
        size.setAttribute("pixelsPerUnitXAxis", Integer.toString(PIXELS_PER_METRE));
        size.setAttribute("pixelsPerUnitYAxis", Integer.toString(PIXELS_PER_METRE));
        size.setAttribute("unitSpecifier", "meter");
        IIOMetadataNode root = new IIOMetadataNode(METADATA_FORMAT);
        root.appendChild(size);
        IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(image), null);
        metadata.mergeTree(METADATA_FORMAT, root);
        return metadata;
    }
}
