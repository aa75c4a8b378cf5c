/** What the packages of figures share. Not API: its classes may change in any release. */
@NullMarked
package org.chiasma.figure.internal;

import org.jspecify.annotations.NullMarked;
