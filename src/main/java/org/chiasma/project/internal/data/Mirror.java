package org.chiasma.project.internal.data;

import java.net.URI;
import java.net.URISyntaxException;
import org.chiasma.text.InputException;
import org.chiasma.text.internal.Wording;

/** A server that has each file at {@code base/owner/repository/commit/path}. */
public final class Mirror {
    private static final String GITHUB = "https://raw.githubusercontent.com";

    private final String base;

    private Mirror(String base) {
        this.base = base;
    }

    /** The address that the property {@code chiasma.mirror} or else {@code CHIASMA_MIRROR} names, or else GitHub's. */
    public static String configured() {
        String named = System.getProperty("chiasma.mirror", System.getenv().getOrDefault("CHIASMA_MIRROR", ""));
        return named.isBlank() ? GITHUB : named;
    }

    public static Mirror at(String address) throws InputException {
        String base = address.strip().replaceFirst("/+$", "");
        if (!isUsable(base)) {
            throw new InputException(
                    "",
                    0,
                    "The mirror " + Wording.quote(address) + " is not a usable address.",
                    "Give one like https://host/folder, with no password or query.");
        }
        return new Mirror(base);
    }

    public URI addressOf(DataFile file) {
        return URI.create(String.join("/", base, file.repository(), file.commit(), file.path()));
    }

    private static boolean isUsable(String base) {
        try {
            URI uri = new URI(base);
            return base.matches("(?i)https?://[^?#]+")
                    && uri.getHost() != null
                    && uri.getUserInfo() == null
                    && uri.getPort() <= 0xFFFF;
        } catch (URISyntaxException malformed) {
            return false;
        }
    }
}
