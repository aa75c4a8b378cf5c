package org.chiasma.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.function.BiConsumer;

/** Reads what {@link ModelOutput} wrote. No array is made that the body is too short to fill. */
public final class ModelInput {
    private static final int CHUNK = 1 << 14;

    private final DataInputStream in;
    private final ByteBuffer chunk = ByteBuffer.allocate(CHUNK * Double.BYTES);

    private final long size;

    public ModelInput(InputStream in) {
        this(in, Long.MAX_VALUE);
    }

    /** For a body of at most {@code size} bytes. */
    ModelInput(InputStream in, long size) {
        this.in = new DataInputStream(in);
        this.size = size;
    }

    /** The number of items that follow, each of which takes at least {@code width} bytes. */
    public int readLength(int width) throws IOException {
        int length = in.readInt();
        if (length < 0 || (long) length * width > size) {
            throw new EOFException("There is no room for " + length + " items");
        }
        return length;
    }

    public int readInt() throws IOException {
        return in.readInt();
    }

    public double readDouble() throws IOException {
        return in.readDouble();
    }

    public boolean readBoolean() throws IOException {
        return in.readBoolean();
    }

    public String readString() throws IOException {
        return new String(readBytes(), UTF_8);
    }

    public byte[] readBytes() throws IOException {
        byte[] bytes = new byte[readLength(Byte.BYTES)];
        in.readFully(bytes);
        return bytes;
    }

    public List<String> readStrings() throws IOException {
        String[] values = new String[readLength(Integer.BYTES)];
        for (int index = 0; index < values.length; index++) {
            values[index] = readString();
        }
        return List.of(values);
    }

    public int[] readInts() throws IOException {
        int[] values = new int[readLength(Integer.BYTES)];
        readArray(
                values.length,
                Integer.BYTES,
                (from, count) -> chunk.asIntBuffer().get(values, from, count));
        return values;
    }

    public float[] readFloats() throws IOException {
        float[] values = new float[readLength(Float.BYTES)];
        readArray(
                values.length,
                Float.BYTES,
                (from, count) -> chunk.asFloatBuffer().get(values, from, count));
        return values;
    }

    public double[] readDoubles() throws IOException {
        double[] values = new double[readLength(Double.BYTES)];
        readArray(
                values.length,
                Double.BYTES,
                (from, count) -> chunk.asDoubleBuffer().get(values, from, count));
        return values;
    }

    private void readArray(int length, int width, BiConsumer<Integer, Integer> drain) throws IOException {
        for (int from = 0; from < length; from += CHUNK) {
            int count = Math.min(CHUNK, length - from);
            in.readFully(chunk.array(), 0, count * width);
            drain.accept(from, count);
        }
    }
}
