/** Fonts and LaTeX spelling that figures and tables share. This package is not API. */
@NullMarked
package org.chiasma.figure.export.internal;

import org.jspecify.annotations.NullMarked;
