package org.chiasma.figure.internal.report;

import java.util.Locale;
import org.chiasma.figure.Role;

/** Makes text safe between tags and within quoted attributes. */
final class Html {
    private Html() {}

    static String escaped(String text) {
        StringBuilder safe = new StringBuilder();
        text.codePoints().forEach(character -> {
            boolean forbidden = (Character.isISOControl(character) && character != '\n')
                    || Character.getType(character) == Character.SURROGATE;
            if ("&<>\"'".indexOf(character) >= 0) {
                safe.append("&#").append(character).append(';');
            } else {
                safe.appendCodePoint(forbidden ? '\uFFFD' : character);
            }
        });
        return safe.toString();
    }

    /** The name of a role's colour in the report's style sheet. */
    static String variable(Role role) {
        return "--" + role.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
