/** People's judgements of translations, and how well a metric agrees with them. */
@NullMarked
package org.chiasma.metrics.human;

import org.jspecify.annotations.NullMarked;
