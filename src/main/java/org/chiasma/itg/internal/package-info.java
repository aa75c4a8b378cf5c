/** The chart, beam, EM and model that the stochastic ITGs share. Not API: it may change in any release. */
@NullMarked
package org.chiasma.itg.internal;

import org.jspecify.annotations.NullMarked;
