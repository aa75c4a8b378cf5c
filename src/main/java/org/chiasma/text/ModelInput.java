package org.chiasma.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.function.BiConsumer;

/** Reads what {@link ModelOutput} wrote. The file's checksum is verified beforehand, so lengths are trusted. */
public final class ModelInput {
    private static final int CHUNK = 1 << 14;

    private final DataInputStream in;
    private final ByteBuffer chunk = ByteBuffer.allocate(CHUNK * Double.BYTES);

    public ModelInput(InputStream in) {
        this.in = new DataInputStream(in);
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
        byte[] bytes = new byte[in.readInt()];
        in.readFully(bytes);
        return bytes;
    }

    public List<String> readStrings() throws IOException {
        String[] values = new String[in.readInt()];
        for (int index = 0; index < values.length; index++) {
            values[index] = readString();
        }
        return List.of(values);
    }

    public int[] readInts() throws IOException {
        int[] values = new int[in.readInt()];
        readArray(
                values.length,
                Integer.BYTES,
                (from, count) -> chunk.asIntBuffer().get(values, from, count));
        return values;
    }

    public float[] readFloats() throws IOException {
        float[] values = new float[in.readInt()];
        readArray(
                values.length,
                Float.BYTES,
                (from, count) -> chunk.asFloatBuffer().get(values, from, count));
        return values;
    }

    public double[] readDoubles() throws IOException {
        double[] values = new double[in.readInt()];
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
