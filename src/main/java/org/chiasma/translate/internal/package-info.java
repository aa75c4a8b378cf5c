/** The linear model that all decoders share: rules as options, features, and their scoring. Not API. */
@NullMarked
package org.chiasma.translate.internal;

import org.jspecify.annotations.NullMarked;
