package org.chiasma.translate.system;

import org.chiasma.reorder.clauses.ClauseAlignment;
import org.jspecify.annotations.Nullable;

/**
 * What is done to the source besides reordering it.
 *
 * @param zeroPronouns whether omitted Japanese subjects are restored, in the dev set and the input but not in training
 * @param clauses how clauses were aligned for training, if sentences are translated clause by clause; else null
 */
public record Rewriting(boolean zeroPronouns, ClauseAlignment.@Nullable Mode clauses) {
    public static final Rewriting NONE = new Rewriting(false, null);
}
