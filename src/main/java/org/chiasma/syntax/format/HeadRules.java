package org.chiasma.syntax.format;

import java.util.List;
import java.util.stream.IntStream;

/**
 * Which child heads a Penn phrase. The table follows that of Collins (1999), in which prepositions, auxiliaries and
 * complementisers are heads, and adds the categories of the Chinese treebank. Conjuncts are headed by the first.
 */
final class HeadRules {
    private static final String VERBS = "TO VBD VBN MD VBZ VB VBG VBP VV VC VE VA VCD VRD VSB VPT VNV";
    private static final String NOUNS = "POS NN NNP NNPS NNS NX NML NR NT PN PRP JJR";

    private HeadRules() {}

    static int head(Constituent phrase) {
        List<Constituent> children = phrase.children();
        int conjunction = conjunction(phrase);
        int end = conjunction < 0 ? children.size() : conjunction;
        if (conjunction >= 0) {
            // In "A, B and C" the first conjunct ends at the first comma.
            end = IntStream.range(1, end)
                    .filter(child -> children.get(child).is(","))
                    .findFirst()
                    .orElse(end);
        }
        for (String rule : rules(phrase.category())) {
            String[] categories = rule.substring(2).split(" ", -1);
            for (int step = 0; step < end; step++) {
                int child = rule.startsWith(">") ? step : end - 1 - step;
                if (children.get(child).is(categories)) {
                    return child;
                }
            }
        }
        return IntStream.range(0, end)
                .filter(child -> !children.get(child).isPunctuation())
                .findFirst()
                .orElse(0);
    }

    /** The first conjunction that stands between two conjuncts, or -1. */
    static int conjunction(Constituent phrase) {
        List<Constituent> children = phrase.children();
        boolean conjunct = false;
        for (int child = 0; child < children.size() - 1; child++) {
            if (children.get(child).is("CC", "CONJP")) {
                if (conjunct) {
                    return child;
                }
            } else {
                conjunct |= !children.get(child).isPunctuation();
            }
        }
        return -1;
    }

    /** Each rule seeks the first child of any of its categories, from the left (&gt;) or from the right (&lt;). */
    private static List<String> rules(String category) {
        return switch (category) {
            case "S", "IP" -> List.of("> VP", "> S IP SINV SQ SBARQ", "> SBAR", "< ADJP UCP", "< NP");
            case "SINV" -> List.of("> VBZ VBD VBP VB MD", "> VP", "> S SINV", "> ADJP NP");
            case "SQ" -> List.of("> VBZ VBD VBP VB MD", "> VP SQ");
            case "SBAR" -> List.of("> IN DT", "> S SQ SINV SBAR FRAG");
            case "SBARQ" -> List.of("> SQ S SINV SBARQ FRAG");
            case "VP" -> List.of("> " + VERBS + " BA LB", "> VP", "> ADJP JJ NN NNS NP");
            case "NP", "NX", "NML", "NAC", "WHNP" ->
                List.of("< " + NOUNS, "> NP WHNP", "< $ ADJP PRN", "< CD", "< JJ JJS RB QP DT WDT WP");
            case "PP", "WHPP" -> List.of("> IN TO P", "> VBG VBN RP FW", "> PP");
            case "ADJP", "WHADJP" -> List.of("< JJ JJR JJS VBN VBG", "> ADJP", "< NN NNS QP $ CD RB");
            case "ADVP", "WHADVP" -> List.of("< RB RBR RBS WRB AD CS", "> ADVP", "< JJ JJR IN NP NN");
            case "QP" -> List.of("> $", "< CLP", "< CD OD", "< NNS NN JJ");
            case "LCP" -> List.of("< LC");
            case "DNP", "DVP", "CP" -> List.of("< DEG DEC DEV", "> IP CP");
            case "FRAG", "RRC" -> List.of("> VP S SBAR", "> NP ADJP PP ADVP");
            default -> List.of();
        };
    }
}
