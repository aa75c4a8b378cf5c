/** Files of links: Pharaoh, NAACL and GIZA++ A3, in and out, with their index base and side order inferred. */
@NullMarked
package org.chiasma.align.io;

import org.jspecify.annotations.NullMarked;
