package org.chiasma.project.internal;

import java.io.File;
import java.nio.file.Path;

/** The folder that holds the settings, the sample project and public data. */
public final class Home {
    private Home() {}

    /** {@code CHIASMA_HOME}, or else {@code Chiasma} in the user's home folder. */
    public static Path folder() {
        return Path.of(System.getenv()
                .getOrDefault("CHIASMA_HOME", System.getProperty("user.home") + File.separator + "Chiasma"));
    }
}
