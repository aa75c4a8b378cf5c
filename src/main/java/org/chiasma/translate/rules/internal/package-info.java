/** Storage and number formats that rule tables and their extraction share. Not API. */
@NullMarked
package org.chiasma.translate.rules.internal;

import org.jspecify.annotations.NullMarked;
