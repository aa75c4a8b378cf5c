package org.chiasma.ui.decode;

import java.util.List;
import org.chiasma.project.training.ProjectSystems;
import org.chiasma.translate.Step;
import org.chiasma.translate.rules.RuleKey;
import org.chiasma.ui.rules.RuleDesk;

/** The ways from a step of a derivation to its rule. */
final class RuleLinks {
    private RuleLinks() {}

    /** Whether the step's rule is in a table that the Rules view has. */
    static boolean isListed(Step step) {
        return step.kind() == Step.Kind.RULE;
    }

    static void show(RuleDesk desk, Decoded decoded, Step step) {
        desk.show(ProjectSystems.tableId(decoded.run(), step.table()), key(decoded, step));
    }

    static void switchOff(RuleDesk desk, Decoded decoded, Step step) {
        desk.setOff(ProjectSystems.tableId(decoded.run(), step.table()), List.of(key(decoded, step)), true);
    }

    private static RuleKey key(Decoded decoded, Step step) {
        return decoded.decoder().tables().get(step.table()).rule(step.rule()).key();
    }
}
