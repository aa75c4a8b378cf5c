package org.chiasma.syntax;

import java.util.StringJoiner;

/**
 * A word with the columns of CoNLL-U. A column without a value holds {@link #NONE}.
 *
 * @param head the position of the word that this one depends on, from 0, or {@link #ROOT}
 * @param enhanced the DEPS column as it was read
 */
public record Word(
        String form,
        String lemma,
        String upos,
        String xpos,
        String features,
        int head,
        String label,
        String enhanced,
        String misc) {
    public static final int ROOT = -1;
    public static final String NONE = "_";

    /** A word of which only the form is known. */
    public static Word of(String form) {
        return new Word(form, NONE, NONE, NONE, NONE, ROOT, NONE, NONE, NONE);
    }

    public static Word of(String form, String upos, int head, String label) {
        return new Word(form, NONE, upos, NONE, NONE, head, label, NONE, NONE);
    }

    /** The label without its subtype and under its UD v2 name: nsubj for nsubj:pass, Stanford's nsubjpass and CoNLL's SBJ. */
    public String relation() {
        int colon = label.indexOf(':');
        String base = colon < 0 ? label : label.substring(0, colon);
        return switch (base) {
            case "dobj", "OBJ" -> "obj";
            case "nsubjpass", "SBJ", "SUB" -> "nsubj";
            case "csubjpass" -> "csubj";
            case "auxpass" -> "aux";
            case "mwe" -> "fixed";
            case "name", "foreign", "NAME" -> "flat";
            case "neg" -> "advmod";
            case "P" -> "punct";
            case "COORD", "CONJ" -> "conj";
            case "APPO" -> "appos";
            case "possessive" -> "case";
            case "nn" -> "compound";
            case "num" -> "nummod";
            case "rcmod" -> "acl";
            default -> base;
        };
    }

    public boolean isPunctuation() {
        return upos.equals("PUNCT") || relation().equals("punct");
    }

    public Word withArc(int newHead, String newLabel) {
        return new Word(form, lemma, upos, xpos, features, newHead, newLabel, enhanced, misc);
    }

    public Word withTags(String newUpos, String newXpos) {
        return new Word(form, lemma, newUpos, newXpos, features, head, label, enhanced, misc);
    }

    public Word withLemma(String newLemma) {
        return new Word(form, newLemma, upos, xpos, features, head, label, enhanced, misc);
    }

    /** The value of {@code name=value} in FEATS, or the empty string. */
    public String feature(String name) {
        return valueIn(features, name);
    }

    /** The value of {@code name=value} in MISC, or the empty string. */
    public String misc(String name) {
        return valueIn(misc, name);
    }

    /** The word with {@code name=value} last in MISC, in place of any earlier value. The value holds no bar. */
    public Word withMisc(String name, String value) {
        StringJoiner items = new StringJoiner("|");
        if (!misc.equals(NONE)) {
            for (String item : misc.split("\\|", -1)) {
                if (!item.startsWith(name + "=")) {
                    items.add(item);
                }
            }
        }
        items.add(name + "=" + value);
        return new Word(form, lemma, upos, xpos, features, head, label, enhanced, items.toString());
    }

    private static String valueIn(String items, String name) {
        int start = 0;
        while (start < items.length()) {
            int bar = items.indexOf('|', start);
            int end = bar < 0 ? items.length() : bar;
            if (items.startsWith(name, start) && items.startsWith("=", start + name.length())) {
                return items.substring(start + name.length() + 1, end);
            }
            start = end + 1;
        }
        return "";
    }
}
