package org.chiasma.project.internal.data;

import java.io.IOException;
import java.net.ConnectException;
import java.net.NoRouteToHostException;
import java.net.ProtocolException;
import java.net.SocketTimeoutException;
import java.net.UnknownHostException;
import java.security.cert.CertificateException;

/** Why one try at a file failed. The message is a clause, such as "the connection was cut". */
final class Setback extends IOException {
    private static final long serialVersionUID = 1;

    /** How much hope there is in another try. */
    enum Kind {
        PASSING,
        /** The server was not reached at all. */
        NO_CONNECTION,
        LASTING
    }

    final Kind kind;

    Setback(Kind kind, String clause) {
        super(clause);
        this.kind = kind;
    }

    static Setback ofStatus(int status) {
        return switch (status) {
            case 404, 410 -> new Setback(Kind.LASTING, "the server does not have it (HTTP " + status + ")");
            case 407 -> new Setback(Kind.LASTING, "the proxy wants a user and a password that it knows (HTTP 407)");
            case -1 -> new Setback(Kind.PASSING, "the server's answer was not HTTP");
            default ->
                new Setback(
                        status >= 500 || status == 408 || status == 429 ? Kind.PASSING : Kind.LASTING,
                        "the server answered with HTTP " + status);
        };
    }

    static Setback of(IOException failure, boolean connected) {
        if (failure instanceof Setback known) {
            return known;
        }
        if (failure.getCause() instanceof CertificateException) {
            return new Setback(Kind.LASTING, "the server's certificate is not one that Java trusts");
        }
        if (failure instanceof ProtocolException) {
            return new Setback(Kind.LASTING, "the server kept redirecting the request");
        }
        if (String.valueOf(failure.getMessage()).matches("Unable to tunnel .* 407 .*")) {
            return ofStatus(407);
        }
        if (connected) {
            return new Setback(
                    Kind.PASSING,
                    failure instanceof SocketTimeoutException
                            ? "the server stopped sending"
                            : "the connection was cut");
        }
        if (failure instanceof UnknownHostException) {
            return new Setback(Kind.NO_CONNECTION, "its name was not found");
        }
        boolean plain = failure instanceof ConnectException || failure instanceof NoRouteToHostException;
        return new Setback(
                Kind.NO_CONNECTION,
                plain || failure instanceof SocketTimeoutException
                        ? "nothing answered"
                        : String.valueOf(failure.getMessage()).replaceAll("\\p{Cntrl}", " "));
    }
}
