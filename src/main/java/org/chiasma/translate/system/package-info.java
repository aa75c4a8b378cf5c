/** Translation systems on disk, ours and Moses', and translating with them. */
@NullMarked
package org.chiasma.translate.system;

import org.jspecify.annotations.NullMarked;
