/** The window: its frame, menus and life cycle. Nothing in {@code ui} or below it is API. */
@NullMarked
package org.chiasma.ui;

import org.jspecify.annotations.NullMarked;
