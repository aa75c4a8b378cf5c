/** Extracts and scores phrase pairs and Hiero rules as Moses does, traces them back, and filters them by key phrases. */
@NullMarked
package org.chiasma.translate.extract;

import org.jspecify.annotations.NullMarked;
