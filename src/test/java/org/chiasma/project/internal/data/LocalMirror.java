package org.chiasma.project.internal.data;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A mirror on the loopback interface that misbehaves on request. It answers as an HTTP proxy too. */
public final class LocalMirror implements AutoCloseable {
    /** How one request is answered. */
    public enum Answer {
        RIGHT,
        /** All of the file, whatever range was asked for. */
        WHOLE,
        /** Half of what is announced, and then the connection ends. */
        CUT,
        /** Half, and then silence until the client hangs up. */
        STALL,
        WRONG,
        ENDLESS,
        BUSY,
        MISSING,
        MOVED,
        WANTS_LOGIN
    }

    private static final Pattern RANGE = Pattern.compile("Range: bytes=(\\d+)-");

    private final ServerSocket server;
    private final Map<String, byte[]> files = new ConcurrentHashMap<>();
    private final Queue<Answer> script = new ConcurrentLinkedQueue<>();
    private final List<String> requests = new CopyOnWriteArrayList<>();
    private final List<Socket> sockets = new CopyOnWriteArrayList<>();

    public LocalMirror() {
        try {
            server = new ServerSocket(0, 50, InetAddress.getLoopbackAddress());
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        inBackground(this::listen);
    }

    /** An address at which nothing listens any more. */
    public static String closedAddress() throws IOException {
        try (ServerSocket closed = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return "http://127.0.0.1:" + closed.getLocalPort();
        }
    }

    public String address() {
        return "http://127.0.0.1:" + server.getLocalPort();
    }

    public DataFile publish(String path, String text) {
        byte[] content = text.getBytes(UTF_8);
        files.put("/owner/repository/c0ffee/" + path, content);
        try {
            byte[] hash =
                    MessageDigest.getInstance("SHA-1").digest(("blob " + content.length + "\0" + text).getBytes(UTF_8));
            return new DataFile(
                    "owner/repository", "c0ffee", path, HexFormat.of().formatHex(hash), content.length);
        } catch (NoSuchAlgorithmException impossible) {
            throw new AssertionError(impossible);
        }
    }

    /** Publishes a set whose files are named {@code 1.txt}, {@code 2.txt} and so on. */
    public DataSet publish(String id, DataSet.Layout layout, List<String> languages, String... texts) {
        List<DataFile> published = new ArrayList<>();
        for (String text : texts) {
            published.add(publish(id + "/" + (published.size() + 1) + ".txt", text));
        }
        return new DataSet(id, "The " + id, layout, languages, "A few lines.", "CC0", "This test.", published);
    }

    /** Two pairs, with gold that would fit as well if it counted from 0 or ran the other way. */
    public DataSet publishGold(String id) {
        return publish(
                id,
                DataSet.Layout.TEXT_AND_LINKS,
                List.of("German", "English"),
                "er liest es nicht ||| he does not read\nsie kommt heute an ||| she arrives here today\n",
                "1-1 2p3\n1-1 3-2\n");
    }

    /** Trees in which the last word is the head of all, and one test tree of two in which the first is. */
    public DataSet publishTreebank(String id) {
        String learnt = tree("dogs", "bark") + tree("cats", "sleep");
        String other = "1\tdogs\t_\tNOUN\t_\t_\t0\troot\t_\t_\n2\tbark\t_\tVERB\t_\t_\t1\tacl\t_\t_\n\n";
        return publish(
                id,
                DataSet.Layout.TREEBANK,
                List.of("English"),
                learnt.repeat(8),
                learnt,
                tree("cats", "sleep") + other);
    }

    static String tree(String subject, String verb) {
        return "1\t" + subject + "\t_\tNOUN\t_\t_\t2\tnsubj\t_\t_\n2\t" + verb + "\t_\tVERB\t_\t_\t0\troot\t_\t_\n\n";
    }

    /** Sets the next answers; those after them are right. */
    public void answer(Answer... answers) {
        script.addAll(List.of(answers));
    }

    /** The head of each request so far. */
    public List<String> requests() {
        return List.copyOf(requests);
    }

    /** Cuts the connections that are open. */
    public void hangUp() throws IOException {
        for (Socket socket : sockets) {
            socket.close();
        }
    }

    @Override
    public void close() throws IOException {
        server.close();
        hangUp();
    }

    private void listen() throws IOException {
        while (!server.isClosed()) {
            Socket socket = server.accept();
            sockets.add(socket);
            inBackground(() -> serve(socket));
        }
    }

    private void serve(Socket socket) throws IOException {
        try (socket) {
            BufferedReader in = new BufferedReader(new InputStreamReader(socket.getInputStream(), ISO_8859_1));
            String head = String.join(
                    "\n", in.lines().takeWhile(line -> !line.isEmpty()).toList());
            if (head.isEmpty()) {
                return;
            }
            String path = head.split(" ", 3)[1].replaceFirst("^http://[^/]+", "");
            byte[] file = files.get(path);
            Answer answer = file == null ? Answer.MISSING : script.isEmpty() ? Answer.RIGHT : script.remove();
            requests.add(head);
            OutputStream out = socket.getOutputStream();
            switch (answer) {
                case BUSY -> head(out, "503 Busy", "Content-Length: 0");
                case MISSING -> head(out, "404 Not Found", "Content-Length: 0");
                case MOVED -> head(out, "302 Found", "Location: " + address() + path);
                case WANTS_LOGIN ->
                    head(out, "407 Who", "Content-Length: 0\r\nProxy-Authenticate: Basic realm=\"here\"");
                case ENDLESS -> {
                    head(out, "200 OK", "Content-Type: text/plain");
                    while (!socket.isClosed()) {
                        out.write(new byte[4096]);
                    }
                }
                default -> send(file, head, answer, out);
            }
            if (answer == Answer.STALL) {
                in.read();
            }
        }
    }

    private static void send(byte[] file, String head, Answer answer, OutputStream out) throws IOException {
        Matcher range = RANGE.matcher(head);
        int from = answer != Answer.WHOLE && range.find() ? Integer.parseInt(range.group(1)) : 0;
        byte[] body = Arrays.copyOfRange(file, from, file.length);
        head(out, from == 0 ? "200 OK" : "206 Partial Content", "Content-Length: " + body.length);
        if (answer == Answer.WRONG) {
            body[0]++;
        }
        out.write(body, 0, answer == Answer.CUT || answer == Answer.STALL ? body.length / 2 : body.length);
    }

    private static void head(OutputStream out, String status, String fields) throws IOException {
        out.write(("HTTP/1.1 " + status + "\r\nConnection: close\r\n" + fields + "\r\n\r\n").getBytes(ISO_8859_1));
    }

    private interface Work {
        void run() throws IOException;
    }

    private static void inBackground(Work work) {
        Thread thread = new Thread(() -> {
            try {
                work.run();
            } catch (IOException | UncheckedIOException closed) {
                // The client has hung up, or the test is over.
            }
        });
        thread.setDaemon(true);
        thread.start();
    }
}
