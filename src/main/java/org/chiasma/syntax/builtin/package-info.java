/** The parsers that need no model file: Japanese, English and Chinese. */
@NullMarked
package org.chiasma.syntax.builtin;

import org.jspecify.annotations.NullMarked;
