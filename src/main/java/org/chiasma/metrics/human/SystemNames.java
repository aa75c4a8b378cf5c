package org.chiasma.metrics.human;

import java.text.Normalizer;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.chiasma.text.InputException;
import org.chiasma.text.internal.Wording;

/** Finds which judged system each hypothesis file is. Case is ignored, and so is how accents are composed. */
final class SystemNames {
    private SystemNames() {}

    /** The file of each system that has one. */
    static Map<String, String> match(List<String> systems, List<String> files) throws InputException {
        Map<String, String> fileOfSystem = new LinkedHashMap<>();
        for (String file : files) {
            Optional<String> system = systemOf(file, systems);
            String rival = system.isPresent() ? fileOfSystem.put(system.get(), file) : null;
            if (rival != null && !rival.equals(file)) {
                throw new InputException(
                        "",
                        0,
                        "Both " + rival + " and " + file + " seem to be the judged system "
                                + Wording.quote(system.orElseThrow()) + ".",
                        "Use the files' whole names in the table of human scores.");
            }
        }
        if (fileOfSystem.isEmpty()) {
            throw new InputException(
                    "",
                    0,
                    "No hypothesis is named after a system with human scores: " + Wording.list(systems) + ".",
                    "Use the names of the hypothesis files in the table.");
        }
        return fileOfSystem;
    }

    /** A name in the file's own name goes before one in a folder's, and then the longest wins. */
    private static Optional<String> systemOf(String file, List<String> systems) {
        String ownName = file.substring(Math.max(file.lastIndexOf('/'), file.lastIndexOf('\\')) + 1);
        return systems.stream()
                .filter(system -> holds(file, system))
                .max(Comparator.comparing((String system) -> holds(ownName, system))
                        .thenComparingInt(String::length));
    }

    private static boolean holds(String path, String system) {
        return dotted(path).contains(dotted(system));
    }

    private static String dotted(String name) {
        return "."
                + Normalizer.normalize(name, Normalizer.Form.NFC)
                        .toLowerCase(Locale.ROOT)
                        .replace('/', '.')
                        .replace('\\', '.')
                + ".";
    }
}
