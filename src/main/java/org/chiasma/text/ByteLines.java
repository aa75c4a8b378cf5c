package org.chiasma.text;

import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Cuts a byte stream into lines before it is decoded, so that a bad byte has a line number and the encoding need not be
 * chosen before the first byte that depends on it.
 */
final class ByteLines {
    /** How a line ended. */
    enum End {
        LINE_FEED,
        END_OF_FILE,
        LIMIT
    }

    private static final int SAMPLE = 1 << 16;

    private final ByteSource source;
    private final int limit;
    private byte[] buffer = new byte[2 * SAMPLE];
    private byte[] lineFeed = {'\n'};
    private byte[] tagEnd = {'>'};

    /** The current line is {@code buffer[start..end)}, and the unread bytes are {@code buffer[next..filled)}. */
    private int start;

    private int end;
    private int next;
    private int filled;
    private boolean exhausted;

    ByteLines(ByteSource source, int limit) {
        this.source = source;
        this.limit = limit;
    }

    /** Skips a byte-order mark, and cuts by the code units of {@code charset} from here on. */
    void begin(int markLength, Charset charset) {
        next += markLength;
        if (Encodings.isWide(charset)) {
            lineFeed = "\n".getBytes(charset);
            tagEnd = ">".getBytes(charset);
        }
    }

    /** The bytes from the start of the current line on: enough to tell an encoding by, or all that are left. */
    byte[] sample() throws InputException {
        if (filled - start < SAMPLE && !exhausted) {
            fill();
        }
        return Arrays.copyOfRange(buffer, start, Math.min(filled, Math.max(end, start + SAMPLE)));
    }

    /** Moves to the next line, or to as much of it as the limit allows; null after the last. */
    @Nullable
    End advance() throws InputException {
        start = next;
        end = next;
        int unit = lineFeed.length;
        while (true) {
            int stop = Math.min(filled - unit, start + limit);
            end = find(end, stop);
            if (end <= stop) {
                next = end + unit;
                return End.LINE_FEED;
            }
            if (end - start > limit) {
                next = end;
                return End.LIMIT;
            }
            if (exhausted) {
                end = filled;
                next = filled;
                return start == end ? null : End.END_OF_FILE;
            }
            fill();
        }
    }

    /** Shortens a line that reached the limit to its last {@code >}, if it has one; the rest is read next. */
    boolean cutAfterTag() {
        for (int at = end - tagEnd.length; at >= start; at -= tagEnd.length) {
            if (holds(at, tagEnd)) {
                end = at + tagEnd.length;
                next = end;
                return true;
            }
        }
        return false;
    }

    /** Whether the line means the same in every encoding that extends ASCII. An escape may start ISO 2022. */
    boolean isPlainAscii() {
        for (int at = start; at < end; at++) {
            if (buffer[at] < 0 || buffer[at] == Encodings.ESCAPE) {
                return false;
            }
        }
        return true;
    }

    /** The line, with U+FFFD for bytes that are not valid. */
    String decodeLeniently(Charset charset) {
        return new String(buffer, start, end - start, charset);
    }

    /** The line, or null if it has bytes that are not valid. */
    @Nullable
    String decode(Charset charset) {
        return Encodings.decodeLine(buffer, start, end, charset);
    }

    ByteBuffer line() {
        return ByteBuffer.wrap(buffer, start, end - start);
    }

    /** The place of the first line feed in {@code from..stop}, or the first place after {@code stop}. */
    private int find(int from, int stop) {
        int at = from;
        if (lineFeed.length == 1) {
            while (at <= stop && buffer[at] != '\n') {
                at++;
            }
        } else {
            while (at <= stop && !holds(at, lineFeed)) {
                at += lineFeed.length;
            }
        }
        return at;
    }

    private boolean holds(int at, byte[] unit) {
        return Arrays.equals(buffer, at, at + unit.length, unit, 0, unit.length);
    }

    private void fill() throws InputException {
        byte[] room = filled - start > buffer.length / 2 ? new byte[2 * buffer.length] : buffer;
        System.arraycopy(buffer, start, room, 0, filled - start);
        buffer = room;
        filled -= start;
        end -= start;
        next -= start;
        start = 0;
        filled += source.fill(buffer, filled);
        exhausted = filled < buffer.length;
    }
}
