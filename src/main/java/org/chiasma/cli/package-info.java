/** The command line. The commands and their options are API; the classes here are not. */
@NullMarked
package org.chiasma.cli;

import org.jspecify.annotations.NullMarked;
