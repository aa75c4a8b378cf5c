package org.chiasma.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.function.BiConsumer;

/**
 * Writes the body of a model file: big-endian numbers, and arrays and strings led by their length. {@link ModelInput}
 * reads them back in the same order.
 */
public final class ModelOutput {
    private static final int CHUNK = 1 << 14;

    private final DataOutputStream out;
    private final ByteBuffer chunk = ByteBuffer.allocate(CHUNK * Double.BYTES);

    public ModelOutput(OutputStream out) {
        this.out = new DataOutputStream(out);
    }

    public void writeInt(int value) throws IOException {
        out.writeInt(value);
    }

    public void writeDouble(double value) throws IOException {
        out.writeDouble(value);
    }

    public void writeBoolean(boolean value) throws IOException {
        out.writeBoolean(value);
    }

    public void writeString(String value) throws IOException {
        writeBytes(value.getBytes(UTF_8));
    }

    public void writeBytes(byte[] bytes) throws IOException {
        out.writeInt(bytes.length);
        out.write(bytes);
    }

    public void writeStrings(List<String> values) throws IOException {
        out.writeInt(values.size());
        for (String value : values) {
            writeString(value);
        }
    }

    public void writeInts(int[] values) throws IOException {
        writeArray(
                values.length,
                Integer.BYTES,
                (from, count) -> chunk.asIntBuffer().put(values, from, count));
    }

    public void writeFloats(float[] values) throws IOException {
        writeArray(
                values.length,
                Float.BYTES,
                (from, count) -> chunk.asFloatBuffer().put(values, from, count));
    }

    public void writeDoubles(double[] values) throws IOException {
        writeArray(
                values.length,
                Double.BYTES,
                (from, count) -> chunk.asDoubleBuffer().put(values, from, count));
    }

    private void writeArray(int length, int width, BiConsumer<Integer, Integer> fill) throws IOException {
        out.writeInt(length);
        for (int from = 0; from < length; from += CHUNK) {
            int count = Math.min(CHUNK, length - from);
            fill.accept(from, count);
            out.write(chunk.array(), 0, count * width);
        }
    }
}
