/** The Decode view's page for systems that translate through head-final English. */
@NullMarked
package org.chiasma.ui.decode.postorder;

import org.jspecify.annotations.NullMarked;
