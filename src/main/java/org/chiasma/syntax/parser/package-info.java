/** A trainable tagger and transition parser, alone or as the Blended ensemble of Hall et al. (2007). */
@NullMarked
package org.chiasma.syntax.parser;

import org.jspecify.annotations.NullMarked;
