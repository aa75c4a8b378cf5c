/** The Annotate view: making gold links by mouse or keyboard, and what they change. */
@NullMarked
package org.chiasma.ui.annotate;

import org.jspecify.annotations.NullMarked;
