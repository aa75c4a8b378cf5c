/** An induced ITG as a rule table: whole, or as the ITG decoder takes it. */
@NullMarked
package org.chiasma.translate.induced;

import org.jspecify.annotations.NullMarked;
