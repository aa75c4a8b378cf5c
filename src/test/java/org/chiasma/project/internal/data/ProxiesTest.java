package org.chiasma.project.internal.data;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.URI;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chiasma.project.internal.data.LocalMirror.Answer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProxiesTest {
    /** Only chooses: no connection is made and no name is looked up. */
    private static Optional<Proxies.Route> route(String variables, String address) throws IOException {
        Map<String, String> environment = Stream.of(variables.split(" "))
                .map(variable -> variable.split("=", 2))
                .collect(Collectors.toMap(parts -> parts[0], parts -> parts[1]));
        return new Proxies(environment).route(URI.create(address));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "https_proxy=http://p:3128/ http_proxy=q:1 | https://data.test | HTTP p 3128",
                "https_proxy= HTTPS_PROXY=p:8080 | https://data.test | HTTP p 8080",
                "all_proxy=socks5h://p | https://data.test | SOCKS p 1080",
                "http_proxy=p:1 | https://data.test | left to Java",
                "https_proxy=p no_proxy=other,.data.test | https://raw.data.test | direct",
                "https_proxy=p no_proxy=ata.test | https://data.test | HTTP p 80",
                "https_proxy=p NO_PROXY=* | https://data.test | direct",
                "http_proxy=p | http://127.0.0.1:8000 | direct"
            })
    void theUsualVariablesChooseTheProxy(String variables, String address, String expected) throws IOException {
        assertThat(route(variables, address)
                        .map(route -> route.proxy().address() instanceof InetSocketAddress at
                                ? route.proxy().type() + " " + at.getHostString() + " " + at.getPort()
                                : "direct")
                        .orElse("left to Java"))
                .isEqualTo(expected);
    }

    @Test
    void anUnusableVariableIsNamedWithoutItsPassword() {
        assertThatThrownBy(() -> route("HTTPS_PROXY=ftp://me:secret@p", "https://data.test"))
                .hasMessageContaining("HTTPS_PROXY")
                .hasMessageNotContaining("secret");
    }

    @Test
    void aFileComesThroughTheProxyWhichGetsItsPasswordOnce() throws IOException {
        try (LocalMirror proxy = new LocalMirror()) {
            DataFile file = proxy.publish("hello.txt", "hello\n");
            URI address = Mirror.at(LocalMirror.closedAddress()).addressOf(file);
            Optional<Proxies.Route> route =
                    route("http_proxy=" + proxy.address().replace("//", "//me:a%40b@"), "http://data.test");
            assertThat(route.orElseThrow().proxy().type()).isEqualTo(Proxy.Type.HTTP);
            Transfer transfer = new Transfer(file, address, route, Duration.ofMinutes(1));

            proxy.answer(Answer.WANTS_LOGIN, Answer.WANTS_LOGIN);
            assertThatThrownBy(() -> transfer.attempt(bytes -> {})).hasMessageContaining("HTTP 407");
            assertThat(proxy.requests()).hasSize(2);

            proxy.answer(Answer.WANTS_LOGIN);
            assertThat(new String(transfer.attempt(bytes -> {}), UTF_8)).isEqualTo("hello\n");
            assertThat(proxy.requests().get(3))
                    .startsWith("GET " + address)
                    .containsIgnoringCase("Proxy-Authorization: Basic bWU6YUBi");
        }
    }
}
