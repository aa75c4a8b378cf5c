/** Moses' configuration file, and the model that it describes. Not API. */
@NullMarked
package org.chiasma.translate.internal.ini;

import org.jspecify.annotations.NullMarked;
