package org.chiasma.syntax.format;

import java.util.List;

/** The UD relation of a child of a Penn phrase to its head, as far as categories and function tags tell it. */
final class PennRelations {
    private PennRelations() {}

    static String of(Constituent phrase, int head, int position) {
        Constituent child = phrase.children().get(position);
        if (child.isPunctuation()) {
            return "punct";
        }
        if (child.is("CC", "CONJP")) {
            return "cc";
        }
        if (isConjunct(phrase, head, position)) {
            return "conj";
        }
        boolean nominal = phrase.is("NP", "NX", "NML", "NAC", "WHNP");
        if (child.functions().contains("-SBJ")) {
            return child.is("NP") ? "nsubj" : "csubj";
        }
        return switch (child.category()) {
            case "DT", "PDT", "WDT", "DP" -> "det";
            case "PRP$", "WP$" -> "nmod:poss";
            case "CD", "QP", "OD" -> "nummod";
            case "JJ", "JJR", "JJS", "ADJP", "VBN", "VBG" -> nominal ? "amod" : "xcomp";
            case "RB", "RBR", "RBS", "ADVP", "WHADVP", "WRB", "AD" -> "advmod";
            case "PRT", "RP" -> "compound:prt";
            case "PP", "WHPP", "LCP", "DNP" -> nominal ? "nmod" : "obl";
            case "NN", "NNS", "NNP", "NNPS", "NML", "NR", "NT" -> "compound";
            case "IN", "TO" -> position > head ? "fixed" : "advmod";
            case "INTJ", "UH", "SP", "IJ" -> "discourse";
            case "AS", "MD" -> "aux";
            case "PRN" -> "parataxis";
            case "NP" -> nominal ? withinNoun(child, position < head) : withinClause(phrase, head, position);
            case "WHNP" -> hasSubject(phrase.children().get(head)) ? "obj" : "nsubj";
            case "S", "SBAR", "SQ", "SBARQ", "SINV", "VP", "IP", "CP", "RRC" ->
                nominal ? "acl" : ofClause(phrase, head, position);
            default -> "dep";
        };
    }

    private static boolean isConjunct(Constituent phrase, int head, int position) {
        int conjunction = HeadRules.conjunction(phrase);
        List<Constituent> children = phrase.children();
        return conjunction >= 0
                && position > head
                && (position > conjunction
                        ? children.get(position - 1).is("CC", "CONJP")
                                || children.get(position).isWord()
                        : children.get(position - 1).is(",")
                                || children.get(position).is(children.get(head).category()));
    }

    private static String withinNoun(Constituent child, boolean before) {
        if (!before) {
            return "appos";
        }
        return child.children().get(child.children().size() - 1).is("POS") ? "nmod:poss" : "compound";
    }

    private static String withinClause(Constituent phrase, int head, int position) {
        List<Constituent> children = phrase.children();
        if (children.get(position).functions().matches(".*-(TMP|ADV|LOC|EXT|VOC).*")) {
            return "obl";
        }
        if (phrase.is("SQ", "SINV")) {
            boolean first = children.subList(0, position).stream().noneMatch(child -> child.is("NP"));
            return first ? "nsubj" : "obj";
        }
        if (position < head) {
            boolean last = children.subList(position + 1, head).stream().noneMatch(child -> child.is("NP"));
            return last && phrase.is("S", "IP") ? "nsubj" : "obl";
        }
        Constituent next = children.get(Math.min(position + 1, children.size() - 1));
        boolean indirect = position + 1 < children.size()
                && next.is("NP")
                && next.functions().isEmpty();
        return !phrase.is("VP") ? "obl" : indirect ? "iobj" : "obj";
    }

    private static String ofClause(Constituent phrase, int head, int position) {
        Constituent child = phrase.children().get(position);
        if (position < head || !child.functions().isEmpty()) {
            return "advcl";
        }
        if (!phrase.is("VP", "ADJP")) {
            return "parataxis";
        }
        return child.is("S", "VP") && !hasSubject(child) ? "xcomp" : "ccomp";
    }

    private static boolean hasSubject(Constituent clause) {
        return clause.children().stream().anyMatch(child -> child.is("NP"));
    }
}
