package org.chiasma.project.aligning;

import java.util.List;
import java.util.stream.Collectors;
import org.chiasma.align.Aligner;
import org.chiasma.align.giza.GizaAligner;
import org.chiasma.align.giza.Ibm1Aligner;
import org.chiasma.align.hmm.HmmAligner;
import org.chiasma.itg.bracketing.SbitgAligner;
import org.chiasma.itg.guided.GuidedItgAligner;
import org.chiasma.itg.induction.InducedAligner;
import org.chiasma.itg.linear.LitgAligner;
import org.chiasma.itg.linear.PlitgAligner;
import org.chiasma.text.InputException;

/** Every aligner that there is. */
public final class Aligners {
    /** The name of the aligner to use unless another is asked for. */
    public static final String DEFAULT = "itg";

    private Aligners() {}

    public static List<Aligner> all() {
        return List.of(
                new GizaAligner(),
                new GuidedItgAligner(),
                new HmmAligner(),
                new Ibm1Aligner(),
                new SbitgAligner(),
                new LitgAligner(),
                new PlitgAligner(),
                new InducedAligner());
    }

    /** The two that the workbench compares unless told otherwise: GIZA-style and the default. */
    public static List<Aligner> compared() {
        return all().subList(0, 2);
    }

    /** Whether the models of the aligner with this name can learn from gold. */
    public static boolean learnsFromGold(String name) {
        return name.equals(DEFAULT);
    }

    /** Whether the models of the aligner with this name are grammars that are parsed under a beam. */
    public static boolean hasBeam(String name) {
        return all().stream()
                .filter(aligner -> aligner.name().equals(name))
                .flatMap(aligner -> aligner.parameters().stream())
                .anyMatch(parameter -> parameter.name().equals("beam"));
    }

    /** The refusal to teach an aligner that cannot learn from gold. */
    public static InputException cannotLearn(String name) {
        return new InputException("", 0, "The aligner " + name + " cannot learn from gold.", "Use " + DEFAULT + ".");
    }

    public static Aligner named(String name) throws InputException {
        for (Aligner aligner : all()) {
            if (aligner.name().equals(name)) {
                return aligner;
            }
        }
        String names = all().stream().map(Aligner::name).collect(Collectors.joining(", "));
        throw new InputException("", 0, "There is no aligner \"" + name + "\".", "Choose one of " + names + ".");
    }
}
