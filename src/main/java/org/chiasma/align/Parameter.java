package org.chiasma.align;

import java.util.List;

/**
 * A setting that an aligner takes, described so that the command line and the train dialog can offer it.
 *
 * <p>{@code name} is as on the command line ({@code ibm1-iterations}), {@code title} as in the dialog, and {@code help}
 * is one sentence.
 */
public sealed interface Parameter {
    String name();

    String title();

    String help();

    /** The default, written as a user would write it. */
    String defaultText();

    /** What values are allowed, to finish the sentence "It must be …". */
    String allowed();

    boolean accepts(String text);

    /** A whole number from {@code min} to {@code max}. */
    record Whole(String name, String title, String help, int standard, int min, int max) implements Parameter {
        @Override
        public String defaultText() {
            return Integer.toString(standard);
        }

        @Override
        public String allowed() {
            return "a whole number from " + min + " to " + max;
        }

        @Override
        public boolean accepts(String text) {
            return text.matches("-?\\d{1,9}") && Integer.parseInt(text) >= min && Integer.parseInt(text) <= max;
        }
    }

    /** A number from {@code min} to {@code max}. */
    record Real(String name, String title, String help, double standard, double min, double max) implements Parameter {
        @Override
        public String defaultText() {
            return Double.toString(standard);
        }

        @Override
        public String allowed() {
            return "a number from " + min + " to " + max;
        }

        @Override
        public boolean accepts(String text) {
            return text.matches("-?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?")
                    && Double.parseDouble(text) >= min
                    && Double.parseDouble(text) <= max;
        }
    }

    /** One of several words. */
    record Choice(String name, String title, String help, String defaultText, List<String> choices)
            implements Parameter {
        @Override
        public String allowed() {
            return "one of " + String.join(", ", choices);
        }

        @Override
        public boolean accepts(String text) {
            return choices.contains(text);
        }
    }
}
