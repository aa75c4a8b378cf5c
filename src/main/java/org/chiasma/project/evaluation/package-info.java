/** Translations of a corpus and human scores of them, as a project keeps them, and the operations that import them. */
@NullMarked
package org.chiasma.project.evaluation;

import org.jspecify.annotations.NullMarked;
