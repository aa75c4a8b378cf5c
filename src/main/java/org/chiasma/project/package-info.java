/** A project on disk: a folder whose {@code project.json} records every run, with one folder of artifacts a run. */
@NullMarked
package org.chiasma.project;

import org.jspecify.annotations.NullMarked;
