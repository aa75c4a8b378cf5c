/** Controls and styling that several views use. */
@NullMarked
package org.chiasma.ui.control;

import org.jspecify.annotations.NullMarked;
