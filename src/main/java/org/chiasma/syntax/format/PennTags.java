package org.chiasma.syntax.format;

import java.util.Optional;
import java.util.Set;

/** The tags of the English and Chinese Penn treebanks as universal tags. */
final class PennTags {
    private static final Set<String> UNIVERSAL = Set.of(
            "ADJ", "ADP", "ADV", "AUX", "CCONJ", "CONJ", "DET", "INTJ", "NOUN", "NUM", "PART", "PRON", "PROPN", "PUNCT",
            "SCONJ", "SYM", "VERB", "X");

    private PennTags() {}

    static boolean isUniversal(String tag) {
        return UNIVERSAL.contains(tag);
    }

    static Optional<String> universal(String tag) {
        String universal = switch (tag) {
            case "NN", "NNS", "NT", "M" -> "NOUN";
            case "NNP", "NNPS", "NR" -> "PROPN";
            case "PRP", "PRP$", "WP", "WP$", "EX", "PN" -> "PRON";
            case "VB", "VBD", "VBG", "VBN", "VBP", "VBZ", "VV", "VE", "VC" -> "VERB";
            case "MD", "AS", "LB", "SB" -> "AUX";
            case "JJ", "JJR", "JJS", "AFX", "VA" -> "ADJ";
            case "RB", "RBR", "RBS", "WRB", "AD" -> "ADV";
            case "IN", "RP", "P", "LC", "BA" -> "ADP";
            case "DT", "PDT", "WDT" -> "DET";
            case "CD", "OD" -> "NUM";
            case "CC" -> "CCONJ";
            case "CS" -> "SCONJ";
            case "TO", "POS", "DEC", "DEG", "DER", "DEV", "SP", "MSP", "ETC" -> "PART";
            case "UH", "IJ" -> "INTJ";
            case "$", "#" -> "SYM";
            case ".", ",", ":", "``", "''", "-LRB-", "-RRB-", "HYPH", "NFP", "PU" -> "PUNCT";
            case "FW", "LS", "ADD", "GW", "XX" -> "X";
            default -> isUniversal(tag) ? tag : "";
        };
        return universal.isEmpty() ? Optional.empty() : Optional.of(universal);
    }
}
