package org.chiasma.text.internal;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Arguments as they are typed into a POSIX shell. */
public final class ShellWords {
    private static final Pattern SAFE = Pattern.compile("[\\w./=,:+-]+");

    private ShellWords() {}

    public static String quoted(String argument) {
        return SAFE.matcher(argument).matches() ? argument : "'" + argument.replace("'", "'\\''") + "'";
    }

    public static String line(List<String> arguments) {
        return arguments.stream().map(ShellWords::quoted).collect(Collectors.joining(" "));
    }
}
