package org.chiasma.project.internal.data;

import java.io.IOException;
import java.net.Authenticator;
import java.net.HttpURLConnection;
import java.net.InetSocketAddress;
import java.net.PasswordAuthentication;
import java.net.Proxy;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.chiasma.text.InputException;
import org.jspecify.annotations.Nullable;

/**
 * Opens connections as the system's settings say: by the variables {@code https_proxy}, {@code http_proxy}, {@code
 * all_proxy} and {@code no_proxy}, which Java does not read, unless Java's own properties name a proxy.
 */
public final class Proxies {
    /** A proxy with its {@code user:password}, if it has one. */
    record Route(Proxy proxy, @Nullable String login) {}

    private final Map<String, String> environment;

    Proxies(Map<String, String> environment) {
        this.environment = environment;
    }

    /**
     * Lets Java use the desktop's proxy, and give a proxy its password for HTTPS. Java reads both settings once, so a
     * program calls this as it starts.
     */
    public static void useSystemSettings() {
        System.getProperties().putIfAbsent("java.net.useSystemProxies", "true");
        System.getProperties().putIfAbsent("jdk.http.auth.tunneling.disabledSchemes", "");
    }

    /** Where the variables send a request; none if they leave it to Java. */
    Optional<Route> route(URI address) throws InputException {
        String scheme = address.getScheme().toLowerCase(Locale.ROOT);
        Optional<String> name = variable(scheme + "_proxy").or(() -> variable("all_proxy"));
        if (name.isEmpty() || System.getProperty(scheme + ".proxyHost") != null) {
            return Optional.empty();
        }
        return Optional.of(
                isExempt(address.getHost().toLowerCase(Locale.ROOT))
                        ? new Route(Proxy.NO_PROXY, null)
                        : parse(name.get()));
    }

    /** A connection that has not been made yet. */
    static HttpURLConnection open(URI address, Optional<Route> route) throws IOException {
        if (route.isEmpty()) {
            return (HttpURLConnection) address.toURL().openConnection();
        }
        HttpURLConnection connection =
                (HttpURLConnection) address.toURL().openConnection(route.get().proxy());
        String login = route.get().login();
        if (login != null) {
            String[] parts = (login.contains(":") ? login : login + ":").split(":", 2);
            connection.setAuthenticator(new Authenticator() {
                /** Java would send a wrong password twenty times, which may lock its account. */
                private boolean asked;

                @Override
                protected @Nullable PasswordAuthentication getPasswordAuthentication() {
                    if (asked || getRequestorType() != RequestorType.PROXY) {
                        return null;
                    }
                    asked = true;
                    return new PasswordAuthentication(parts[0], parts[1].toCharArray());
                }
            });
        }
        return connection;
    }

    /** The variable's name as it is spelt here, in small or in capital letters. */
    private Optional<String> variable(String name) {
        return Stream.of(name, name.toUpperCase(Locale.ROOT))
                .filter(spelt -> !valueOf(spelt).isEmpty())
                .findFirst();
    }

    private String valueOf(String variable) {
        return environment.getOrDefault(variable, "").strip();
    }

    private boolean isExempt(String host) {
        String listed = variable("no_proxy").map(this::valueOf).orElse("").toLowerCase(Locale.ROOT);
        return host.matches("localhost|127(\\.\\d+){3}|\\[::1]")
                || Stream.of(listed.split("[,\\s]+"))
                        .map(entry -> entry.replaceFirst("^\\*?\\.", "").replaceFirst(":\\d+$", ""))
                        .anyMatch(entry -> entry.equals("*") || host.equals(entry) || host.endsWith("." + entry));
    }

    private Route parse(String variable) throws InputException {
        String value = valueOf(variable);
        URI uri;
        try {
            uri = new URI(value.contains("://") ? value : "http://" + value);
        } catch (URISyntaxException malformed) {
            throw unusable(variable);
        }
        if (uri.getHost() == null || uri.getPort() > 0xFFFF || !uri.getScheme().matches("(?i)http|socks(5h?)?")) {
            throw unusable(variable);
        }
        boolean socks = !uri.getScheme().equalsIgnoreCase("http");
        int port = uri.getPort() >= 0 ? uri.getPort() : socks ? 1080 : 80;
        return new Route(
                new Proxy(
                        socks ? Proxy.Type.SOCKS : Proxy.Type.HTTP,
                        InetSocketAddress.createUnresolved(uri.getHost(), port)),
                uri.getUserInfo());
    }

    /** The value is not quoted, since it may hold a password. */
    private static InputException unusable(String variable) {
        return new InputException(
                "",
                0,
                "The variable " + variable + " does not name a proxy that Chiasma can use.",
                "Set it to http://host:port or socks5://host:port.");
    }
}
